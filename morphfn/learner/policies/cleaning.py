"""Cyclic cleaning of short-term memory: a cut stays only if its signature has become likely."""

from attrs import field, frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.indexes.short_term import now
from morphfn.grammar.indexes.signature_counts import SIGNATURE_COUNTS, peers
from morphfn.grammar.keys import ARRIVALS
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import whole_number
from morphfn.values import Analysis, Hypothesis


@frozen
class _Cycle(Part):
    indexes = (SIGNATURE_COUNTS,)
    every: int = field(default=200, validator=whole_number(1, 10**6))
    stems: int = field(default=1, validator=whole_number(1, 10**6))

    def _is_due(self, grammar: View) -> bool:
        return now(grammar) % self.every == 0

    def _is_unlikely(self, grammar: View, analysis: Analysis) -> bool:
        return len(analysis.morphs) > 1 and any(n < self.stems for n in peers(grammar, analysis))


@frozen
class Clean(_Cycle):
    """After `every` so many new words, decide again those of them with an unlikely signature.

    A signature is unlikely if fewer than `stems` other stems have it.

    >>> import morphfn as mf
    >>> state = mf.learn(mf.initial(), mf.Analysis(("wal", "ked")))
    >>> mf.try_part(state, Clean(every=2), "go")
    ['walked']
    """

    name = "clean"
    kind = Kind.POLICY

    def __call__(self, grammar: View, word: str, is_new: bool) -> list[str]:
        if not (is_new and self._is_due(grammar)):
            return []
        heard = now(grammar)
        recent = map(table(grammar, ARRIVALS).__getitem__, range(heard - self.every, heard))
        kept = filter(grammar.words.__contains__, recent)
        return [each for each in kept if self._is_unlikely(grammar, grammar.analyses[each])]


@frozen
class SurvivesCleaning(_Cycle):
    """A test for `keep`: when a cleaning is due, no revision may give an unlikely signature.

    Give it the settings of `Clean`. Without it, a cleaned word could get the same analysis back.

    >>> import morphfn as mf
    >>> from morphfn.criteria import BoundaryFrequency
    >>> from morphfn.generators import Alignment, keep
    >>> survivors = keep(SurvivesCleaning(every=3), Alignment())
    >>> recipe = mf.Recipe(generator=survivors, criterion=BoundaryFrequency(), revision=Clean(3))
    >>> state = mf.learn_all(mf.initial(recipe), ["car", "cargo", "dog"])
    >>> [mf.at(state, step).grammar.analyses["cargo"].morphs for step in (2, 3)]
    [('car', 'go'), ('cargo',)]
    """

    name = "survives_cleaning"
    kind = Kind.TEST

    def __call__(self, grammar: View, hypothesis: Hypothesis) -> bool:
        is_cleaning = grammar.revision > 0 and self._is_due(grammar)
        return not (is_cleaning and self._is_unlikely(grammar, hypothesis))

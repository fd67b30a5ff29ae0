"""The gate: a test for `keep` that lets an affix through only once it is well attested."""

from attrs import field, frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.indexes.tries import TRIES, has_stems, words_with
from morphfn.grammar.keys import SUPPLIED_AFFIXES
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import number, whole_number
from morphfn.values import LINK, PREFIX, STEM, Hypothesis


@frozen
class Gate(Part):
    """Pass a cut word only if its stem is a known word and each of its affixes recurs.

    A stem has `shortest` letters or more. An affix needs as many known `stems` to carry it, and
    that share of the words that end in it (`suffix_share`) or begin with it (`prefix_share`) must
    have one. An affix that the user supplied needs neither.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), ["walk", "talk", "talked"])
    >>> [mf.try_part(state, Gate(stems=n), ("walk", "ed")) for n in (2, 3)]
    [True, False]
    """

    name = "gate"
    kind = Kind.TEST
    indexes = (TRIES,)
    shortest: int = field(default=3, validator=whole_number(2, 6))
    stems: int = field(default=3, validator=whole_number(1, 10**6))
    suffix_share: float = field(default=0.2, validator=number(0, 1))
    prefix_share: float = field(default=0.7, validator=number(0, 1))

    def __call__(self, grammar: View, hypothesis: Hypothesis) -> bool:
        return len(hypothesis.morphs) == 1 or all(
            self._is_stem(grammar, morph) if role == STEM else self._recurs(grammar, morph, role)
            for morph, role in zip(hypothesis.morphs, hypothesis.roles, strict=True)
            if role != LINK
        )

    def _is_stem(self, grammar: View, morph: str) -> bool:
        return morph in grammar.words and len(grammar.letters(morph)) >= self.shortest

    def _recurs(self, grammar: View, affix: str, role: str) -> bool:
        if (role, affix) in table(grammar, SUPPLIED_AFFIXES):
            return True
        is_prefix = role == PREFIX
        share = self.prefix_share if is_prefix else self.suffix_share
        needed = max(self.stems, share * words_with(grammar, affix, is_prefix))
        return has_stems(grammar, affix, is_prefix, self.shortest, needed)

"""The policy that keeps the whole lexicon in step with what the user teaches."""

from typing import Final

from attrs import field, frozen

from morphfn.chains.index import CHAIN_COUNTS, reader_of
from morphfn.chains.kernel.words import WordReader
from morphfn.grammar.grammar import in_order_of_arrival, table
from morphfn.grammar.keys import ARRIVALS, BELIEFS, SUPPLIED
from morphfn.parts.kinds import Kind
from morphfn.parts.query import Taught
from morphfn.parts.random_keys import make_key
from morphfn.parts.view import Part, View
from morphfn.settings import number

# The sample grows through these sizes, until its drift is under this share of the tolerance.
_ROUNDS: Final = ((80, 0.25), (160, 0.6), (320, 1.0))
_FEW_WORDS: Final = 160


def unread_words(grammar: View) -> list[str]:
    """Return the words that the chains have no belief about, in the order to decide them."""
    beliefs = table(grammar, BELIEFS)
    unread = [each for each in in_order_of_arrival(grammar) if each not in beliefs]
    # The first round only gives the second some morphs to go by.
    return unread * 2


@frozen
class Reconcile(Part):
    """After a supplied analysis, decide again the words whose cuts the lessons have changed.

    The lexicon is searched only once over `tolerance` of a sample is out of date. Words that came
    under a recipe without chains are decided again too, at the first step after the change.

    >>> import morphfn as mf
    >>> mf.try_part(mf.learn_all(mf.initial(), ["walk", "talk"]), Reconcile(), "jump")
    []
    """

    name = "reconcile"
    kind = Kind.POLICY
    indexes = (CHAIN_COUNTS,)
    needs_weights = True
    tolerance: float = field(default=0.05, validator=number(0, 1))

    def __call__(self, grammar: View, word: str, is_new: bool) -> list[str]:
        if len(table(grammar, BELIEFS)) < len(grammar.words):
            return unread_words(grammar)
        if not isinstance(grammar, Taught):
            return []
        reader, supplied = reader_of(grammar), table(grammar, SUPPLIED)
        if not self._has_drifted(grammar, reader):
            return []
        words = in_order_of_arrival(grammar)
        return [
            each for each in words if each not in supplied and reader.is_out_of_date(each, False)
        ]

    def _has_drifted(self, grammar: View, reader: WordReader) -> bool:
        arrivals, supplied, changed = table(grammar, ARRIVALS), table(grammar, SUPPLIED), 0
        size, key, draws = len(grammar.words), grammar.key, 0
        known = arrivals if len(arrivals) == size else in_order_of_arrival(grammar)
        for sample, sureness in _ROUNDS if size > _FEW_WORDS else ():
            for draw in range(draws, draws := sample):
                word = known[make_key(key, draw) % size]
                changed += word not in supplied and reader.is_out_of_date(word, True)
            if changed <= sureness * self.tolerance * sample:
                return False
        return True

"""The policies that keep the whole lexicon in step with what the user teaches."""

from math import isqrt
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
from morphfn.settings import number, whole_number

# The sample grows through these sizes, until its drift is under this share of the tolerance.
_ROUNDS: Final = ((80, 0.25), (160, 0.6), (320, 1.0))
_FEW_WORDS: Final = 160
# KeepUp's `words` are for a lexicon of this size. It judges by so many words whether to go on.
_LONG_LIST: Final = 50_000
_STRIDE: Final = 48
_SPREAD: Final = 2**31 - 1  # a prime, so steps of it reach every word
# With each so many lessons, it passes over one more of them between two searches.
_MANY_LESSONS: Final = 150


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


@frozen
class KeepUp(Part):
    """As `reconcile`, but search only a stretch of the lexicon after each supplied analysis.

    A stretch has so many `words` in a lexicon of 50,000 or more, and more in a smaller one. It is
    left once no more than `tolerance` of it is out of date. The next lesson takes the next stretch.

    >>> import morphfn as mf
    >>> mf.try_part(mf.learn_all(mf.initial(), ["walk", "talk"]), KeepUp(), "jump")
    []
    """

    name = "keep_up"
    kind = Kind.POLICY
    indexes = (CHAIN_COUNTS,)
    needs_weights = True
    words: int = field(default=300, validator=whole_number(1, 10**9))
    tolerance: float = field(default=0.03, validator=number(0, 1))

    def __call__(self, grammar: View, word: str, is_new: bool) -> list[str]:
        if len(table(grammar, BELIEFS)) < (size := len(grammar.words)):
            return unread_words(grammar)
        supplied = table(grammar, SUPPLIED) if isinstance(grammar, Taught) else {}
        turn, passed = divmod(len(supplied), 1 + len(supplied) // _MANY_LESSONS)
        if passed or not supplied:
            return []
        arrivals, reader = table(grammar, ARRIVALS), reader_of(grammar)
        due: list[str] = []
        known = arrivals if len(arrivals) == size else in_order_of_arrival(grammar)
        most = min(isqrt(self.words**2 * max(_LONG_LIST, size) // size), size)
        first = turn * most if most < size else grammar.key
        for done in range(most):
            if done >= _STRIDE and size > _FEW_WORDS and len(due) <= self.tolerance * done:
                break
            # Words that came together are alike, so a stretch is spread over the whole lexicon.
            each = known[(first + done) * _SPREAD % size]
            if each not in supplied and reader.is_out_of_date(each, False):
                due.append(each)
        return due

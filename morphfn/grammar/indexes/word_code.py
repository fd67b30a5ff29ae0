"""A code for unspaced text: a pointer to each known word, and a spelling for each new one.

A spelling is coded by the letter pairs of the known words, edges included, so the code learns
how words begin and end.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import accumulate, pairwise
from math import log2
from typing import Final

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import ALPHABET, MORPHS, OpenTables, TableKey
from morphfn.grammar.lexicon import LEXICON
from morphfn.grammar.ngrams import morph_total
from morphfn.grammar.table import bump
from morphfn.spelling import Spelling, offsets
from morphfn.values import Analysis

_EDGE: Final = ""

_LETTER_PAIRS: TableKey[str | tuple[str, str], int] = TableKey("letter_pairs")


class WordCode:
    """The bits of each stretch of one utterance. New words share the pointer of `novelty` uses."""

    def __init__(self, grammar: Grammar, utterance: str, novelty: int) -> None:
        pairs, outcomes = table(grammar, _LETTER_PAIRS), len(table(grammar, ALPHABET)) + 1

        def bits(first: str, second: str) -> float:
            return log2(
                (2 * pairs.get(first, 0) + outcomes) / (2 * pairs.get((first, second), 0) + 1)
            )

        letters = grammar.letters(utterance)
        self.ends, self._utterance, self._count_of = offsets(letters), utterance, grammar.morphs.get
        self._pointer = log2(morph_total(grammar) + novelty)
        new_word = self._pointer - log2(novelty)
        # With running sums, any stretch's spelling is an opening plus a closing.
        inside = list(accumulate([bits(*pair) for pair in pairwise(letters)], initial=0.0))
        places = list(zip(letters, inside, strict=True))
        self._opening = [new_word + bits(_EDGE, letter) - before for letter, before in places]
        self._closing = [bits(letter, _EDGE) + before for letter, before in places]

    def bits(self, first: int, last: int, shortest: int = 1) -> float | None:
        """Cost the letters from `first` up to `last`. A new word under `shortest` has no code."""
        if count := self._count_of(self._utterance[self.ends[first] : self.ends[last]]):
            return self._pointer - log2(count)
        return self._opening[first] + self._closing[last - 1] if last - first >= shortest else None


def _keys(morph: str, spelling: Spelling) -> Iterable[str | tuple[str, str]]:
    """Yield each letter pair, and beside it its first letter, which counts the pairs' total."""
    for pair in pairwise((_EDGE, *spelling.letters(morph), _EDGE)):
        yield from (pair, pair[0])


def _recount(analyses: Mapping[str, Analysis], spelling: Spelling) -> Recounted:
    morphs = {morph for each in analyses.values() for morph in each.morphs}
    return {_LETTER_PAIRS: dict(Counter(key for m in morphs for key in _keys(m, spelling)))}


def _tally(tables: OpenTables, analysis: Analysis, change: int, spelling: Spelling) -> None:
    for morph in set(analysis.morphs):
        # Only a morph that entered or left the lexicon counts.
        if tables[MORPHS].get(morph, 0) == (change > 0) * analysis.morphs.count(morph):
            for key in _keys(morph, spelling):
                bump(tables[_LETTER_PAIRS], key, change)


WORD_CODE = Index("word_code", _recount, tally=_tally, needs=(LEXICON,))

"""Counts of morph bigrams, and of morphs in each of the four positional classes."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Final

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import TOTALS, OpenTables, TableKey
from morphfn.grammar.table import bump
from morphfn.spelling import Spelling
from morphfn.values import Analysis

# The numbers are the 2006 paper's: 1 for a word's edge on the left, plus 2 for one on the right.
LEFT_INDEPENDENT: Final = 1
RIGHT_INDEPENDENT: Final = 2
INDEPENDENT: Final = 3
CLASS_NAMES: Final = ("dependent", "left-independent", "right-independent", "independent")

Placed = tuple[str, int]

BIGRAM_COUNTS: TableKey[tuple[str, str], int] = TableKey("bigrams")
PLACED_COUNTS: TableKey[Placed, int] = TableKey("placed")


def placed(morphs: Sequence[str]) -> list[Placed]:
    """Pair each morph with the positional class that its place in the word gives it.

    >>> placed(("un", "kind", "ness")), placed(("kind",))
    ([('un', 1), ('kind', 0), ('ness', 2)], [('kind', 3)])
    """
    last = len(morphs) - 1
    return [(morph, (place == 0) + 2 * (place == last)) for place, morph in enumerate(morphs)]


def morph_total(grammar: Grammar) -> int:
    """Return how many morphs the analyses hold in all."""
    total: int = table(grammar, TOTALS).get("morphs", 0)
    return total


def bigram_total(grammar: Grammar) -> int:
    """Return how many bigrams the analyses hold in all."""
    return morph_total(grammar) - len(grammar.analyses)


def _recount_bigrams(analyses: Mapping[str, Analysis], _spelling: Spelling) -> Recounted:
    pairs = Counter(pair for each in analyses.values() for pair in pairwise(each.morphs))
    return {BIGRAM_COUNTS: dict(pairs)}


def _tally_bigrams(tables: OpenTables, analysis: Analysis, change: int, _: Spelling) -> None:
    for pair in pairwise(analysis.morphs):
        bump(tables[BIGRAM_COUNTS], pair, change)


def _recount_placed(analyses: Mapping[str, Analysis], _spelling: Spelling) -> Recounted:
    uses = Counter(use for each in analyses.values() for use in placed(each.morphs))
    return {PLACED_COUNTS: dict(uses)}


def _tally_placed(tables: OpenTables, analysis: Analysis, change: int, _: Spelling) -> None:
    for use in placed(analysis.morphs):
        bump(tables[PLACED_COUNTS], use, change)


BIGRAMS = Index("bigrams", _recount_bigrams, tally=_tally_bigrams)
PLACES = Index("places", _recount_placed, tally=_tally_placed)

# A space cannot be in a word, so it marks the word's edges.
WORD_EDGE: Final = " "
Cue = tuple[str, str]


def contexts(word: str, cut: int) -> list[Cue]:
    """Return the strings around a cut, each as what stands before it and what stands after.

    >>> contexts("cats", 3)[:3]
    [('', 's'), ('', 's '), ('t', '')]
    """
    before, after = WORD_EDGE + word[:cut], word[cut:] + WORD_EDGE
    return list(
        dict.fromkeys(
            [("", after[:length]) for length in (1, 2, 3, 4, 5)]
            + [(before[-length:], "") for length in (1, 2, 3, 4, 5)]
            + [(before[-left:], after[:right]) for left in (1, 2) for right in (1, 2, 3)]
        )
    )

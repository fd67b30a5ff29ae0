"""A morph's mutual information with its left or right neighbours, kept up to date.

A suffix may follow thousands of stems, and the sum over them needs each one's count. So a morph
keeps a running sum for its rare neighbours, each of which has few sums to correct when its count
changes, and only its few common neighbours are looked up when the sum is read.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from itertools import pairwise
from math import log2
from typing import Final

from pyrsistent import PSet, pset

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.indexes.frequencies import BIT, fixed_log
from morphfn.grammar.keys import MORPHS, OpenTables, TableKey
from morphfn.grammar.lexicon import LEXICON
from morphfn.grammar.ngrams import BIGRAM_COUNTS, BIGRAMS, bigram_total, morph_total
from morphfn.spelling import Spelling
from morphfn.values import Analysis

LEFT: Final = "left"
RIGHT: Final = "right"
# A morph that is used more often than this is common.
RARE: Final = 12

# For one side of a morph: its bigrams there, the running sum, and its common neighbours, sorted.
_Sums = tuple[int, int, tuple[str, ...]]
_NO_SUMS: Final[_Sums] = (0, 0, ())
_NOBODY: Final[PSet[str]] = pset()

_NEIGHBOUR_SETS: TableKey[tuple[str, str], PSet[str]] = TableKey("neighbours")
_SIDE_SUMS: TableKey[tuple[str, str], _Sums] = TableKey("side_sums")


def _pair(side: str, morph: str, neighbour: str) -> tuple[str, str]:
    return (morph, neighbour) if side == RIGHT else (neighbour, morph)


def side_information(grammar: Grammar, morph: str, side: str) -> float:
    """Return the sum over neighbours y of p(y | morph) lg p(bigram) / (p(morph) p(y)), in bits."""
    beside, running, common = table(grammar, _SIDE_SUMS).get((side, morph), _NO_SUMS)
    if not beside:
        return 0.0
    morphs, bigrams = grammar.morphs, table(grammar, BIGRAM_COUNTS)
    for neighbour in common:
        running -= bigrams[_pair(side, morph, neighbour)] * fixed_log(morphs[neighbour])
    scale = morph_total(grammar) ** 2 / (bigram_total(grammar) * morphs[morph])
    information: float = (running / BIT + beside * log2(scale)) / morphs[morph]
    return information


def _with(sums: _Sums, neighbour: str, together: int, uses: int, sign: int) -> _Sums:
    """Add or remove the share of a neighbour that has `uses`, `together` of them in the bigram."""
    if not together:
        return sums
    beside, running, common = sums
    share = fixed_log(together)
    if uses <= RARE:
        share -= fixed_log(uses)
    else:
        common = tuple(sorted({neighbour}.symmetric_difference(common)))
    return beside + sign * together, running + sign * together * share, common


def _tally(tables: OpenTables, analysis: Analysis, change: int, _spelling: Spelling) -> None:
    morphs, bigrams = tables[MORPHS], tables[BIGRAM_COUNTS]
    neighbours, all_sums = tables[_NEIGHBOUR_SETS], tables[_SIDE_SUMS]
    own_pairs = list(pairwise(analysis.morphs))
    stale = {(RIGHT, x, y) for x, y in own_pairs} | {(LEFT, y, x) for x, y in own_pairs}
    for side, morph, neighbour in stale:
        known = neighbours.get((side, morph), _NOBODY)
        is_pair = _pair(side, morph, neighbour) in bigrams
        if known := known.add(neighbour) if is_pair else known.discard(neighbour):
            neighbours[side, morph] = known
        else:
            del neighbours[side, morph]
    for morph in analysis.morphs:
        if morphs.get(morph, 0) - analysis.morphs.count(morph) <= RARE:
            for side, opposite in ((LEFT, RIGHT), (RIGHT, LEFT)):
                stale.update((opposite, y, morph) for y in neighbours.get((side, morph), ()))
    for side, morph, neighbour in stale:
        pair = _pair(side, morph, neighbour)
        together, uses = bigrams.get(pair, 0), morphs.get(neighbour, 0)
        was_together = together - change * own_pairs.count(pair)
        had_uses = uses - change * analysis.morphs.count(neighbour)
        sums = _with(all_sums.get((side, morph), _NO_SUMS), neighbour, was_together, had_uses, -1)
        if (sums := _with(sums, neighbour, together, uses, 1)) != _NO_SUMS:
            all_sums[side, morph] = sums
        else:
            del all_sums[side, morph]


def _recount(analyses: Mapping[str, Analysis], _spelling: Spelling) -> Recounted:
    morphs = Counter(morph for each in analyses.values() for morph in each.morphs)
    bigrams = Counter(pair for each in analyses.values() for pair in pairwise(each.morphs))
    neighbours = defaultdict(list)
    sums: dict[tuple[str, str], _Sums] = {}
    for (x, y), together in bigrams.items():
        for key, neighbour in (((RIGHT, x), y), ((LEFT, y), x)):
            neighbours[key].append(neighbour)
            sums[key] = _with(sums.get(key, _NO_SUMS), neighbour, together, morphs[neighbour], 1)
    return {
        _NEIGHBOUR_SETS: {key: pset(each) for key, each in neighbours.items()},
        _SIDE_SUMS: sums,
    }


NEIGHBOURS = Index("neighbours", _recount, tally=_tally, needs=(LEXICON, BIGRAMS))

"""A morph's frequency rank and the entropy of all morphs, each read in constant time."""

from collections import Counter
from collections.abc import Mapping
from functools import lru_cache
from math import log2
from typing import Final

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import MORPHS, OpenTables, TableKey
from morphfn.grammar.lexicon import LEXICON
from morphfn.grammar.ngrams import morph_total
from morphfn.grammar.table import bump
from morphfn.spelling import Spelling
from morphfn.values import Analysis

# Sums of logarithms are kept as whole numbers of this part of a bit, so they equal their recount.
BIT: Final = 2**32

_USED_AT_LEAST: TableKey[int, int] = TableKey("used_at_least")
_MORPH_SPREAD: TableKey[str, int] = TableKey("morph_spread")


@lru_cache(maxsize=2**14)
def fixed_log(count: int) -> int:
    """Return log2 of a count in units of 1 / BIT, and 0 for no count."""
    return round(log2(count) * BIT) if count else 0


def frequency_rank(grammar: Grammar, morph: str) -> int:
    """Return 1 for the most used morph. Equal counts share the best of their ranks."""
    more_used: int = table(grammar, _USED_AT_LEAST).get(grammar.morphs.get(morph, 0) + 1, 0)
    return more_used + 1


def morph_entropy(grammar: Grammar) -> float:
    """Return the entropy of the morphs' uses, in bits."""
    total, spread = morph_total(grammar), table(grammar, _MORPH_SPREAD).get("", 0)
    return (total * fixed_log(total) - spread) / (total * BIT) if total else 0.0


def _recount(analyses: Mapping[str, Analysis], _spelling: Spelling) -> Recounted:
    counts = Counter(morph for each in analyses.values() for morph in each.morphs).values()
    spread = sum(count * fixed_log(count) for count in counts)
    return {
        _USED_AT_LEAST: dict(Counter(n for count in counts for n in range(1, count + 1))),
        _MORPH_SPREAD: {"": spread} if spread else {},
    }


def _tally(tables: OpenTables, analysis: Analysis, change: int, _spelling: Spelling) -> None:
    for morph in set(analysis.morphs):
        new = tables[MORPHS].get(morph, 0)
        old = new - change * analysis.morphs.count(morph)
        for count in range(min(old, new), max(old, new)):
            bump(tables[_USED_AT_LEAST], count + 1, change)
        if growth := new * fixed_log(new) - old * fixed_log(old):
            bump(tables[_MORPH_SPREAD], "", growth)


FREQUENCIES = Index("frequencies", _recount, tally=_tally, needs=(LEXICON,))

"""The index that holds the model's counts, and the model of a grammar."""

from collections.abc import Iterable, Mapping
from typing import Any, cast

from morphfn.chains.counts import Counts
from morphfn.chains.layout import ROWS_OF_A_WORD
from morphfn.chains.model import Model, count_beliefs, count_words
from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import BELIEFS, SUPPLIED_AFFIXES, OpenTables, TableKey
from morphfn.grammar.table import Overlay, for_reading
from morphfn.lattice.weights import Weights
from morphfn.spelling import Spelling
from morphfn.values import Analysis

COUNTS: TableKey[Any, Any] = TableKey("chain_counts")


def _recount(analyses: Mapping[str, Analysis], spelling: Spelling) -> Recounted:
    count_words(counts := Counts(None, ROWS_OF_A_WORD * len(analyses)), analyses, spelling)
    return {COUNTS: counts}


def _tally(tables: OpenTables, analysis: Analysis, change: int, spelling: Spelling) -> None:
    # A word's letters come in with its first analysis, so a word that is only read adds none.
    if change > 0:
        count_words(cast("Counts", tables[COUNTS]), (analysis.word,), spelling)


def _follow(
    tables: OpenTables, changes: Iterable[tuple[str, str, str]], spelling: Spelling
) -> None:
    count_beliefs(cast("Counts", tables[COUNTS]), changes, spelling)


CHAIN_COUNTS = Index("chains", _recount, tally=_tally, follow=_follow)


def model_of(grammar: Grammar, weights: Weights) -> Model:
    """Return the model of a grammar, or of a view, whose recipe asked for CHAIN_COUNTS."""
    counts, affixes = cast("Counts", table(grammar, COUNTS)), table(grammar, SUPPLIED_AFFIXES)
    beliefs = table(grammar, BELIEFS)
    if not isinstance(beliefs, Overlay):
        beliefs = for_reading(beliefs)
    return Model(counts, beliefs, affixes or {}, weights, grammar._spelling)

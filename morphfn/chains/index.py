"""The index that holds the chains' counts, and the reader of a view's words."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import groupby
from typing import Any, cast

from attrs import evolve

from morphfn.chains.judges.plan import plan_of
from morphfn.chains.kernel.counts import Counts
from morphfn.chains.kernel.layout import ROWS_OF_A_WORD
from morphfn.chains.kernel.words import WordReader
from morphfn.chains.kernel.writer import count_beliefs, count_words
from morphfn.grammar.grammar import table
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import BELIEFS, SUPPLIED_AFFIXES, WORDS, OpenTables, TableKey
from morphfn.grammar.table import Table, bump, for_reading
from morphfn.parts.view import View
from morphfn.spelling import Spelling
from morphfn.values import HYPHEN, Analysis

COUNTS: TableKey[Any, Any] = TableKey("chain_counts")
# How many hyphenated words have each piece. Its letters are counted once, while any word has it.
_HOLDERS: TableKey[str, int] = TableKey("piece_holders")


def _pieces(letters: Sequence[str]) -> list[str]:
    """Return the stretches between a word's hyphens, if it has any."""
    runs = groupby(letters, HYPHEN.__eq__) if HYPHEN in letters else ()
    return ["".join(run) for is_hyphen, run in runs if not is_hyphen]


def _recount(analyses: Mapping[str, Analysis], spelling: Spelling) -> Recounted:
    count_words(counts := Counts(None, ROWS_OF_A_WORD * len(analyses)), analyses, spelling, 1)
    hyphenated = [spelling.letters(word) for word in analyses if HYPHEN in word]
    holders = Counter(piece for letters in hyphenated for piece in _pieces(letters))
    return {COUNTS: counts, _HOLDERS: dict(holders)}


def _notice(tables: OpenTables, word: str, letters: Sequence[str]) -> None:
    if HYPHEN in word:
        for piece in _pieces(letters):
            bump(tables[_HOLDERS], piece, 1)


def _forget(tables: OpenTables, word: str, spelling: Spelling) -> None:
    holders, pieces = tables[_HOLDERS], _pieces(spelling.letters(word))
    for piece in pieces:
        bump(holders, piece, -1)
    gone = [each for each in pieces or [word] if each not in holders and each not in tables[WORDS]]
    count_words(cast("Counts", tables[COUNTS]), gone, spelling, -1)


def _tally(tables: OpenTables, analysis: Analysis, change: int, spelling: Spelling) -> None:
    # A word's letters come in with its first analysis, so a word that is only read adds none.
    if change > 0:
        counts: Any = tables[COUNTS]
        count_words(counts, (analysis.word,), spelling, 1)


def _follow(
    tables: OpenTables, changes: Iterable[tuple[str, str, str]], spelling: Spelling
) -> None:
    counts: Any = tables[COUNTS]
    count_beliefs(counts, changes, spelling)


CHAIN_COUNTS = Index("chains", _recount, _notice, _tally, follow=_follow, forget=_forget)


def reader_of(view: View) -> WordReader:
    """Return the reader of a view whose recipe asked for CHAIN_COUNTS."""
    reader: WordReader | None = view._kept.get(COUNTS)
    if reader is None:
        counts: Any = table(view, COUNTS)
        tables, plan = view._tables, plan_of(view.weights, view.judge)
        beliefs, affixes = tables[BELIEFS], tables[SUPPLIED_AFFIXES] or {}
        if type(beliefs) is Table:
            beliefs = for_reading(beliefs)
        # The judge gets a copy of the view, since a cycle would wait for the garbage collector.
        ask = partial(plan.rest.verdict, evolve(view)) if plan.rest else None
        reader = WordReader(counts, tables[WORDS], beliefs, affixes, view._spelling, plan.desk, ask)
        view._kept[COUNTS] = reader
    return reader

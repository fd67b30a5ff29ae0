"""The grammar: a lexicon and the indexes derived from it."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import repeat
from typing import Any, cast

from attrs import frozen
from pyrsistent import pmap

from morphfn.errors import RecipeError
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import (
    ANALYSES,
    ARRIVALS,
    BELIEFS,
    LESSON_ARRIVALS,
    MORPHS,
    NOTES,
    SUPPLIED,
    SUPPLIED_AFFIXES,
    WORDS,
    AnyKey,
    K,
    TableKey,
    Tables,
    V,
)
from morphfn.grammar.recency import RECENCY
from morphfn.grammar.table import close
from morphfn.spelling import Spelling
from morphfn.values import Analysis, Note


@frozen(repr=False)
class Grammar:
    """What has been learned, as read-only mappings in no promised order."""

    _tables: Tables
    _spelling: Spelling

    @property
    def words(self) -> Mapping[str, int]:
        """Each word, and how often it was heard."""
        return self._tables[WORDS]

    @property
    def analyses(self) -> Mapping[str, Analysis]:
        """Each word, and the analysis that it has now."""
        return self._tables[ANALYSES]

    @property
    def morphs(self) -> Mapping[str, int]:
        """Each morph, and how often the analyses use it."""
        return self._tables[MORPHS]

    @property
    def notes(self) -> Mapping[str, Note]:
        """What the recipe's memories have retained."""
        return self._tables[NOTES]

    def letters(self, word: str) -> Sequence[str]:
        """Split a word into the units between which a cut may fall."""
        return self._spelling.letters(word)

    def __repr__(self) -> str:
        return f"<Grammar: {len(self.words):,} words, {len(self.morphs):,} morphs>"


def tables_of(grammar: Grammar) -> Mapping[AnyKey, Mapping[Any, Any]]:
    """Return all tables by their keys. Their layout is morphfn's own, and not public."""
    return cast("Mapping[AnyKey, Mapping[Any, Any]]", grammar._tables)


def table(grammar: Grammar, key: TableKey[K, V]) -> Mapping[K, V]:
    """Return one table of an index that the recipe's parts declared."""
    try:
        return grammar._tables[key]
    except KeyError:
        raise RecipeError(
            f"a part read the {key!r} table, which no part of the recipe asked for; "
            "if your function calls a shipped part, set `function.indexes = part.indexes`"
        ) from None


def _record_arrivals(
    tables: Recounted, arrivals: Sequence[str], indexes: Sequence[Index], spelling: Spelling
) -> None:
    notices, tables[ARRIVALS] = [], {}
    for index in indexes:
        if index.notice and not index.forget:
            notices.append(index.notice)
            tables |= index.recount({}, spelling)
    for rank, word in enumerate(arrivals):
        tables[ARRIVALS][rank] = word
        for notice in notices:
            notice(tables, word, spelling.letters(word))


def recount(
    words: Mapping[str, int],
    analyses: Mapping[str, Analysis],
    supplied: Iterable[str],
    notes: Mapping[str, Note],
    indexes: Sequence[Index],
    spelling: Spelling,
    affixes: Iterable[tuple[str, str]] = (),
    beliefs: Mapping[str, str] = pmap(),
    arrivals: Sequence[str] = (),
    more: Recounted | None = None,
) -> Grammar:
    """Build a grammar from its lexicon, whose `analyses` are in order of arrival.

    A run that has forgotten words gives all its `arrivals`. Any `more` tables are taken as given.
    """
    lessons = dict.fromkeys(supplied, True)
    tables: Recounted = {
        WORDS: dict(words),
        ANALYSES: dict(analyses),
        SUPPLIED: lessons,
        LESSON_ARRIVALS: dict(enumerate(lessons)),
        BELIEFS: dict(beliefs),
        SUPPLIED_AFFIXES: dict.fromkeys(affixes, True),
        NOTES: dict(notes),
        **(more or {}),
    }
    for index in indexes:
        tables |= index.recount(analyses, spelling)
        if index.follow:
            index.follow(tables, zip(beliefs, repeat(""), beliefs.values()), spelling)
    if len(arrivals) > len(analyses):
        _record_arrivals(tables, arrivals, indexes, spelling)
    return Grammar(pmap({key: close(entries) for key, entries in tables.items()}), spelling)


def in_order_of_arrival(grammar: Grammar) -> list[str]:
    """Return a grammar's words in the order that they came, or came back once forgotten."""
    arrivals, known = table(grammar, ARRIVALS), grammar.words
    words = [arrivals[rank] for rank in range(len(arrivals))]
    if len(words) == len(known):
        return words
    return [word for word in dict.fromkeys(reversed(words)) if word in known][::-1]


def reindexed(grammar: Grammar, indexes: Sequence[Index]) -> Grammar:
    """Return the same lexicon with other indexes."""
    analyses = {word: grammar.analyses[word] for word in in_order_of_arrival(grammar)}
    arrivals, supplied = (
        [ranked[rank] for rank in range(len(ranked))]
        for ranked in (table(grammar, ARRIVALS), table(grammar, LESSON_ARRIVALS))
    )
    tables, affixes = tables_of(grammar), table(grammar, SUPPLIED_AFFIXES)
    recency: Recounted = {key: dict(tables[key]) for key in RECENCY if key in tables}
    lexicon = (grammar.words, analyses, supplied, grammar.notes)
    beliefs = table(grammar, BELIEFS)
    return recount(*lexicon, indexes, grammar._spelling, affixes, beliefs, arrivals, recency)

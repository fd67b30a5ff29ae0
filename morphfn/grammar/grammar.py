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


def recount(
    words: Mapping[str, int],
    analyses: Mapping[str, Analysis],
    supplied: Iterable[str],
    notes: Mapping[str, Note],
    indexes: Iterable[Index],
    spelling: Spelling,
    affixes: Iterable[tuple[str, str]] = (),
    beliefs: Mapping[str, str] = pmap(),
) -> Grammar:
    """Build a grammar from its lexicon, whose `analyses` are in order of first arrival."""
    lessons = dict.fromkeys(supplied, True)
    tables: Recounted = {
        WORDS: dict(words),
        ANALYSES: dict(analyses),
        SUPPLIED: lessons,
        LESSON_ARRIVALS: dict(enumerate(lessons)),
        BELIEFS: dict(beliefs),
        SUPPLIED_AFFIXES: dict.fromkeys(affixes, True),
        NOTES: dict(notes),
    }
    for index in indexes:
        tables |= index.recount(analyses, spelling)
        if index.follow:
            index.follow(tables, zip(beliefs, repeat(""), beliefs.values()), spelling)
    return Grammar(pmap({key: close(entries) for key, entries in tables.items()}), spelling)


def reindexed(grammar: Grammar, indexes: Iterable[Index]) -> Grammar:
    """Return the same lexicon with other indexes."""
    arrivals = table(grammar, ARRIVALS)
    words = [arrivals[rank] for rank in range(len(arrivals))]
    analyses = {word: grammar.analyses[word] for word in words}
    lessons, affixes = table(grammar, LESSON_ARRIVALS), table(grammar, SUPPLIED_AFFIXES)
    supplied = [lessons[rank] for rank in range(len(lessons))]
    notes, spelling, beliefs = grammar.notes, grammar._spelling, table(grammar, BELIEFS)
    return recount(grammar.words, analyses, supplied, notes, indexes, spelling, affixes, beliefs)

"""The grammar: a lexicon and the indexes derived from it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from attrs import frozen
from pyrsistent import pmap

from morphfn.errors import RecipeError
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.table import Table
from morphfn.spelling import Spelling
from morphfn.values import Analysis, Note


@frozen(repr=False)
class Grammar:
    """What has been learned, as read-only mappings in no promised order."""

    _tables: Mapping[str, Mapping[Any, Any]]
    _spelling: Spelling

    @property
    def words(self) -> Mapping[str, int]:
        """Each word, and how often it was heard."""
        return self._tables["words"]

    @property
    def analyses(self) -> Mapping[str, Analysis]:
        """Each word, and the analysis that it has now."""
        return self._tables["analyses"]

    @property
    def morphs(self) -> Mapping[str, int]:
        """Each morph, and how often the analyses use it."""
        return self._tables["morphs"]

    @property
    def notes(self) -> Mapping[str, Note]:
        """What the recipe's memories have retained."""
        return self._tables["notes"]

    def letters(self, word: str) -> Sequence[str]:
        """Split a word into the units between which a cut may fall."""
        return self._spelling.letters(word)

    def __repr__(self) -> str:
        return f"<Grammar: {len(self.words):,} words, {len(self.morphs):,} morphs>"


def tables_of(grammar: Grammar) -> Mapping[str, Mapping[Any, Any]]:
    """Return all tables by name. Their layout is morphfn's own, and not public."""
    return grammar._tables


def table(grammar: Grammar, name: str) -> Mapping[Any, Any]:
    """Return one table of an index that the recipe's parts declared."""
    try:
        return grammar._tables[name]
    except KeyError:
        raise RecipeError(
            f"a part read the {name!r} table, which no part of the recipe asked for; "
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
) -> Grammar:
    """Build a grammar from its lexicon, whose `analyses` are in order of first arrival."""
    tables: Recounted = {
        "words": dict(words),
        "analyses": dict(analyses),
        "supplied": dict.fromkeys(supplied, True),
        "affixes": dict.fromkeys(affixes, True),
        "notes": dict(notes),
    }
    for index in indexes:
        tables |= index.recount(analyses, spelling)
    return Grammar(pmap({name: Table.of(entries) for name, entries in tables.items()}), spelling)

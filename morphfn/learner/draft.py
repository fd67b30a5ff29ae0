"""The short-lived, mutable working copy of a grammar. It never escapes the learner."""

from collections.abc import Mapping, MutableMapping, Sequence
from types import MappingProxyType
from typing import Any, Final, cast

from pyrsistent import pmap

from morphfn.grammar.grammar import Grammar, tables_of
from morphfn.grammar.index import Index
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
    Tables,
)
from morphfn.grammar.recency import LAST_HEARD, stamp
from morphfn.grammar.table import Overlay, Table, close, for_reading
from morphfn.learner.recipe import Recipe
from morphfn.parts.query import Correction, Query
from morphfn.parts.view import SEGMENTING, View
from morphfn.spelling import Spelling
from morphfn.values import Analysis, Note

# Copying the tables costs about as much as deciding this share of their words through overlays.
_COPY_SHARE: Final = 1 / 200
_FEWEST_BEFORE_COPY: Final = 32
# The tables that a view hands to a user's part. A proxy would only slow the others down.
_PUBLIC: Final = frozenset({WORDS, ANALYSES, MORPHS, NOTES, LAST_HEARD})


def _guarded(tables: Mapping[AnyKey, Mapping[Any, Any]]) -> Tables:
    return {
        name: MappingProxyType(table) if name in _PUBLIC else table
        for name, table in tables.items()
    }


def _copied(draft: MutableMapping[Any, Any]) -> MutableMapping[Any, Any]:
    return draft.as_dict() if isinstance(draft, Overlay) else draft


class Draft:
    """A grammar being changed. Its indexes follow each change to the lexicon."""

    def __init__(self, grammar: Grammar, indexes: Sequence[Index], spelling: Spelling) -> None:
        self._spelling = spelling
        self._notices = [index.notice for index in indexes if index.notice]
        self._tallies = [index.tally for index in indexes if index.tally]
        self._followers = [index.follow for index in indexes if index.follow]
        self.keeps_beliefs = bool(self._followers)
        self._forgetters = [index.forget for index in indexes if index.forget]
        self._until_copy = _FEWEST_BEFORE_COPY + int(len(grammar.words) * _COPY_SHARE)
        tables = cast("dict[AnyKey, Table[Any, Any]]", tables_of(grammar))
        self._use({name: table.opened() for name, table in tables.items()})

    def _use(self, tables: dict[AnyKey, MutableMapping[Any, Any]]) -> None:
        self._tables = tables
        self._read_only = _guarded(tables)

    def view(self, recipe: Recipe, step: int, revision: int, kind: type[View] = View) -> View:
        """Return what parts may see."""
        tables, weights, seed = self._read_only, recipe.weights, recipe.seed
        return kind(tables, self._spelling, weights, seed, step, revision, recipe.judge)

    def query(self, word: str, recipe: Recipe, step: int, correct: Correction | None) -> Query:
        """Return what a read-out may see: the word noticed, and its own analysis left out."""
        is_heard = self.withdraw(word) is not None
        if not is_heard:
            self.notice(word, 1)
        tables = _guarded({name: for_reading(table) for name, table in self._tables.items()})
        seen = (tables, self._spelling, recipe.weights, recipe.seed, step, SEGMENTING)
        return Query(*seen, recipe.judge, is_heard, correct)

    def notice(self, word: str, count: int) -> bool:
        """Count a word, and say whether it is new."""
        self._until_copy -= 1
        if not self._until_copy:
            self._use({name: _copied(table) for name, table in self._tables.items()})
        words = self._tables[WORDS]
        heard = words.get(word, 0)
        words[word] = heard + count
        if not heard:
            letters = self._spelling.letters(word)
            for notice in self._notices:
                notice(self._tables, word, letters)
        return not heard

    def withdraw(self, word: str) -> Analysis | None:
        """Take a word's analysis, if it has one, out of every count."""
        analysis: Analysis | None = self._tables[ANALYSES].get(word)
        if analysis is not None:
            del self._tables[ANALYSES][word]
            for tally in self._tallies:
                tally(self._tables, analysis, -1, self._spelling)
        return analysis

    def record(self, word: str, analysis: Analysis) -> None:
        """Give a word that has no analysis this one."""
        self._tables[ANALYSES][word] = analysis
        for tally in self._tallies:
            tally(self._tables, analysis, 1, self._spelling)

    def mark_supplied(self, word: str) -> None:
        """Keep a word's analysis from revision."""
        if word not in (supplied := self._tables[SUPPLIED]):
            self._tables[LESSON_ARRIVALS][len(supplied)] = word
            supplied[word] = True

    def release(self, word: str) -> None:
        """Let a supplied word be revised again. Later lessons move up a rank."""
        supplied, lessons = self._tables[SUPPLIED], self._tables[LESSON_ARRIVALS]
        last = len(supplied) - 1
        first = next(rank for rank in range(last, -1, -1) if lessons[rank] == word)
        for rank in range(first, last):
            lessons[rank] = lessons[rank + 1]
        del lessons[last], supplied[word]

    def analysis(self, word: str) -> Analysis | None:
        """Return a word's analysis, if it has one."""
        return self._tables[ANALYSES].get(word)

    def believe(self, word: str, belief: str) -> None:
        """Hold a belief about a word, or none if it is empty."""
        beliefs = self._tables[BELIEFS]
        if (old := beliefs.get(word, "")) == belief:
            return
        for follow in self._followers:
            follow(self._tables, ((word, old, belief),), self._spelling)
        if belief:
            beliefs[word] = belief
        else:
            del beliefs[word]

    def mark_affix(self, role: str, text: str) -> None:
        """Remember an affix that the user gave."""
        self._tables[SUPPLIED_AFFIXES][role, text] = True

    def is_supplied(self, word: str) -> bool:
        """Say whether the user gave this word's analysis."""
        return word in self._tables[SUPPLIED]

    def retain(self, name: str, note: Note | None) -> None:
        """Keep a memory's note, or forget it."""
        if note is not None:
            self._tables[NOTES][name] = note
        elif name in self._tables[NOTES]:
            del self._tables[NOTES][name]

    def knows(self, word: str) -> bool:
        """Say whether a word has been noticed."""
        return word in self._tables[WORDS]

    @property
    def has_forgotten(self) -> bool:
        """Whether any word was ever forgotten."""
        return len(self._tables[ARRIVALS]) > len(self._tables[WORDS])

    def stamp(self, word: str, step: int) -> None:
        """Note when a word was heard, in a run that can forget."""
        stamp(self._tables, word, step, True)

    def fade(self, word: str, left: int, step: int) -> None:
        """Lower a word's count to what is `left`. With none, no table keeps the word."""
        if left:
            self._tables[WORDS][word] = left
            return
        self.believe(word, "")
        self.withdraw(word)
        del self._tables[WORDS][word]
        stamp(self._tables, word, step, False)
        for forget in self._forgetters:
            forget(self._tables, word, self._spelling)

    def close(self) -> Grammar:
        """Return the persistent grammar. The draft must not be used again."""
        tables = {name: close(table) for name, table in self._tables.items()}
        return Grammar(pmap(tables), self._spelling)

"""Interdigitation: a word as a root layer woven into a pattern layer, as k-t-b in _a_a_a.

Many roots share one pattern, so the root is the three characters whose removal leaves the
pattern that most words share. Patterns reuse a few common characters, so only a word's rarest
are tried. The unit is the code point, as a vowel may be a mark on its consonant.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import Final

from attrs import frozen

from morphfn.grammar.grammar import Grammar, in_order_of_arrival, table
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import OpenTables, TableKey
from morphfn.grammar.signatures import SLOT
from morphfn.spelling import Spelling
from morphfn.values import Analysis

ROOT_SIZE: Final = 3
_RAREST: Final = 6

_CHARACTERS: TableKey[str, int] = TableKey("characters")
_PATTERNS: TableKey[str, int] = TableKey("patterns")


@frozen
class Layers:
    """A word's `root`, its `places` in the word, and the `pattern` left, which `words` may have."""

    root: str
    places: tuple[int, ...]
    pattern: str
    words: int


def _candidates(word: str, characters: Mapping[str, int]) -> Iterator[tuple[tuple[int, ...], str]]:
    rarest = sorted(range(len(word)), key=lambda place: characters.get(word[place], 0))[:_RAREST]
    for places in combinations(sorted(rarest), ROOT_SIZE):
        pattern = list(word)
        for place in places:
            pattern[place] = SLOT
        yield places, "".join(pattern)


def _best(word: str, characters: Mapping[str, int], patterns: Mapping[str, int]) -> Layers | None:
    def merit(candidate: tuple[tuple[int, ...], str]) -> tuple[int, int]:
        places, pattern = candidate
        return patterns.get(pattern, 0), -sum([characters.get(word[at], 0) for at in places])

    if len(word) < ROOT_SIZE:
        return None
    places, pattern = max(_candidates(word, characters), key=merit)
    return Layers("".join([word[at] for at in places]), places, pattern, patterns.get(pattern, 0))


def layers_of(grammar: Grammar, word: str) -> Layers | None:
    """Split a word by the index that a part declared. A word shorter than a root has no layers."""
    return _best(word, table(grammar, _CHARACTERS), table(grammar, _PATTERNS))


def words_to_layers(grammar: Grammar) -> dict[str, Layers]:
    """Split each word of any grammar, in the order heard, but for those shorter than a root."""
    words = in_order_of_arrival(grammar)
    tables = _counted(words)
    found = {word: _best(word, tables[_CHARACTERS], tables[_PATTERNS]) for word in words}
    return {word: layers for word, layers in found.items() if layers}


def _notice(tables: OpenTables, word: str, _letters: Sequence[str]) -> None:
    characters, patterns = tables[_CHARACTERS], tables[_PATTERNS]
    for character in word:
        characters[character] = characters.get(character, 0) + 1
    # A word's candidates are those of the moment when it came, so no count is ever taken back.
    for _, pattern in _candidates(word, characters):
        patterns[pattern] = patterns.get(pattern, 0) + 1


def _counted(words: Iterable[str]) -> Recounted:
    tables: Recounted = {_CHARACTERS: {}, _PATTERNS: {}}
    for word in words:
        _notice(tables, word, word)
    return tables


def _recount(analyses: Mapping[str, Analysis], _spelling: Spelling) -> Recounted:
    return _counted(analyses)


LAYERS = Index("layers", _recount, notice=_notice)

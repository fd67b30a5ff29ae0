"""A sentence as the glosser sees it: its words, their punctuation, and its translation's words."""

from collections.abc import Sequence
from functools import lru_cache
from sys import intern
from typing import Final, NamedTuple

import regex

from morphfn.glossing.units import Path, unaccented
from morphfn.parses import Sentence
from morphfn.spelling import Spelling
from morphfn.values import STEM

_TOKEN: Final = regex.compile(r"[\p{L}\p{N}][\p{L}\p{M}\p{N}]*|\S")
_STARTS: Final = frozenset('.!?:"“«„¿¡')
_MOST_TRANSLATED: Final = 80


class Cues(NamedTuple):
    """What surrounds a word, in kinds that deserve different trust."""

    general: list[str]
    words: list[str]
    anchor: list[str]
    translation: list[str]


def translated_in(sentence: Sentence) -> list[str]:
    """Return the words and the punctuation of a sentence's translation."""
    return list(_TOKEN.findall(sentence.translation or "")[:_MOST_TRANSLATED])


@lru_cache(maxsize=2**14)
def _neighbour(distance: int, word: str, path: Path) -> tuple[str, ...]:
    cues = [unit.kind for unit, _ in path if unit.kind != STEM]
    if abs(distance) == 1:
        cues += [f"end {word[-2:]}", f"start {word[:2]}"]
        cues += [f"stem {unit.gloss}" for unit, _ in path if unit.kind == STEM]
        cues += [f"pos {unit.pos}" for unit, _ in path if unit.pos and unit.kind == STEM]
        cues += [f"nearest {path[-(distance < 0)][0].kind}"] if path else []
    return tuple([intern(f"{distance} {cue}") for cue in cues])


def _capital(word: str, before: str) -> bool | None:
    return word[0].isupper() and (_STARTS.isdisjoint(before) or None)


class Scene:
    """The words of a sentence, numbered without the tokens that are only punctuation."""

    def __init__(self, sentence: Sentence, words: Sequence[str], spelling: Spelling) -> None:
        """`words` has each token without its punctuation."""
        self.positions = [at for at, word in enumerate(words) if word]
        self.written = [words[at] for at in self.positions]
        self.words = list(map(spelling.normalise, self.written))
        self.text = " ".join(self.words)
        self.marks = [""]  # the punctuation before each word, and after the last
        for token, word in zip(sentence.words, words, strict=True):
            before, found, after = token.partition(word or " ")
            self.marks[-1] += before if found or not word else ""
            self.marks += [after] if word else []
        self.translated = translated_in(sentence)
        self.places = {intern(each.lower()): at for at, each in enumerate(self.translated)}
        self.meant = [each for each in self.places if each[0].isalnum()]
        self.beginnings = {unaccented(each)[:size]: each for each in self.meant for size in (3, 4)}

    def is_name(self, at: int) -> bool | None:
        """Say whether a word has a capital, or None if that may only mark a beginning."""
        return _capital(self.written[at], self.marks[at] if at else ".")

    def has_capital(self, word: str) -> bool | None:
        """Say the same of a word of the translation."""
        return _capital(
            self.translated[at := self.places[word]], self.translated[at - 1] if at else "."
        )

    def cues(self, at: int, paths: Sequence[Path], anchor: str | None) -> Cues:
        """Return what stands around a word, and around the `anchor` that translates it."""
        before, after, left = self.marks[at][-1:], self.marks[at + 1][:1], len(paths) - at
        general = [f"before {before}", f"after {after}", f"first {at == 0} {self.is_name(at)}"]
        general += [f"last {min(left, 3)}", f"{self.words[at]} {after} {left == 1}"]
        others = [n for n in range(max(at - 2, 0), min(at + 3, len(paths))) if n != at]
        for other in others:
            general += _neighbour(other - at, self.words[other], paths[other])
        near = []
        if anchor:
            place, padded = self.places[anchor], ["", "", *self.translated, "", ""]
            near = [f"near {n} {each}" for n, each in enumerate(padded[place : place + 5])]
            near.append(f"ends {anchor[-2:]}")
        return Cues(general, [f"{n - at} is {self.words[n]}" for n in others], near, self.meant)

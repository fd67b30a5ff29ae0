"""A sentence as the glosser sees it: its words, their punctuation, and its translation's words."""

from collections.abc import Sequence
from typing import Final

import regex

from morphfn.glossing.units import Path, unpunctuated
from morphfn.parses import Sentence
from morphfn.spelling import Spelling
from morphfn.values import STEM

_WORD: Final = regex.compile(r"[\p{L}\p{N}][\p{L}\p{M}\p{N}]*")
_MOST_TRANSLATED: Final = 60


class Scene:
    """The words of a sentence, numbered without the tokens that are only punctuation."""

    def __init__(self, sentence: Sentence, words: Sequence[str], spelling: Spelling) -> None:
        """`words` has each token without its punctuation."""
        self.positions = [at for at, word in enumerate(words) if word]
        self.written = [words[at] for at in self.positions]
        self.words = list(map(spelling.normalise, self.written))
        self.marks = [""]  # the punctuation before each word, and after the last
        for token, word in zip(sentence.words, words, strict=True):
            before, _, after = token.partition(word) if word else (token, "", "")
            self.marks[-1] += before if word in token else ""
            if word:
                self.marks.append(after or unpunctuated(token)[2] * (word not in token))
        self.translated: list[str] = _WORD.findall(sentence.translation or "")[:_MOST_TRANSLATED]
        self.meant = list(dict.fromkeys([each.lower() for each in self.translated]))
        self.beginnings = {each[:4] for each in self.meant}

    def cues(self, at: int, paths: Sequence[Path]) -> list[str]:
        """Return what stands around a word, given the paths that the others have so far."""
        word, is_last = self.words[at], at + 1 == len(self.words)
        cues = [
            f"marks before {self.marks[at][-1:]} {at == 0}",
            f"marks after {self.marks[at + 1][:1]} {is_last}",
            f"capital {self.written[at][0].isupper()} {at == 0}",
            f"word {word}",
        ]
        for side in (-1, 1):
            if 0 <= at + side < len(self.words):
                other, path = self.words[at + side], paths[at + side]
                cues += [f"{side} word {other}", f"{side} end {other[-2:]}"]
                cues += [f"{side} start {other[:2]}"]
                cues += [f"{side} gloss {unit.gloss}" for unit, _ in path]
                cues += [f"{side} pos {unit.pos}" for unit, _ in path if unit.pos]
                cues += [f"{side} last {path[-1][0].kind}"] if path else []
                cues += [f"{side} first {path[0][0].kind}"] if path else []
            if 0 <= at + 2 * side < len(self.words):
                cues.append(f"{2 * side} word {self.words[at + 2 * side]}")
                cues += [f"{2 * side} {u.kind}" for u, _ in paths[at + 2 * side] if u.kind != STEM]
        return cues

"""An utterance as columns, each a word with its morphs and glosses, and lining them up."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Final

from attrs import evolve, frozen
from wcwidth import wcswidth

from morphfn.formats.interlinear.glossary import Glossary
from morphfn.formats.interlinear.marks import fold
from morphfn.formats.interlinear.words import Morph
from morphfn.formats.segmentations.segmented_text import CACHED_WORDS, changed_text
from morphfn.formats.segmentations.separators import CUT
from morphfn.spelling import Spelling
from morphfn.values import HYPHEN, PREFIX, SUFFIX, Segmentation

# XML cannot hold these, and they would upset a terminal's columns.
_CONTROLS: Final = re.compile("[\x01-\x1f\x7f-\x9f\ufffe\uffff]")


@frozen
class Column:
    """A word with the punctuation that touches it. Without morphs it is no word, but a sign."""

    word: str
    morphs: tuple[Morph, ...] = ()
    before: str = ""
    after: str = ""

    @property
    def text(self) -> str:
        """The token as it was written."""
        return self.before + self.word + self.after

    def marked(self) -> list[Morph]:
        """Return the morphs with a hyphen on each affix and its gloss, on the side of the stem."""
        shown = []
        for place, morph in enumerate(self.morphs):
            left = HYPHEN if morph.role == SUFFIX and place else ""
            right = HYPHEN if morph.role == PREFIX and place < len(self.morphs) - 1 else ""
            shown.append(Morph(left + morph.form + right, morph.role, left + morph.gloss + right))
        return shown


Line = Sequence[Column]


def fenced(word: str) -> str:
    """Mark a word in a text, so that splitting at `CUT` gives the words at the odd places."""
    return CUT + word + CUT


class Analyser:
    """Gives words their morphs, and their glosses if there is a glossary."""

    def __init__(
        self, cut: Callable[[str], Segmentation], spelling: Spelling, glossary: Glossary | None
    ) -> None:
        self._cut, self._spelling, self._glossary = cut, spelling, glossary
        self.has_glosses = glossary is not None
        self.word = lru_cache(CACHED_WORDS)(self._word)

    def _word(self, word: str) -> Column:
        cut = self._cut(word)
        glosses = self._glossary.glosses(cut) if self._glossary else [""] * len(cut.morphs)
        morphs = tuple(map(Morph, cut.morphs, cut.roles, glosses))
        # A word's own hyphen already looks like a cut.
        return Column(word, tuple(m for m in morphs if fold(m.form) != HYPHEN) or morphs)

    def line(self, marked: str) -> list[Column]:
        """Return the columns of a text whose words are `fenced`."""
        columns: list[Column] = []
        for token in re.findall(r"(?:\0[^\0]*\0|[^\s\0])+", _CONTROLS.sub(" ", marked)):
            before, *rest = token.split(CUT)
            for word, after in zip(rest[::2], rest[1::2], strict=True):
                columns.append(evolve(self.word(word), before=before, after=after))
                before = ""
            if not rest:
                columns.append(Column(token))
        return columns

    def text(self, text: str) -> list[Column]:
        """Return the columns of running text."""
        return self.line("".join(changed_text([text], fenced, self._spelling)))


def width(text: str) -> int:
    """Return how many cells of a terminal a text takes."""
    return len(text) if text.isascii() else max(0, wcswidth(text))


def lined_up(columns: Sequence[Sequence[str]], gap: int = 1) -> Iterator[str]:
    """Yield the rows of some columns, padded so that each column starts at one place.

    >>> list(lined_up([("猫", "cat"), ("é", "be")]))
    ['猫  é', 'cat be']
    """
    widths = [max(map(width, column)) + gap for column in columns]
    for row in zip(*columns, strict=True):
        padded = (cell + " " * (most - width(cell)) for cell, most in zip(row, widths, strict=True))
        yield "".join(padded).rstrip(" ")


def unused(name: str, is_taken: Callable[[str], bool]) -> str:
    """Number a name for a new tier, if need be, so that nothing is overwritten."""
    number = 1
    while is_taken(numbered := f"{name}{number if number > 1 else ''}"):
        number += 1
    return numbered


def line_end(text: str) -> str:
    """Return the end of a file's first line, for the lines that are added to it."""
    found = re.search(r"\r\n|\n|\r", text)
    return found[0] if found else "\n"


def with_lines(text: str, added: dict[int, list[str]]) -> str:
    """Put new lines below the numbered lines of a text, and change nothing else."""
    end, pieces = line_end(text), []
    for number, line in enumerate(text.splitlines(keepends=True), 1):
        pieces.append(line)
        if number in added:
            pieces += ["" if line[-1] in "\r\n" else end, *(new + end for new in added[number])]
    return "".join(pieces)

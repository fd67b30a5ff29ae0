"""Answers as cells of text, and lining cells up."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Final

from attrs import evolve, frozen
from wcwidth import wcswidth

from morphfn.formats.interlinear.marks import PROPOSED
from morphfn.formats.interlinear.passages import Answer, Passage
from morphfn.parses import ROOT, Morpheme, Parse, in_line
from morphfn.values import STEM

# XML cannot hold these, and they would upset a terminal's columns.
CONTROLS: Final = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")

# A passage, with what to write for each of its tokens.
Answered = tuple[Passage, Sequence[Answer | None]]


@frozen
class Style:
    """Whether guesses come with glosses and with confidences.

    FLEx is told to take those that reach `approve`, and `systems` are a project's codes for the
    language and for its glosses.
    """

    has_glosses: bool = True
    has_confidences: bool = True
    approve: float | None = None
    systems: tuple[str, str] | None = None


def shown(parse: Parse) -> Parse:
    """Return a parse in which each proposed gloss is marked as one."""
    if not any(each.is_proposed and each.gloss for each in parse.morphemes):
        return parse
    morphemes = [
        evolve(each, gloss=each.gloss + PROPOSED) if each.is_proposed and each.gloss else each
        for each in parse.morphemes
    ]
    return evolve(parse, morphemes=morphemes, lines=None)


def unspaced(text: str) -> str:
    """Join the words of one gloss as the Leipzig rules do, so that it stays in its column."""
    return ".".join(CONTROLS.sub(" ", text).split())


def joined(parse: Parse) -> tuple[str, str]:
    """Return a word's morphemes and its glosses, each as one token."""
    parse = shown(parse)
    return unspaced(str(parse)), unspaced(parse.glosses)


def apart(parse: Parse) -> list[tuple[str, str, Morpheme | None]]:
    """Return each morpheme and its gloss, signed on the stem's side. A lone sign joins stems."""
    cells: list[tuple[str, str, Morpheme | None]] = []
    is_past_stem = False
    for sign, form, gloss, morpheme in in_line(shown(parse).morphemes):
        is_stem = morpheme.role in (STEM, ROOT)
        if sign and not is_past_stem:
            cells[-1] = cells[-1][0] + sign, cells[-1][1] + sign, cells[-1][2]
        elif sign and is_stem:
            cells.append((sign, sign, None))
        edge = sign if is_past_stem and not is_stem else ""
        cells.append((edge + unspaced(form), edge + unspaced(gloss), morpheme))
        is_past_stem |= is_stem
    return cells


def confidence(answer: Answer) -> str:
    """Return how sure an answer is, never rounded up to certainty."""
    return f"{min(answer.parse.confidence, 0.99):.2f}" if not answer.is_accepted else "1"


def width(text: str) -> int:
    """Return how many cells of a terminal a text takes."""
    return len(text) if text.isascii() else max(0, wcswidth(text))


def padded(
    columns: Sequence[Sequence[str]], gap: int = 1, measure: Callable[[str], int] = width
) -> Iterator[list[str]]:
    """Yield the rows of some columns, with each cell padded to the width of its column."""
    widths = [max(map(measure, column)) + gap for column in columns]
    for row in zip(*columns, strict=True):
        yield [cell + " " * (most - measure(cell)) for cell, most in zip(row, widths, strict=True)]


def lined_up(
    columns: Sequence[Sequence[str]], gap: int = 1, measure: Callable[[str], int] = width
) -> list[str]:
    """Return the rows of some columns, padded so that each column starts at one place.

    >>> lined_up([("猫", "cat"), ("é", "be")])
    ['猫  é', 'cat be']
    """
    return ["".join(row).rstrip(" ") for row in padded(columns, gap, measure)]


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


def with_lines(text: str, added: Mapping[int, Sequence[str]], dropped: set[int]) -> str:
    """Put new lines below the numbered lines of a text, drop others, and change nothing else."""
    end, pieces = line_end(text), []
    for number, line in enumerate(text.splitlines(keepends=True), 1):
        if number not in dropped:
            pieces += [line, end if added.get(number) and line[-1] not in "\r\n" else ""]
        pieces += [new.replace("\n", end) + end for new in added.get(number, ())]
    return "".join(pieces)

"""Interlinear text in the Leipzig style: words, morphs with hyphens, and glosses."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from morphfn.formats.interlinear.writers.columns import Column, Line, lined_up, width
from morphfn.values import HYPHEN

_GAP: Final = 2


def cells(column: Column) -> tuple[str, str, str]:
    """Return a column's text, morphs and glosses. A sign stands for itself on every line."""
    if not column.morphs:
        return column.text, column.text, column.text
    forms, glosses = zip(*((each.form, each.gloss) for each in column.morphs), strict=True)
    return column.text, HYPHEN.join(forms), HYPHEN.join(glosses)


def _wrapped(columns: Iterable[Sequence[str]], most: int | None) -> Iterator[list[Sequence[str]]]:
    block, used = list[Sequence[str]](), 0
    for column in columns:
        needed = max(map(width, column))
        if block and most is not None and used + needed > most:
            yield block
            block, used = [], 0
        block.append(column)
        used += needed + _GAP
    if block:
        yield block


def interlinear(lines: Iterable[Line], has_glosses: bool, most: int | None = None) -> Iterator[str]:
    """Yield a block of aligned lines for each utterance, or several of at `most` so many cells."""
    between = ""
    for line in lines:
        for block in _wrapped((cells(column)[: 2 + has_glosses] for column in line), most):
            yield between + "\n".join(lined_up(block, _GAP)) + "\n"
            between = "\n"

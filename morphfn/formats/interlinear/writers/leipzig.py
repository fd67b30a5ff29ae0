"""Interlinear text in the Leipzig style: words, morphs with hyphens, and glosses."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from morphfn.formats.interlinear.writers.columns import (
    Answered,
    Style,
    confidence,
    joined,
    lined_up,
    width,
)

_GAP: Final = 2


def _columns(answered: Answered, style: Style) -> Iterator[list[str]]:
    """Yield each token with what stands under it. A sign stands for itself."""
    passage, answers = answered
    for text, places in passage.columns():
        found = [(answers[at], passage.sentence.words[at]) for at in places]
        lines = [(*joined(a.parse), confidence(a)) if a else (word, word, "") for a, word in found]
        if not any(answer for answer, _ in found):
            lines = [(text, text, "")]
        forms, glosses, sure = lined_up(lines)
        yield [text, forms, *[glosses] * style.has_glosses, *[sure] * style.has_confidences]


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


def interlinear(rows: Iterable[Answered], style: Style, most: int | None = None) -> Iterator[str]:
    """Yield a block of aligned lines for each utterance, or several of at `most` so many cells."""
    between = ""
    for answered in rows:
        for block in _wrapped(_columns(answered, style), most):
            yield between + "\n".join(lined_up(block, _GAP)) + "\n"
            between = "\n"

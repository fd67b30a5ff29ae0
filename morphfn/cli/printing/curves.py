"""The precision-recall curve in a terminal, and for programs."""

from collections.abc import Sequence
from math import ceil, floor
from string import ascii_lowercase
from typing import Any, Final

from morphfn.cli.printing.output import format_table
from morphfn.metrics import Score
from morphfn.metrics.curve import Point

_ROWS: Final = 12
_COLUMNS: Final = 60


def score_data(score: Score) -> dict[str, Any]:
    """Return a score as JSON has it."""
    return {"precision": score.precision, "recall": score.recall, "f1": score.f1}


def score_cells(score: Score) -> list[str]:
    """Return a score as a table has it."""
    return [f"{each:.1%}" for each in score_data(score).values()]


def curve_data(points: Sequence[Point]) -> list[dict[str, Any]]:
    """Return the curve as JSON has it."""
    return [
        {"alpha": point.alpha, "threshold": point.threshold}
        | {"bpr": score_data(point.bpr), "pooled": score_data(point.pooled)}
        for point in points
    ]


def _tenths_around(shares: Sequence[float]) -> tuple[float, float]:
    low = min(9, floor(10 * min(shares)))
    return low / 10, max(low + 1, ceil(10 * max(shares))) / 10


def _chart(scores: Sequence[Score]) -> str:
    left, right = _tenths_around([score.recall for score in scores])
    bottom, top = _tenths_around([score.precision for score in scores])
    grid = [[" "] * (_COLUMNS + 1) for _ in range(_ROWS + 1)]
    for mark, score in zip(ascii_lowercase, scores, strict=False):
        row = round(_ROWS * (top - score.precision) / (top - bottom))
        grid[row][round(_COLUMNS * (score.recall - left) / (right - left))] = mark
    labels = {0: f"{top:.0%}", _ROWS: f"{bottom:.0%}"}
    lines = [
        f"{labels.get(row, ''):>4} │{''.join(cells)}".rstrip() for row, cells in enumerate(grid)
    ]
    scale = f"      {left:<5.0%}{'BPR recall':^{_COLUMNS - 9}}{right:>5.0%}"
    return "\n".join(["BPR precision", *lines, f"     └{'─' * (_COLUMNS + 1)}", scale])


def curve_text(points: Sequence[Point]) -> str:
    """Draw the curve with a letter for each point, above a table of the points."""
    header = ["", "alpha", "threshold", "BPR P", "R", "F1", "pooled P", "R", "F1"]
    rows = [
        [mark, f"{p.alpha:.2f}", p.threshold, *score_cells(p.bpr), *score_cells(p.pooled)]
        for mark, p in zip(ascii_lowercase, points, strict=False)
    ]
    return f"{_chart([point.bpr for point in points])}\n\n{format_table(header, rows)}"

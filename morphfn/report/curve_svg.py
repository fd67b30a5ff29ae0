"""The precision-recall curve as a picture."""

from collections.abc import Iterator, Sequence
from html import escape
from math import hypot
from typing import Final

from morphfn.metrics.boundaries import Score
from morphfn.metrics.curve import Point

_LEFT, _TOP, _SIDE = 64, 72, 440
_WIDTH: Final = _LEFT + _SIDE + 56
_HEIGHT: Final = _TOP + _SIDE + 56
_LABEL_DISTANCE: Final = 26
_LONGEST_TITLE: Final = 60


def _place(recall: float, precision: float) -> tuple[float, float]:
    return round(_LEFT + _SIDE * recall, 1), round(_TOP + _SIDE * (1 - precision), 1)


def _text(x: float, y: float, text: str, style: str = "") -> str:
    printable = "".join(each if each.isprintable() else "\ufffd" for each in text)
    return f'<text x="{x:g}" y="{y:g}" {style}>{escape(printable)}</text>'


def _axes() -> Iterator[str]:
    for tenth in range(11):
        x, y = _place(tenth / 10, tenth / 10)
        yield f'<path d="M{x:g} {_TOP}v{_SIDE}M{_LEFT} {y:g}h{_SIDE}" stroke="#e2e2e2"/>'
        if tenth % 2 == 0:
            yield _text(x, _TOP + _SIDE + 20, f"{10 * tenth}%", 'text-anchor="middle"')
            yield _text(_LEFT - 8, y + 4, f"{10 * tenth}%", 'text-anchor="end"')
    yield _text(_LEFT + _SIDE / 2, _HEIGHT - 12, "recall", 'text-anchor="middle"')
    yield _text(-_TOP - _SIDE / 2, 18, "precision", 'text-anchor="middle" transform="rotate(-90)"')


def _line(scored: Sequence[tuple[float, Score]], colour: str, dashes: str) -> Iterator[str]:
    places = [_place(score.recall, score.precision) for _, score in scored]
    route = " ".join(f"{x:g},{y:g}" for x, y in places)
    yield f'<polyline points="{route}" fill="none" stroke="{colour}" stroke-width="2" {dashes}/>'
    for (alpha, score), (x, y) in zip(scored, places, strict=True):
        yield (
            f'<circle cx="{x:g}" cy="{y:g}" r="{5 if alpha == 1 else 3}" fill="{colour}">'
            f"<title>α {alpha:.2f}: F1 {score.f1:.1%}</title></circle>"
        )


def _labels(points: Sequence[Point], colour: str) -> Iterator[str]:
    taken: list[tuple[float, float]] = []
    for point in sorted(points, key=lambda each: each.alpha != 1):
        x, y = _place(point.bpr.recall, point.bpr.precision)
        if all(hypot((x - u) / 2, y - v) > _LABEL_DISTANCE for u, v in taken):
            taken.append((x, y))
            yield _text(x + 7, y - 6, f"α {point.alpha:.3g}", f'fill="{colour}"')


def curve_svg(points: Sequence[Point], title: str) -> str:
    """Draw BPR and pooled precision against recall."""
    blue, orange = "#0b62a4", "#b45300"
    short = title if len(title) <= _LONGEST_TITLE else title[: _LONGEST_TITLE - 1] + "…"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{_HEIGHT}" '
        f'viewBox="0 0 {_WIDTH} {_HEIGHT}" font-family="sans-serif" font-size="13" role="img">',
        "<title>Precision against recall</title>",
        '<rect width="100%" height="100%" fill="white"/>',
        _text(_LEFT, 26, short, 'font-weight="bold"'),
        _text(_LEFT, 48, "━━ BPR", f'fill="{blue}"'),
        _text(_LEFT + 90, 48, "╍╍ pooled", f'fill="{orange}"'),
        *_axes(),
        *_line([(p.alpha, p.pooled) for p in points], orange, 'stroke-dasharray="6 4"'),
        *_line([(p.alpha, p.bpr) for p in points], blue, ""),
        *_labels(points, blue),
        "</svg>",
    ]
    return "\n".join(parts) + "\n"

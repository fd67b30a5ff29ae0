"""Paradigms in a terminal."""

from collections.abc import Sequence
from shutil import get_terminal_size
from textwrap import fill
from typing import Final

from morphfn.cli.printing.output import format_table, width_of
from morphfn.paradigms.grouping import Expected, Paradigm, Paradigms, patterns_in
from morphfn.paradigms.patterns import Pattern

_MOST_COLUMNS: Final = 10


def _width() -> int:
    return max(40, get_terminal_size((100, 24)).columns)


def _left(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return format_table(header, rows, left=len(header))


def overview(found: Paradigms, shown: Sequence[Paradigm]) -> str:
    """Lay out paradigms with as many columns as fit, and count the forms that are left out."""

    def table(pattern: Pattern) -> str:
        more = [len(pattern.others(row)) for row in pattern.members]
        if max(map(width_of, (full := _left(pattern.header, pattern.rows)).split("\n"))) < _width():
            return full
        size = len(pattern.frames) + 1
        rows = [[*r[:size], f"+{n}" if n else ""] for r, n in zip(pattern.rows, more, strict=True)]
        return _left([*pattern.header[:size], "more" if any(more) else ""], rows)

    for columns in range(_MOST_COLUMNS, 1, -1):
        text = "\n\n".join(map(table, patterns_in(found, shown, columns)))
        if max(map(width_of, text.split("\n"))) < _width():
            break
    return text


def _in_full(pattern: Pattern) -> str:
    """Lay out every form, in as many bands of columns as it takes."""
    stems, *columns = zip(pattern.header, *pattern.rows, strict=True)
    bands, used = [[stems]], 0
    for column in columns[: len(pattern.frames)]:
        size = 2 + max(map(width_of, column))
        if used and max(map(width_of, stems)) + used + size >= _width():
            bands.append([stems])
            used = 0
        bands[-1].append(column)
        used += size
    tables = [list(zip(*band, strict=True)) for band in bands]
    changed = [
        fill(f"{row.stem}, with a changed stem: {' '.join(others)}", _width() - 1)
        for row in pattern.members
        if (others := pattern.others(row))
    ]
    return "\n\n".join([_left(header, rows) for header, *rows in tables] + changed)


def word_text(found: Paradigms, word: str, normal: str, expected: Sequence[Expected]) -> str:
    """Lay out one word's paradigm, and the forms that are expected of it."""
    paradigm = found.of(word)
    status = "" if normal in found.counts else " (not heard)"
    kind = "a base form" if normal == paradigm.name else f"a form of {paradigm.name}"
    parts = [f"{word}{status} is {kind}"]
    parts += map(_in_full, patterns_in(found, [paradigm]))
    if expected:
        rows = [[each.form, f"{each.confidence:.2f}"] for each in expected]
        parts.append(format_table(["expected, not yet heard", "confidence"], rows))
    else:
        parts.append("No other form is expected.")
    return "\n\n".join(parts)

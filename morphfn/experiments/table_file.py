"""A sweep's table as CSV. It is also the record of which runs are done."""

import csv
import io
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Final

from attrs import fields_dict
from toolz import concat, unique

from morphfn.errors import InputError
from morphfn.experiments.trials import STEP, Row
from morphfn.formats.io.decoding import read_text
from morphfn.formats.io.files import PathLike, write_atomically
from morphfn.formats.io.spreadsheet import csv_text, unguarded
from morphfn.learner.recipe import Recipe

_SCORES: Final = [
    f"{s}_{part}" for s in ("bpr", "pooled") for part in ("precision", "recall", "f1")
]
_SIZES: Final = ("steps", "words", "morphs")
_NUMBERS: Final = {
    **dict.fromkeys(("seed", *_SIZES), int),
    **dict.fromkeys(("threshold", "seconds", *_SCORES), float),
}
RESULTS: Final = ("status", *_SCORES, *_SIZES, "seconds", "fingerprint", "error", "key")
PRODUCTIVITY: Final = "productivity"
_FIRST: Final = ("corpus", "gold", "recipe")
_LAST: Final = ("seed", "order", "threshold", *RESULTS)


def _is_setting(column: str) -> bool:
    return column.startswith(tuple(f"{name}." for name in fields_dict(Recipe)))


def is_label(column: str) -> bool:
    """Say whether a column tells which run a row is. A setting's column is its dotted path."""
    return (
        _is_setting(column)
        or column == PRODUCTIVITY
        or (column in (*_FIRST, *_LAST) and column not in RESULTS)
    )


def columns_of(rows: Sequence[Row]) -> list[str]:
    """Order the columns: labels, results, and then the affixes' and any that the user added."""
    others = [column for column in unique(concat(rows)) if column not in (*_FIRST, *_LAST)]
    return [*_FIRST, *filter(is_label, others), *_LAST, *[c for c in others if not is_label(c)]]


def write_table(path: PathLike, rows: Sequence[Row]) -> None:
    """Replace the table in one move."""
    columns = columns_of(rows)
    text = csv_text(columns, [list(map(row.get, columns)) for row in rows])
    write_atomically(path, text.encode("utf-8-sig", "backslashreplace"))


def _column(heading: str) -> str:
    return heading.lower() if heading.lower() in (*_FIRST, *_LAST) else unguarded(heading)


def _value(column: str, cell: str, has_decimal_commas: bool) -> Any:
    # R writes NA for an empty cell, and pandas writes 12.0 in a column that has one.
    if cell in ("", "NA"):
        return None
    number = cell.replace(",", ".") if has_decimal_commas else cell
    if column in _NUMBERS:
        return _NUMBERS[column](number.removesuffix(".0"))
    if column.startswith(STEP):
        return int(number.removesuffix(".0"))
    if _is_setting(column):
        for kind in (int, float):
            with suppress(ValueError):
                return kind(number)
        if cell in ("TRUE", "FALSE"):
            return cell.lower()
    return unguarded(cell)


def read_table(path: PathLike) -> list[Row]:
    """Return the rows of an earlier sweep, also as a spreadsheet saved them. No file has none."""
    if not Path(path).is_file() or not Path(path).stat().st_size:
        return []
    remedy = "choose another path for the table"
    try:
        text = read_text(path)
    except InputError:
        raise InputError(f"{path}: this is not a table in UTF-8; save it so, or {remedy}") from None
    delimiter = max(",;\t", key=text.partition("\n")[0].count)
    lines = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        header = [_column(cell.strip()) for cell in next(lines, [])]
        if not {*_FIRST, *_LAST} <= set(header):
            raise InputError(
                f"{path}: its first line is not the header of a sweep's table, and "
                f"the file would be lost; {remedy}"
            )
        return [
            {
                column: _value(column, cell.strip(), delimiter != ",")
                for column, cell in zip(header, cells, strict=True)
            }
            for cells in lines
            if "".join(cells).strip()
        ]
    except InputError:
        raise
    except (ValueError, csv.Error):
        raise InputError(
            f"{path}, line {lines.line_num}: its cells do not fit the header; "
            f"delete the line to run it again, or {remedy}"
        ) from None

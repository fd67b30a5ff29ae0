"""Telling a column of counts from one of ids."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import median
from typing import Final

from attrs import evolve

from morphfn.formats.corpora.tables.counts import decimal_mark, is_number, parse_count
from morphfn.formats.corpora.tables.layout import Layout, Row, table_of
from morphfn.formats.io.decoding import Line
from morphfn.formats.io.headings import COUNT, ID, is_heading
from morphfn.formats.io.tables import cell_at

_ROWS_THAT_SHOW_IDS: Final = 20


def _steps(column: Sequence[str]) -> list[int]:
    mark = decimal_mark(column)
    numbers = [number for cell in column if (number := parse_count(cell, mark)) is not None]
    return [later - earlier for earlier, later in pairwise(numbers)]


def _heads_ids(header: Row, heading: str) -> bool:
    """A data frame leaves the column of its index without a heading."""
    return is_heading(heading, ID) or bool(header and not heading)


def _rises(column: Sequence[str]) -> bool:
    return min(_steps(column), default=0) > 0


def _numbers_the_rows(column: Sequence[str]) -> bool:
    """Say whether numbers rise as ids do. Counts that rise have ties, or wide gaps."""
    steps = _steps(column)
    if len(steps) < _ROWS_THAT_SHOW_IDS:
        return len(steps) > 2 and set(steps) == {1}
    # Tokens are numbered anew in each sentence.
    return 5 * steps.count(1) >= 4 * len(steps) or (min(steps) > 0 and median(steps) <= 3)


def _could_be_keys(column: Sequence[str]) -> bool:
    """Say whether numbers all differ, and are not sorted from the greatest down as counts are."""
    return len(set(column)) == len(column) and max(_steps(column), default=0) > 0


def count_place(header: Row, body: Sequence[Row], word: int) -> int | None:
    """Return the column of counts: one that is headed so, or else the least like ids."""
    candidates = []
    for at in range(max(map(len, body[:50]))):
        column, heading = [cell_at(row, at) for row in body], cell_at(header, at)
        if at == word or 2 * sum(map(is_number, column)) < len(column):
            continue
        if is_heading(heading, COUNT):
            return at
        mark = decimal_mark(column)
        is_whole = 2 * sum(parse_count(cell, mark) is not None for cell in column) > len(column)
        is_id = _heads_ids(header, heading) or _numbers_the_rows(column)
        if is_whole and not is_id:
            candidates.append((_rises(column), at < word and _could_be_keys(column), at))
    return min(candidates)[-1] if candidates else None


def without_ids(layout: Layout, rows: Sequence[Line]) -> Layout:
    """Return a layout with other counts, or none, if those that it has are ids."""
    table = table_of(rows, layout.delimiter)
    above = [row for number, row in table if number < layout.first_line]
    body = [row for number, row in table if number >= layout.first_line]
    if layout.count is None or not body:
        return layout
    header = above[-1] if above and sum(map(bool, above[-1])) >= layout.columns - 1 > 0 else []
    if header and not cell_at(header, layout.word):
        header = []
    column, heading = [cell_at(row, layout.count) for row in body], cell_at(header, layout.count)
    count = count_place(header, body, layout.word)
    is_id = _numbers_the_rows(column) or _heads_ids(header, heading)
    seems_id = _rises(column) or (layout.count < layout.word and _could_be_keys(column))
    if count == layout.count or not (is_id or (seems_id and count is not None)):
        return layout
    mark = "" if count is None else decimal_mark([cell_at(row, count) for row in body])
    return evolve(layout, count=count, decimal_mark=mark)

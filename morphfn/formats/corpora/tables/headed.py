"""Choosing a table's columns by its header, or by the column that the user names."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from statistics import median
from typing import Final

from morphfn.errors import InputError
from morphfn.formats.corpora.tables.counts import decimal_mark, is_number
from morphfn.formats.corpora.tables.ids import count_place
from morphfn.formats.corpora.tables.layout import Layout, Row, is_token, table_of
from morphfn.formats.corpora.text import has_letter, has_space
from morphfn.formats.io.decoding import Line
from morphfn.formats.io.headings import BARE_LIST, REMARK, TEXT, WORD, column_headed, is_heading
from morphfn.formats.io.tables import (
    MAX_TITLE_ROWS,
    SPACES,
    cell_at,
    cells,
    delimiters_in,
)

# As in N;NOM;PL, in the segmented files' N|PL, in the derivations' V:N, and in pos=N,num=PL.
_UNIMORPH_FEATURES: Final = (
    r"(?=\S*[A-Z])[A-Z\d][^;\sa-z]*(;[^;\s]+)+|(N|V|ADJ|ADV|J|R)(\.\w+)?[|:][A-Z]\S*|pos=\S+"
)
_CLDF_HEADINGS: Final = frozenset(
    {"Language_ID", "Parameter_ID", "Form_ID", "Entry_ID", "Glottocode", "Concepticon_ID"}
)
_LONGEST_HEADING: Final = 60


def _laid_out(table: Sequence[tuple[int, Row]], delimiter: str, header: Row, word: int) -> Layout:
    body = [row for _, row in table]
    entries = [cell for row in body if (cell := cell_at(row, word))]
    is_text = 2 * sum(map(has_space, entries)) > len(entries)
    count = None if is_text else count_place(header, body, word)
    mark = "" if count is None else decimal_mark([cell_at(row, count) for row in body])
    width = max(word + 1, sum(map(bool, header)), int(median(map(len, body))))
    return Layout(delimiter, table[0][0], word, count, mark, width, is_text)


def _headers(rows: Sequence[Line]) -> Iterator[tuple[str, Row, list[tuple[int, Row]]]]:
    """Yield each row that could be a header of two columns or more, with the table below it."""
    for delimiter in delimiters_in(rows):
        table = table_of(rows, delimiter)
        for place, (_, row) in enumerate(table[:-1][:MAX_TITLE_ROWS]):
            body = table[place + 1 :]
            # An editor drops a row's last tabs.
            fewest = 2 if delimiter == "\t" else len(row)
            fitting = sum(fewest <= len(each) <= len(row) for _, each in body)
            is_short = all(len(cell) <= _LONGEST_HEADING and not is_number(cell) for cell in row)
            if len(row) > 1 and is_short and 3 * fitting >= 2 * len(body):
                yield delimiter, row, body
                if all(row):
                    break


def _glossed_place(header: Row, body: Sequence[tuple[int, Row]]) -> int | None:
    """Return the one column of words beside their glosses, which a language's name may head."""
    unknown = [at for at, cell in enumerate(header) if cell and not is_heading(cell)]
    if len(unknown) != 1 or column_headed(header, REMARK) is None:
        return None
    words = sum(is_token(cell_at(row, unknown[0])) for _, row in body)
    return unknown[0] if is_token(header[unknown[0]]) and 3 * words >= 2 * len(body) > 2 else None


def headed_layout(rows: Sequence[Line]) -> Layout | None:
    """Return the layout of a table whose header names a column of words or of sentences."""
    for delimiter, header, body in _headers(rows):
        if (word := column_headed(header, WORD)) is None:
            word = _glossed_place(header, body)
        if word is None:
            continue
        # Prose has commas and spaces too, but seldom two headings in a line.
        if delimiter == SPACES and not all(map(is_heading, header)):
            continue
        layout = _laid_out(body, delimiter, header, word)
        is_sure = sum(map(is_heading, header)) > 1 or delimiter == "\t"
        fits = not layout.is_text or is_sure or is_heading(header[word], TEXT)
        if fits and 2 * sum(has_letter(cell_at(row, word)) for _, row in body) >= len(body):
            return layout
    return None


def is_header_alone(rows: Sequence[Line]) -> bool:
    """Say whether a header names a column of words that has nothing in it."""
    for delimiter in delimiters_in(rows)[:-1] if rows else ():
        header, *body = [cells(line, delimiter) for _, line in rows]
        if (word := column_headed(header, WORD)) is not None and sum(map(is_heading, header)) > 1:
            return not any(cell_at(row, word) for row in body)
    return False


def is_cldf(rows: Sequence[Line]) -> bool:
    """Say whether a table has the header of one in a CLDF data set."""
    return any("ID" in row and not _CLDF_HEADINGS.isdisjoint(row) for _, row, _ in _headers(rows))


def one_headed_column(rows: Sequence[Line]) -> Layout | None:
    """Return the layout of a bare list under a heading, unless that seems one of its words."""
    titles = takewhile(lambda row: has_space(row[1]) or row[1].startswith("sep="), rows)
    rows = rows[min(len(list(titles)), MAX_TITLE_ROWS) :]
    entries = [next(filter(None, cells(line, ",")), "").strip(";") for _, line in rows]
    if len(entries) < 2 or 3 * sum(map(has_space, entries)) > len(entries):
        return None
    heading = entries[0]
    stands_out = heading[:1].isupper() and 2 * sum(map(str.islower, entries)) > len(entries)
    if not is_heading(heading, BARE_LIST) and not (stands_out and is_heading(heading, WORD)):
        return None
    has_kin = any(each != heading and each.startswith(heading[:4]) for each in entries[1:4])
    is_in_order = heading.islower() and len(entries) > 3 and entries == sorted(entries)
    return None if has_kin or is_in_order else Layout("\t", rows[1][0], 0, None, "", 1)


def unimorph_layout(rows: Sequence[Line]) -> Layout | None:
    """Return the layout of rows of a lemma, a form and features such as N;NOM;PL."""
    for delimiter in delimiters_in(rows):
        table = table_of(rows, delimiter)
        fitting = [
            number
            for number, row in table
            if len(row) > 2 and has_letter(row[0]) and re.fullmatch(_UNIMORPH_FEATURES, row[2])
        ]
        if 2 * len(fitting) > len(table):
            starts = (n for n, row in table if re.match(r"[A-Z]+\b|\w+;", cell_at(row, 2)))
            return Layout(delimiter, min(fitting[0], next(starts, fitting[0])), 1, None, "", 3)
    return None


def _numbered_layout(rows: Sequence[Line], word: int) -> Layout | None:
    for delimiter in delimiters_in(rows):
        table = table_of(rows, delimiter)
        if 2 * sum(bool(cell_at(row, word)) for _, row in table) <= len(table):
            continue
        for each, header, body in _headers(rows):
            below = [row for _, row in body]
            has_numbers = any(all(is_number(cell_at(r, at)) for r in below) for at in range(9))
            is_header = has_numbers or sum(map(is_heading, header)) > 0
            if each == delimiter and is_header and cell_at(header, word):
                return _laid_out(body, delimiter, header, word)
        return one_headed_column(rows) or _laid_out(table, delimiter, [], word)
    return None


def chosen_layout(rows: Sequence[Line], column: str, name: str) -> Layout:
    """Return the layout of a table whose words are in a column given by its heading or number."""
    for delimiter in delimiters_in(rows) if not column.isdecimal() else ():
        table = table_of(rows, delimiter)
        for place, (_, row) in enumerate(table[:-1][:MAX_TITLE_ROWS]):
            if (word := column_headed(row, (f"(?i){re.escape(column)}",))) is not None:
                is_alone = len(row) == 1 and delimiter == SPACES
                return _laid_out(table[place + 1 :], "\t" if is_alone else delimiter, row, word)
    is_place = column.isdecimal() and len(column) < 9 and int(column) > 0
    if is_place and (layout := _numbered_layout(rows, int(column) - 1)):
        return layout
    first = cells(rows[0][1], delimiters_in(rows)[0]) if rows else []
    shown = ", ".join(f"{cell[:30]!r}" for cell in first[:12])
    raise InputError(
        f"{name}: it has no column {column!r:.40}, as its first row is {shown}; "
        "give --column a heading, or a number from 1"
    )


def is_table_of_words(rows: Sequence[Line]) -> bool:
    """Say whether rows have like numbers of cells, and a column of single words."""
    for delimiter in delimiters_in(rows)[:-1]:
        table = [list(filter(None, cells(line, delimiter))) for _, line in rows]
        if len(table) > 1 and len(set(map(len, table))) == 1:
            columns = list(zip(*table, strict=True))
            if len(columns) > 1 and any(all(map(is_token, column)) for column in columns):
                return True
    return False

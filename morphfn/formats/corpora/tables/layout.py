"""Finding the words and the counts among the columns of a word list."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import Final

from attrs import evolve, frozen

from morphfn.formats.corpora.tables.counts import decimal_mark, is_number
from morphfn.formats.corpora.text import has_letter, has_space
from morphfn.formats.io.decoding import Line
from morphfn.formats.io.headings import COUNT, ID, WORD, Kind, columns_headed, header_of
from morphfn.formats.io.tables import (
    DELIMITERS,
    MAX_TITLE_ROWS,
    SPACES,
    cell_at,
    cells,
    delimiters_in,
    records,
)

_MOST_COLUMNS: Final = 30

Row = list[str]


@frozen
class Layout:
    """Where a table's entries start, and which columns hold the word and the count.

    If the column of words `is_text`, each cell is a sentence or more.
    """

    delimiter: str
    first_line: int
    word: int
    count: int | None
    decimal_mark: str
    columns: int
    is_text: bool = False


def table_of(rows: Sequence[Line], delimiter: str) -> list[tuple[int, Row]]:
    """Return the cells of each row, with the number of its line."""
    return [(number, cells(line, delimiter)) for number, line in records(rows, delimiter)]


def is_token(cell: str) -> bool:
    """Say whether a cell is one token with a letter in it."""
    return cell.isalpha() or (not has_space(cell) and has_letter(cell) and not is_number(cell))


def _named(header: Row, kind: Kind, columns: Sequence[int]) -> list[int]:
    """Headings only choose among several columns; a list needs none, and may have any."""
    return [each for each in columns_headed(header, kind) if each in columns]


def _header_place(table: Sequence[Row]) -> int:
    """Return the place of the row that names both a word column and a count column, or -1."""
    found = header_of(table, WORD, COUNT)
    return found[0] if found and not any(map(is_number, table[found[0]])) else -1


def is_bare_heading(rows: Sequence[Line]) -> bool:
    """Say whether rows are a table's header with no words below it, as a failed export leaves."""
    if not rows or any(has_letter(line) for _, line in rows[1:]):
        return False
    return len(rows) > 2 or any(
        _header_place([cells(rows[0][1], each)]) == 0 for each in DELIMITERS
    )


def _count_column(header: Row, numeric: list[int], columns: Sequence[Sequence[str]]) -> int | None:
    def is_rank(column: int) -> bool:
        numbers = [int(cell) for cell in columns[column] if cell.isdecimal() and len(cell) < 9]
        return numbers in (list(range(len(numbers))), list(range(1, len(numbers) + 1)))

    if named := _named(header, COUNT, numeric):
        return named[0]
    ranks = [each for each in _named(header, (*ID, ""), numeric) if is_rank(each)]
    others = [each for each in numeric if each not in ranks]
    return min(others, key=is_rank, default=None)


def _is_dictionary(entries: Sequence[Row]) -> bool:
    """Say whether rows of `word count more…` are a pronouncing dictionary, and not verses."""
    if len(entries) > 2 and 10 * len({row[0] for row in entries}) >= 9 * len(entries):
        return True
    return len(entries) > 1 and all(len(phone) < 4 for row in entries for phone in row[2:])


def _fits_spaces(entries: Sequence[Row], word: int, count: int | None) -> bool:
    if 2 * sum(sum(not is_number(cell) for cell in row) > 1 for row in entries) < len(entries):
        return True
    return (word, count) == (0, 1) and _is_dictionary(entries)


def _layout(rows: Sequence[Line], delimiter: str) -> tuple[int, Layout] | None:
    """Return how many rows are entries under a delimiter, and how they are laid out."""
    rows = list(records(rows, delimiter))
    table = [cells(line, delimiter) for _, line in rows]
    header_place = _header_place(table)
    body = table[header_place + 1 :]
    # The later rows decide, as the first may be a title.
    sample = body[min(MAX_TITLE_ROWS, len(body) // 2) :]
    columns = list(zip_longest(*[row[:_MOST_COLUMNS] for row in sample], fillvalue=""))
    half = len(sample) / 2
    numeric = [at for at, column in enumerate(columns) if sum(map(is_number, column)) >= half]
    others = [at for at in range(len(columns)) if at not in numeric]
    wordy = [at for at in others if sum(map(is_token, columns[at])) >= half]
    if not numeric or not wordy:
        return None
    header = table[header_place] if header_place >= 0 else []
    above = [row for row in table[:MAX_TITLE_ROWS] if not is_number(cell_at(row, numeric[0]))]
    header = header or (above[-1] if above and above[0] is table[0] else [])
    word = (_named(header, WORD, wordy) or wordy)[0]
    numbers = [[cell_at(row, at) for row in body] for at in range(len(columns))]
    count = _count_column(header, numeric, numbers)
    key = numeric[0] if count is None else count
    places = [
        place
        for place, row in enumerate(table)
        if place > header_place and is_number(cell_at(row, key)) and cell_at(row, word)
    ]
    if not places or places[0] > MAX_TITLE_ROWS:
        return None
    entries = [table[place] for place in places]
    is_marked = header_place >= 0 or (delimiter != SPACES and len(entries) > 1)
    if 2 * len(entries) <= len(table) - places[0] * is_marked:
        return None
    if delimiter == SPACES and not _fits_spaces(entries, word, count):
        return None
    used = sum(sum(map(bool, column)) >= half for column in columns)
    # A few labels beside sentences are no vocabulary.
    if (
        used > 2
        and header_place < 0
        and 2 * len({row[word] for row in entries}) <= len(entries) + 1
    ):
        return None
    # Right under a header, a row with a word and a faulty count is an entry too.
    first = places[0]
    while header and first - 1 > table.index(header) and is_token(cell_at(table[first - 1], word)):
        first -= 1
    mark = decimal_mark([row[key] for row in entries])
    fit = sum(is_token(row[word]) for row in entries)
    return fit, Layout(delimiter, rows[first][0], word, count, mark, used)


def _single_column(rows: Sequence[Line], delimiter: str) -> Layout | None:
    """Recognise bare words that a spreadsheet saved in quotes, or beside an empty column."""
    table = [cells(line, delimiter) for _, line in rows]
    filled = {place for row in table for place, cell in enumerate(row) if cell}
    is_dressed = all(row != [line.strip()] for row, (_, line) in zip(table, rows, strict=True))
    if len(rows) < 2 or len(filled) != 1 or not is_dressed:
        return None
    (word,) = filled
    is_list = all(is_token(cell_at(row, word)) for row in table)
    return Layout(delimiter, rows[0][0], word, None, "", 1) if is_list else None


def find_layout(rows: Sequence[Line]) -> Layout | None:
    """Return the layout of a list's first rows, or None if they are not a table of words."""
    delimiters = delimiters_in(rows)
    if layouts := [found for each in delimiters if (found := _layout(rows, each))]:
        return max(layouts, key=lambda found: found[0])[1]
    marks = [each for each in delimiters if each in ";,"] or [","]
    return next(filter(None, (_single_column(rows, each) for each in marks)), None)


def tabbed_layout(rows: Sequence[Line]) -> Layout | None:
    """Return the layout of rows that all have the same tabs, whatever else their cells hold.

    A corpus's own list of tokens may start with a hundred punctuation marks.
    """
    if len({line.count("\t") for _, line in rows}) != 1 or "\t" not in rows[0][1]:
        return None
    lettered = [row for row in rows if has_letter(row[1])]
    if not lettered or not (found := _layout(lettered, "\t")):
        return None
    layout = found[1]
    titles = [number for number, _ in lettered if number < layout.first_line]
    below = (number for number, _ in rows if number > max(titles, default=0))
    return evolve(layout, first_line=next(below))

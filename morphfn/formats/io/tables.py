"""Rows and cells, as editors and spreadsheets save them."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Final

from morphfn.formats.io.decoding import Line, TextStream

SPACES: Final = " "
DELIMITERS: Final = ("\t", ";", ",")
# A title, export details and a header may take this many rows above the first entry.
MAX_TITLE_ROWS: Final = 12

# Joining files leaves byte-order marks inside, and DOS ended a file with Ctrl-Z.
_PADDING: Final = "\ufeff\x1a"
_MOST_LINES_IN_A_CELL: Final = 50


def is_comment(line: str) -> bool:
    """Say whether a trimmed line is a comment, or the fence around text copied from a page."""
    return line.startswith(("#", "```", '"# '))


def filled(lines: Iterable[Line]) -> Iterator[Line]:
    """Yield the lines that are not blank. A tab at an edge stays, as it marks an empty cell."""
    for number, line in lines:
        if (line := line.strip(_PADDING)) and not line.isspace():
            yield number, line


def rows_of(lines: Iterable[Line]) -> list[Line]:
    """Return the lines that are neither blank, nor comments, nor a spreadsheet's empty rows."""
    return [
        (number, line)
        for number, line in filled(lines)
        if not is_comment(line.lstrip()) and line.strip(',;" \t')
    ]


def cells(line: str, delimiter: str) -> list[str]:
    """Split a row into trimmed cells. A quote that does not wrap a whole cell is a character.

    >>> cells(' the ,"1,234"', ","), cells('"\\t7', "\\t")
    (['the', '1,234'], ['"', '7'])
    """
    if '"' in line:
        quoted = line.strip() if delimiter == SPACES else line.rstrip(" ")
        reader = csv.reader([quoted], delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            return [cell.strip() for cell in next(reader)]
        except csv.Error:
            pass
    if delimiter == SPACES:
        # No-break spaces group the digits of a count, so they part cells only if nothing else does.
        parts = list(filter(None, line.strip().replace("\t", " ").split(" ")))
        return parts if len(parts) > 1 else line.split()
    return [cell.strip() for cell in line.split(delimiter)]


def records(lines: Iterable[Line], delimiter: str) -> Iterator[Line]:
    """Yield a table's rows, joining the lines of a quoted cell that holds line breaks.

    >>> list(records(enumerate(['a,"b', 'c",d', 'e,"'], 1), ","))
    [(1, 'a,"b\\nc",d'), (3, 'e,"')]
    """
    inside = r'(?:[^"]|"")*+'
    opens = re.compile(rf'(?:^|{delimiter})"(?![{delimiter}"]|$){inside}$')
    closes = re.compile(rf'(?![{delimiter}]?"){inside}(?<!{delimiter})"(?:{delimiter}|$)')
    rest, ahead = iter(lines), deque[Line]()
    tabs = 0
    while row := ahead.popleft() if ahead else next(rest, None):
        number, line = row
        while delimiter != SPACES and '"' in line and opens.search(line):
            ahead.extend(islice(rest, _MOST_LINES_IN_A_CELL - len(ahead)))
            quoted = (at for at, (_, later) in enumerate(ahead) if '"' in later.replace('""', ""))
            if (end := next(quoted, None)) is None or not closes.match(ahead[end][1]):
                break
            # A list of tokens may have "so in one row and be" in a later one.
            widths = {each.count("\t") for _, each in [row, *islice(ahead, end + 1)]}
            if delimiter == "\t" and widths == {tabs or line.count("\t") or 1}:
                break
            line = "\n".join([line, *[ahead.popleft()[1] for _ in range(end + 1)]])
        tabs = line.count("\t")
        yield number, line


def cell_at(row: Sequence[str], column: int) -> str:
    """Return a cell, which is empty if the row ends before it."""
    return row[column] if column < len(row) else ""


def delimiters_in(rows: Sequence[Line]) -> list[str]:
    """Return the delimiters that enough rows hold for a table, and then spaces."""
    return [
        *[each for each in DELIMITERS if 4 * sum(each in line for _, line in rows) >= len(rows)],
        SPACES,
    ]


def note_title(stream: TextStream, rows: Sequence[Line], first_entry: int) -> None:
    """Say which rows above the first entry were taken for a title or a header."""
    if above := [line for number, line in rows if number < first_entry]:
        shown = ", ".join(f"{line.strip()[:40]!r}" for line in above[:3])
        stream.notes.say(
            f"The entries of {stream.name} start on line {first_entry}, "
            f"below the heading {shown}{', …' * (len(above) > 3)}.",
            topic=f"title {shown}",
        )

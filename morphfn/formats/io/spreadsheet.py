"""CSV for spreadsheets, in which a user's text stays text and never runs as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

# Apostrophes already before a formula are guarded too, so that the guard can be undone exactly.
_NEEDS_GUARD = re.compile(r"'*(?:[\t\r\n]|\s*[-+=@＋－＝＠])")


def guarded(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would take for a formula.

    >>> guarded("-ing"), guarded("walk")
    ("'-ing", 'walk')
    """
    return "'" + text if _NEEDS_GUARD.match(text) else text


def unguarded(cell: str) -> str:
    """Undo `guarded`."""
    return cell.removeprefix("'") if _NEEDS_GUARD.match(cell) else cell


def csv_text(
    header: Sequence[str], rows: Iterable[Sequence[object]], dialect: str = "excel"
) -> str:
    """Write a table as CSV. Strings are guarded, numbers stay numbers, and None is an empty cell.

    Encode a file as "utf-8-sig": without the mark, Excel assumes a legacy code page.
    """
    text = io.StringIO()
    csv.writer(text, dialect).writerows(
        [guarded(cell) if isinstance(cell, str) else cell for cell in row]
        for row in (header, *rows)
    )
    return text.getvalue()

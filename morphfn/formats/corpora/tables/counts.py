"""Counts, as people and spreadsheets write them."""

import re
from collections.abc import Sequence
from typing import Final

from morphfn.values import MAX_COUNT

_NUMBER: Final = re.compile(r"[-+]?\d[\d.,'’ \xa0\u2009\u202f]{0,40}(?<=\d)(?:[eE][-+]?\d{1,2})?")
_GROUPED: Final = r"\d{1,3}(?:([.,'’ \xa0\u2009\u202f])\d{2,3})(?:\1\d{2,3})*(?<=\d{3})"
# A mark before anything but three digits, or after a long or zero start, cannot group thousands.
_DECIMAL: Final = r"(?:\d{4}|^0)([.,])\d+$|([.,])(?:\d{1,2}|\d{4,}|\d+[eE].*)$"


def is_number(cell: str) -> bool:
    """Say whether a cell is a number of any kind, so that its column may hold the counts."""
    return cell.isdecimal() or _NUMBER.fullmatch(cell) is not None


def decimal_mark(column: Sequence[str]) -> str:
    """Return the decimal mark that a column's numbers show, if any. Other marks group digits.

    >>> decimal_mark(["1.200", "12.0"]), decimal_mark(["1.200", "12"])
    ('.', '')
    """
    marked = [cell for cell in column if not cell.isdecimal()]
    for cell in marked:
        if found := re.search(_DECIMAL, cell):
            return found[1] or found[2]
    # Counts that all run from 1.000 to 999.999 are less likely than three decimal places.
    return "." if all(re.fullmatch(r"\d+\.\d{3}", cell) for cell in column) else ""


def parse_count(cell: str, mark: str) -> int | None:
    """Return the whole number from 0 to `MAX_COUNT` that a cell holds, or None.

    >>> parse_count("1,234", ""), parse_count("12,0", ","), parse_count("1.5e3", ".")
    (1234, 12, 1500)
    """
    if cell.isdecimal() and len(cell) < 16:
        return int(cell)
    if not _NUMBER.fullmatch(cell) or cell.startswith("-"):
        return None
    mark = mark or decimal_mark([cell, "0"])
    digits, _, exponent = cell.lower().removeprefix("+").partition("e")
    whole, _, fraction = digits.partition(mark) if mark else (digits, "", "")
    if not (whole.isdecimal() or re.fullmatch(_GROUPED, whole)) or re.search(r"\D", fraction):
        return None
    shift = int(exponent or 0) - len(fraction)
    scaled = int(re.sub(r"\D", "", whole) + fraction) * 10 ** max(shift, 0)
    count, remainder = divmod(scaled, 10 ** max(-shift, 0))
    return int(count) if not remainder and count <= MAX_COUNT else None

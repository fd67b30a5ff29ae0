"""What commands print: results to standard output, progress and messages to standard error."""

import json
import sys
from collections.abc import Iterable, Sequence
from typing import TypeVar
from unicodedata import category, east_asian_width

import click

T = TypeVar("T")


def say(message: str) -> None:
    """Tell the user something that is not a result."""
    if "tqdm" in sys.modules and is_watched():
        # A progress bar may be on the line.
        sys.modules["tqdm"].tqdm.write(message, file=sys.stderr)
    else:
        click.echo(message, err=True)


def is_watched() -> bool:
    """Say whether messages go to a terminal."""
    return sys.stderr.isatty()


def print_pieces(pieces: Iterable[str]) -> None:
    """Print a result as it is made, exactly as it is."""
    for piece in pieces:
        sys.stdout.write(piece)
        sys.stdout.flush()


def counted(number: int, noun: str) -> str:
    """Put a number before a regular noun.

    >>> counted(1, "word"), counted(2500, "word")
    ('1 word', '2,500 words')
    """
    return f"{number:,} {noun}{'s' * (number != 1)}"


def progress(items: Iterable[T], label: str, total: int | None = None) -> Iterable[T]:
    """Show a progress bar over words, on a terminal only."""
    if not is_watched():
        return items
    from tqdm import tqdm

    return tqdm(items, desc=label, total=total, unit=" words", unit_scale=True, leave=False)


def print_json(data: object) -> None:
    """Print a result for programs."""
    click.echo(json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False))


def width_of(text: str) -> int:
    """Count the columns that text takes up in a terminal."""
    visible = [each for each in text if category(each) not in ("Mn", "Me", "Cf")]
    return sum(2 if east_asian_width(each) in "WF" else 1 for each in visible)


def format_table(header: Sequence[str], rows: Iterable[Sequence[object]], left: int = 1) -> str:
    """Lay out a table whose first `left` columns are aligned left, and the others right.

    >>> print(format_table(["morph", "uses"], [["ing", 12], ["s", 140]]))
    morph  uses
    ing      12
    s       140
    """
    cells = [list(header), *[list(map(str, row)) for row in rows]]
    widths = [max(map(width_of, column)) for column in zip(*cells, strict=True)]

    def padded(place: int, cell: str) -> str:
        padding = " " * (widths[place] - width_of(cell))
        return cell + padding if place < left else padding + cell

    return "\n".join("  ".join(map(padded, range(len(row)), row)).rstrip() for row in cells)

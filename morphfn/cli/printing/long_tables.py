"""Showing only the top of a long table, and saying so."""

from collections.abc import Callable
from typing import Any

import click


def top_option(default: int, things: str) -> Callable[[Any], Any]:
    """Give a command `--top`."""
    return click.option(
        "--top",
        type=click.IntRange(min=1),
        default=default,
        show_default=True,
        metavar="N",
        help=f"How many {things} to show. JSON holds them all.",
    )


def more_rows(left_out: int) -> str:
    """Return the line that follows a table, if any rows were left out."""
    return f"\n… and {left_out:,} more; raise --top to see them" if left_out > 0 else ""

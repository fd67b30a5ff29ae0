"""Also writing a command's table as a file for spreadsheets."""

from collections.abc import Iterable, Sequence

import click

from morphfn.cli.printing.output import say
from morphfn.formats.io.files import write_atomically
from morphfn.formats.io.spreadsheet import csv_text


def _a_file(context: click.Context, parameter: click.Parameter, path: str | None) -> str | None:
    if path == "-":
        raise click.BadParameter("name a file; for standard output, use --json")
    return path


csv_option = click.option(
    "--csv",
    "csv_path",
    metavar="FILE",
    callback=_a_file,
    help="Also write the whole table for a spreadsheet.",
)


def write_csv(path: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write a table in which text stays text, and say so."""
    write_atomically(path, csv_text(header, rows).encode("utf-8-sig"))
    say(f"Wrote {path}.")

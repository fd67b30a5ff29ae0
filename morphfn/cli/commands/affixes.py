"""`morphfn affixes`."""

from typing import Any

import click
from attrs import asdict, fields

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.arguments.overwriting import check_output
from morphfn.cli.arguments.segmenters import open_segmenter
from morphfn.cli.printing.csv_file import csv_option, write_csv
from morphfn.cli.printing.long_tables import more_rows, top_option
from morphfn.cli.printing.output import format_table, print_json, progress, say
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.paradigms.inventory import (
    ALTERNATION_HEADER,
    SHOWN,
    AffixUse,
    affixes_showing,
    table_of,
    together,
)


def _data(use: AffixUse) -> dict[str, Any]:
    return {"affix": use.label} | asdict(use)


@click.command("affixes")
@model_argument
@at_option
@top_option(SHOWN, "affixes")
@csv_option
@json_option
def command(
    model: str, step: int | str | None, top: int, csv_path: str | None, as_json: bool
) -> None:
    """List the affixes, the commonest first, and how they change stems.

    Position 1 is next to the stem, and 2 is beyond one other affix. An outer
    affix is usually the last on its side. Many words heard only once are a
    sign that an affix is productive. A tilde marks a variant of the affix
    above, as -es is of -s. The examples are the words parsed most surely.

    \b
      morphfn affixes my.model
      morphfn affixes my.model --at 5000 --csv affixes.csv
    """
    if csv_path is not None:
        check_output(csv_path)
    with scans_spared():
        segmenter = open_segmenter(model, step).model
        found = affixes_showing(segmenter, lambda words: progress(words, "Parsing"))
    if csv_path is not None:
        rows = (
            [" ".join(cell) if isinstance(cell, tuple | list) else cell for cell in row.values()]
            for row in map(_data, found)
        )
        write_csv(csv_path, ["affix", *[each.name for each in fields(AffixUse)]], rows)
    if as_json:
        print_json(
            {
                "affixes": list(map(_data, found)),
                "alternations": list(map(asdict, found.alternations)),
            }
        )
    elif not found:
        say("The model cuts no affix off any word yet.")
    else:
        header, cells = table_of(together(found)[:top])
        table = format_table(header, cells, left=header.index("words"))
        click.echo(table + more_rows(len(found) - top))
        if changes := [each.cells for each in found.alternations[:top]]:
            table = format_table(ALTERNATION_HEADER, changes, left=3)
            click.echo(f"\n{table}{more_rows(len(found.alternations) - top)}")

"""`morphfn affixes`."""

from typing import Any

import click
from attrs import asdict, fields

from morphfn.cli.arguments.options import at_option, check_output, json_option, model_argument
from morphfn.cli.arguments.segmenters import open_segmenter
from morphfn.cli.printing.csv_file import csv_option, write_csv
from morphfn.cli.printing.long_tables import more_rows, top_option
from morphfn.cli.printing.output import format_table, print_json, progress, say
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.paradigms.inventory import HEADER, SHOWN, AffixUse, affixes_among, cells_of, together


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
    """List the prefixes and suffixes, the commonest first.

    Position 1 is next to the stem, and 2 is beyond one other affix. An outer
    affix is usually the last on its side. Many words heard only once are a
    sign that an affix is productive. A tilde marks a variant of the affix
    above, as -ler is of -lar. The examples are the words cut most surely.

    \b
      morphfn affixes my.model
      morphfn affixes my.model --at 5000 --csv affixes.csv
    """
    if csv_path is not None:
        check_output(csv_path, model)
    with scans_spared():
        segmenter = open_segmenter(model, step).model
        found = affixes_among(segmenter, None, lambda words: progress(words, "Segmenting"))
    if csv_path is not None:
        rows = (
            [" ".join(cell) if isinstance(cell, tuple | list) else cell for cell in row.values()]
            for row in map(_data, found)
        )
        write_csv(csv_path, ["affix", *[each.name for each in fields(AffixUse)]], rows)
    if as_json:
        print_json({"affixes": list(map(_data, found))})
    elif not found:
        say("The model cuts no affix off any word yet.")
    else:
        table = format_table(HEADER, map(cells_of, together(found)[:top]), left=3)
        click.echo(table + more_rows(len(found) - top))

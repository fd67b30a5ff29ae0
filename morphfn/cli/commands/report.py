"""`morphfn report`."""

from pathlib import Path
from typing import Any

import click

from morphfn.cli.arguments.options import at_option, model_argument
from morphfn.cli.arguments.overwriting import check_output
from morphfn.cli.arguments.surveys import check_csv_folder, open_surveys, survey_options
from morphfn.cli.printing.output import say
from morphfn.formats.io.files import write_atomically
from morphfn.report.csv_files import save_tables
from morphfn.report.page import page_of
from morphfn.report.survey import POINTS


@click.command("report")
@model_argument
@click.argument("other", required=False, type=click.Path())
@click.option("-o", "--output", required=True, metavar="PAGE", help="Where to write the page.")
@click.option("--title", metavar="TEXT", help="The page's heading.  [default: the model's name]")
@at_option
@survey_options(POINTS)
def command(
    model: str,
    other: str | None,
    output: str,
    title: str | None,
    folder: str | None,
    **options: Any,
) -> None:
    """Write one HTML page on how a grammar grew, or two side by side.

    The page works offline. A slider moves through the run, and a search box
    shows how a word's cuts changed. --gold adds the learning curve.

    \b
      morphfn report my.model -o report.html
      morphfn report child.model mother.model --resamples 39 -o both.html
    """
    models = [model] if other is None else [model, other]
    check_output(output)
    if folder and Path(folder).resolve() == Path(output).resolve():
        raise click.UsageError("-o is the page and --csv a folder; give each a path of its own")
    check_csv_folder(folder)
    runs = open_surveys(models, **options)
    page = page_of(runs, title or " and ".join(run.name for run in runs))
    write_atomically(output, page)
    say(f"Wrote {output} ({len(page) / 1000:,.0f} kB). Open it in a browser.")
    if folder:
        names = save_tables({run.name: run.survey for run in runs}, folder)
        say(f"Wrote {', '.join(names)} in {folder}.")

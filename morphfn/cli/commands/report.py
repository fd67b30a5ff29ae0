"""`morphfn report`."""

from pathlib import Path
from typing import Any

import click

from morphfn.cli.arguments.options import at_option, check_output, model_argument
from morphfn.cli.arguments.surveys import check_csv_folder, open_survey, survey_options
from morphfn.cli.printing.output import say
from morphfn.formats.io.files import write_atomically
from morphfn.report.page import page_of
from morphfn.report.survey import POINTS
from morphfn.report.tables import save_tables


@click.command("report")
@model_argument
@click.option("-o", "--output", required=True, metavar="PAGE", help="Where to write the page.")
@click.option("--title", metavar="TEXT", help="The page's heading.  [default: the model's name]")
@at_option
@survey_options(POINTS)
def command(model: str, output: str, title: str | None, folder: str | None, **options: Any) -> None:
    """Write one HTML page on how a model's grammar grew.

    The page works offline. A slider moves through the run, and a search box
    shows how a word's cuts changed. --gold adds the learning curve.

    \b
      morphfn report my.model -o report.html
    """
    check_output(output, *filter(None, (model, options["gold"])))
    if folder and Path(folder).resolve() == Path(output).resolve():
        raise click.UsageError("-o is the page and --csv a folder; give each a path of its own")
    check_csv_folder(folder, model, options["gold"])
    opened, survey = open_survey(model, **options)
    page = page_of(opened, survey, title or Path(model).name)
    write_atomically(output, page)
    say(f"Wrote {output} ({len(page) / 1000:,.0f} kB). Open it in a browser.")
    if folder:
        say(f"Wrote {', '.join(save_tables(survey, folder))} in {folder}.")

"""`morphfn timeline`."""

from typing import Any

import click

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.arguments.surveys import check_csv_folder, open_surveys, survey_options
from morphfn.cli.printing.long_tables import top_option
from morphfn.cli.printing.output import print_json, say
from morphfn.cli.printing.timelines import timeline_text
from morphfn.report.csv_files import save_tables
from morphfn.report.series import series_of

_POINTS = 10


@click.command("timeline")
@model_argument
@at_option
@survey_options(_POINTS)
@top_option(20, "of the commonest affixes")
@json_option
def command(model: str, folder: str | None, top: int, as_json: bool, **options: Any) -> None:
    """Show when each affix came, the run's phases, and how the grammar grew.

    An affix is productive once enough stems occur both with it and without
    it. A phase ends where the affixes found in new words change. With --gold
    the table of growth is also the learning curve. A run over transcripts
    shows each step's age and session, and --resamples adds intervals to them.

    \b
      morphfn timeline adam.model --resamples 200 --order brown.txt
    """
    check_csv_folder(folder)
    (run,) = open_surveys([model], **options)
    if folder:
        say(f"Wrote {', '.join(save_tables({run.name: run.survey}, folder))} in {folder}.")
    if as_json:
        print_json({name: table.records for name, table in series_of(run.survey).items()})
    else:
        click.echo(timeline_text(run.survey, top))

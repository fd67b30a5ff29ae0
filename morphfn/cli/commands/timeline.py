"""`morphfn timeline`."""

from collections.abc import Sequence
from typing import Any

import click

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.arguments.surveys import check_csv_folder, open_survey, survey_options
from morphfn.cli.printing.long_tables import more_rows, top_option
from morphfn.cli.printing.output import format_table, print_json, say
from morphfn.history.notation import affix_label
from morphfn.report.survey import Survey
from morphfn.report.tables import save_tables, tables_of

_POINTS = 10


def _numbers(*cells: int | None) -> list[str]:
    return ["never" if cell is None else f"{cell:,}" for cell in cells]


def _affixes(survey: Survey, top: int) -> str:
    if not survey.affixes:
        return "No word has been given an affix."
    rows = [
        [each.label, each.first_word, *_numbers(each.first_step, each.productive_step, each.stems)]
        for each in survey.commonest(top)
    ]
    header = ["affix", "first in", "first step", "productive", "stems now"]
    return format_table(header, rows, left=2) + more_rows(len(survey.affixes) - top)


def _phases(survey: Survey) -> str:
    rows = [
        [
            number,
            f"{phase.start:,} to {phase.end:,}",
            " ".join(affix_label(affix) for affix, _ in phase.affixes[:5]),
            f"{phase.new_words:,}",
            f"{phase.affixed / phase.new_words:.0%}",
        ]
        for number, phase in enumerate(survey.phases, 1)
    ]
    return format_table(["phase", "steps", "commonest affixes", "new words", "affixed"], rows, 3)


def _growth(survey: Survey) -> str:
    header = ["step", "words", "morphs", "affixes", "signatures", "bits"]
    rows: list[Sequence[str]] = [
        _numbers(m.step, m.words, m.morphs, m.affixes, m.signatures, round(m.description_length))
        + [f"{score.f1:.1%}" for score in (m.bpr, m.pooled) if score]
        for m in (moment.measure for moment in survey.moments)
    ]
    return format_table(header + ["BPR F1", "pooled F1"] * bool(survey.gold_words), rows, left=0)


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
    the last table is also the learning curve.
    """
    check_csv_folder(folder, model, options["gold"])
    _, survey = open_survey(model, **options)
    if folder:
        say(f"Wrote {', '.join(save_tables(survey, folder))} in {folder}.")
    if as_json:
        print_json(tables_of(survey))
    else:
        phases = [_phases(survey)] if survey.phases else []
        click.echo("\n\n".join([_affixes(survey, top), *phases, _growth(survey)]))

"""Opening a model to survey its run, under the flags that `timeline` and `report` share."""

from collections.abc import Callable
from pathlib import Path

import click
from toolz import compose

from morphfn.cli.arguments.options import Command, check_output
from morphfn.cli.arguments.reading import ReadAs, gold_from, gold_options
from morphfn.cli.printing.output import progress
from morphfn.errors import InputError
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.model_file import ModelFile, read_model
from morphfn.history.affixes import PRODUCTIVE_STEMS
from morphfn.report.survey import MOST_POINTS, Survey, survey
from morphfn.report.tables import FILE_NAMES


def survey_options(points: int) -> Callable[[Command], Command]:
    """Give a command the flags that `open_survey` takes, and `--csv`."""
    decorator: Callable[[Command], Command] = compose(
        click.option("--gold", metavar="FILE", help="Gold segmentations, for the learning curve."),
        gold_options,
        click.option(
            "--stems",
            type=click.IntRange(min=1),
            default=PRODUCTIVE_STEMS,
            show_default=True,
            metavar="N",
            help="How many stems make an affix productive.",
        ),
        click.option(
            "--points",
            type=click.IntRange(1, MOST_POINTS),
            default=points,
            show_default=True,
            metavar="N",
            help="At about how many steps to measure the grammar.",
        ),
        click.option("--csv", "folder", metavar="FOLDER", help="Also write the series as CSV."),
    )
    return decorator


def check_csv_folder(folder: str | None, *inputs: str | None) -> None:
    """Before any long work, refuse a folder that the tables could not be written in."""
    if not folder:
        return
    if Path(folder).is_dir():
        for name in FILE_NAMES:
            check_output(str(Path(folder, name)), *filter(None, inputs))
    elif Path(folder).exists():
        raise InputError(f"{folder}: it is a file, and --csv writes several; name a folder")
    else:
        check_output(str(Path(folder)))


def open_survey(
    model: str, step: int | None, gold: str | None, read_as: ReadAs, stems: int, points: int
) -> tuple[ModelFile, Survey]:
    """Open a model file, and survey its run."""
    gold_words = gold_from(gold, read_as) if gold else None
    with scans_spared():
        opened = read_model(model, step=step)
        return opened, survey(
            opened.state, gold_words, stems, points, lambda steps: progress(steps, "Measuring")
        )

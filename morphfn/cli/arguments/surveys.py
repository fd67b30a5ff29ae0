"""Opening a model to survey its run, under the flags that `timeline` and `report` share."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import click
from attrs import evolve
from toolz import compose

from morphfn.cli.arguments.affix_order import read_order
from morphfn.cli.arguments.executors import executor_options, open_executor
from morphfn.cli.arguments.options import Command, check_output
from morphfn.cli.arguments.reading import ReadAs, gold_from, gold_options
from morphfn.cli.arguments.runs import open_run
from morphfn.cli.printing.output import progress, say
from morphfn.errors import InputError, MorphfnError
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.history import stability
from morphfn.history.affixes import PRODUCTIVE_STEMS
from morphfn.report.csv_files import FILE_NAMES
from morphfn.report.survey import MOST_POINTS, Shown, survey

# Every pair of seeds is compared.
_MOST_SEEDS = 1000


def survey_options(points: int) -> Callable[[Command], Command]:
    """Give a command the flags that `open_surveys` takes, and `--csv`."""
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
        click.option(
            "--seeds",
            type=click.IntRange(1, _MOST_SEEDS),
            metavar="N",
            help="Learn the input with N seeds, for each affix's median and range.",
        ),
        click.option(
            "--order",
            metavar="FILE",
            help="An order of affixes to correlate with, one to a line, such as -ing.",
        ),
        executor_options,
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


def _with_seeds(
    runs: list[Shown], seeds: int, jobs: int | None, scheduler: str | None
) -> list[Shown]:
    from concurrent.futures import BrokenExecutor, CancelledError

    def seeded(run: Shown) -> Shown:
        found = stability(
            run.model.state,
            seeds,
            stems=run.survey.productive_stems,
            executor=executor,
            on_run=lambda done: say(f"[{done}/{seeds}] Learned {run.name} with another seed."),
        )
        return evolve(run, survey=evolve(run.survey, stability=found))

    try:
        with open_executor(jobs, scheduler) as (executor, _):
            return list(map(seeded, runs))
    except (BrokenExecutor, CancelledError) as error:
        raise MorphfnError(f"a seed was not learned: {error or 'it was cancelled'}") from None


def _names(models: Sequence[str]) -> list[str]:
    """Name the runs as briefly as tells them apart."""
    for names in ([Path(model).name for model in models], list(models)):
        if len(set(names)) == len(names):
            return names
    return [f"{model} ({place})" for place, model in enumerate(models, 1)]


def open_surveys(
    models: Sequence[str],
    step: int | str | None,
    gold: str | None,
    read_as: ReadAs,
    stems: int,
    points: int,
    seeds: int | None,
    order: str | None,
    jobs: int | None,
    scheduler: str | None,
) -> list[Shown]:
    """Open model files, and survey their runs."""
    if not seeds and (jobs or scheduler):
        raise click.UsageError("--jobs and --scheduler are for --seeds; add --seeds N")
    gold_words = gold_from(gold, read_as) if gold else None
    with scans_spared():
        opened = [open_run(model, step) for model in models]
        labels = read_order(order, opened[0].state.recipe.spelling) if order else None
        shown = partial(progress, label="Measuring")
        surveys = [
            survey(each.state, gold_words, stems, points, order=labels, progress=shown)
            for each in opened
        ]
        runs = list(map(Shown, _names(models), opened, surveys))
        return _with_seeds(runs, seeds, jobs, scheduler) if seeds else runs

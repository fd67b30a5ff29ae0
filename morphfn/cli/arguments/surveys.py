"""Opening a model to survey its run, under the flags that `timeline` and `report` share."""

from collections.abc import Callable, Sequence
from functools import partial
from math import ceil
from pathlib import Path

import click
from toolz import compose

from morphfn.cli.arguments.affix_order import productivity_options, read_order
from morphfn.cli.arguments.executors import executor_options, open_executor
from morphfn.cli.arguments.options import Command
from morphfn.cli.arguments.overwriting import check_output
from morphfn.cli.arguments.reading import ReadAs, gold_from, gold_options
from morphfn.cli.arguments.runs import open_run
from morphfn.cli.printing.output import progress, say
from morphfn.errors import InputError, MorphfnError
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.history.comparing.samples import sample_size, utterances_of
from morphfn.learner.state import State
from morphfn.report.csv_files import FILE_NAMES
from morphfn.report.survey import MOST_POINTS, Shown, survey, with_reruns

# Every pair of seeds is compared.
_MOST_SEEDS = 1000
_MOST_RESAMPLES = 10_000
_MESSAGES = 10


def survey_options(points: int) -> Callable[[Command], Command]:
    """Give a command the flags that `open_surveys` takes, and `--csv`."""
    decorator: Callable[[Command], Command] = compose(
        click.option("--gold", metavar="FILE", help="Gold segmentations, for the learning curve."),
        gold_options,
        productivity_options,
        click.option(
            "--points",
            type=click.IntRange(1, MOST_POINTS),
            default=points,
            show_default=True,
            metavar="N",
            help="At about how many steps to measure the grammar.",
        ),
        click.option(
            "--resamples",
            type=click.IntRange(1, _MOST_RESAMPLES),
            metavar="N",
            help="Learn N resamples of each session's utterances, for 95% intervals.",
        ),
        click.option(
            "--tokens",
            type=click.IntRange(min=1),
            metavar="N",
            help="Thin each resample to about N tokens in all, to compare runs of unequal size.",
        ),
        click.option(
            "--seeds",
            type=click.IntRange(1, _MOST_SEEDS),
            metavar="N",
            help="Learn the input with N seeds, to see how the learner alone varies.",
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


def check_csv_folder(folder: str | None) -> None:
    """Before any long work, refuse a folder that the tables could not be written in."""
    if not folder:
        return
    if Path(folder).is_dir():
        for name in FILE_NAMES:
            check_output(str(Path(folder, name)))
    elif Path(folder).exists():
        raise InputError(f"{folder}: it is a file, and --csv writes several; name a folder")
    else:
        check_output(str(Path(folder)))


def _tell(name: str, kind: str, total: int, done: int) -> None:
    if (total - done) % ceil(total / _MESSAGES) == 0:
        say(f"[{done}/{total}] Learned {name} with another {kind}.")


def _check_size(model: str, state: State, tokens: int | None) -> None:
    try:
        sample_size(utterances_of(state), tokens)
    except InputError as error:
        raise InputError(f"{model}: {error}") from None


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
    by: str,
    points: int,
    resamples: int | None,
    tokens: int | None,
    seeds: int | None,
    order: str | None,
    jobs: int | None,
    scheduler: str | None,
) -> list[Shown]:
    """Open model files, and survey their runs."""
    from concurrent.futures import BrokenExecutor, CancelledError

    if not (seeds or resamples) and (jobs or scheduler):
        raise click.UsageError("--jobs and --scheduler are for --seeds and --resamples; add one")
    if tokens and not resamples:
        raise click.UsageError("--tokens is the size of each resample; add --resamples N")
    gold_words = gold_from(gold, read_as) if gold else None
    with scans_spared():
        opened = [open_run(model, step) for model in models]
        for model, each in zip(models, opened, strict=True) if resamples else ():
            _check_size(model, each.state, tokens)
        labels = read_order(order, opened[0].state.recipe.spelling) if order else None
        shown = partial(progress, label="Measuring")
        surveys = [
            survey(each.state, gold_words, stems, points, order=labels, by=by, progress=shown)
            for each in opened
        ]
        runs = list(map(Shown, _names(models), opened, surveys))
        if not (seeds or resamples):
            return runs
        try:
            with open_executor(jobs, scheduler) as (executor, _):
                asked = seeds, resamples, tokens, executor
                surveys = [
                    with_reruns(run.survey, run.model.state, *asked, partial(_tell, run.name))
                    for run in runs
                ]
        except (BrokenExecutor, CancelledError) as error:
            what = "resample" if resamples else "seed"
            raise MorphfnError(f"a {what} was not learned: {error or 'it was cancelled'}") from None
        return list(map(Shown, _names(models), opened, surveys))

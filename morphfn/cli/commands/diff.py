"""`morphfn diff`."""

from collections.abc import Sequence
from typing import Any

import click
from attrs import asdict

from morphfn.cli.arguments.options import json_option, model_argument, step_or_age
from morphfn.cli.arguments.runs import open_run
from morphfn.cli.printing.long_tables import more_rows, top_option
from morphfn.cli.printing.output import counted, format_table, print_json
from morphfn.history import Difference, diff, sessions
from morphfn.history.landmarks import session_at
from morphfn.history.notation import analysis_label
from morphfn.learner.state import State


def _as_data(difference: Difference) -> dict[str, Any]:
    def signatures(pairs: Sequence[tuple[Any, int]]) -> list[dict[str, Any]]:
        return [{"frames": list(map(str, frames)), "stems": stems} for frames, stems in pairs]

    return {
        "shared_steps": difference.shared_steps,
        "words_gained": dict(difference.words_gained),
        "words_lost": dict(difference.words_lost),
        "morphs_gained": dict(difference.morphs_gained),
        "morphs_lost": dict(difference.morphs_lost),
        "signatures_gained": signatures(difference.signatures_gained),
        "signatures_lost": signatures(difference.signatures_lost),
        "lessons_gained": dict(difference.lessons_gained),
        "lessons_lost": dict(difference.lessons_lost),
        "reanalysed": [
            {"word": before.word, "before": asdict(before), "after": asdict(after)}
            for before, after in difference.reanalysed
        ],
    }


def _sections(difference: Difference, top: int) -> list[str]:
    def signatures(pairs: Sequence[tuple[Any, int]]) -> list[tuple[str, int]]:
        return [(", ".join(map(str, frames)), stems) for frames, stems in pairs]

    reanalysed = [
        (old.word, *map(analysis_label, (old, new))) for old, new in difference.reanalysed
    ]
    tables: list[tuple[list[str], Sequence[Sequence[object]], int]] = [
        (["morphs gained", "uses"], difference.morphs_gained, 1),
        (["morphs lost", "uses"], difference.morphs_lost, 1),
        (["signatures gained", "stems"], signatures(difference.signatures_gained), 1),
        (["signatures lost", "stems"], signatures(difference.signatures_lost), 1),
        (["analysed differently", "before", "after"], reanalysed, 3),
        (["taught parses gained", "uses"], difference.lessons_gained, 1),
        (["taught parses lost", "uses"], difference.lessons_lost, 1),
    ]
    summary = [
        ["words", len(difference.words_gained), len(difference.words_lost), len(reanalysed)],
        ["morphs", len(difference.morphs_gained), len(difference.morphs_lost), ""],
        ["signatures", len(difference.signatures_gained), len(difference.signatures_lost), ""],
    ]
    return [format_table(["", "gained", "lost", "analysed differently"], summary)] + [
        format_table(header, rows[:top], left) + more_rows(len(rows) - top)
        for header, rows, left in tables
        if rows
    ]


def _age(state: State) -> str | None:
    found = session_at(sessions(state), state.step)
    return found.age if found else None


def _when(state: State) -> str:
    return f"step {state.step:,}" + (f" (age {age})" if (age := _age(state)) else "")


@click.command("diff")
@model_argument
@click.argument("other", required=False, type=click.Path())
@click.option(
    "--at",
    "steps",
    multiple=True,
    type=step_or_age,
    metavar="STEP|AGE",
    help="The step or age to compare. Give it twice for one on each side.",
)
@top_option(10, "rows of each table")
@json_option
def command(
    model: str, other: str | None, steps: tuple[int | str, ...], top: int, as_json: bool
) -> None:
    """Compare two steps of a run, or two models.

    \b
      morphfn diff my.model --at 1000                step 1,000 with the end
      morphfn diff my.model --at '2;06' --at '3;00'  two ages
      morphfn diff my.model other.model              two models
      morphfn diff my.model other.model --at 500     both at step 500
    """
    if len(steps) > 2:
        raise click.UsageError("give --at once or twice")
    if not other and not steps:
        raise click.UsageError("name an OTHER model, or a step to compare with --at")
    first = steps[0] if steps else None
    second = steps[1] if len(steps) == 2 else first if other else None
    before = open_run(model, first).state
    after = open_run(other or model, second).state
    difference = diff(before, after)
    if as_json:
        ages = {"before_age": _age(before), "after_age": _age(after)}
        when = {"before_step": before.step, "after_step": after.step}
        print_json(when | (ages if any(ages.values()) else {}) | _as_data(difference))
        return
    heading = f"From {model} at {_when(before)} to {other or model} at {_when(after)}."
    if other:
        heading += f"\nThe runs share their first {counted(difference.shared_steps, 'step')}."
    click.echo("\n\n".join([heading, *_sections(difference, top)]))

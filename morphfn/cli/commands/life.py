"""`morphfn life`."""

from operator import itemgetter
from typing import Any

import click
from attrs import asdict

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.arguments.runs import open_run
from morphfn.cli.printing.output import format_table, print_json, say
from morphfn.cli.printing.timelines import Calendar
from morphfn.history import Change, life
from morphfn.history.landmarks import telling_sessions
from morphfn.history.lives import lessons
from morphfn.history.notation import analysis_label


def _line(change: Change) -> tuple[int, str]:
    label = analysis_label(change.analysis) + " (supplied)" * change.supplied
    return change.step, "(forgotten)" if change.forgotten else label


@click.command("life")
@model_argument
@click.argument("words", metavar="WORD...", nargs=-1, required=True)
@at_option
@json_option
def command(model: str, words: tuple[str, ...], step: int | str | None, as_json: bool) -> None:
    """List every analysis that a word has had or was taught, and when.

    For the reasons behind one, give its step to: morphfn explain --at STEP
    """
    state = open_run(model, step).state
    lives = {word: life(state, word) for word in words}
    for word in (word for word, changes in lives.items() if not changes):
        say(f"{word!r} was not heard by step {state.step:,}; `morphfn explain` can still cut it.")
    when = Calendar(telling_sessions(state))

    def as_data(change: Change) -> dict[str, Any]:
        cells = [cell or None for cell in when.cells(change.step)]
        return asdict(change) | dict(zip(when.header, cells, strict=True))

    rows = [
        [word, label, at, *when.cells(at)]
        for word, changes in lives.items()
        for at, label in sorted([*lessons(state, word), *map(_line, changes)], key=itemgetter(0))
    ]
    if as_json:
        print_json({word: list(map(as_data, changes)) for word, changes in lives.items()})
    elif rows:
        click.echo(format_table(["word", "analysis", "from step", *when.header], rows, left=2))

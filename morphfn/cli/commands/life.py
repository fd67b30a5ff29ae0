"""`morphfn life`."""

import click
from attrs import asdict

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.printing.output import format_table, print_json, say
from morphfn.formats.saved.model_file import read_model
from morphfn.history import life
from morphfn.history.notation import analysis_label


@click.command("life")
@model_argument
@click.argument("words", metavar="WORD...", nargs=-1, required=True)
@at_option
@json_option
def command(model: str, words: tuple[str, ...], step: int | None, as_json: bool) -> None:
    """List every analysis that a word has had, and when.

    For the reasons behind one, give its step to: morphfn explain --at STEP
    """
    state = read_model(model, step=step).state
    lives = {word: life(state, word) for word in words}
    for word in (word for word, changes in lives.items() if not changes):
        say(f"{word!r} was not heard by step {state.step:,}; `morphfn explain` can still cut it.")
    rows = [
        [word, analysis_label(change.analysis) + " (supplied)" * change.supplied, change.step]
        for word, changes in lives.items()
        for change in changes
    ]
    if as_json:
        print_json({word: list(map(asdict, changes)) for word, changes in lives.items()})
    elif rows:
        click.echo(format_table(["word", "analysis", "from step"], rows, left=2))

"""`morphfn suggest`."""

import click

from morphfn.cli.arguments.options import at_option, json_option, model_argument
from morphfn.cli.printing.output import print_json, say
from morphfn.formats.io.spreadsheet import guarded
from morphfn.formats.saved.model_file import read_model
from morphfn.learner.segmenting import segment
from morphfn.models.suggesting import suggest


@click.command("suggest")
@model_argument
@at_option
@click.option(
    "--top",
    type=click.IntRange(min=1),
    default=20,
    show_default=True,
    metavar="N",
    help="How many words to list.",
)
@json_option
def command(model: str, step: int | str | None, top: int, as_json: bool) -> None:
    """List the words whose segmentation by hand would help most.

    Prints word<TAB>morphs with the model's own guess. Correct the morphs,
    and give the file back:

    \b
      morphfn suggest my.model --top 100 > mine.tsv
      morphfn learn --from my.model --segmented mine.tsv -o better.model
    """
    state = read_model(model, step=step).state
    guesses = {word: segment(state, word).morphs for word in suggest(state, top)}
    if as_json:
        print_json([{"word": word, "morphs": morphs} for word, morphs in guesses.items()])
    else:
        for word, morphs in guesses.items():
            click.echo(f"{guarded(word)}\t{guarded(' '.join(morphs))}")
    if not guesses:
        say(f"Warning: {model} has no word left to segment; learn from a corpus first.")

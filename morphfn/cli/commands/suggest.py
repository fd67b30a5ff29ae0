"""`morphfn suggest`."""

import click

from morphfn.cli.options import at_option, model_argument
from morphfn.formats.model_file import read_model
from morphfn.learner.segmenting import segment
from morphfn.learner.suggesting import suggest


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
def command(model: str, step: int | None, top: int) -> None:
    """List the words whose segmentation by hand would help most.

    Prints word<TAB>morphs with the model's own guess. Correct the morphs,
    and give the file back:

    \b
      morphfn suggest my.model --top 100 > mine.tsv
      morphfn learn --from my.model --segmented mine.tsv -o better.model
    """
    state = read_model(model, step=step).state
    for word in suggest(state, top):
        click.echo(f"{word}\t{' '.join(segment(state, word).morphs)}")

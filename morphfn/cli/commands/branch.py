"""`morphfn branch`."""

import click
from attrs import evolve

from morphfn.cli.arguments.options import check_output
from morphfn.cli.arguments.reading import ReadAs, corpus_from, corpus_options
from morphfn.cli.printing.output import counted, progress, say
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.model_file import read_model, write_model
from morphfn.formats.saved.recipe_file import load_recipe
from morphfn.history.relearning import fork
from morphfn.learner.journal_data import fingerprint
from morphfn.learner.recipe import MAX_SEED
from morphfn.learner.state import at
from morphfn.learner.step import learn_all


@click.command("branch")
@click.argument("model", type=click.Path())
@click.argument("inputs", metavar="[INPUT]...", nargs=-1, type=click.Path(allow_dash=True))
@click.option(
    "--at",
    "step",
    required=True,
    type=click.IntRange(min=0),
    metavar="STEP",
    help="Branch off after this many words.",
)
@click.option("-o", "--output", required=True, metavar="MODEL", help="Where to write the branch.")
@click.option("--recipe", metavar="NAME|FILE", help="Go on with this recipe.")
@click.option("--seed", type=click.IntRange(0, MAX_SEED), metavar="N", help="Go on with this seed.")
@corpus_options
def command(
    model: str,
    inputs: tuple[str, ...],
    step: int,
    output: str,
    recipe: str | None,
    seed: int | None,
    read_as: ReadAs,
) -> None:
    """Go back to a step, and learn on with another recipe or other words.

    Without an INPUT, the branch hears the words that the run heard next.

    \b
      morphfn branch my.model --at 3000 --recipe mine.toml -o other.model
      morphfn diff my.model other.model
    """
    if not inputs and recipe is None and seed is None:
        raise click.UsageError("say what is to differ: give an INPUT, a --recipe or a --seed")
    check_output(output, model, *inputs, *filter(None, [recipe]))
    chosen = load_recipe(recipe) if recipe else None
    with scans_spared():
        trunk = read_model(model)
        if seed is not None:
            chosen = evolve(chosen or at(trunk.state, step).recipe, seed=seed)
        state, rest = fork(trunk.state, step, chosen)
        corpora = [corpus_from(path, read_as, state.recipe.spelling) for path in inputs]
        for corpus in corpora:
            state = learn_all(state, progress(corpus.events, "Learning"))
        if not corpora:
            state = learn_all(state, progress(rest, "Learning"))
        write_model(state, output, (*trunk.sources, *[corpus.source for corpus in corpora]))
    say(
        f"Wrote {output}: {counted(step, 'step')} of {model} and {state.step - step:,} of its own, "
        f"fingerprint {fingerprint(state)[:12]}."
    )

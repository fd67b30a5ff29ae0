"""`morphfn branch`."""

import click
from attrs import evolve

from morphfn.cli.arguments.options import step_or_age
from morphfn.cli.arguments.overwriting import check_model_output, force_option
from morphfn.cli.arguments.reading import ReadAs, corpus_options, recipe_from
from morphfn.cli.learning.learning_inputs import Inputs
from morphfn.cli.printing.output import counted, progress, say
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.model_file import read_model, write_model
from morphfn.history.landmarks import cut_session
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
    type=step_or_age,
    metavar="STEP|AGE",
    help="Branch off after this many words, or at an age such as '2;06'.",
)
@click.option("-o", "--output", required=True, metavar="MODEL", help="Where to write the branch.")
@force_option
@click.option("--recipe", metavar="NAME|FILE", help="Go on with this recipe.")
@click.option("--seed", type=click.IntRange(0, MAX_SEED), metavar="N", help="Go on with this seed.")
@corpus_options
def command(
    model: str,
    inputs: tuple[str, ...],
    step: int | str,
    output: str,
    recipe: str | None,
    seed: int | None,
    read_as: ReadAs,
) -> None:
    """Go back to a step or an age, and learn on with another recipe or other words.

    Without an INPUT, the branch hears the words that the run heard next.

    \b
      morphfn branch my.model --at 3000 --recipe mine.toml -o other.model
      morphfn diff my.model other.model
    """
    if not inputs and recipe is None and seed is None:
        raise click.UsageError("say what is to differ: give an INPUT, a --recipe or a --seed")
    check_model_output(output)
    chosen = recipe_from(recipe) if recipe else None
    with scans_spared():
        trunk = read_model(model)
        if seed is not None:
            chosen = evolve(chosen or at(trunk.state, step).recipe, seed=seed)
        state, rest = fork(trunk.state, step, chosen)
        shared, sources = state.step, list(trunk.sources)
        if inputs:
            new = Inputs((), (), None, None, inputs, read_as).events(state.recipe.spelling, sources)
            rest = [*cut_session(state, rest), *new]
        state = learn_all(state, progress(rest, "Learning"))
        write_model(state, output, sources)
    say(
        f"Wrote {output}: {counted(shared, 'step')} of {model} and {state.step - shared:,} of its "
        f"own, fingerprint {fingerprint(state)[:12]}."
    )

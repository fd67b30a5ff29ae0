"""`morphfn learn`."""

import click
from attrs import evolve

from morphfn.cli.options import check_output
from morphfn.cli.output import counted, progress, say
from morphfn.formats.collector import collector_paused
from morphfn.formats.corpus import language_corpus, read_corpus
from morphfn.formats.model_file import Source, read_model, write_model
from morphfn.formats.recipe_file import load_recipe
from morphfn.learner.journal_data import fingerprint
from morphfn.learner.recipe import MAX_SEED
from morphfn.learner.state import State, initial
from morphfn.learner.step import learn, learn_all
from morphfn.spelling import MAX_WORD_LENGTH

_DEFAULT_TOP = 50_000


def _start(
    model: str | None, recipe_name: str | None, seed: int | None
) -> tuple[State, tuple[Source, ...]]:
    earlier = read_model(model) if model else None
    if earlier and not recipe_name:
        recipe = earlier.state.recipe
    else:
        recipe = load_recipe(recipe_name or "default")
    if seed is not None:
        recipe = evolve(recipe, seed=seed)
    if not earlier:
        return initial(recipe), ()
    state = earlier.state
    return state if recipe == state.recipe else learn(state, recipe), earlier.sources


@click.command("learn")
@click.argument("inputs", metavar="[INPUT]...", nargs=-1, type=click.Path(allow_dash=True))
@click.option("-o", "--output", required=True, metavar="MODEL", help="Where to write the model.")
@click.option("--recipe", metavar="NAME|FILE", help="A shipped recipe, or a TOML file.")
@click.option("--seed", type=click.IntRange(0, MAX_SEED), metavar="N", help="The random seed.")
@click.option("--from", "model", metavar="MODEL", help="Go on from this model.")
@click.option("--language", metavar="CODE", help="Learn a language's word list from wordfreq.")
@click.option(
    "--top",
    type=click.IntRange(min=1),
    metavar="N",
    help=f"With --language, how many words.  [default: {_DEFAULT_TOP}]",
)
def command(
    inputs: tuple[str, ...],
    output: str,
    recipe: str | None,
    seed: int | None,
    model: str | None,
    language: str | None,
    top: int | None,
) -> None:
    """Learn a model from running text or word lists.

    Each INPUT is a file, plain or gzipped, or - for standard input.

    \b
      morphfn learn corpus.txt -o my.model
      morphfn learn --language fi --top 20000 -o finnish.model
    """
    if not inputs and not language:
        raise click.UsageError("name an INPUT file (- for standard input), or a --language")
    if top and not language:
        raise click.UsageError("--top goes with --language")
    check_output(output, *inputs)
    with collector_paused():
        state, sources = _start(model, recipe, seed)
        corpora = [language_corpus(language, top or _DEFAULT_TOP)] if language else []
        corpora += map(read_corpus, inputs)
        for corpus in corpora:
            say(f"Reading {corpus.source.name} as {corpus.kind}.")
            if corpus.overlong:
                tokens = counted(corpus.overlong, "token")
                say(f"Warning: passed over {tokens} of more than {MAX_WORD_LENGTH} characters.")
            state = learn_all(state, progress(corpus.events, "Learning"))
        write_model(state, output, (*sources, *[corpus.source for corpus in corpora]))
    say(
        f"Wrote {output}: {counted(state.step, 'step')}, "
        f"{counted(len(state.grammar.words), 'word')}, "
        f"{counted(len(state.grammar.morphs), 'morph')}, fingerprint {fingerprint(state)[:12]}."
    )

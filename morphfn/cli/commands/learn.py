"""`morphfn learn`."""

from typing import Any

import click
from attrs import evolve

from morphfn.cli.arguments.options import check_output
from morphfn.cli.arguments.reading import ReadAs, comma_separated, corpus_options
from morphfn.cli.learning.learning_inputs import DEFAULT_TOP, Inputs
from morphfn.cli.learning.long_run import LongRun
from morphfn.cli.printing.output import counted, say
from morphfn.errors import InputError
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.model_file import ModelFile, read_model
from morphfn.formats.saved.recipe_file import load_recipe
from morphfn.learner.journal_data import fingerprint
from morphfn.learner.recipe import MAX_SEED
from morphfn.learner.state import initial
from morphfn.learner.step import learn
from morphfn.spelling import spelling_to_go_on
from morphfn.version import __version__


def _start(
    model: str | None, recipe: str | None, seed: int | None, keep_case: bool, **spelling: Any
) -> ModelFile:
    earlier = read_model(model) if model else None
    chosen = earlier.state.recipe if earlier and not recipe else load_recipe(recipe or "default")
    if earlier:
        own = earlier.state.recipe.spelling
        chosen = evolve(chosen, spelling=spelling_to_go_on(chosen.spelling, own))
    changes = {name: value for name, value in spelling.items() if value}
    changes |= {"fold_case": False} if keep_case else {}
    chosen = evolve(
        chosen,
        seed=chosen.seed if seed is None else seed,
        spelling=evolve(chosen.spelling, **changes),
    )
    if not earlier:
        return ModelFile(initial(chosen), (), __version__)
    if earlier.unfinished is not None:
        say(f"Warning: the run in {model} was stopped early; --resume would finish it.")
    state = earlier.state if chosen == earlier.state.recipe else learn(earlier.state, chosen)
    return ModelFile(state, earlier.sources, __version__)


def _stopped(path: str, settings: dict[str, Any]) -> ModelFile:
    if any(settings.values()) or settings["seed"] is not None:
        raise click.UsageError("--resume keeps the run's own start, recipe, seed and spelling")
    stopped = read_model(path)
    if stopped.unfinished is None:
        raise InputError(f"{path}: its run is finished; use --from to learn more")
    return stopped


@click.command("learn")
@click.argument("corpora", metavar="[INPUT]...", nargs=-1, type=click.Path(allow_dash=True))
@click.option("-o", "--output", required=True, metavar="MODEL", help="Where to write the model.")
@click.option("--recipe", metavar="NAME|FILE", help="A shipped recipe, or a TOML file.")
@click.option("--seed", type=click.IntRange(0, MAX_SEED), metavar="N", help="The random seed.")
@click.option("--from", "model", metavar="MODEL", help="Go on from this model.")
@click.option("--language", metavar="CODE", help="Learn a language's word list from wordfreq.")
@click.option(
    "--top",
    type=click.IntRange(min=1),
    metavar="N",
    help=f"With --language, how many words.  [default: {DEFAULT_TOP}]",
)
@click.option(
    "--segmented",
    multiple=True,
    metavar="FILE",
    help="First learn the analyses in a segmentation file, which are then never revised.",
)
@click.option(
    "--affixes", multiple=True, metavar="FILE", help="First learn affixes such as un- and -ing."
)
@corpus_options
@click.option("--keep-case", is_flag=True, help="Tell capitals from small letters.")
@click.option("--dotless-i", is_flag=True, help="Fold I to ı, as Turkish and Azerbaijani do.")
@click.option(
    "--symbols",
    multiple=True,
    callback=comma_separated,
    metavar="LIST",
    help="Runs of letters that are one sound, and are never cut: ch,ng,tʃ.",
)
@click.option(
    "--word-characters", metavar="CHARS", help="More characters that belong to words, such as 7:."
)
@click.option(
    "--checkpoint",
    type=click.IntRange(min=1),
    metavar="N",
    help="Save the work after every N words, against a crash.",
)
@click.option("--resume", metavar="MODEL", help="Finish a stopped run, given the same inputs.")
def command(
    corpora: tuple[str, ...],
    output: str,
    language: str | None,
    top: int | None,
    segmented: tuple[str, ...],
    affixes: tuple[str, ...],
    read_as: ReadAs,
    checkpoint: int | None,
    resume: str | None,
    **settings: Any,
) -> None:
    """Learn a model from running text, word lists or transcripts.

    Each INPUT is a file, a folder, or - for standard input, and may be
    compressed. Ctrl-C saves the work so far, and says how to go on.

    \b
      morphfn learn corpus.txt -o my.model
      morphfn learn --language fi --top 20000 -o finnish.model
      morphfn learn --from my.model --segmented checked.tsv -o better.model
    """
    inputs = Inputs(affixes, segmented, language, top, corpora, read_as)
    if not inputs.paths and not language:
        raise click.UsageError("name an INPUT file (- for standard input), or a --language")
    if top and not language:
        raise click.UsageError("--top goes with --language")
    check_output(output, *inputs.paths, *filter(None, [settings["recipe"]]))
    with scans_spared():
        start = _stopped(resume, settings) if resume else _start(**settings)
        state = LongRun(start, inputs, output, checkpoint, resume).finish()
        identity = fingerprint(state)[:12]
    say(
        f"Wrote {output}: {counted(state.step, 'step')}, "
        f"{counted(len(state.grammar.words), 'word')}, "
        f"{counted(len(state.grammar.morphs), 'morph')}, fingerprint {identity}."
    )

"""`morphfn learn`."""

from pathlib import Path
from typing import Any

import click
from attrs import evolve

from morphfn.cli.arguments.overwriting import check_model_output, force_option
from morphfn.cli.arguments.reading import ReadAs, comma_separated, corpus_options, recipe_from
from morphfn.cli.learning.closing import closing_message
from morphfn.cli.learning.learning_inputs import DEFAULT_TOP, Inputs
from morphfn.cli.learning.long_run import LongRun
from morphfn.cli.learning.withdrawing import withdrawn
from morphfn.cli.printing.output import say
from morphfn.errors import InputError
from morphfn.formats.corpora.orthography.languages import language_spelling
from morphfn.formats.corpora.orthography.sampling import guessed_spelling, opened_pipes
from morphfn.formats.corpora.read_as import BY_PATH
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.container import MAGIC
from morphfn.formats.saved.model_file import ModelFile, read_model
from morphfn.learner.recipe import MAX_SEED
from morphfn.learner.state import initial
from morphfn.learner.step import learn
from morphfn.spelling import Spelling, spelling_to_go_on
from morphfn.version import __version__


def _with_guess(spelling: Spelling, inputs: Inputs, may_guess: bool) -> Spelling:
    if inputs.language:
        spelling = language_spelling(inputs.language, spelling)
    if may_guess and not spelling.word_characters:
        return guessed_spelling(
            inputs.corpora, inputs.read_as, spelling, say, inputs.opened, inputs.segmented
        )
    return spelling


def _start(
    inputs: Inputs,
    model: str | None,
    recipe: str | None,
    seed: int | None,
    keep_case: bool,
    **flags: Any,
) -> ModelFile:
    earlier = read_model(model) if model else None
    chosen = earlier.state.recipe if earlier and not recipe else recipe_from(recipe or "default")
    changes = {name: value for name, value in flags.items() if value}
    changes |= {"fold_case": False} if keep_case else {}
    if earlier:
        own = earlier.state.recipe.spelling
        spelling = evolve(spelling_to_go_on(chosen.spelling, own), **changes)
    else:
        named = flags["word_characters"]
        changes |= {} if named is None else {"word_characters": named}
        spelling = _with_guess(evolve(chosen.spelling, **changes), inputs, named is None)
    chosen = evolve(chosen, seed=chosen.seed if seed is None else seed, spelling=spelling)
    if not earlier:
        return ModelFile(initial(chosen), (), __version__)
    if earlier.unfinished is not None:
        say(f"Warning: the run in {model} was stopped early; --resume would finish it.")
    state = earlier.state if chosen == earlier.state.recipe else learn(earlier.state, chosen)
    return ModelFile(state, earlier.sources, __version__)


def _format_of(path: str) -> bytes:
    """Return the version of a model file, as earlier releases read some inputs otherwise."""
    if not Path(path).is_file():
        return b""
    with Path(path).open("rb") as file:
        return file.read(len(MAGIC) + 2).removeprefix(MAGIC).strip()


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
@force_option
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
    help="First learn the analyses in a glossed text, a lexicon or a table. Give any number.",
)
@click.option(
    "--withdraw",
    multiple=True,
    metavar="FILE|WORD",
    help="With --from, take back a file's analyses, a word's, or just one: 'lome loma-e'.",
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
    "--word-characters",
    metavar="CHARS",
    help="More characters that belong to words, such as 7: or '' for none.  [default: guessed]",
)
@click.option(
    "--checkpoint",
    type=click.IntRange(min=1),
    metavar="N",
    help="Save the work after every N words, against a crash.",
)
@click.option("--resume", metavar="MODEL", help="Finish a stopped run, given the same inputs.")
# Only the command that a resumed run prints, when it is stopped again, has this flag.
@click.option("--as-released", is_flag=True, hidden=True)
def command(
    corpora: tuple[str, ...],
    output: str,
    language: str | None,
    top: int | None,
    segmented: tuple[str, ...],
    withdraw: tuple[str, ...],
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
    if withdraw and not settings["model"]:
        raise click.UsageError("--withdraw goes with --from")
    if not (inputs.paths or language or withdraw):
        raise click.UsageError("name an INPUT file (- for standard input), or a --language")
    if top and not language:
        raise click.UsageError("--top goes with --language")
    check_model_output(output)
    with scans_spared():
        if resume:
            start = _stopped(resume, settings)
            inputs = evolve(inputs, cuts_only=_format_of(resume) in (b"1", b"2"))
            if read_as.as_released or _format_of(resume) == b"1":
                read_as = evolve(read_as, as_released=True, file_order=BY_PATH)
                inputs = evolve(inputs, read_as=read_as)
        else:
            inputs = evolve(inputs, opened=opened_pipes(corpora, read_as.encoding, say))
            start = _start(inputs, **settings)
            start = evolve(start, state=withdrawn(start.state, withdraw, read_as))
        state = LongRun(start, inputs, output, checkpoint, resume).finish()
        say(closing_message(state, output))

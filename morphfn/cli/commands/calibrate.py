"""`morphfn calibrate`."""

from contextlib import suppress

import click

from morphfn.calibration import calibrate
from morphfn.cli.arguments.overwriting import check_output
from morphfn.cli.arguments.reading import (
    ReadAs,
    corpus_from,
    corpus_options,
    gold_from,
    recipe_from,
)
from morphfn.cli.printing.output import counted, say
from morphfn.errors import InputError
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.recipe_file import save_recipe
from morphfn.learner.events import normal_analysis
from morphfn.metrics.boundaries import Gold
from morphfn.spelling import Spelling
from morphfn.values import Analysis, Word


def _usable_gold(path: str, encoding: str | None, spelling: Spelling) -> Gold:
    """Read gold, without the words that no model could cut as it does."""
    gold, usable = gold_from(path, ReadAs(encoding=encoding)), {}
    for word, alternatives in gold.items():
        with suppress(InputError):
            usable[word] = [normal_analysis(Analysis(m), spelling).morphs for m in alternatives]
    if lost := [word for word in gold if word not in usable]:
        say(
            f"Warning: left out {counted(len(lost), 'word')} of {path}, such as {lost[0]!r:.40}, "
            "for a cut inside a letter or for being too long."
        )
    return usable


@click.command("calibrate")
@click.option(
    "--pair",
    "pairs",
    nargs=2,
    multiple=True,
    required=True,
    metavar="WORDS GOLD",
    help="A language's corpus and its gold segmentations. Repeat for each language.",
)
@click.option("-o", "--output", required=True, metavar="RECIPE", help="Where to write the recipe.")
@click.option("--recipe", default="default", metavar="NAME|FILE", help="The recipe to refit.")
@corpus_options
def command(pairs: tuple[tuple[str, str], ...], output: str, recipe: str, read_as: ReadAs) -> None:
    """Fit a recipe's weights on languages that have gold.

    The default recipe comes fitted. Refit it to leave a language out of an
    experiment, or to follow your own conventions of segmentation. --format is
    that of the WORDS.

    \b
      morphfn calibrate --pair fin.txt fin.tsv --pair tur.txt tur.tsv -o mine.toml
      morphfn learn corpus.txt --recipe mine.toml -o my.model
    """
    check_output(output)
    base = recipe_from(recipe)
    languages = []
    for words, gold in pairs:
        events = corpus_from(words, read_as, base.spelling).events
        usable = _usable_gold(gold, read_as.encoding, base.spelling)
        languages.append(([each for each in events if isinstance(each, str | Word)], usable))
    say(f"Calibrating on {counted(len(languages), 'language')}.")
    with scans_spared():
        save_recipe(calibrate(languages, base), output)
    say(f"Wrote {output}. Use it with: morphfn learn INPUT --recipe {output} -o MODEL")

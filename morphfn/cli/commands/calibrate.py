"""`morphfn calibrate`."""

import click
from toolz import concat

from morphfn.calibration import calibrate
from morphfn.cli.options import check_output
from morphfn.cli.output import counted, say
from morphfn.cli.reading import ReadAs, corpus_from, encoding_option, gold_from
from morphfn.formats.collector import collector_paused
from morphfn.formats.corpus import text_of
from morphfn.formats.recipe_file import load_recipe, save_recipe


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
@encoding_option
def command(
    pairs: tuple[tuple[str, str], ...], output: str, recipe: str, encoding: str | None
) -> None:
    """Fit a recipe's step tables on languages that have gold.

    The default recipe comes fitted. Refit it to leave a language out of an
    experiment, or to follow your own conventions of segmentation.

    \b
      morphfn calibrate --pair fin.txt fin.tsv --pair tur.txt tur.tsv -o mine.toml
      morphfn learn corpus.txt --recipe mine.toml -o my.model
    """
    check_output(output, *concat(pairs))
    base = load_recipe(recipe)
    read_as, languages = ReadAs(encoding=encoding), []
    for words, gold in pairs:
        events = corpus_from(words, read_as, base.spelling).events
        languages.append((list(filter(None, map(text_of, events))), gold_from(gold, read_as)))
    say(f"Calibrating on {counted(len(languages), 'language')}.")
    with collector_paused():
        save_recipe(calibrate(languages, base), output)
    say(f"Wrote {output}. Use it with: morphfn learn INPUT --recipe {output} -o MODEL")

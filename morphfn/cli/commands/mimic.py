"""`morphfn mimic`."""

import click

from morphfn.cli.collector import scans_spared
from morphfn.cli.options import at_option, check_output
from morphfn.cli.output import counted, say
from morphfn.cli.reading import ReadAs
from morphfn.cli.segmenters import words_in
from morphfn.cli.sources import open_sources, source_options, spelling_from, spelling_option
from morphfn.errors import InputError
from morphfn.formats.segmenter_file import sources_of, write_segmenter
from morphfn.learner.listed import Listed
from morphfn.mimic import mimic


@click.command("mimic")
@click.argument("source", type=click.Path(allow_dash=True))
@click.option("-o", "--output", required=True, metavar="MODEL", help="Where to write the model.")
@click.option(
    "--words",
    metavar="FILE",
    help="Imitate a model on the words of this corpus.  [default: its vocabulary]",
)
@spelling_option
@at_option
@source_options()
def command(
    source: str,
    output: str,
    words: str | None,
    spelling_of: str | None,
    step: int | None,
    their_format: str | None,
    their_encoding: str | None,
) -> None:
    """Give any segmenter confidences, by training a tagger to imitate it.

    SOURCE is a morphfn model, or any tool's segmentation file. The mimic cuts
    new words too, and takes --alpha.

    \b
      morphfn mimic morfessor-model.txt -o mimic.model
      morphfn segment mimic.model corpus.txt --alpha 4/3
    """
    inputs = [source, words] if words else [source]
    check_output(output, *inputs, *filter(None, [spelling_of]))
    with scans_spared():
        read_as = ReadAs(their_format, their_encoding)
        (segmenter,) = open_sources([source], step, read_as, spelling_from(spelling_of))
        if spelling_of and not isinstance(segmenter, Listed):
            raise click.UsageError("a model keeps its own spelling; leave out --spelling-of")
        if words and isinstance(segmenter, Listed):
            raise click.UsageError(
                "a segmentation file knows only its own words; leave out --words"
            )
        chosen = words_in(words, segmenter.spelling)
        say(f"Imitating {source}.")
        try:
            model = mimic(segmenter, chosen)
        except InputError as error:
            raise InputError(f"{source}: {error}") from None
        write_segmenter(model, output, sources_of(inputs))
    accuracy = (
        "too few to hold any out and measure its accuracy"
        if model.accuracy is None
        else f"tagging accuracy {model.accuracy:.1%} on those held out"
    )
    say(f"Wrote {output}: {counted(len(model.vocabulary), 'word')}, {accuracy}.")

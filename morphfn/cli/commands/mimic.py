"""`morphfn mimic`."""

import click

from morphfn.cli.arguments.options import at_option
from morphfn.cli.arguments.overwriting import check_model_output, force_option
from morphfn.cli.arguments.reading import ReadAs
from morphfn.cli.arguments.segmenters import words_in
from morphfn.cli.arguments.sources import (
    open_sources,
    source_options,
    spelling_from,
    spelling_option,
)
from morphfn.cli.printing.output import counted, say
from morphfn.errors import InputError
from morphfn.formats.io.garbage_collection import scans_spared
from morphfn.formats.saved.segmenter_file import sources_of, write_segmenter
from morphfn.mimic import mimic
from morphfn.models.lookup import Listed


@click.command("mimic")
@click.argument("source", type=click.Path(allow_dash=True))
@click.option("-o", "--output", required=True, metavar="MODEL", help="Where to write the model.")
@force_option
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
    check_model_output(output)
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

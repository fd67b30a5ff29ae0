"""`morphfn join`."""

import click

from morphfn.cli.arguments.options import separator_option
from morphfn.cli.arguments.reading import encoding_option
from morphfn.cli.printing.output import print_pieces, say
from morphfn.formats.io.decoding import STANDARD_INPUT, FileStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.segmentations.separators import joined


@click.command("join")
@click.argument("source", metavar="[INPUT]", default=STANDARD_INPUT)
@separator_option
@encoding_option
def command(source: str, separator: str, encoding: str | None) -> None:
    """Take the cuts out of segmented text, which gives back the text exactly.

    Reads standard input when INPUT is missing or -.

    \b
      morphfn segment my.model story.txt | morphfn join
    """
    print_pieces(joined(FileStream(source, encoding, Notes(say)).chunks(), separator))

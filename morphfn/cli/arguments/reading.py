"""The flags that say how to read an input, and readers that tell the user what they found.

A command decorated with `corpus_options` or `gold_options` gets one argument, `read_as`:

    @corpus_options
    def command(path: str, read_as: ReadAs) -> None:
        events = corpus_from(path, read_as, state.recipe.spelling).events
"""

from collections.abc import Iterable
from functools import wraps
from typing import Any

import click

from morphfn.cli.arguments.options import Command
from morphfn.cli.printing.output import say
from morphfn.errors import InputError
from morphfn.formats.corpora.corpus import Corpus, CorpusStream
from morphfn.formats.corpora.corpus import ReadAs as ReadAs
from morphfn.formats.corpora.detection import KINDS
from morphfn.formats.corpora.text import PLAIN
from morphfn.formats.io.encodings import check_encoding
from morphfn.formats.segmentations.readers import (
    SEGMENTATION_FORMATS,
    Alternatives,
    read_segmentations,
)
from morphfn.spelling import Spelling

DETECTED = ReadAs()


def _known_encoding(_context: click.Context, _option: click.Parameter, name: str | None) -> Any:
    try:
        return name and check_encoding(name)
    except InputError as error:
        raise click.BadParameter(str(error)) from None


def comma_separated(_context: click.Context, _option: click.Parameter, values: Any) -> Any:
    """Take an option's values from any number of lists, parted by commas or spaces."""
    return tuple(each for value in values for each in value.replace(",", " ").split())


encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=_known_encoding,
    help="The input's encoding, such as latin-1.  [default: detected]",
)
_speakers_option = click.option(
    "--speakers",
    metavar="CODES",
    multiple=True,
    callback=comma_separated,
    help="In CHAT, whose speech to read: MOT,FAT or all.  [default: all but the target child]",
)


def _with_read_as(command: Command, formats: Iterable[str], what: str) -> Command:
    @wraps(command)
    def gathering(
        *, format: str | None, encoding: str | None, speakers: Any = (), **others: Any
    ) -> Any:
        return command(read_as=ReadAs(format, encoding, speakers), **others)

    names = list(formats)
    format_option = click.option(
        "--format",
        type=click.Choice(names),
        metavar="NAME",
        help=f"The format of the {what}: {', '.join(names)}.  [default: detected]",
    )
    return format_option(encoding_option(gathering))


def corpus_options(command: Command) -> Command:
    """Give a command `--format`, `--encoding` and `--speakers`, as its argument `read_as`."""
    return _with_read_as(_speakers_option(command), KINDS, "input")


def gold_options(command: Command) -> Command:
    """Give a command `--format` and `--encoding` for a segmentation file, as `read_as`."""
    return _with_read_as(command, SEGMENTATION_FORMATS, "gold file")


def corpus_from(path: str, read_as: ReadAs = DETECTED, spelling: Spelling = PLAIN) -> Corpus:
    """Read a corpus, and say its format and whatever was assumed or passed over."""
    stream = CorpusStream(path, read_as, spelling, say)
    events = tuple(stream)
    return Corpus(stream.source, stream.kind, events, stream.overlong)


def gold_from(path: str, read_as: ReadAs = DETECTED) -> dict[str, Alternatives]:
    """Read a segmentation file, and say its format and how many rows were left out."""
    return read_segmentations(path, format=read_as.format, encoding=read_as.encoding, tell=say)

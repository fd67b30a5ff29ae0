"""Arguments that are either one of our models or another tool's segmentation file."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain

import click

from morphfn.cli.arguments.options import Command
from morphfn.cli.arguments.reading import ReadAs
from morphfn.cli.arguments.segmenters import check_steps
from morphfn.cli.printing.output import say
from morphfn.errors import InputError
from morphfn.formats.io.decoding import FileStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.io.streams import byte_chunks, name_of
from morphfn.formats.saved.container import MAGIC
from morphfn.formats.saved.segmenter_file import read_segmenter
from morphfn.formats.segmentations.readers import SEGMENTATION_FORMATS, segmented_rows
from morphfn.models.lookup import listed
from morphfn.models.protocol import Segmenter
from morphfn.spelling import Spelling
from morphfn.values import Analysis

# One word on a line, with spaces between its morphs. It looks like text, so it is never detected.
MORPHS = "morphs"
FORMATS = (*SEGMENTATION_FORMATS, MORPHS)
_AS_SEGMENTATIONS = (
    "It is not a morphfn model file, so it was read as another tool's segmentations. "
    f"Lines of morphs alone, such as 'walk ed', need --format {MORPHS}."
)


def source_options(prefix: str = "--") -> Callable[[Command], Command]:
    """Give a command flags for another tool's file, as `their_format` and `their_encoding`."""
    format_option = click.option(
        f"{prefix}format",
        "their_format",
        type=click.Choice(FORMATS),
        metavar="NAME",
        help=f"The format of another tool's file: {', '.join(FORMATS)}.  [default: detected]",
    )
    encoding_option = click.option(
        f"{prefix}encoding",
        "their_encoding",
        metavar="NAME",
        help="The encoding of another tool's file.  [default: detected]",
    )
    return lambda command: format_option(encoding_option(command))


spelling_option = click.option(
    "--spelling-of",
    metavar="MODEL",
    help="Treat case and multi-letter symbols as this model does.",
)


def spelling_from(path: str | None) -> Spelling:
    """Return the spelling of a model, if one is named."""
    return Spelling() if path is None else read_segmenter(path, step=0).spelling


def _analyses(stream: FileStream, forced: str | None) -> Iterator[Analysis]:
    if forced == MORPHS:
        rows = (line.split() for _, line in stream.lines())
        return (Analysis(morphs) for morphs in rows if morphs)
    return (row.analyses[0] for row in segmented_rows(stream, forced))


def _analyses_in(
    path: str, chunks: Iterator[bytes], read_as: ReadAs, prefix: str
) -> list[Analysis]:
    notes = Notes(say)
    stream = FileStream(path, read_as.encoding, notes, chunks)
    try:
        analyses = list(_analyses(stream, read_as.format))
    except InputError as error:
        message = f"{error}" if read_as.format else f"{error}\n{_AS_SEGMENTATIONS}"
        raise InputError(re.sub(r"(?<= )--(?=format|encoding)", prefix, message)) from None
    if not analyses:
        raise InputError(f"{path}: it holds no segmented word; give a model or segmentation file")
    notes.sum_up()
    return analyses


def model_or_analyses(
    path: str, step: int | str | None, read_as: ReadAs, prefix: str = "--"
) -> Segmenter | list[Analysis]:
    """Return a model, or the first analysis on each row of a segmentation file.

    The file is read once, so it may be a pipe. In messages, the flags have the `prefix` that
    `source_options` was given.
    """
    rest = byte_chunks(path, lambda chunk: None)
    start = next(rest, b"")
    chunks = chain([start], rest)
    if start.startswith(MAGIC):
        return read_segmenter(name_of(path), step=step, content=b"".join(chunks))
    return _analyses_in(path, chunks, read_as, prefix)


def open_sources(
    paths: Sequence[str], step: int | str | None, read_as: ReadAs, spelling: Spelling | None = None
) -> list[Segmenter]:
    """Open models and segmentation files. The files take the spelling of the first model."""
    opened = [model_or_analyses(path, step, read_as) for path in paths]
    models = [each for each in opened if not isinstance(each, list)]
    check_steps(paths[0], models, step)
    spelling = models[0].spelling if models else spelling
    return [listed(each, spelling) if isinstance(each, list) else each for each in opened]

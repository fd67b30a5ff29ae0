"""Arguments that are either one of our models or another tool's segmentation file."""

import re
from collections.abc import Callable, Iterator, Sequence

import click

from morphfn.cli.output import say
from morphfn.cli.reading import ReadAs
from morphfn.cli.segmenters import Command, check_steps
from morphfn.errors import InputError
from morphfn.formats.decoding import FileStream
from morphfn.formats.notes import Notes
from morphfn.formats.segmentations import SEGMENTATION_FORMATS, segmented_rows
from morphfn.formats.segmenter_file import is_model_file, read_segmenter
from morphfn.learner.listed import listed
from morphfn.learner.segmenter import Segmenter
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


def analyses_in(path: str, read_as: ReadAs, prefix: str = "--") -> list[Analysis]:
    """Return the first analysis on each row of a segmentation file, with any roles it gives.

    In messages, the flags have the `prefix` that `source_options` was given.
    """
    notes = Notes(say)
    stream = FileStream(path, read_as.encoding, notes)
    try:
        analyses = list(_analyses(stream, read_as.format))
    except InputError as error:
        message = f"{error}" if read_as.format else f"{error}\n{_AS_SEGMENTATIONS}"
        raise InputError(re.sub(r"(?<= )--(?=format|encoding)", prefix, message)) from None
    if not analyses:
        raise InputError(f"{path}: it holds no segmented word; give a model or segmentation file")
    notes.sum_up()
    return analyses


def open_sources(
    paths: Sequence[str], step: int | None, read_as: ReadAs, spelling: Spelling | None = None
) -> list[Segmenter]:
    """Open models and segmentation files. The files take the spelling of the first model."""
    models = {path: read_segmenter(path, step=step) for path in paths if is_model_file(path)}
    check_steps(paths[0], list(models.values()), step)
    spelling = next((model.spelling for model in models.values()), spelling)
    return [
        models[path] if path in models else listed(analyses_in(path, read_as), spelling)
        for path in paths
    ]

"""Arguments that are either one of our models or another tool's segmentation file."""

from collections.abc import Iterator, Sequence

import click

from morphfn.cli.output import say
from morphfn.cli.reading import ReadAs, encoding_option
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


def format_option(flag: str) -> Command:
    """Make the flag that names the format of another tool's file."""
    return click.option(
        flag,
        "their_format",
        type=click.Choice(FORMATS),
        metavar="NAME",
        help=f"The format of another tool's file: {', '.join(FORMATS)}.  [default: detected]",
    )


def source_options(command: Command) -> Command:
    """Give a command `--format` and `--encoding`, as `their_format` and `encoding`."""
    decorated: Command = format_option("--format")(encoding_option(command))
    return decorated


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


def analyses_in(path: str, read_as: ReadAs, flag: str = "--format") -> list[Analysis]:
    """Return the first analysis on each row of a segmentation file, with any roles it gives."""
    notes = Notes(say)
    try:
        analyses = list(_analyses(FileStream(path, read_as.encoding, notes), read_as.format))
    except InputError as error:
        raise InputError(
            f"{str(error).replace('--format', flag)}\nThis is not a morphfn model, so it was read "
            f"as a segmentation file. For lines of morphs alone ('walk ed'), use {flag} {MORPHS}."
        ) from None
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

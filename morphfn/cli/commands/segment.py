"""`morphfn segment`."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from stat import S_ISREG
from typing import Any, Final

import click
from toolz import partition_all

from morphfn.cli.arguments.options import model_argument, separator_option
from morphfn.cli.arguments.reading import ReadAs, corpus_options
from morphfn.cli.arguments.segmenters import open_segmenter, segmenter_options
from morphfn.cli.arguments.texts import Texts
from morphfn.cli.printing.output import print_pieces
from morphfn.formats.interlinear.detection import CHAT, EAF, FLEXTEXT, TOOLBOX
from morphfn.formats.io.decoding import STANDARD_INPUT
from morphfn.formats.segmentations.separators import CUT, separated
from morphfn.formats.segmentations.writers import WRITERS, segmentation_lines

_INTERLINEAR: Final = "interlinear"
_TIERED: Final = (TOOLBOX, FLEXTEXT, EAF, CHAT)


def _check_not_printing_to(source: str) -> None:
    with suppress(OSError, ValueError):  # not every stream is a file
        output = os.fstat(sys.stdout.fileno())
        if S_ISREG(output.st_mode) and os.path.samestat(output, Path(source).stat()):
            raise click.UsageError(
                f"the output goes to the input {source}; send it to another file"
            )


def _in_tiers(
    texts: Texts, writer: str | None, glosses: str | None, as_json: bool
) -> Iterator[str]:
    # Loaded only here, as cutting one word must start quickly.
    from morphfn.cli.printing import tiers

    glossary = None if glosses is None else tiers.glossary_from(glosses, texts)
    if as_json:
        return tiers.as_json(texts, glossary)
    if writer in _TIERED:
        return tiers.as_tiered(texts, glossary, writer)
    return tiers.as_aligned(texts, glossary)


@click.command("segment")
@model_argument
@click.argument("source", metavar="[INPUT]", default=STANDARD_INPUT)
@segmenter_options
@click.option("--tsv", is_flag=True, help="Print word<TAB>morphs, a line for each word.")
@click.option(
    "--to",
    "writer",
    type=click.Choice([_INTERLINEAR, *_TIERED, *WRITERS]),
    metavar="NAME",
    help=f"Print aligned lines ({_INTERLINEAR}), the text with a tier of morphs "
    f"({', '.join(_TIERED)}), or a segmentation file ({', '.join(WRITERS)}).",
)
@click.option(
    "--glosses",
    metavar="FILE",
    help="Gloss each morph as this glossed text or lexicon mostly does.",
)
@click.option(
    "--json",
    "as_json",
    is_flag=True,
    help="Print a line of JSON for each line: each word's offsets, morphs, roles and confidences.",
)
@separator_option
@click.option(
    "--no-escape", is_flag=True, help="Do not escape the input's own separators for `join`."
)
@corpus_options
def command(
    model: str,
    source: str,
    tsv: bool,
    writer: str | None,
    glosses: str | None,
    as_json: bool,
    separator: str,
    no_escape: bool,
    read_as: ReadAs,
    **options: Any,
) -> None:
    """Cut the words of a text or a word list into morphs.

    Everything else stays as it was, and `morphfn join` gives the input back.
    Reads standard input when INPUT is missing or -.

    \b
      echo "The unkindness of strangers" | morphfn segment my.model
      morphfn segment my.model train.txt --separator '@@ ' > train.morphs
      morphfn segment my.model words.txt --to morfessor > segmentations.txt
      morphfn segment my.model story.txt --to interlinear --glosses lexicon.lift
      morphfn segment my.model story.eaf --to eaf > story-morphs.eaf
    """
    if tsv and writer not in (None, "tsv"):
        raise click.UsageError("choose either --tsv or --to")
    writer = "tsv" if tsv else writer
    if as_json and writer:
        raise click.UsageError("choose either --json, or --tsv or --to")
    if glosses is not None and writer in WRITERS:
        raise click.UsageError(f"{writer} has no place for --glosses; try --to {_INTERLINEAR}")
    if glosses == source == STANDARD_INPUT:
        raise click.UsageError("standard input cannot be both INPUT and --glosses; name a file")
    for path in filter(None, (source, glosses)):
        _check_not_printing_to(path)
    segmenter = open_segmenter(model, needs_run=False, **options)
    texts = Texts(source, read_as, segmenter, segmenter.spelling)
    if as_json or glosses is not None or writer in (_INTERLINEAR, *_TIERED):
        print_pieces(_in_tiers(texts, writer, glosses, as_json))
    elif writer:
        lines = segmentation_lines(writer, texts.counted_words(), texts.cut)
        # Whoever writes to standard input may be waiting for the answer.
        batches = zip(lines) if source == STANDARD_INPUT else partition_all(1000, lines)
        print_pieces("\n".join(batch) + "\n" for batch in batches)
    else:
        pieces = texts.changed(lambda word: CUT.join(texts.cut(word).morphs))
        plain = (piece.replace(CUT, separator) for piece in pieces)
        print_pieces(plain if no_escape else separated(pieces, separator))
    # Said last, so that a pipe which closes early ends in silence.
    texts.report(expects_words=writer != FLEXTEXT)

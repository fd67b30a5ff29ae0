"""`morphfn segment`."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, Final

import click
from toolz import partition_all

from morphfn.cli.arguments.options import model_argument, not_nan, separator_option
from morphfn.cli.arguments.reading import ReadAs, corpus_options, systems_option
from morphfn.cli.arguments.segmenters import OpenSegmenter, open_segmenter, segmenter_options
from morphfn.cli.arguments.texts import Texts
from morphfn.cli.printing.output import print_pieces
from morphfn.formats.interlinear.detection import CHAT, EAF, FLEXTEXT, TOOLBOX
from morphfn.formats.io.decoding import STANDARD_INPUT
from morphfn.formats.segmentations.separators import CUT, separated
from morphfn.formats.segmentations.writers import WRITERS, Analysed, segmentation_lines

_JSON: Final = "json"
_INTERLINEAR: Final = "interlinear"
_TIERED: Final = (TOOLBOX, FLEXTEXT, EAF, CHAT)


def _in_rows(texts: Texts, writer: str, analyse: Callable[[str], Analysed]) -> Iterator[str]:
    lines = segmentation_lines(writer, texts.counted_words(), analyse)
    # Whoever writes to standard input may be waiting for the answer.
    batches = zip(lines) if texts.path == STANDARD_INPUT else partition_all(1000, lines)
    return ("\n".join(batch) + "\n" for batch in batches)


def _analysed(
    texts: Texts,
    segmenter: OpenSegmenter,
    output: str | None,
    glosses: Sequence[str],
    morphemes: bool | None,
    confidences: bool,
    **flex: Any,
) -> Iterator[str]:
    # Loaded only here, as cutting one word must start quickly.
    from morphfn.cli.arguments.analysers import Analyser
    from morphfn.cli.printing import tiers
    from morphfn.formats.interlinear.writers.columns import Style

    if output == _JSON and not (glosses or morphemes):
        return tiers.as_json(texts, None)
    analyser = Analyser(texts, segmenter, glosses, morphemes)
    if output is None:
        return tiers.as_text(texts, analyser)
    if output in WRITERS:
        return _in_rows(texts, output, analyser.word)
    if output == _JSON:
        return tiers.as_json(texts, analyser)
    is_doubt_shown = confidences or (output in _TIERED and analyser.has_morphemes)
    style = Style(analyser.has_glosses, is_doubt_shown, **flex)
    if output in _TIERED:
        return tiers.as_tiered(texts, analyser, style, output)
    return tiers.as_aligned(texts, analyser, style)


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
    "--morphemes", is_flag=True, help="Print underlying forms in place of cut spelling: make+ing."
)
@click.option(
    "--glosses",
    metavar="FILE",
    multiple=True,
    help="Analyse and gloss as this glossed text or lexicon does, as if the model had learned it.",
)
@click.option("--confidences", is_flag=True, help="Show how sure each word's analysis is.")
@click.option(
    "--approve",
    type=click.FloatRange(0, 1),
    callback=not_nan,
    metavar="P",
    help=f"With --to {FLEXTEXT}, mark guesses this sure as approved, so that FLEx imports them.",
)
@systems_option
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
    morphemes: bool,
    glosses: tuple[str, ...],
    confidences: bool,
    approve: float | None,
    systems: tuple[str, str] | None,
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
      morphfn segment my.model words.txt --morphemes --tsv
      morphfn segment my.model story.txt --to interlinear --glosses lexicon.lift
      morphfn segment my.model story.eaf --to eaf > story-morphs.eaf
    """
    if tsv and writer not in (None, "tsv"):
        raise click.UsageError("choose either --tsv or --to")
    writer = "tsv" if tsv else writer
    if as_json and writer:
        raise click.UsageError("choose either --json, or --tsv or --to")
    if glosses and writer in WRITERS:
        raise click.UsageError(f"{writer} has no place for --glosses; try --to {_INTERLINEAR}")
    if [source, *glosses].count(STANDARD_INPUT) > 1:
        raise click.UsageError("standard input cannot be both INPUT and --glosses; name a file")
    if (approve is not None or systems) and writer != FLEXTEXT:
        raise click.UsageError(f"--approve and --writing-systems go with --to {FLEXTEXT}")
    is_tuned = options["threshold"] is not None or options["alpha"] is not None
    if morphemes and is_tuned:
        raise click.UsageError("--threshold and --alpha move cuts; leave them out with --morphemes")
    # Only a parse has a confidence for the whole word.
    morphemes |= approve is not None and not is_tuned
    output = _JSON if as_json else writer or (_INTERLINEAR if glosses or confidences else None)
    if confidences and output not in (_INTERLINEAR, *_TIERED):
        raise click.UsageError(f"--confidences goes with --to {_INTERLINEAR}; --json has them")
    segmenter = open_segmenter(model, needs_run=bool(morphemes or glosses), **options)
    texts = Texts(source, read_as, segmenter, segmenter.spelling)
    if morphemes or output in (_JSON, _INTERLINEAR, *_TIERED):
        wanted = morphemes or (False if is_tuned else None)
        flex = {"approve": approve, "systems": systems}
        pieces = _analysed(texts, segmenter, output, glosses, wanted, confidences, **flex)
    elif output:
        pieces = _in_rows(texts, output, texts.cut)
    else:
        pieces = texts.changed(lambda word: CUT.join(texts.cut(word).morphs))
    if output is None and no_escape:
        pieces = (piece.replace(CUT, separator) for piece in pieces)
    elif output is None:
        pieces = separated(pieces, separator)
    print_pieces(pieces)
    # Said last, so that a pipe which closes early ends in silence.
    texts.report()

"""`morphfn export`."""

from collections import Counter
from pathlib import Path
from typing import Any

import click

from morphfn.cli.arguments.options import check_output, model_argument
from morphfn.cli.arguments.reading import ReadAs, corpus_options
from morphfn.cli.arguments.segmenters import open_segmenter, segmenter_options
from morphfn.cli.printing.output import counted, progress, say
from morphfn.formats.corpora.corpus import CorpusStream, text_of
from morphfn.integrations.huggingface import DEFAULT_SIZE, SMALLEST_SIZE, export_tokenizer
from morphfn.values import Word


@click.command("export")
@model_argument
@click.argument("inputs", metavar="[INPUT]...", nargs=-1, type=click.Path(allow_dash=True))
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="FILE",
    help="Where to write it. In a folder it is called tokenizer.json.",
)
@click.option(
    "--vocab-size",
    "size",
    type=click.IntRange(min=SMALLEST_SIZE),
    default=DEFAULT_SIZE,
    show_default=True,
    metavar="N",
    help="How many tokens, the 256 bytes included.",
)
@segmenter_options
@corpus_options
def command(
    model: str, inputs: tuple[str, ...], output: str, size: int, read_as: ReadAs, **options: Any
) -> None:
    """Write a Hugging Face tokenizer that cuts words nearly as the model does.

    It loads with no morphfn installed, and round-trips any text. The vocabulary
    is fitted to the model's words, or to those of each INPUT as they are written.

    \b
      morphfn export my.model --vocab-size 8000 -o tokenizer.json
    """
    if Path(output).is_dir():
        output = str(Path(output, "tokenizer.json"))
    check_output(output)
    segmenter = open_segmenter(model, **options)
    words: Counter[str] = Counter()
    for path in inputs:
        for event in CorpusStream(path, read_as, segmenter.spelling, say):
            words[text_of(event)] += event.count if isinstance(event, Word) else 1
    written = export_tokenizer(
        segmenter.model,
        output,
        size,
        threshold=segmenter.threshold,
        words=words if inputs else None,
        progress=lambda each: progress(each, "Segmenting"),
    )
    short = f" The words hold too few pieces to fill {size:,}." * (written < size)
    say(f"Wrote {output}: {counted(written, 'token')}.{short}")

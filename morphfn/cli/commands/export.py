"""`morphfn export`."""

from collections import Counter
from pathlib import Path

import click

from morphfn.cli.options import at_option, check_output, model_argument, threshold_option
from morphfn.cli.output import counted, progress, say
from morphfn.formats.corpus import read_corpus, text_of
from morphfn.formats.model_file import read_model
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
@at_option
@threshold_option
def command(
    model: str, inputs: tuple[str, ...], output: str, size: int, step: int | None, threshold: float
) -> None:
    """Write a Hugging Face tokenizer that cuts words nearly as the model does.

    It loads with no morphfn installed, and round-trips any text. The vocabulary
    is fitted to the model's words, or to those of each INPUT as they are written.

    \b
      morphfn export my.model --vocab-size 8000 -o tokenizer.json
    """
    if Path(output).is_dir():
        output = str(Path(output, "tokenizer.json"))
    check_output(output, model, *inputs)
    state = read_model(model, step=step).state
    words: Counter[str] = Counter()
    for path in inputs:
        for event in read_corpus(path).events:
            words[text_of(event)] += event.count if isinstance(event, Word) else 1
    written = export_tokenizer(
        state,
        output,
        size,
        threshold=threshold,
        words=words if inputs else None,
        progress=lambda each: progress(each, "Segmenting"),
    )
    short = f" The words hold too few pieces to fill {size:,}." * (written < size)
    say(f"Wrote {output}: {counted(written, 'token')}.{short}")

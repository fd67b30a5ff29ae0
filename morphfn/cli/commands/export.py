"""`morphfn export`."""

from collections import Counter
from pathlib import Path
from typing import Any, Final

import click

from morphfn.cli.arguments.options import model_argument
from morphfn.cli.arguments.overwriting import check_output
from morphfn.cli.arguments.reading import ReadAs, corpus_options, systems_option
from morphfn.cli.arguments.segmenters import open_segmenter, segmenter_options
from morphfn.cli.printing.output import counted, progress, say
from morphfn.formats.corpora.corpus import CorpusStream, text_of
from morphfn.integrations.huggingface import DEFAULT_SIZE, SMALLEST_SIZE, export_tokenizer
from morphfn.values import Word

_TOKENIZER: Final = "tokenizer"
_LEXICONS: Final = ("lift", "csv")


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
@click.option(
    "--to",
    "target",
    type=click.Choice([_TOKENIZER, *_LEXICONS]),
    help="What to write.  [default: lift or csv for a FILE that ends so, and else tokenizer]",
)
@click.option(
    "--new", "only_new", is_flag=True, help="Leave out the morphemes that your lexicon has already."
)
@systems_option
@segmenter_options
@corpus_options
def command(
    model: str,
    inputs: tuple[str, ...],
    output: str,
    size: int,
    target: str | None,
    only_new: bool,
    systems: tuple[str, str] | None,
    read_as: ReadAs,
    **options: Any,
) -> None:
    """Write a Hugging Face tokenizer, or the morphemes as LIFT or CSV.

    The tokenizer cuts words nearly as the model does, loads with no morphfn
    installed, and round-trips any text. Its vocabulary is fitted to the model's
    words, or to those of each INPUT as they are written.

    The morphemes come with their variants and glosses: those that were taught,
    and those guessed for each INPUT. With neither, those of the model's words.

    \b
      morphfn export my.model --vocab-size 8000 -o tokenizer.json
      morphfn export my.model story.flextext --new -o new-morphemes.lift
    """
    suffix = Path(output).suffix[1:].lower()
    target = target or (suffix if suffix in _LEXICONS else _TOKENIZER)
    if target == _TOKENIZER and (only_new or systems):
        raise click.UsageError("--new and --writing-systems go with --to lift or --to csv")
    if Path(output).is_dir():
        output = str(
            Path(output, "tokenizer.json" if target == _TOKENIZER else f"morphemes.{target}")
        )
    check_output(output)
    segmenter = open_segmenter(model, **options)
    if target != _TOKENIZER:
        from morphfn.cli.printing.lexicons import write_morphemes

        write_morphemes(segmenter, inputs, read_as, output, target == "lift", systems, only_new)
        return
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

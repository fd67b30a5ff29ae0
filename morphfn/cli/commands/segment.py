"""`morphfn segment`."""

import sys
from functools import cache
from typing import Any

import click

from morphfn.cli.options import model_argument
from morphfn.cli.segmenters import open_segmenter, segmenter_options
from morphfn.formats.corpus import TEXT, parse_corpus, text_of
from morphfn.formats.decoding import STANDARD_INPUT, read_text
from morphfn.formats.text import replace_words

_SEPARATOR = "+"


@click.command("segment")
@model_argument
@click.argument("source", metavar="[INPUT]", default=STANDARD_INPUT)
@segmenter_options
@click.option("--tsv", is_flag=True, help="Print word<TAB>morphs, a line for each word.")
def command(model: str, source: str, tsv: bool, **options: Any) -> None:
    """Cut the words of a text or a word list into morphs.

    Reads standard input when INPUT is missing or -.

    \b
      echo "The unkindness of strangers" | morphfn segment my.model
    """
    segmenter = open_segmenter(model, **options)
    document = read_text(source)
    corpus = parse_corpus(document)

    @cache
    def morphs(word: str) -> tuple[str, ...]:
        return segmenter(word).morphs

    if corpus.kind == TEXT and not tsv:
        sys.stdout.write(replace_words(document.text, lambda word: _SEPARATOR.join(morphs(word))))
        return
    for word in filter(None, map(text_of, corpus.events)):
        line = f"{word}\t{' '.join(morphs(word))}" if tsv else _SEPARATOR.join(morphs(word))
        sys.stdout.write(line + "\n")

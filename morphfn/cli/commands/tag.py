"""`morphfn tag`."""

import sys
from collections.abc import Iterator
from typing import Any

import click
from attrs import frozen

from morphfn.cli.arguments.categorising import (
    as_text,
    classes_option,
    evidence_option,
    input_options,
    open_inputs,
    scores_data,
    scores_table,
)
from morphfn.cli.arguments.options import json_option, model_argument
from morphfn.cli.arguments.reading import ReadAs
from morphfn.cli.printing.output import print_json, say
from morphfn.formats.corpora.corpus import streams_of
from morphfn.formats.corpora.corpus_events import announce, file_events
from morphfn.formats.corpora.detection import detect
from morphfn.formats.corpora.text import replace_words
from morphfn.formats.io.decoding import STANDARD_INPUT, TextStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.io.streams import name_of
from morphfn.spelling import Spelling
from morphfn.values import UtteranceEnd


@frozen
class _File:
    """A file's words and utterance ends and, if it is plain text, all its characters."""

    events: list[str | UtteranceEnd]
    plain: str | None


def _read(path: str, read_as: ReadAs, spelling: Spelling) -> Iterator[_File]:
    notes = Notes(say)
    for opened in streams_of(path, read_as.encoding, notes, read_as.file_order):
        content = "".join(opened.chunks())
        stream = TextStream(opened.name, [content], notes)
        detected = detect(stream, read_as.format, read_as.column)
        announce(stream, detected)
        events = as_text(file_events(stream, detected, spelling, read_as))
        yield _File(events, content if detected.format == "text" else None)
    notes.sum_up()


def _slashed(file: _File, classes: dict[str, int], spelling: Spelling) -> str:
    """Write word/class, in a plain text's own layout, or else an utterance or an entry a line."""

    def marked(word: str) -> str:
        return f"{word}/{classes[word]}" if word in classes else word

    if file.plain is not None:
        return replace_words(file.plain, marked, spelling)
    if UtteranceEnd() not in file.events:
        return "".join(f"{marked(str(word))}\n" for word in file.events)
    pieces = (f"{marked(each)} " if isinstance(each, str) else "\n" for each in file.events)
    return "".join(pieces).replace(" \n", "\n")


@click.command("tag")
@model_argument
@click.argument("source", metavar="[INPUT]", required=False)
@classes_option
@evidence_option
@input_options
@click.option("--tsv", is_flag=True, help="Print word<TAB>class, a line for each word.")
@json_option
def command(
    model: str,
    source: str | None,
    classes: int,
    evidence: str,
    tsv: bool,
    as_json: bool,
    **files: Any,
) -> None:
    """Give each word of a text or a word list its class, as word/class.

    The classes are those that `morphfn categories` shows. Reads standard input
    when INPUT is missing or -. With --gold in place of INPUT, prints the scores
    of that file's words.

    \b
      echo "The wugs are blicking" | morphfn tag my.model --tsv
    """
    from morphfn.categories import induce, score, tag

    if tsv and as_json:
        raise click.UsageError("choose one of --tsv and --json")
    if files["gold"] is not None and (source is not None or tsv):
        raise click.UsageError("--gold scores its own words; leave out INPUT and --tsv")
    if files["text"] == STANDARD_INPUT == (files["gold"] or source or STANDARD_INPUT):
        raise click.UsageError("standard input can be read only once; name a file for --text")
    inputs, path = open_inputs(model, **files), STANDARD_INPUT if source is None else source
    spelling = inputs.state.recipe.spelling
    read = [] if inputs.tagged else list(_read(path, files["read_as"], spelling))
    found = induce(inputs.state, classes, evidence=evidence, text=inputs.text)
    if inputs.tagged:
        scores = score(found, inputs.tagged)
        if as_json:
            print_json(scores_data(scores))
        else:
            click.echo(scores_table(scores))
        return
    text = [event for file in read for event in file.events]
    words = [event for event in text if isinstance(event, str)]
    if not words:
        say(f"Warning: {name_of(path)} holds no words.")
    tagged = zip(words, tag(found, text, neighbours=len(words) < len(text)), strict=True)
    if as_json:
        print_json([{"word": word, "class": number} for word, number in tagged])
    elif tsv:
        sys.stdout.writelines(f"{word}\t{number}\n" for word, number in tagged)
    else:
        by_word = dict(tagged)
        sys.stdout.writelines(_slashed(file, by_word, spelling) for file in read)

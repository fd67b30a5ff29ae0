"""`morphfn segment`."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any

import click
from attrs import evolve
from toolz import partition_all

from morphfn.cli.arguments.options import model_argument, separator_option
from morphfn.cli.arguments.reading import ReadAs, corpus_options
from morphfn.cli.arguments.segmenters import open_segmenter, segmenter_options
from morphfn.cli.printing.output import print_pieces, say
from morphfn.errors import InputError
from morphfn.formats.corpora.corpus import CorpusEvent, is_folder, streams_of, text_of
from morphfn.formats.corpora.corpus_events import announce, file_events, has_turkish_capitals
from morphfn.formats.corpora.detection import Detected, as_text_if_unsure, detect
from morphfn.formats.corpora.turkish_capitals import NOTE, TO_LETTERS
from morphfn.formats.io.decoding import STANDARD_INPUT, TextStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.segmentations.segmented_text import (
    CACHED_WORDS,
    changed_list,
    changed_tagged,
    changed_text,
)
from morphfn.formats.segmentations.separators import CUT, separated
from morphfn.formats.segmentations.writers import WRITERS, segmentation_lines
from morphfn.spelling import Spelling
from morphfn.values import Segmentation, UtteranceEnd, Word


class _Input:
    """The files to segment. `cut` takes a word as the file that is being read spells it."""

    def __init__(
        self, path: str, read_as: ReadAs, cut: Callable[[str], Segmentation], spelling: Spelling
    ) -> None:
        self._path, self._read_as, self._cut, self._spelling = path, read_as, cut, spelling
        self._is_turkish = self._has_words = False
        self.messages: list[str] = []

    def cut(self, word: str) -> Segmentation:
        self._has_words = True
        if self._is_turkish:
            return evolve(self._cut(word.translate(TO_LETTERS)), word=word)
        return self._cut(word)

    def _files(self, in_place: bool = False) -> Iterator[tuple[TextStream, Detected]]:
        notes, forced = Notes(self.messages.append), self._read_as.format
        for stream in streams_of(self._path, self._read_as.encoding, notes):
            if self._path != STANDARD_INPUT and not stream.head():
                raise InputError(f"{stream.name}: it is empty; give running text or a word list")
            detected = detect(stream, forced)
            if in_place and not forced:
                detected = as_text_if_unsure(detected)
            announce(stream, detected, self._path if is_folder(self._path) else "")
            self._is_turkish = forced != "words" and has_turkish_capitals(stream, detected)
            if self._is_turkish:
                notes.say(NOTE.format(stream.name))
            yield stream, detected
        notes.sum_up()

    def _events(self, stream: TextStream, detected: Detected) -> Iterator[CorpusEvent]:
        return file_events(stream, detected, self._spelling, self._read_as)

    def counted_words(self) -> Iterator[tuple[str, int]]:
        for file in self._files():
            for event in self._events(*file):
                if word := text_of(event):
                    yield word, event.count if isinstance(event, Word) else 1

    def marked_text(self) -> Iterator[str]:
        """Yield the text with `CUT` at each cut. Of a marked-up file, only the words are kept."""
        mark = lru_cache(CACHED_WORDS)(lambda word: CUT.join(self.cut(word).morphs))
        for stream, detected in self._files(in_place=True):
            chunks = _ending_a_line(stream.chunks()) if is_folder(self._path) else stream.chunks()
            if detected.format == "text":
                yield from changed_text(chunks, mark, self._spelling)
            elif detected.format == "tagged":
                yield from changed_tagged(chunks, mark, self._spelling)
            elif detected.format in ("list", "words"):
                is_table = detected.format == "list"
                yield from changed_list(chunks, mark, self._spelling, is_table)
            elif detected.layout:
                yield from (f"{mark(text_of(each))}\n" for each in self._events(stream, detected))
            else:
                yield from _utterance_lines(self._events(stream, detected), mark)

    def report(self, name: str) -> None:
        for message in self.messages:
            say(message)
        if not self._has_words:
            say(f"Warning: {name} holds no words.")


def _ending_a_line(chunks: Iterable[str]) -> Iterator[str]:
    """Keep a file's last word apart from the next file's first."""
    chunk = "\n"
    for chunk in chunks:
        yield chunk
    if chunk[-1] not in "\r\n":
        yield "\n"


def _utterance_lines(events: Iterable[CorpusEvent], mark: Callable[[str], str]) -> Iterator[str]:
    words: list[str] = []
    for event in events:
        if isinstance(event, UtteranceEnd):
            yield " ".join(words) + "\n"
            words = []
        else:
            words.append(mark(text_of(event)))


@click.command("segment")
@model_argument
@click.argument("source", metavar="[INPUT]", default=STANDARD_INPUT)
@segmenter_options
@click.option("--tsv", is_flag=True, help="Print word<TAB>morphs, a line for each word.")
@click.option(
    "--to",
    "writer",
    type=click.Choice(list(WRITERS)),
    metavar="NAME",
    help=f"Print a segmentation file: {', '.join(WRITERS)}.",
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
    """
    if tsv and writer not in (None, "tsv"):
        raise click.UsageError("choose either --tsv or --to")
    segmenter = open_segmenter(model, **options)
    files = _Input(source, read_as, segmenter, segmenter.spelling)
    if tsv or writer:
        lines = segmentation_lines(writer or "tsv", files.counted_words(), files.cut)
        # Whoever writes to standard input may be waiting for the answer.
        batches = zip(lines) if source == STANDARD_INPUT else partition_all(1000, lines)
        print_pieces("\n".join(batch) + "\n" for batch in batches)
    elif no_escape:
        print_pieces(piece.replace(CUT, separator) for piece in files.marked_text())
    else:
        print_pieces(separated(files.marked_text(), separator))
    # Said last, so that a pipe which closes early ends in silence.
    files.report("standard input" if source == STANDARD_INPUT else source)

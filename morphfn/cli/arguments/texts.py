"""The input of `segment`: its words, or its text with a change to each word."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache

from attrs import evolve

from morphfn.cli.arguments.reading import ReadAs
from morphfn.cli.printing.output import say
from morphfn.errors import InputError
from morphfn.formats.corpora.corpus import CorpusEvent, is_folder, streams_of, text_of
from morphfn.formats.corpora.corpus_events import announce, file_events, has_turkish_capitals
from morphfn.formats.corpora.detection import Detected, as_text_if_unsure, detect
from morphfn.formats.corpora.turkish_capitals import NOTE, TO_LETTERS
from morphfn.formats.interlinear.detection import FIELD_FORMATS
from morphfn.formats.interlinear.reading import field_utterances
from morphfn.formats.io.decoding import STANDARD_INPUT, TextStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.io.streams import name_of
from morphfn.formats.segmentations.segmented_text import (
    CACHED_WORDS,
    Change,
    changed_list,
    changed_tagged,
    changed_text,
)
from morphfn.spelling import Spelling
from morphfn.values import Segmentation, UtteranceEnd, Word

File = tuple[TextStream, Detected]


class Texts:
    """The files to segment. `cut` takes a word as the file that is being read spells it."""

    def __init__(
        self, path: str, read_as: ReadAs, cut: Callable[[str], Segmentation], spelling: Spelling
    ) -> None:
        self.path, self.read_as, self._cut, self.spelling = path, read_as, cut, spelling
        self._is_turkish = self.has_words = False
        self.messages: list[str] = []

    def spelled(self, word: str) -> str:
        """Return a word of the file that is being read, in the letters that the model knows."""
        self.has_words = True
        return word.translate(TO_LETTERS) if self._is_turkish else word

    def cut(self, word: str) -> Segmentation:
        """Segment a word of the file that is being read."""
        found = self._cut(self.spelled(word))
        return evolve(found, word=word) if self._is_turkish else found

    def files(self, in_place: bool = False) -> Iterator[File]:
        """Yield each file with its format. Text that is cut `in_place` is text if it may be."""
        notes, forced = Notes(self.messages.append), self.read_as.format
        for stream in streams_of(self.path, self.read_as.encoding, notes, self.read_as.file_order):
            if self.path != STANDARD_INPUT and not stream.head():
                raise InputError(f"{stream.name}: it is empty; give running text or a word list")
            detected = detect(stream, forced, self.read_as.column)
            if in_place and not forced:
                detected = as_text_if_unsure(detected)
            announce(stream, detected, self.path if is_folder(self.path) else "")
            self._is_turkish = forced != "words" and has_turkish_capitals(stream, detected)
            if self._is_turkish:
                notes.say(NOTE.format(stream.name))
            yield stream, detected
        notes.sum_up()

    def _events(self, stream: TextStream, detected: Detected) -> Iterator[CorpusEvent]:
        return file_events(stream, detected, self.spelling, self.read_as)

    def counted_words(self) -> Iterator[tuple[str, int]]:
        """Yield the words in order, each with its count."""
        for file in self.files():
            for event in self._events(*file):
                if word := text_of(event):
                    yield word, event.count if isinstance(event, Word) else 1

    def _field_lines(self, stream: TextStream, format: str, mark: Change) -> Iterator[str]:
        for each in field_utterances(stream, format, self.read_as.tiers, self.read_as.speakers):
            if isinstance(each, str):
                yield from changed_text([" ".join(each.split()), "\n"], mark, self.spelling)
            else:
                yield " ".join(map(mark, each)) + "\n"

    def changed(self, change: Change, files: Iterable[File] | None = None) -> Iterator[str]:
        """Yield the text with each word changed. Of a marked-up file, only the speech is kept."""
        mark = lru_cache(CACHED_WORDS)(change)
        for stream, detected in self.files(in_place=True) if files is None else files:
            chunks = _ending_a_line(stream.chunks()) if is_folder(self.path) else stream.chunks()
            if detected.format == "text":
                yield from changed_text(chunks, mark, self.spelling)
            elif detected.format == "tagged":
                yield from changed_tagged(chunks, mark, self.spelling)
            elif detected.format in ("list", "words"):
                is_table = detected.format == "list"
                yield from changed_list(chunks, mark, self.spelling, is_table)
            elif detected.format in FIELD_FORMATS:
                yield from self._field_lines(stream, detected.format, mark)
            elif detected.layout or detected.format == "hunspell":
                yield from (f"{mark(text_of(each))}\n" for each in self._events(stream, detected))
            else:
                yield from _utterance_lines(self._events(stream, detected), mark)

    def report(self) -> None:
        """Say what the readers assumed or left out."""
        for message in self.messages:
            say(message)
        if not self.has_words:
            say(f"Warning: {name_of(self.path)} holds no words.")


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

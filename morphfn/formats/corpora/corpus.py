"""A corpus: a file, a folder or standard input, as the events to learn."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from hashlib import sha256
from itertools import chain, islice
from pathlib import Path
from typing import Final

from attrs import frozen

from morphfn.errors import InputError
from morphfn.formats.corpora import turkish_capitals
from morphfn.formats.corpora.corpus_events import CorpusEvent as CorpusEvent
from morphfn.formats.corpora.corpus_events import (
    announce,
    file_events,
    has_turkish_capitals,
    respelled,
)
from morphfn.formats.corpora.corpus_events import text_of as text_of
from morphfn.formats.corpora.detection import KINDS, Detected, detect
from morphfn.formats.corpora.detection import TEXT as TEXT
from morphfn.formats.corpora.detection import WORD_LIST as WORD_LIST
from morphfn.formats.corpora.file_order import is_folder as is_folder
from morphfn.formats.corpora.file_order import streams_of as streams_of
from morphfn.formats.corpora.markup import UNREAD
from morphfn.formats.corpora.orthography.languages import frequent_words
from morphfn.formats.corpora.read_as import BY_AGE
from morphfn.formats.corpora.read_as import ReadAs as ReadAs
from morphfn.formats.corpora.tables.headed import is_header_alone
from morphfn.formats.corpora.tables.layout import is_bare_heading
from morphfn.formats.corpora.text import PLAIN, has_letter
from morphfn.formats.io.decoding import FileStream, TextStream
from morphfn.formats.io.files import PathLike
from morphfn.formats.io.notes import Notes, Tell
from morphfn.formats.io.streams import name_of
from morphfn.formats.io.tables import rows_of
from morphfn.formats.saved.model_file import Source
from morphfn.formats.segmentations.readers import SEGMENTATION_FORMATS
from morphfn.spelling import MAX_WORD_LENGTH, Spelling
from morphfn.values import Landmark, plain_int

_OVERLONG: Final = f"passed over {{}} of more than {MAX_WORD_LENGTH} characters"
_MARKED_UP: Final = "passed over {} of XML, JSON or other markup"
# Normalising makes no word more than three times as long.
_SURELY_SHORT: Final = MAX_WORD_LENGTH // 3


@frozen
class Corpus:
    """The events of one input, and the number of `overlong` tokens that were passed over.

    Its `notes` say what the format was, and what was assumed or left out.
    """

    source: Source
    kind: str
    events: tuple[CorpusEvent, ...]
    overlong: int = 0
    notes: tuple[str, ...] = ()


def corpus_format(stream: TextStream, read_as: ReadAs) -> Detected:
    """Return the format of a file that is to be learned from, or refuse it."""
    forced = read_as.format
    detected = detect(stream, forced, read_as.column, read_as.as_released)
    if detected.format in SEGMENTATION_FORMATS and not forced:
        raise InputError(
            f"{stream.name}: this is a segmentation file ({KINDS[detected.format]}), not a corpus; "
            f"use --format {detected.format} to read only its words, `learn --segmented` to learn "
            "its analyses, or --format text if it is running text after all"
        )
    rows = [] if forced or read_as.column else rows_of(stream.head())
    if (detected.format == "words" and is_bare_heading(rows)) or (
        detected.format in ("text", "words") and not read_as.as_released and is_header_alone(rows)
    ):
        raise InputError(
            f"{stream.name}: it holds no words below its first line; export the column of words too"
        )
    return detected


class CorpusStream:
    """The events of one input, read as they are asked for.

    Its `kind`, `source` and `overlong` are known once it has been read to its end. An input
    that can be read only once, and was looked at already, is given as `opened`.
    """

    def __init__(
        self,
        path: PathLike,
        read_as: ReadAs,
        spelling: Spelling,
        tell: Tell,
        opened: FileStream | None = None,
    ) -> None:
        self._path, self._read_as, self._spelling = path, read_as, spelling
        self._opened, self._notes = opened, opened.notes if opened else Notes(tell)
        self._hashes, self.has_words, self.kind = list[str](), False, ""

    def __iter__(self) -> Iterator[CorpusEvent]:
        return self.events()

    def _streams(self, order: str | None) -> Iterable[FileStream]:
        if self._opened:
            return [self._opened]
        return streams_of(self._path, self._read_as.encoding, self._notes, order)

    def events(self, landmarks: bool = False, is_alone: bool = True) -> Iterator[CorpusEvent]:
        """Yield the events, and if asked a landmark after each file.

        Among other inputs, a transcript may be one in which the chosen speakers say nothing.
        """
        is_empty = not is_folder(self._path)
        for stream in self._streams(self._read_as.file_order):
            if stream.head():
                is_empty = False
                label = self._label(stream) if landmarks else None
                yield from self._learnable(self._events(stream, label), stream.name)
            self._hashes.append(stream.sha256)
        self._notes.sum_up()
        if not self.has_words and (is_alone or self.kind != KINDS["chat"]):
            if codes := ", ".join(sorted(self._notes.left_out_speakers)):
                raise InputError(
                    f"{name_of(self._path)}: it holds no words of the chosen speakers; "
                    f"its speakers are {codes}, so name some of those with --speakers"
                )
            cause = "is empty" if is_empty else "holds no words"
            raise InputError(f"{name_of(self._path)}: it {cause}; give running text or a word list")

    def _label(self, stream: TextStream) -> str:
        if is_folder(self._path):
            return Path(stream.name).relative_to(self._path).as_posix()
        return Path(stream.name).name

    def _events(self, stream: TextStream, label: str | None = None) -> Iterator[CorpusEvent]:
        detected = corpus_format(stream, self._read_as)
        if detected.format in UNREAD and is_folder(self._path):
            self._notes.count(_MARKED_UP, "file", stream.name)
            return iter(())
        announce(stream, detected, name_of(self._path) if is_folder(self._path) else "")
        self.kind = self.kind or KINDS[detected.format]
        events = file_events(stream, detected, self._spelling, self._read_as, label)
        if label is not None and detected.format != "chat":
            events = chain(events, [Landmark(label)])
        is_literal, as_released = self._read_as.format == "words", self._read_as.as_released
        if is_literal or not has_turkish_capitals(stream, detected, as_released):
            return events
        self._notes.say(turkish_capitals.NOTE.format(stream.name))
        return map(respelled, events)

    def _learnable(self, events: Iterator[CorpusEvent], name: str) -> Iterator[CorpusEvent]:
        for event in events:
            text = event if isinstance(event, str) else text_of(event)
            if len(text) > _SURELY_SHORT and len(self._spelling.normalise(text)) > MAX_WORD_LENGTH:
                self._notes.count(_OVERLONG, "token", f"{name}, and starts {text[:20]!r}")
                continue
            if not self.has_words:
                self.has_words = has_letter(text)
            yield event

    @property
    def overlong(self) -> int:
        """How many tokens were too long to learn."""
        return self._notes.counts[_OVERLONG]

    @property
    def source(self) -> Source:
        """The input's name and hash. A folder's hash is that of its files' hashes, one a line."""
        if not is_folder(self._path):
            return Source(Path(name_of(self._path)).name, self._hashes[0])
        listing = "".join(f"{each}\n" for each in self._hashes).encode("ascii")
        return Source(Path(self._path).resolve().name, sha256(listing).hexdigest())


def read_corpus(
    path: PathLike,
    *,
    format: str | None = None,
    encoding: str | None = None,
    speakers: Sequence[str] = (),
    spelling: Spelling = PLAIN,
    column: str | int | None = None,
    tiers: Sequence[str] = (),
    replacements: bool = False,
    file_order: str = BY_AGE,
    landmarks: bool = False,
) -> Corpus:
    """Read a file, a folder or standard input (`-`), whose `events` `learn_all` takes.

    `spelling` is that of the recipe to be used, and with `landmarks` one closes each file.
    The other arguments are the flags of `morphfn learn`.
    """
    notes: list[str] = []
    read_as = ReadAs(format, encoding, speakers, column, tiers, replacements, file_order)
    stream = CorpusStream(path, read_as, spelling, notes.append)
    events = tuple(stream.events(landmarks))
    return Corpus(stream.source, stream.kind, events, stream.overlong, tuple(notes))


def language_corpus(language: str, top: int, as_released: bool = False) -> Corpus:
    """Return a language's most frequent words in wordfreq, each with its count per billion."""
    words = tuple(islice(frequent_words(language, as_released), min(plain_int(top), sys.maxsize)))
    digest = sha256("".join(f"{word.count} {word.text}\n" for word in words).encode("utf-8"))
    return Corpus(Source(f"wordfreq:{language}", digest.hexdigest()), WORD_LIST, words)

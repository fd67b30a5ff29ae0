"""A corpus: a file, a folder or standard input, as the events to learn."""

from collections.abc import Iterator, Sequence
from hashlib import sha256
from pathlib import Path
from typing import Final

from attrs import frozen

from morphfn.errors import InputError
from morphfn.extras import needs_extra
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
from morphfn.formats.corpora.list_layout import is_bare_heading
from morphfn.formats.corpora.text import PLAIN, WORD, has_letter
from morphfn.formats.io.decoding import STANDARD_INPUT, FileStream, TextStream
from morphfn.formats.io.encodings import NotTextError
from morphfn.formats.io.files import PathLike, check_path
from morphfn.formats.io.folders import files_in
from morphfn.formats.io.notes import Notes, Tell
from morphfn.formats.io.streams import name_of
from morphfn.formats.io.tables import rows_of
from morphfn.formats.saved.model_file import Source
from morphfn.formats.segmentations.readers import SEGMENTATION_FORMATS
from morphfn.spelling import MAX_WORD_LENGTH, Spelling
from morphfn.values import Word

_OVERLONG: Final = f"passed over {{}} of more than {MAX_WORD_LENGTH} characters"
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


@frozen
class ReadAs:
    """What the user says of an input. Whatever is left out is detected."""

    format: str | None = None
    encoding: str | None = None
    speakers: Sequence[str] = ()


def _corpus_format(stream: TextStream, forced: str | None) -> Detected:
    detected = detect(stream, forced)
    if detected.format in SEGMENTATION_FORMATS and not forced:
        raise InputError(
            f"{stream.name}: this is a segmentation file ({KINDS[detected.format]}), not a corpus; "
            f"use --format {detected.format} to read only its words, `learn --segmented` to learn "
            "its analyses, or --format text if it is running text after all"
        )
    if detected.format == "words" and not forced and is_bare_heading(rows_of(stream.head())):
        raise InputError(
            f"{stream.name}: it holds no words below its first line; export the column of words too"
        )
    return detected


def is_folder(path: PathLike) -> bool:
    """Say whether an input is a folder."""
    return path != STANDARD_INPUT and Path(check_path(path)).is_dir()


def streams_of(path: PathLike, encoding: str | None, notes: Notes) -> Iterator[FileStream]:
    """Yield the stream of a file, or one for each text file in a folder."""
    if not is_folder(path):
        yield FileStream(path, encoding, notes)
        return
    for file in files_in(path, notes):
        stream = FileStream(file, encoding, notes)
        try:
            if stream.head():
                yield stream
        except NotTextError:
            notes.count("passed over {} that held no plain text", "file", str(file))


class CorpusStream:
    """The events of one input, read as they are asked for.

    Its `kind`, `source` and `overlong` are known once it has been read to its end.
    """

    def __init__(self, path: PathLike, read_as: ReadAs, spelling: Spelling, tell: Tell) -> None:
        self._path, self._read_as, self._spelling = path, read_as, spelling
        self._notes, self._hashes, self._has_words = Notes(tell), list[str](), False
        self.kind = ""

    def __iter__(self) -> Iterator[CorpusEvent]:
        is_empty = not is_folder(self._path)
        for stream in streams_of(self._path, self._read_as.encoding, self._notes):
            if stream.head():
                is_empty = False
                yield from self._learnable(self._events(stream), stream.name)
            self._hashes.append(stream.sha256)
        self._notes.sum_up()
        if not self._has_words:
            cause = "is empty" if is_empty else "holds no words"
            raise InputError(f"{name_of(self._path)}: it {cause}; give running text or a word list")

    def _events(self, stream: TextStream) -> Iterator[CorpusEvent]:
        detected = _corpus_format(stream, self._read_as.format)
        self.kind = self.kind or KINDS[detected.format]
        announce(stream, detected, name_of(self._path) if is_folder(self._path) else "")
        events = file_events(stream, detected, self._spelling, self._read_as.speakers)
        if self._read_as.format == "words" or not has_turkish_capitals(stream, detected):
            return events
        self._notes.say(turkish_capitals.NOTE.format(stream.name))
        return map(respelled, events)

    def _learnable(self, events: Iterator[CorpusEvent], name: str) -> Iterator[CorpusEvent]:
        for event in events:
            text = event if isinstance(event, str) else text_of(event)
            if len(text) > _SURELY_SHORT and len(self._spelling.normalise(text)) > MAX_WORD_LENGTH:
                self._notes.count(_OVERLONG, "token", f"{name}, and starts {text[:20]!r}")
                continue
            if not self._has_words:
                self._has_words = has_letter(text)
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
) -> Corpus:
    """Read a file, a folder or standard input (`-`), whose `events` `learn_all` takes.

    `speakers` are codes in a CHAT transcript, and `spelling` is that of the recipe to be used.
    """
    notes: list[str] = []
    chosen = [speakers] if isinstance(speakers, str) else speakers
    stream = CorpusStream(path, ReadAs(format, encoding, chosen), spelling, notes.append)
    events = tuple(stream)
    return Corpus(stream.source, stream.kind, events, stream.overlong, tuple(notes))


def _frequent_words(language: str) -> Iterator[Word]:
    with needs_extra("wordfreq", "learning a language by its code"):
        import wordfreq

    if language not in (languages := sorted(wordfreq.available_languages())):
        raise InputError(f"wordfreq has no language {language!r}; it has {', '.join(languages)}")
    for centibels, band in enumerate(wordfreq.get_frequency_list(language)):
        per_billion = max(1, round(10 ** (9 - centibels / 100)))
        yield from (Word(word, per_billion) for word in band if WORD.fullmatch(word))


def language_corpus(language: str, top: int) -> Corpus:
    """Return a language's most frequent words in wordfreq, each with its count per billion."""
    words = tuple(word for word, _ in zip(_frequent_words(language), range(top), strict=False))
    digest = sha256("".join(f"{word.count} {word.text}\n" for word in words).encode("utf-8"))
    return Corpus(Source(f"wordfreq:{language}", digest.hexdigest()), WORD_LIST, words)

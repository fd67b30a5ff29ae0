"""Any text as sentences with a person's parses, and writing it back with more of them."""

from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from itertools import groupby
from pathlib import Path
from typing import Final, Protocol, cast

from attrs import frozen

from morphfn.formats.corpora.corpus import CorpusEvent, is_folder, streams_of, text_of
from morphfn.formats.corpora.corpus_events import announce, file_events
from morphfn.formats.corpora.detection import Detected, as_text_if_unsure, detect
from morphfn.formats.corpora.read_as import DETECTED, ReadAs
from morphfn.formats.interlinear.detection import (
    CHAT,
    CLDF,
    EAF,
    FLEXTEXT,
    TOOLBOX,
    sentences_header,
)
from morphfn.formats.interlinear.passages import (
    Analyse,
    Labels,
    Passage,
    news,
    passages_of,
    plain_passages,
    with_own,
)
from morphfn.formats.interlinear.reading import Choice, transcribed
from morphfn.formats.interlinear.writers.columns import CONTROLS, Answered, Style
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.files import PathLike
from morphfn.formats.io.notes import Notes, Tell
from morphfn.formats.io.streams import name_of
from morphfn.formats.segmentations.json_lines import lines_of
from morphfn.spelling import Spelling

# The formats that can be written, each with the end of a file's name.
SUFFIXES: Final = {TOOLBOX: ".txt", FLEXTEXT: ".flextext", EAF: ".eaf", CHAT: ".cha"}
_USUAL: Final = Style()


def _silently(message: str) -> None:
    pass


class _Writer(Protocol):
    def new(
        self, rows: Sequence[Answered], title: str, style: Style, notes: Notes
    ) -> Iterator[str]: ...

    def added(self, text: str, rows: Sequence[Answered], style: Style, notes: Notes) -> str: ...


@frozen
class Text:
    """The passages of a file, and the `format` to write it in. `content` is a file that has it."""

    name: str
    passages: Sequence[Passage]
    format: str = TOOLBOX
    content: str | None = None

    @property
    def suffix(self) -> str:
        """The usual end of the name of a file in that format."""
        return SUFFIXES[self.format]

    def written(
        self, analyse: Analyse, to: str | None = None, style: Style = _USUAL, tell: Tell = _silently
    ) -> str:
        """Return the file with all that it holds and the new answers, or one in another format."""
        format, notes = to or self.format, Notes(tell)
        writer = cast(_Writer, import_module(f"morphfn.formats.interlinear.writers.{format}"))
        if format == self.format and self.content is not None:
            rows = [(each, news(each, analyse)) for each in self.passages]
            text = writer.added(self.content, rows, style, notes)
        else:
            rows = [(each, with_own(each, analyse)) for each in self.passages if each.starts]
            title = "".join(filter(str.isprintable, Path(self.name).name))
            text = "".join(writer.new(rows, title, style, notes))
        guessed = sum(not a.is_accepted for _, answers in rows for a in answers if a)
        kept = sum(parse is not None for each in self.passages for parse in each.parses)
        notes.say(f"Guessed {guessed:,} of the words; {kept:,} keep your own analysis.")
        notes.sum_up()
        return text


def _lines_in(events: Iterable[CorpusEvent], is_list: bool) -> Iterator[str]:
    for is_word, run in groupby(map(text_of, events), bool):
        words = list(run) if is_word else []
        yield from words if is_list else [" ".join(words)]


def tiered_format(stream: TextStream, detected: Detected, read_as: ReadAs) -> str | None:
    """Return the format of a text that may have translations and analyses in it."""
    if detected.format in (TOOLBOX, FLEXTEXT, EAF):
        return detected.format
    return (
        CLDF if not (read_as.format or read_as.column) and sentences_header(stream.head()) else None
    )


def passages_in(
    stream: TextStream, detected: Detected, spelling: Spelling, read_as: ReadAs, labels: Labels
) -> Iterable[Passage]:
    """Return a file's passages. Those of plain text come as it is read."""
    if format := tiered_format(stream, detected, read_as):
        records = transcribed(stream, format, Choice(read_as.tiers, read_as.speakers))
        return passages_of(records, spelling, stream.notes, labels)
    if detected.format == "text":
        lines: Iterator[str] = (CONTROLS.sub(" ", line) for line in lines_of(stream.chunks()))
    else:
        is_list = detected.format in ("list", "words", "hunspell") or detected.layout is not None
        lines = _lines_in(file_events(stream, detected, spelling, read_as), is_list)
    return plain_passages(lines, spelling, labels)


def text_in(stream: TextStream, format: str, spelling: Spelling, read_as: ReadAs) -> Text:
    """Read a file in one of the formats that can be written, and keep all of it."""
    content = "".join(stream.chunks())
    pieces = (content[start : start + 2**16] for start in range(0, len(content), 2**16))
    again = TextStream(stream.name, pieces, stream.notes)
    records = transcribed(again, format, Choice(read_as.tiers, read_as.speakers))
    return Text(
        stream.name, passages_of(records, spelling, stream.notes, Labels()), format, content
    )


def read_text(
    path: PathLike, spelling: Spelling, read_as: ReadAs = DETECTED, tell: Tell = _silently
) -> Text:
    """Read a file or a folder in any format. `tell` is told what was assumed or left out."""
    notes, labels, passages, text = Notes(tell), Labels(), list[Passage](), None
    for stream in streams_of(path, read_as.encoding, notes, read_as.file_order):
        detected = detect(stream, read_as.format, read_as.column)
        detected = detected if read_as.format else as_text_if_unsure(detected)
        announce(stream, detected)
        if detected.format in SUFFIXES and not is_folder(path):
            text = text_in(stream, detected.format, spelling, read_as)
        else:
            passages += passages_in(stream, detected, spelling, read_as, labels)
    notes.sum_up()
    return text or Text(name_of(path), passages)

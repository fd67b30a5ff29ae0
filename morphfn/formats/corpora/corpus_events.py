"""The events of one file, in whichever format it was found to be."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from toolz import partition_all

from morphfn.errors import InputError
from morphfn.formats.corpora import turkish_capitals
from morphfn.formats.corpora.annotated import conllu_utterances, tagged_events, untagged
from morphfn.formats.corpora.chat import chat_sessions
from morphfn.formats.corpora.children import age_warning
from morphfn.formats.corpora.detection import KINDS, Detected
from morphfn.formats.corpora.markup import UNREAD, unframed
from morphfn.formats.corpora.read_as import DETECTED, ReadAs
from morphfn.formats.corpora.subtitles import spoken_lines
from morphfn.formats.corpora.tables.json_lines import json_events
from morphfn.formats.corpora.tables.layout import Layout
from morphfn.formats.corpora.tables.word_lists import bare_words, hunspell_stems, listed_words
from morphfn.formats.corpora.text import (
    given_words,
    has_letter,
    released_word_pattern,
    stream_events,
)
from morphfn.formats.interlinear.detection import FIELD_FORMATS
from morphfn.formats.interlinear.reading import field_utterances
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.tables import cell_at, cells, note_title, rows_of
from morphfn.formats.segmentations.layout import SegmentationLayout
from morphfn.formats.segmentations.readers import is_turkish, rows_in
from morphfn.spelling import Spelling
from morphfn.values import Landmark, UtteranceEnd, Word

CorpusEvent = str | Word | UtteranceEnd | Landmark


def text_of(event: CorpusEvent) -> str:
    """Return an event's word, which is empty for an utterance end or a landmark."""
    return event if isinstance(event, str) else event.text if isinstance(event, Word) else ""


def announce(stream: TextStream, detected: Detected, folder: str = "") -> None:
    """Say what a file was taken for, and whatever about that the user might want otherwise."""
    if detected.format in UNREAD:
        raise InputError(f"{stream.name}: this is {UNREAD[detected.format]}")
    layout, say = detected.layout, stream.notes.say
    is_text = isinstance(layout, Layout) and layout.is_text
    kind = "a table of sentences" if is_text else KINDS[detected.format]
    others = f", and any files like it in {folder}," if folder else ""
    say(f"Reading {stream.name}{others} as {kind}.", topic=kind)
    if detected.doubt:
        say(f"Warning: {stream.name} is read as {kind}. It could also be {detected.doubt}.")
    if layout is not None:
        note_title(stream, rows_of(stream.head()), layout.first_line)
    if isinstance(layout, Layout) and layout.columns > 1 + (layout.count is not None):
        counts = (
            "no counts" if layout.count is None else f"the counts from column {layout.count + 1}"
        )
        say(f"Taking the words of {stream.name} from column {layout.word + 1}, and {counts}.")


def has_turkish_capitals(stream: TextStream, detected: Detected, as_released: bool = False) -> bool:
    """Say whether a list or a segmentation file spells Turkish as Morpho Challenge does."""
    layout = detected.layout
    if isinstance(layout, SegmentationLayout):
        return is_turkish(stream, layout)
    if detected.format not in ("list", "words"):
        return False
    words = [
        cell_at(cells(line, layout.delimiter), layout.word) if layout else line
        for _, line in rows_of(stream.head())
    ]
    return turkish_capitals.has_turkish_capitals(words, 3, as_released)


def respelled(event: CorpusEvent) -> CorpusEvent:
    """Return an event with çğıöşü for the capitals that stand for them."""
    text = text_of(event).translate(turkish_capitals.TO_LETTERS)
    return Word(text, event.count) if isinstance(event, Word) else text or event


def _utterance_events(utterances: Iterable[Sequence[str]]) -> Iterator[CorpusEvent]:
    end = UtteranceEnd()
    for tokens in utterances:
        if words := [word for token in tokens for word in given_words(token)]:
            yield from words
            yield end


def _field_events(
    utterances: Iterable[str | tuple[str, ...]], spelling: Spelling
) -> Iterator[CorpusEvent]:
    """Yield the events of utterances that are running text, or tokens that the file gives."""
    for is_text, group in groupby(utterances, lambda each: isinstance(each, str)):
        if is_text:
            chunks = ("\n".join(some) + "\n" for some in partition_all(200, group))
            yield from stream_events(chunks, spelling)
        else:
            yield from _utterance_events(group)


def _chat_events(stream: TextStream, read_as: ReadAs, label: str | None) -> Iterator[CorpusEvent]:
    for number, (child, utterances) in enumerate(chat_sessions(stream, read_as), 1):
        yield from _utterance_events(utterances)
        if label is not None:
            which = f" ({number})" * (number > 1)
            if child and (warning := age_warning(child, stream.name + which)):
                stream.notes.say(warning)
            yield Landmark(label + which, str(child.age) if child and child.age else None)


def _as_released(events: Iterable[CorpusEvent], spelling: Spelling) -> Iterator[CorpusEvent]:
    """Part each word at the signs at which morphfn 0.1 did."""
    for event in events:
        if isinstance(event, str):
            yield from filter(has_letter, released_word_pattern(spelling).findall(event))
        else:
            yield event


def _utterances(
    stream: TextStream, format: str, spelling: Spelling, read_as: ReadAs, label: str | None
) -> Iterator[CorpusEvent]:
    if format == "conllu":
        return _utterance_events(conllu_utterances(stream, read_as.column))
    if format == "chat":
        return _chat_events(stream, read_as, label)
    if format in FIELD_FORMATS:
        utterances = field_utterances(stream, format, read_as.tiers, read_as.speakers)
        return _field_events(utterances, spelling)
    if format == "jsonl":
        return json_events(stream, read_as.column, spelling)
    if format == "framed":
        return stream_events(unframed(stream), spelling)
    if format == "subtitles":
        return stream_events(spoken_lines(stream), spelling)
    if format == "tagged" and not read_as.as_released:
        return tagged_events(stream)
    return stream_events(untagged(stream) if format == "tagged" else stream.chunks(), spelling)


def file_events(
    stream: TextStream,
    detected: Detected,
    spelling: Spelling,
    read_as: ReadAs = DETECTED,
    label: str | None = None,
) -> Iterator[CorpusEvent]:
    """Yield a file's words as they are written, overlong ones too, and its utterance ends.

    With a `label`, a landmark closes each transcript of a CHAT file.
    """
    layout = detected.layout
    if isinstance(layout, Layout):
        return listed_words(stream, layout, spelling)
    if isinstance(layout, SegmentationLayout):
        return (word for row in rows_in(stream, layout) for word in row.word.split())
    if detected.format == "words":
        return bare_words(stream, spelling, detected.is_literal)
    if detected.format == "hunspell":
        return hunspell_stems(stream, spelling)
    events = _utterances(stream, detected.format, spelling, read_as, label)
    return _as_released(events, spelling) if read_as.as_released else events

"""The events of one file, in whichever format it was found to be."""

from collections.abc import Iterable, Iterator, Sequence

from morphfn.formats.corpora import turkish_capitals
from morphfn.formats.corpora.annotated import conllu_utterances, untagged
from morphfn.formats.corpora.chat import chat_utterances
from morphfn.formats.corpora.detection import KINDS, Detected
from morphfn.formats.corpora.list_layout import Layout
from morphfn.formats.corpora.text import stream_events, words_in
from morphfn.formats.corpora.word_lists import bare_words, listed_words
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.tables import cell_at, cells, note_title, rows_of
from morphfn.formats.segmentations.layout import SegmentationLayout
from morphfn.formats.segmentations.readers import is_turkish, rows_in
from morphfn.spelling import Spelling
from morphfn.values import UtteranceEnd, Word

CorpusEvent = str | Word | UtteranceEnd


def text_of(event: CorpusEvent) -> str:
    """Return an event's word, which is empty for an utterance end."""
    return event if isinstance(event, str) else event.text if isinstance(event, Word) else ""


def announce(stream: TextStream, detected: Detected, folder: str = "") -> None:
    """Say what a file was taken for, and whatever about that the user might want otherwise."""
    kind, layout, say = KINDS[detected.format], detected.layout, stream.notes.say
    others = f", and any files like it in {folder}," if folder else ""
    say(f"Reading {stream.name}{others} as {kind}.", topic=kind)
    if detected.doubt:
        say(f"Warning: {stream.name} is read as {kind}. It could also be {detected.doubt}.")
    if layout is not None:
        note_title(stream, rows_of(stream.head()), layout.first_line)
    if isinstance(layout, Layout) and layout.columns > 1 + (layout.count is not None):
        counts = "" if layout.count is None else f", and the counts from column {layout.count + 1}"
        say(f"Taking the words of {stream.name} from column {layout.word + 1}{counts}.")


def has_turkish_capitals(stream: TextStream, detected: Detected) -> bool:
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
    return turkish_capitals.has_turkish_capitals(words, fewest=3)


def respelled(event: CorpusEvent) -> CorpusEvent:
    """Return an event with çğıöşü for the capitals that stand for them."""
    text = text_of(event).translate(turkish_capitals.TO_LETTERS)
    return Word(text, event.count) if isinstance(event, Word) else text or event


def _utterance_events(utterances: Iterable[str], spelling: Spelling) -> Iterator[CorpusEvent]:
    end = UtteranceEnd()
    for utterance in utterances:
        if words := words_in(utterance, spelling):
            yield from words
            yield end


def file_events(
    stream: TextStream, detected: Detected, spelling: Spelling, speakers: Sequence[str] = ()
) -> Iterator[CorpusEvent]:
    """Yield a file's words as they are written, overlong ones too, and its utterance ends."""
    layout = detected.layout
    if isinstance(layout, Layout):
        return listed_words(stream, layout, spelling)
    if isinstance(layout, SegmentationLayout):
        return (word for row in rows_in(stream, layout) for word in row.word.split())
    if detected.format == "words":
        return bare_words(stream, spelling, detected.is_literal)
    if detected.format == "conllu":
        return _utterance_events(conllu_utterances(stream), spelling)
    if detected.format == "chat":
        return _utterance_events(chat_utterances(stream, speakers), spelling)
    is_tagged = detected.format == "tagged"
    return stream_events(untagged(stream) if is_tagged else stream.chunks(), spelling)

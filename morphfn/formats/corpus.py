"""A corpus: running text or a word list, as the events to learn."""

from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from typing import Final

from attrs import frozen

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.formats.decoding import Document, read_text
from morphfn.formats.files import PathLike
from morphfn.formats.model_file import Source
from morphfn.formats.segmentations import parse_row
from morphfn.formats.text import WORD, text_events
from morphfn.spelling import MAX_WORD_LENGTH
from morphfn.values import UtteranceEnd, Word

TEXT: Final = "running text"
WORD_LIST: Final = "a word list"

CorpusEvent = str | Word | UtteranceEnd


@frozen
class Corpus:
    """The events of one input, and the number of `overlong` tokens that were passed over."""

    source: Source
    kind: str
    events: tuple[CorpusEvent, ...]
    overlong: int = 0


def text_of(event: CorpusEvent) -> str:
    """Return an event's word, which is empty for an utterance end."""
    return event if isinstance(event, str) else event.text if isinstance(event, Word) else ""


def _rows(document: Document) -> list[list[str]]:
    return [
        row for line in document.text.splitlines() if (row := line.split()) and row[0][0] != "#"
    ]


def _list_events(rows: list[list[str]]) -> list[CorpusEvent] | None:
    if all(len(row) == 1 for row in rows):
        return [row[0] for row in rows]
    for count, word in ((0, 1), (1, 0)):
        if all(len(row) == 2 and row[count].isdecimal() for row in rows):
            return [Word(row[word], max(1, int(row[count]))) for row in rows]
    return None


def parse_corpus(document: Document) -> Corpus:
    """Tell a word list from running text, and return its events, overlong tokens included."""
    lines = [line for line in document.text.splitlines() if line.strip()]
    if lines and 2 * sum(parse_row(line) is not None for line in lines) > len(lines):
        raise InputError(
            f"{document.name}: this is a segmentation file, not a corpus; "
            "give its first column alone, or score against it with `morphfn evaluate`"
        )
    listed = _list_events(_rows(document))
    events = tuple(text_events(document.text) if listed is None else listed)
    source = Source(Path(document.name).name, document.sha256)
    return Corpus(source, TEXT if listed is None else WORD_LIST, events)


def read_corpus(path: PathLike) -> Corpus:
    """Read a corpus to learn from."""
    document = read_text(path)
    corpus = parse_corpus(document)
    events = tuple(each for each in corpus.events if len(text_of(each)) <= MAX_WORD_LENGTH)
    if not any(WORD.search(text_of(event)) for event in events):
        raise InputError(f"{document.name}: it holds no words; give running text or a word list")
    return Corpus(corpus.source, corpus.kind, events, len(corpus.events) - len(events))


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

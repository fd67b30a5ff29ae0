"""Looking at the start of a run's inputs, to settle its spelling before a word is learned."""

import shlex
import string
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import Final

import regex
from attrs import evolve

from morphfn.errors import MorphfnError
from morphfn.formats.corpora.corpus import corpus_format
from morphfn.formats.corpora.corpus_events import file_events, text_of
from morphfn.formats.corpora.detection import Detected
from morphfn.formats.corpora.file_order import can_be_read_twice, is_folder
from morphfn.formats.corpora.markup import UNREAD
from morphfn.formats.corpora.orthography.guessing import SignUse, guess_orthography
from morphfn.formats.corpora.read_as import ReadAs
from morphfn.formats.corpora.tables.layout import Layout
from morphfn.formats.interlinear.detection import EAF, FLEXTEXT, TOOLBOX, field_format
from morphfn.formats.interlinear.passages import signs_in_words
from morphfn.formats.interlinear.reading import Choice, records_in
from morphfn.formats.interlinear.words import Record
from morphfn.formats.io.decoding import FileStream, TextStream
from morphfn.formats.io.folders import files_in
from morphfn.formats.io.notes import Notes, Tell
from morphfn.spelling import Spelling

SAMPLE_CHARACTERS: Final = 2**20
# Formats with a parser cost more to read twice.
SAMPLE_TOKENS: Final = 20_000
_SAMPLE_RECORDS: Final = 500
_ANALYSED: Final = (EAF, FLEXTEXT, TOOLBOX)
_SIGN_IN_A_WORD: Final = r"(?V1)\p{L}\p{M}*[\p{N}\p{S}]|[[\p{N}\p{S}\p{Po}_]--[.,;'\"]]\p{L}"
_MOST_FILES: Final = 16
_WITH_EVERY_SIGN: Final = Spelling(
    word_characters=f"{string.digits}{string.punctuation}⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉´′°≠"
)


def opened_pipes(paths: Sequence[str], encoding: str | None, tell: Tell) -> dict[str, FileStream]:
    """Open the first input that can be read only once, so that its start can be looked at."""
    pipes = [path for path in paths if not can_be_read_twice(path)]
    # The writer of a later pipe may be waiting for this one to be read.
    return {path: FileStream(path, encoding, Notes(tell)) for path in pipes[:1]}


def _streams(
    paths: Sequence[str], encoding: str | None, opened: Mapping[str, FileStream]
) -> list[TextStream]:
    files: list[str] = []
    for path in filter(can_be_read_twice, paths):
        with suppress(MorphfnError):
            files += map(str, files_in(path, Notes())) if is_folder(path) else [path]
    streams: list[TextStream] = [
        TextStream(pipe.name, [f"{line}\n" for _, line in pipe.head()], Notes())
        for pipe in opened.values()
    ]
    for file in files[:: 1 + len(files) // _MOST_FILES]:
        with suppress(MorphfnError):
            streams.append(FileStream(file, encoding, Notes()))
    return streams


def _is_split(detected: Detected) -> bool:
    """Say whether a format's words have to be found in running text."""
    if isinstance(detected.layout, Layout):
        return detected.layout.is_text
    return detected.format in ("text", "jsonl", "framed", "subtitles", *_ANALYSED)


def _start_of(stream: TextStream, detected: Detected, read_as: ReadAs, parts: int) -> Iterator[str]:
    if detected.format == "text":
        text, wanted = "", SAMPLE_CHARACTERS // parts
        for chunk in stream.chunks():
            if len(text := text + chunk) >= wanted:
                break
        yield text[:wanted]
    elif detected.format not in UNREAD:
        events = file_events(stream, detected, _WITH_EVERY_SIGN, read_as)
        yield from map(text_of, islice(events, SAMPLE_TOKENS // parts))


def _analysed_signs(streams: Sequence[TextStream], read_as: ReadAs) -> str:
    """Return the signs that a person kept in the morphs of some glossed texts."""
    records, choice = list[Record](), Choice(read_as.tiers, read_as.speakers, shared=True)
    for stream in streams:
        with suppress(MorphfnError):
            if (format := field_format(stream.head())) in _ANALYSED:
                records += islice(records_in(stream, format, choice), _SAMPLE_RECORDS)
    return signs_in_words(records)


def _signs(uses: Sequence[SignUse]) -> str:
    return " ".join(use.sign for use in uses)


def _examples(uses: Sequence[SignUse]) -> str:
    ranked = [use.examples[at] for at in range(3) for use in uses if at < len(use.examples)]
    return ", ".join(list(dict.fromkeys(each[:30] for each in ranked))[:3])


def _quoted(signs: str) -> str:
    return f'"{signs}"' if "'" in signs and not set(signs) & set('"$`\\!') else shlex.quote(signs)


def guessed_spelling(
    paths: Sequence[str],
    read_as: ReadAs,
    spelling: Spelling,
    tell: Tell,
    opened: Mapping[str, FileStream],
    taught: Sequence[str] = (),
) -> Spelling:
    """Return a spelling with the signs that some inputs plainly use as letters, and say so."""
    streams, texts, is_split = _streams(paths, read_as.encoding, opened), list[str](), False
    for stream in streams:
        # A file's faults are reported when it is read.
        with suppress(MorphfnError):
            detected = corpus_format(stream, read_as)
            has_words = detected.format == FLEXTEXT and "</word>" in str(stream.head())
            is_split |= _is_split(detected) and not has_words
            texts.extend(_start_of(stream, detected, read_as, len(streams)))
    text = "\n".join(texts)
    for symbol in (each for each in spelling.symbols if not each.isalpha()):
        text = regex.sub(f"(?i){regex.escape(symbol)}", "a", text)
    guess = guess_orthography(text)
    again = [*paths, *taught] if regex.search(_SIGN_IN_A_WORD, text) else taught
    kept = _analysed_signs(_streams(again, read_as.encoding, opened), read_as) if again else ""
    if kept := "".join([sign for sign in kept if sign not in guess.word_characters]):
        tell(f"Taking {' '.join(kept)} for letters, as they stand inside analysed words.")
        guess = evolve(guess, doubtful=tuple([u for u in guess.doubtful if u.sign not in kept]))
    if guess.plain:
        tell(
            f"Taking {_signs(guess.plain)} as {'letters' if guess.plain[1:] else 'a letter'}, "
            f"as in {_examples(guess.plain)}; --word-characters '' turns this off."
        )
    if guess.doubtful and is_split:
        signs = guess.word_characters + kept + "".join(use.sign for use in guess.doubtful)
        broken = min(guess.tokens, sum(use.tokens for use in guess.doubtful))
        tell(
            f"Warning: {broken:,} of the {guess.tokens:,} tokens looked at lose "
            f"{_signs(guess.doubtful)} or are split there, as in {_examples(guess.doubtful)}; "
            f"to keep them whole, use --word-characters {_quoted(signs)}"
        )
    return evolve(spelling, word_characters=guess.word_characters + kept)

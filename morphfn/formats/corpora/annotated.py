"""Corpora that mark their own tokens: `word/tag` text and CoNLL-U."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Final

import regex

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.formats.corpora.text import given_words, whole_words
from morphfn.formats.io.decoding import Line, TextStream
from morphfn.formats.io.tables import DELIMITERS, cells, filled, is_comment
from morphfn.values import UtteranceEnd

CONLLU_COLUMNS: Final = (
    "ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC",
)  # fmt: skip
_TOKEN_OR_LINE_END: Final = regex.compile(r"([\S\u202f]+)|[\n-\r\x85\u2028\u2029]")
_SENTENCE_END: Final = regex.compile(r"\p{Sentence_Terminal}*")
TAG: Final = r"(?<=\S)(/[^\s/]+)(?!\S)"


def untagged(stream: TextStream) -> Iterator[str]:
    """Yield `word/tag` text without its tags. The word may itself hold a slash."""
    return (re.sub(TAG, "", piece) for piece in whole_words(stream.chunks()))


def tagged_events(stream: TextStream) -> Iterator[str | UtteranceEnd]:
    """Yield the tokens that have a letter, and an utterance end after a line or a full stop."""
    is_open = False
    for piece in untagged(stream):
        for token in _TOKEN_OR_LINE_END.findall(piece):
            if words := given_words(token):
                yield from words
                is_open = True
            elif is_open and _SENTENCE_END.fullmatch(token):
                yield UtteranceEnd()
                is_open = False
    if is_open:
        yield UtteranceEnd()


def declared_columns(lines: Iterable[Line]) -> tuple[str, ...]:
    """Return the columns that a CoNLL-U Plus file names in its first comments, or none."""
    for _, line in filled(lines):
        if found := re.match(r'\s*"?#\s*global\.columns\s*=(.*)', line):
            return tuple(re.findall(r'[^\s,;"]+', found[1].upper()))
        if not is_comment(line.lstrip()):
            break
    return ()


def conllu_fields(line: str, columns: Sequence[str] = CONLLU_COLUMNS) -> list[str]:
    """Return the fields of a CoNLL-U row, even from a spreadsheet or a web page, or none."""
    spaced = (re.split(gap, line.strip()) for gap in (r"\s{2,}|\t", r"\s+"))
    whole = (row for row in spaced if len(row) == len(columns) > 2)
    for row in chain([line.split("\t")], (cells(line, each) for each in DELIMITERS), whole):
        fields = [field.strip() for field in row[: len(columns)]]
        if len(fields) == len(columns) and (
            "ID" not in columns or re.fullmatch(r"\d+([-.]\d+)?", fields[columns.index("ID")])
        ):
            return fields
    return []


def _word_column(stream: TextStream, columns: Sequence[str], chosen: str | None) -> int:
    wanted = (chosen or "FORM").upper()
    for place, name in enumerate(columns):
        if wanted in (name, str(place + 1)):
            return place
    raise InputError(
        f"{stream.name}: this CoNLL-U file has no column {wanted!r:.40}; "
        f"give --column one of: {', '.join(columns)}"
    )


def conllu_utterances(stream: TextStream, chosen: str | None = None) -> Iterator[list[str]]:
    """Yield each sentence's written words: a range's form and not its parts, and no empty node."""
    with needs_extra("conllu", "reading CoNLL-U"):
        from conllu.exceptions import ParseException
        from conllu.parser import parse_id_value

    columns = declared_columns(stream.head()) or CONLLU_COLUMNS
    word, forms = _word_column(stream, columns, chosen), list[str]()
    latest = covered = previous = 0
    for number, line in filled(stream.lines()):
        if is_comment(line.lstrip()) or not line.strip(',;" \t'):
            continue
        fields = conllu_fields(line, columns)
        try:
            if "ID" in columns:
                place = parse_id_value(fields[columns.index("ID")])
            else:
                place = (latest + 1 if number == previous + 1 else 1) if fields else None
        except (ParseException, IndexError, ValueError):
            place = None
        if place is None:
            raise InputError(
                f"{stream.place(number)}: {line!r:.60} is not a CoNLL-U row, which has the "
                f"fields {' '.join(columns)}, parted by tabs; correct it"
            )
        first, mark, last = place if isinstance(place, tuple) else (place, "", place)
        # Only its parts have a lemma or any other annotation.
        if mark == "." or (mark and columns[word] != "FORM"):
            continue
        # The numbering, unlike blank lines, survives an editor.
        if first <= latest:
            yield forms
            forms, covered = [], 0
        if last > covered:
            forms.append(fields[word])
        latest, covered, previous = first - bool(mark), max(covered, last), number
    yield forms

"""Corpora that mark their own tokens: `word/tag` text and CoNLL-U."""

import re
from collections.abc import Iterator
from typing import Final

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.formats.corpora.text import whole_words
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.tables import DELIMITERS, cells, filled, is_comment

TAG: Final = r"(?<=\S)(/[^\s/]+)(?!\S)"


def untagged(stream: TextStream) -> Iterator[str]:
    """Yield `word/tag` text without its tags. The word may itself hold a slash."""
    return (re.sub(TAG, "", piece) for piece in whole_words(stream.chunks()))


def conllu_fields(line: str) -> list[str]:
    """Return the ten fields of a CoNLL-U row, even one that a spreadsheet saved, or else none."""
    for row in (line.split("\t"), *(cells(line, each) for each in DELIMITERS)):
        if len(row) >= 10 and re.fullmatch(r"\d+([-.]\d+)?", row[0].strip()):
            return [field.strip() for field in row[:10]]
    return []


def conllu_utterances(stream: TextStream) -> Iterator[str]:
    """Yield each sentence's written words: a range's form and not its parts, and no empty node."""
    with needs_extra("conllu", "reading CoNLL-U"):
        from conllu.exceptions import ParseException
        from conllu.parser import parse_id_value

    forms: list[str] = []
    latest = covered = 0
    for number, line in filled(stream.lines()):
        if is_comment(line.lstrip()) or not line.strip(',;" \t'):
            continue
        fields = conllu_fields(line)
        try:
            place = parse_id_value(fields[0])
        except (ParseException, IndexError, ValueError):
            place = None
        if place is None:
            raise InputError(
                f"{stream.place(number)}: {line!r:.60} is not a CoNLL-U row, which has an ID and "
                "nine more fields, parted by tabs; correct it"
            )
        first, mark, last = place if isinstance(place, tuple) else (place, "", place)
        if mark == ".":
            continue
        # The numbering, unlike blank lines, survives an editor.
        if first <= latest:
            yield " ".join(forms)
            forms, covered = [], 0
        if last > covered:
            forms.append(fields[1])
        latest, covered = first - bool(mark), max(covered, last)
    yield " ".join(forms)

"""Corpora that mark their own tokens: `word/tag` text, CoNLL-U and CHAT."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, Final

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.formats.decoding import TextStream
from morphfn.formats.tables import DELIMITERS, cells, filled, is_comment
from morphfn.formats.text import whole_words

ALL_SPEAKERS: Final = "all"
TAG: Final = r"(?<=\S)(/[^\s/]+)(?!\S)"

# Lengthening, a pause inside a word, stress, pitch, overlap, and a stuttered start.
_CHAT_MARKS: Final = r"↫[^↫]*↫|[:^ˈˌ↑↓≠⌈⌉⌊⌋]"
_UNINTELLIGIBLE: Final = frozenset({"xxx", "yyy", "www", "xx", "yy"})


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


def _transcripts(stream: TextStream) -> Iterator[str]:
    """Yield each transcript, as several may follow one another."""
    lines: list[str] = []
    for number, line in filled(stream.lines()):
        if not re.match(r"[@*%\s]", line):
            stream.notes.count("passed over {} outside CHAT's tiers", "line", stream.place(number))
            continue
        if line.startswith("@Begin") and lines:
            yield "\n".join(lines)
            lines = []
        lines.append(line.rstrip())
    yield "\n".join(lines)


def _is_wanted(code: str, roles: dict[str, str], speakers: Sequence[str]) -> bool:
    if speakers:
        return ALL_SPEAKERS in map(str.lower, speakers) or code.upper() in map(str.upper, speakers)
    if "Target_Child" in roles.values():
        return roles.get(code) != "Target_Child"
    return code != "CHI"


def _spoken(utterance: Any) -> str:
    words = [re.sub(_CHAT_MARKS, "", token.word) for token in utterance.tokens or ()]
    return " ".join(word for word in words if word not in _UNINTELLIGIBLE)


def chat_utterances(stream: TextStream, speakers: Sequence[str]) -> Iterator[str]:
    """Yield what the named speakers say, or by default all but the target child."""
    with needs_extra("chat", "reading CHAT transcripts"):
        from pylangacq import CHAT

    for transcript in _transcripts(stream):
        try:
            chat = CHAT.from_strs([transcript], parallel=False, strict=False)
        except ValueError as error:
            raise InputError(
                f"{stream.name}: this is not valid CHAT ({error}); correct it"
            ) from None
        roles = {each.code: each.role for each in chat.participants()}
        heard: dict[str, bool] = {}
        for utterance in chat.utterances():
            if code := utterance.participant:
                if code not in heard:
                    heard[code] = _is_wanted(code, roles, speakers)
                if heard[code]:
                    yield _spoken(utterance)
        if left_out := ", ".join(sorted(code for code in heard if not heard[code])):
            stream.notes.say(
                f"Leaving out the speech of {left_out}; --speakers chooses whose to read."
            )

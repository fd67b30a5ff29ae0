"""JSON Lines: a JSON object on each line, one of whose fields holds the text."""

import json
import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import Any, Final

from morphfn.errors import InputError
from morphfn.formats.corpora.text import given_words, text_events
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.headings import COUNT, ENTRY, FORM, TEXT, is_heading
from morphfn.formats.io.tables import filled
from morphfn.spelling import Spelling
from morphfn.values import MAX_COUNT, UtteranceEnd, Word

# The first may be a header, or lack its text.
_RECORDS_TO_CHOOSE_BY: Final = 1000


def record_in(line: str) -> dict[str, Any] | None:
    """Return the object on a line, if it holds just one."""
    try:
        record = json.loads(line, strict=False)
    except (ValueError, RecursionError):
        return None
    return record if isinstance(record, dict) else None


def _flattened(record: dict[str, Any]) -> dict[str, Any]:
    """Add the fields of inner objects, under names such as translation.fi."""
    inner = ((key, value) for key, value in record.items() if isinstance(value, dict))
    return record | {f"{key}.{name}": each for key, value in inner for name, each in value.items()}


def _records(stream: TextStream) -> Iterator[tuple[int, dict[str, Any]]]:
    lines = (row for row in filled(stream.lines()) if not row[1].startswith(("#", "//", "```")))
    for number, line in lines:
        # JSON lets a string hold line separators other than the line feed.
        for _ in range(100):
            if (record := record_in(line)) is not None or not (later := next(lines, None)):
                break
            line += f"\n{later[1]}"
        if record is None:
            raise InputError(
                f"{stream.place(number)}: {line!r:.60} is not a JSON object, as each line of "
                "JSON Lines is; correct it"
            )
        if record:
            yield number, _flattened(record)


def _field(records: list[dict[str, Any]], chosen: str | None, name: str) -> str:
    fields = [(key, value) for each in records for key, value in each.items()]
    keys = list(dict.fromkeys(key for key, it in fields if isinstance(it, str | list | None)))
    record = dict(fields)
    if chosen and chosen.isdecimal() and chosen not in record:
        wanted = [re.escape(key) for at, key in enumerate(record, 1) if str(at) == chosen]
    else:
        wanted = [f"(?i){re.escape(chosen)}"] if chosen else [*TEXT, *ENTRY]
    for key in (key for heading in wanted for key in keys if re.fullmatch(heading, key)):
        return key
    names = ", ".join(key[:30] for key in keys[:12])
    raise InputError(
        f"{name}: this JSON Lines file has no field {chosen or 'text'!r:.40} with text in it; "
        + (f"give --column one of: {names}" if names else "export its text or its words")
    )


def _count(record: dict[str, Any]) -> int:
    counts = (value for key, value in record.items() if is_heading(key, COUNT))
    return next((each for each in counts if type(each) is int and 0 < each <= MAX_COUNT), 1)


def json_events(
    stream: TextStream, chosen: str | None, spelling: Spelling
) -> Iterator[str | Word | UtteranceEnd]:
    """Yield the events of one field: running text, a list of tokens, or a word with its count."""
    records = _records(stream)
    if not (first := list(islice(records, _RECORDS_TO_CHOOSE_BY))):
        return
    key = _field([record for _, record in first], chosen, stream.name)
    is_word = is_heading(key, FORM)
    stream.notes.say(f"Taking the words of {stream.name} from the field {key!r}.", key)
    for number, record in chain(first, records):
        value = record.get(key)
        if isinstance(value, str) and is_word:
            yield from (Word(word, _count(record)) for word in given_words(value))
        elif isinstance(value, str):
            yield from text_events(value, spelling)
        elif isinstance(value, list) and all(isinstance(each, str) for each in value):
            if words := [word for token in value for word in given_words(token)]:
                yield from words
                yield UtteranceEnd()
        else:
            stream.notes.count(
                "passed over {} with no text in the field", "line", stream.place(number)
            )

"""Word lists, with counts or without."""

import re
from collections.abc import Iterator
from typing import Final

from morphfn.errors import InputError
from morphfn.formats.corpora.tables.counts import parse_count
from morphfn.formats.corpora.tables.layout import Layout
from morphfn.formats.corpora.text import has_space, stream_events, words_in
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.tables import SPACES, cell_at, cells, filled, is_comment, records
from morphfn.spelling import Spelling, check_word
from morphfn.values import MAX_COUNT, UtteranceEnd, Word

_TOTAL: Final = r"(?i)((grand )?totals?|sum):?"
_SIZE: Final = r'"?\d+[ \t,;"]*(#.*)?'
_HASHED: Final = "took {} starting with # for comment; --format words keeps such words"
_SPLIT: Final = "split {} of several words, of a list; if it is running text, use --format text"


def _words(entry: str, stream: TextStream, line: int, spelling: Spelling) -> list[str]:
    """Return an entry as it stands, or its words if it has spaces."""
    if has_space(entry):
        stream.notes.count(_SPLIT, "row", stream.place(line))
        return words_in(entry, spelling)
    try:
        return [check_word(entry)] if spelling.normalise(entry) else []
    except InputError:
        raise InputError(
            f"{stream.place(line)}: {entry!r:.60} holds a control character; remove it"
        ) from None


def bare_words(stream: TextStream, spelling: Spelling, is_literal: bool) -> Iterator[str]:
    """Yield the entries of a list that has one token on a line."""
    for number, line in filled(stream.lines()):
        if (entry := line.strip()).isalpha():
            yield entry
        elif not is_comment(entry) or (is_literal and len(entry.split()) == 1):
            yield from _words(entry, stream, number, spelling)
        elif re.fullmatch(r"#\w\S*", entry):
            stream.notes.count(_HASHED, "word", stream.place(number))


def _word_and_count(row: list[str], layout: Layout) -> tuple[str, str]:
    """Return a row's two cells, mending a row that has more or fewer than the others."""
    word, count = layout.word, layout.count
    if count is None:
        return cell_at(row, word), "1"
    if layout.columns == 2 and len(used := list(filter(None, row))) > 2:
        if layout.delimiter == SPACES and word < count and not used[1][0].isdecimal():
            return " ".join(used[:-1]), used[-1]
        if layout.delimiter == SPACES and count < word and not used[1].isdecimal():
            return " ".join(used[1:]), used[0]
        # Unquoted, the thousands of a count fall into cells of their own.
        digits = used[1:] if word < count else used[:-1]
        if layout.delimiter in ", " and all(re.fullmatch(r"\d{3}", each) for each in digits[1:]):
            return used[0 if word < count else -1], ",".join(digits)
    if layout.delimiter == SPACES and len(row) == 1 and not row[0][0].isdecimal():
        return row[0], "1"  # as Morfessor reads a line without a count
    return cell_at(row, word), cell_at(row, count)


def _count(cell: str, layout: Layout, stream: TextStream, line: int) -> int:
    count = parse_count(cell, layout.decimal_mark)
    if count is None:
        raise InputError(
            f"{stream.place(line)}: {f'the count {cell!r:.40}' if cell else 'the empty count'} is "
            f"not a whole number up to {MAX_COUNT:,}; correct it, or if the file is not a list "
            "with counts, use --format text"
        )
    if not count:
        stream.notes.count("took the count 0 as 1 for {}", "word", stream.place(line))
    return count or 1


def listed_words(
    stream: TextStream, layout: Layout, spelling: Spelling
) -> Iterator[str | Word | UtteranceEnd]:
    """Yield the entries of a table of words, each with its count if the table has counts."""
    total, top = 0, [cells(line, layout.delimiter) for number, line in stream.head()[:20]]
    headings = top[: layout.first_line - 1]
    lines = filled(stream.lines())
    is_pair = layout.columns == 2 and layout.count is not None and not layout.is_text
    for number, line in records(lines, layout.delimiter) if layout.columns > 1 else lines:
        if is_pair and not headings and len(row := line.split(layout.delimiter)) == 2:
            # Most rows are just a word and its count, and need none of the care below.
            entry, cell = row[layout.word], row[1 - layout.word]
            is_plain = entry.isalpha() and cell.isdecimal() and len(cell) < 16
            if is_plain and (count := int(cell)) not in (0, total):
                total += count
                yield Word(entry, count)
                continue
        row = cells(line, layout.delimiter)
        if number < layout.first_line or not any(row) or row in headings:
            continue
        entry, cell = _word_and_count(row, layout)
        if not entry.isalpha() or layout.word:
            is_entry = (
                len(row) == layout.columns and cell.isdecimal() and entry[:2] not in ("# ", "``")
            )
            if is_comment(line.lstrip()) and not is_entry:
                continue
        if layout.is_text:
            yield from stream_events([entry], spelling)
            continue
        count = _count(cell, layout, stream, number)
        if entry.isalpha() and count != total:
            words = [entry]
        elif not entry or (
            layout.count is not None and count == total and re.fullmatch(_TOTAL, entry)
        ):
            stream.notes.count("left out {} with a total or no word", "row", stream.place(number))
            continue
        elif " + " in entry and layout.count is not None:
            raise InputError(
                f"{stream.place(number)}: {entry!r:.60} is segmented, as in a Morfessor model, "
                "but the lines above are a word list; for its words, use --format morfessor"
            )
        else:
            words = _words(entry, stream, number, spelling)
        total += count
        yield from words if layout.count is None else [Word(word, count) for word in words]


def hunspell_stems(stream: TextStream, spelling: Spelling) -> Iterator[str]:
    """Yield a Hunspell dictionary's stems, without their flags and fields."""
    for number, line in filled(stream.lines()):
        if line[0].isspace() or is_comment(line) or re.fullmatch(_SIZE, line):
            continue
        stem = re.split(r"(?<!\\)/|\t| +[a-z]{2}:", line, maxsplit=1)[0]
        yield from _words(stem.strip().replace("\\/", "/"), stream, number, spelling)

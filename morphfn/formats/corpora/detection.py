"""Telling a corpus's format from its first lines."""

import re
from collections.abc import Sequence
from typing import Final

from attrs import frozen

from morphfn.errors import InputError
from morphfn.formats.corpora.annotated import conllu_fields
from morphfn.formats.corpora.list_layout import Layout, find_layout
from morphfn.formats.io.decoding import HEAD_CHARACTERS, Line, TextStream
from morphfn.formats.io.tables import DELIMITERS, SPACES, rows_of
from morphfn.formats.segmentations.layout import SegmentationLayout, find_segmentation_layout
from morphfn.formats.segmentations.readers import SEGMENTATION_FORMATS
from morphfn.spelling import MAX_WORD_LENGTH

TEXT: Final = "running text"
WORD_LIST: Final = "a word list"

# The names that `--format` takes, and what messages call each.
KINDS: Final = {
    "text": TEXT,
    "list": WORD_LIST,
    "words": WORD_LIST,
    "tagged": "tagged text",
    "conllu": "CoNLL-U",
    "chat": "a CHAT transcript",
    **{name: kind for name, (kind, _) in SEGMENTATION_FORMATS.items()},
}
_ROWS_TO_LAY_OUT: Final = 200


@frozen
class Detected:
    """A format, its layout if it has columns, and a `doubt` if the file could be another.

    A list of words that `is_literal` has no comments of one token, such as #tag.
    """

    format: str
    layout: Layout | SegmentationLayout | None = None
    doubt: str = ""
    is_literal: bool = False


def _is_tagged(rows: Sequence[Line]) -> bool:
    tokens = [token for _, line in rows[:50] for token in line.split()]
    tagged = [token for token in tokens if re.fullmatch(r"(?!\w+://)\S+/[^/\d][^/]*", token)]
    return len(tokens) > 1 and 10 * len(tagged) >= 9 * len(tokens)


def _is_chat(head: Sequence[Line]) -> bool:
    starts = [line for _, line in head if line.strip() and not line[0].isspace()]
    marked = sum(bool(re.match(r"@[A-Z]|[*%][\w-]+:\s", line)) for line in starts)
    has_sign = any(re.match(r"@(UTF8|Begin)\s*$|\*\w+:\t", line) for line in starts)
    return has_sign and 2 * marked > len(starts)


def _is_conllu(rows: Sequence[Line]) -> bool:
    fitting = [
        fields
        for _, line in rows[:50]
        if line[0] in '"0123456789'
        if (fields := conllu_fields(line))
    ]
    # A wide frequency table has ranks and ten columns too, but no empty fields.
    return 2 * len(fitting) > len(rows[:50]) and any("_" in fields for fields in fitting)


def _bare_list(rows: Sequence[Line]) -> Detected:
    if 2 * sum(len(line) > MAX_WORD_LENGTH for _, line in rows) > len(rows):
        return Detected("text")  # a script that is written without spaces
    if _is_tagged(rows):
        return Detected("words", doubt="tagged text (--format tagged), as its entries hold a /")
    if len(rows) > 1 and any(all(each in line.strip() for _, line in rows) for each in DELIMITERS):
        return Detected("words", doubt="a table or running text (--format text)")
    return Detected("words")


def _detected(head: Sequence[Line]) -> Detected:
    rows = rows_of(head)
    if not rows or len(head[0][1]) >= HEAD_CHARACTERS:
        return Detected("text")
    if _is_chat(head):
        return Detected("chat")
    if _is_conllu(rows):
        return Detected("conllu")
    longer = [number for number, line in rows if len(line.split(None, 1)) > 1]
    if not longer and not any(re.search(r'[,;:"]', line) for _, line in rows):
        return _bare_list(rows)
    if segmented := find_segmentation_layout(rows):
        return Detected(segmented.format, segmented)
    if layout := find_layout(rows[:_ROWS_TO_LAY_OUT]):
        is_wide = layout.columns > 2 and layout.delimiter == SPACES
        return Detected("list", layout, "running text (--format text)" if is_wide else "")
    if not longer:
        return _bare_list(rows)
    if _is_tagged(rows):
        return Detected("tagged")
    if 5 * len(longer) <= len(rows):
        doubt = f"a word list (--format list), but line {longer[0]} has more than one token"
        return Detected("text", doubt=doubt)
    return Detected("text")


def detect(stream: TextStream, forced: str | None = None) -> Detected:
    """Return the format of a stream, or the `forced` one with its layout."""
    if forced is None:
        return _detected(stream.head())
    if forced not in KINDS:
        raise InputError(f"there is no format {forced!r:.40}; choose from: {', '.join(KINDS)}")
    if forced == "list":
        layout = find_layout(rows_of(stream.head())[:_ROWS_TO_LAY_OUT])
        return Detected("list", layout) if layout else Detected("words")
    if forced in SEGMENTATION_FORMATS:
        segmented = find_segmentation_layout(rows_of(stream.head()), forced)
        return Detected(forced, segmented or SegmentationLayout(forced))
    return Detected(forced, is_literal=forced == "words")


def as_text_if_unsure(detected: Detected) -> Detected:
    """Prefer text, of which segmenting loses nothing, to a format such as `salt + pepper`."""
    if isinstance(detected.layout, SegmentationLayout) and detected.layout.delimiter == SPACES:
        return Detected("text", doubt=f"{KINDS[detected.format]} (--format {detected.format})")
    return detected

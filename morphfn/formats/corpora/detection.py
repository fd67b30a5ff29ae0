"""Telling a corpus's format from its first lines."""

import re
from collections.abc import Sequence
from typing import Final

from attrs import evolve, frozen

from morphfn.errors import InputError
from morphfn.formats.corpora.annotated import conllu_fields, declared_columns
from morphfn.formats.corpora.chat import is_chat
from morphfn.formats.corpora.markup import UNREAD, hunspell_format, markup_format
from morphfn.formats.corpora.subtitles import is_subtitles
from morphfn.formats.corpora.tables import headed
from morphfn.formats.corpora.tables.ids import without_ids
from morphfn.formats.corpora.tables.layout import Layout, find_layout, tabbed_layout
from morphfn.formats.corpora.text import has_space
from morphfn.formats.interlinear.detection import FIELD_FORMATS, field_format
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
    **FIELD_FORMATS,
    "jsonl": "JSON Lines",
    "framed": "running text between <s> or <doc> tags",
    "subtitles": "subtitles",
    "unimorph": "a UniMorph table",
    "hunspell": "a Hunspell dictionary",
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
    if 2 * sum(bool(re.fullmatch(r"[^/]+/[A-Z]+", line)) for _, line in rows) > len(rows):
        return Detected("words", doubt="a Hunspell dictionary (--format hunspell)")
    if len(rows) > 1 and any(all(each in line.strip() for _, line in rows) for each in DELIMITERS):
        return Detected("words", doubt="a table (--column) or running text (--format text)")
    return Detected("words")


def _table(rows: Sequence[Line]) -> Layout | None:
    """Return the layout that a header gives, or else the one that a column of numbers does."""
    first = rows[:_ROWS_TO_LAY_OUT]
    counted, named = tabbed_layout(first) or find_layout(first), headed.headed_layout(first)
    if counted is None:
        return named
    if named and (named.delimiter, named.word) != (counted.delimiter, counted.word):
        return named
    if counted.columns == 1 and (below := headed.one_headed_column(first)):
        return evolve(counted, first_line=below.first_line)
    return without_ids(counted, first)


def _named_format(head: Sequence[Line], rows: Sequence[Line]) -> Detected | None:
    """Recognise the formats that would pass for a plainer one."""
    if named := field_format(head) or markup_format(head) or hunspell_format(rows):
        return Detected(named)
    if is_subtitles(head):
        return Detected("subtitles")
    if declared_columns(head):
        return Detected("conllu")
    first = rows[:_ROWS_TO_LAY_OUT]
    if layout := headed.unimorph_layout(first):
        return Detected("unimorph", layout)
    # Its column of sounds would pass for morphs.
    if headed.is_cldf(first):
        layout = headed.headed_layout(first)
        return Detected("list", layout) if layout else Detected("cldf")
    return None


def _plain_format(head: Sequence[Line], rows: Sequence[Line], as_released: bool) -> Detected:
    if not rows or len(head[0][1]) >= HEAD_CHARACTERS:
        return Detected("text")
    if is_chat(head):
        return Detected("chat")
    if _is_conllu(rows):
        return Detected("conllu")
    longer = [number for number, line in rows if has_space(line)]
    if not longer and not any(re.search(r'[,;:"]', line) for _, line in rows):
        layout = None if as_released else headed.one_headed_column(rows)
        return Detected("list", layout) if layout else _bare_list(rows)
    if segmented := find_segmentation_layout(rows):
        return Detected(segmented.format, segmented)
    if layout := find_layout(rows[:_ROWS_TO_LAY_OUT]) if as_released else _table(rows):
        is_wide = layout.columns > 2 and layout.delimiter == SPACES
        return Detected("list", layout, "running text (--format text)" if is_wide else "")
    if not as_released and (layout := headed.one_headed_column(rows)):
        return Detected("list", layout)
    if not longer:
        return _bare_list(rows)
    if _is_tagged(rows):
        return Detected("tagged")
    if 5 * len(longer) <= len(rows):
        doubt = f"a word list (--format list), but line {longer[0]} has more than one token"
        return Detected("text", doubt=doubt)
    is_table = headed.is_table_of_words(rows[:_ROWS_TO_LAY_OUT])
    return Detected("text", doubt="a table, whose words --column would choose" * is_table)


def _forced(stream: TextStream, forced: str, as_released: bool) -> Detected:
    rows = rows_of(stream.head())
    first = rows[:_ROWS_TO_LAY_OUT]
    if forced not in KINDS:
        raise InputError(f"there is no format {forced!r:.40}; choose from: {', '.join(KINDS)}")
    if forced == "list":
        layout = find_layout(first) if as_released else _table(rows)
        layout = layout or (None if as_released else headed.one_headed_column(first))
        return Detected("list", layout) if layout else Detected("words")
    if forced == "unimorph":
        return Detected(forced, headed.unimorph_layout(first) or Layout("\t", 1, 1, None, "", 3))
    if forced in SEGMENTATION_FORMATS:
        segmented = find_segmentation_layout(rows, forced)
        return Detected(forced, segmented or SegmentationLayout(forced))
    return Detected(forced, is_literal=forced == "words")


def detect(
    stream: TextStream,
    forced: str | None = None,
    column: str | None = None,
    as_released: bool = False,
) -> Detected:
    """Return the format of a stream, or the `forced` one with its layout.

    A `column` makes a table of any file that has no fields of its own.
    """
    if forced in ("text", "words") and not column:
        return Detected(forced, is_literal=forced == "words")  # without waiting for a head
    rows = rows_of(head := stream.head())
    if forced is not None:
        found = _forced(stream, forced, as_released)
    else:
        named = None if as_released or not rows else _named_format(head, rows)
        found = named or _plain_format(head, rows, as_released)
    if not column or found.format in ("conllu", "jsonl", "chat", "xml", "json", *FIELD_FORMATS):
        return found
    return Detected("list", headed.chosen_layout(rows[:_ROWS_TO_LAY_OUT], column, stream.name))


def as_text_if_unsure(detected: Detected) -> Detected:
    """Prefer text, of which segmenting loses nothing, to a format such as `salt + pepper`."""
    if detected.format in (*UNREAD, "jsonl", "framed", "subtitles", "hunspell", "unimorph"):
        return Detected("text")
    if isinstance(detected.layout, Layout) and detected.layout.is_text:
        return Detected("text")
    if isinstance(detected.layout, SegmentationLayout) and detected.layout.delimiter == SPACES:
        return Detected("text", doubt=f"{KINDS[detected.format]} (--format {detected.format})")
    return detected

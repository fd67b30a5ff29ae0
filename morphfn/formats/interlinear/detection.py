"""Telling a field linguist's file by its first lines."""

import re
from collections.abc import Sequence
from typing import Final

from morphfn.formats.corpora.chat import is_chat
from morphfn.formats.io.decoding import Line
from morphfn.formats.io.headings import (
    FORM,
    MORPHS,
    TEXT,
    Header,
    columns_headed,
    find_header,
    named_cells,
)

FLEXTEXT: Final = "flextext"
EAF: Final = "eaf"
TOOLBOX: Final = "toolbox"
LIFT: Final = "lift"
CHAT: Final = "chat"
CLDF: Final = "cldf"

# The names that `--format` takes, and what messages call each.
FIELD_FORMATS: Final = {
    FLEXTEXT: "a FLEx text",
    EAF: "an ELAN file",
    TOOLBOX: "a Toolbox file",
    LIFT: "a LIFT lexicon",
}
ANALYSED_FORMATS: Final = {**FIELD_FORMATS, CHAT: "a CHAT transcript", CLDF: "a CLDF table"}
MARKER: Final = re.compile(r"[ \t\ufeff]*\\([\w@.-]+)(?:[ \t\xa0]|$)")

_ROOT: Final = r"(?s)(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^\[>]|\[.*?\])*+>)*+<(\w+)"
_MOST_LINES_ABOVE: Final = 5


def _is_toolbox(lines: Sequence[str]) -> bool:
    markers = [match and match[1] for match in map(MARKER.match, lines)]
    if "_sh" in markers[:_MOST_LINES_ABOVE]:
        return True
    # A long field wraps over many lines that have no marker.
    share = 10 if markers and markers[0] else 2
    return any(markers[:_MOST_LINES_ABOVE]) and share * sum(map(bool, markers)) > len(markers)


def field_format(head: Sequence[Line]) -> str | None:
    r"""Return the format of a file that starts with these lines, if it is one of `FIELD_FORMATS`.

    >>> field_format([(1, r"\t Cats sleep."), (2, r"\m cat-s sleep")])
    'toolbox'
    """
    lines = [line for _, line in head if line.strip()]
    text = "\n".join(lines)
    if "<" in text and (root := re.match(_ROOT, text)):
        if root[1] == "document":
            return FLEXTEXT if "<interlinear-text" in text else None
        return {"ANNOTATION_DOCUMENT": EAF, "lift": LIFT}.get(root[1])
    return TOOLBOX if _is_toolbox(lines) else None


def sentences_header(head: Sequence[Line]) -> Header | None:
    """Return the header of CLDF's table of examples, or of another with a cut sentence to a row."""
    if header := find_header(head, (r"(?i)analy[sz]ed.?words?",), (r"(?i)primary.?text|id",)):
        return header
    if (header := find_header(head, TEXT, MORPHS)) and not columns_headed(header.row, FORM):
        named = named_cells(header.row, {"text": TEXT})
        are_spaced = [" " in named(row)["text"] for _, row in header.rows(head)]
        return header if 2 * sum(are_spaced) > len(are_spaced) else None
    return None


def analysed_format(head: Sequence[Line]) -> str | None:
    """Return the format of a file, if it is one of `ANALYSED_FORMATS`."""
    return field_format(head) or (
        CHAT if is_chat(head) else CLDF if sentences_header(head) else None
    )

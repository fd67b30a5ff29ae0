"""Telling a field linguist's file by its first lines."""

import re
from collections.abc import Sequence
from typing import Final

from morphfn.formats.corpora.chat import is_chat
from morphfn.formats.io.decoding import Line
from morphfn.formats.io.headings import find_header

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
CLDF_WORDS: Final = (r"(?i)analy[sz]ed.?words?",)
CLDF_OTHERS: Final = (r"(?i)primary.?text|language.?id|id",)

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


def is_cldf(head: Sequence[Line]) -> bool:
    """Say whether a file has the headings of CLDF's table of examples."""
    return find_header(head, CLDF_WORDS, CLDF_OTHERS) is not None


def analysed_format(head: Sequence[Line]) -> str | None:
    """Return the format of a file, if it is one of `ANALYSED_FORMATS`."""
    return field_format(head) or (CHAT if is_chat(head) else CLDF if is_cldf(head) else None)

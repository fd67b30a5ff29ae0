"""Recognising files whose tags, keys or flags would pass for words."""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from morphfn.formats.corpora.tables.json_lines import record_in
from morphfn.formats.io.decoding import HEAD_CHARACTERS, HEAD_LINES, Line, TextStream
from morphfn.formats.io.tables import rows_of

_EXPORT: Final = (
    "whose markup would be taken for words; "
    "export its text or its words, or use --format text to read it as it is"
)
# Formats that are recognised only to be refused, and why.
UNREAD: Final = {
    "xml": f"XML or HTML, {_EXPORT}",
    "json": f"JSON, {_EXPORT}",
    "aff": "a Hunspell affix file, which holds no words; give the .dic file beside it",
    "cldf": "a CLDF table with no forms; give the data set's forms.csv, or choose a --column",
}

_STRING: Final = r'"(?:[^"\\]|\\.)*+"'
_JSON_START: Final = (
    r"(?:\{\s*\}\s*)*+(?:\[[\s\[\],.\d-]*+)?"
    rf"(?:\{{\s*{_STRING}\s*:|(?<=[\[\s,]){_STRING}\s*[,\]])"
)
_TAG: Final = r"<[^\W\d][\w:.-]*"
_FRAME: Final = r"</?(?:s|doc)(?:\s[^<>]*)?>"
_ENTRY: Final = r"\S++(?:\s++[-\d.,e]++)*"
_LONGEST_ENTRY: Final = 300
_XML_START: Final = rf"<(?:\?xml|(?i:!doctype|html>))|{_TAG}\s+[\w:.-]+\s*=\s*[\"']"


def _is_vocabulary(lines: Sequence[str]) -> bool:
    """Say whether tags such as <unk> and </s> are tokens of a list, and hold nothing."""
    entries = sum(bool(re.fullmatch(_ENTRY, line[:_LONGEST_ENTRY])) for line in lines)
    elements = sum(bool(re.match(r"<([\w:.-]+)(/>|>.+</\1>)", line)) for line in lines)
    is_closed = lines[-1] == "</" + lines[0][1:]
    return 10 * entries >= 9 * len(lines) and 4 * elements < len(lines) and not is_closed


def _is_xml(lines: Sequence[str], text: str) -> bool:
    # Any text may have a comment at its top, and one that does not close is a long one.
    text = re.sub(r"(?s)\A(?:<!--.*?-->\s*)++", "", text)
    if re.match(_XML_START, text) or text.startswith("<!--"):
        return True
    if not re.match(rf"{_TAG}\s*/?>", text) or _is_vocabulary(lines):
        return False
    # A root may close far beyond the head.
    is_long = 2 * len(lines) >= HEAD_LINES or 2 * len(text) >= HEAD_CHARACTERS
    wraps_text = lines[0].endswith(">") and 2 * sum(" " in line for line in lines) > len(lines)
    return (is_long and wraps_text) or bool(re.search(r"</[\w:.-]+>|/>", text))


def _is_framed(lines: Sequence[str], text: str) -> bool:
    """Say whether the only tags are those around the sentences or the documents of prose."""
    prose = [line for line in lines if not re.fullmatch(_FRAME, line)]
    is_prose = "\t" not in text and 2 * sum(" " in line for line in prose) > len(prose)
    closed = re.findall(r"</[\w:.-]+>|/>", re.sub(_FRAME, "", text))
    return bool(re.match(_FRAME, text)) and is_prose and 20 * len(closed) < len(prose)


def unframed(stream: TextStream) -> Iterator[str]:
    """Yield the lines of a text without the tags around its sentences and documents."""
    return (re.sub(_FRAME, "\n", line) + "\n" for _, line in stream.lines())


def markup_format(head: Sequence[Line]) -> str | None:
    """Return which kind of XML or JSON a file is, if it is any."""
    lines = [line.strip() for _, line in rows_of(head) if not line.startswith("//")]
    text = "\n".join(lines)
    if _is_framed(lines, text) and not _is_vocabulary(lines):
        return "framed"
    if _is_xml(lines, text):
        return "xml"
    if re.match(_JSON_START, text):
        return "json" if record_in(lines[0]) is None else "jsonl"
    has_escapes = re.search(r'\\(?:[n"]|u[\da-f]{4})', text)
    return "json" if has_escapes and all(re.fullmatch(_STRING, line) for line in lines) else None


def hunspell_format(rows: Sequence[Line]) -> str | None:
    """Return which of Hunspell's two files some rows are from, if either."""
    lines = [line.strip() for _, line in rows if not line[0].isspace()] or [""]
    if any(re.match(r"[SP]FX \S+ +[YN] +\d+$", line) for line in lines):
        return "aff"
    entries = [re.fullmatch(r"([^\s/]+)(/\S+)?(\s+[a-z]{2}:.*)?", line) for line in lines[1:]]
    stems = [entry for entry in entries if entry and not entry[1].isdecimal()]
    size = re.fullmatch(r"(\d{1,9})(\s+#.*)?", lines[0])
    if not size or 5 * len(stems) <= 4 * len(entries):
        return None
    return "hunspell" if any(stem[2] for stem in stems) or int(size[1]) >= len(entries) else None

"""Telling how bytes encode their text, or that they are no text."""

import codecs
import re
from contextlib import suppress
from typing import Final

import regex

from morphfn.errors import InputError

_MARKS: Final = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_NOT_TEXT: Final = (
    (rb"morphfn-model \d", "a morphfn model; check the order of the arguments"),
    (rb"PK\x03\x04", "a zip archive or an Office file; unpack it, or save it as text or CSV"),
    (rb"\xd0\xcf\x11\xe0", "an Office file; save it as text or CSV"),
    (rb"%PDF-\d", "a PDF; save it as text"),
    (rb"\{\\rtf1", "a rich text file; save it as plain text"),
    (rb"(?s).{257}ustar[\0 ]", "a tar archive; unpack it, and name the folder"),
)


class NotTextError(InputError):
    """A file is binary, or a document in some program's own format."""


def binary_error(name: str) -> NotTextError:
    """Return the error for a file that holds no text."""
    return NotTextError(f"{name}: this is a binary file; give plain text")


def check_encoding(name: str) -> str:
    """Return Python's own name for a text encoding."""
    try:
        b"\n\0\0\0".decode(name, "ignore")
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise InputError(
            f"there is no encoding called {name!r:.40}; give one such as utf-8, latin-1 or cp1251"
        ) from None


def decoded(sample: bytes, encoding: str) -> str:
    """Decode a sample that may end inside a character; the result is empty if that fails."""
    try:
        return codecs.getincrementaldecoder(encoding)().decode(sample)
    except UnicodeError:
        return ""


def _ascii_share(text: str) -> float:
    if not text or regex.search(r"[^\P{Cc}\s]|\p{Cn}|\p{Co}", text):
        return 0
    return len(text.encode("ascii", "ignore")) / len(text)


def _has_stray_zeros(start: bytes, wide: str) -> bool:
    """Say whether bytes are UTF-8 with a few zeros, which as UTF-16 passes for Chinese."""
    text = decoded(start, wide)
    is_far = 2 * sum(each >= "\u2000" for each in text) > len(text)
    blanks = len(re.findall(rb"\s", start))
    return is_far and blanks > start.count(0) and bool(decoded(start, "utf-8"))


def unicode_encoding(start: bytes, name: str) -> str | None:
    """Return the encoding that a file's first bytes mark or show, if they do."""
    for mark, what in _NOT_TEXT:
        if re.match(mark, start):
            raise NotTextError(f"{name}: this is {what}")
    if marked := next((each for mark, each in _MARKS if start.startswith(mark)), None):
        return marked
    if b"\0" not in start:
        return None
    # Without a mark, the zero bytes of spaces and line ends give the width and the order.
    share, wide = max((_ascii_share(decoded(start, each)), each) for _, each in _MARKS[1:])
    return wide if share > 0.02 and not _has_stray_zeros(start, wide) else None


def declared_encoding(start: bytes) -> str | None:
    """Return the code page that an XML declaration names, if Python knows it.

    >>> declared_encoding(b'<?xml version="1.0" encoding="windows-1251"?>')
    'cp1251'
    """
    if found := re.match(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]{1,40})""", start):
        with suppress(InputError):
            name = check_encoding(found[1].decode())
            is_page = decoded(found[0], name).encode() == found[0] and "utf" not in name
            return name if is_page else None
    return None


def is_mostly_utf8(sample: bytes) -> bool:
    """Say whether bytes that are not all UTF-8 have more of it than chance would put there."""
    text = sample.decode("utf-8", "replace")
    faults = text.count("\ufffd")
    return 2 * (len(text) - len(text.encode("ascii", "ignore")) - faults) >= faults


def looks_binary(sample: bytes) -> bool:
    """Say whether bytes hold more control codes than a text does."""
    return b"\0" in sample or 30 * len(re.findall(rb"[\x01-\x08\x0e-\x19]", sample)) > len(sample)

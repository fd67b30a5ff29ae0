"""Telling how bytes encode their text, or that they are no text."""

import codecs
import re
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
# The code pages that editors and spreadsheets have saved in, the commonest of each script first.
_CODE_PAGES: Final = (
    *("cp1252", "cp1250", "cp1254", "cp1257", "iso8859_2", "mac_roman", "cp850"),
    *("cp1251", "koi8_r", "cp866", "cp1253", "cp1255", "cp1256", "cp874"),
    *("cp932", "euc_jp", "gb18030", "big5", "cp949"),
)
_COMMONEST: Final = "cp1252"
_OLDER_WESTERN: Final = ("mac_roman", "cp850")
# What the wrong code page leaves in a word: a symbol, a late capital, or a second script.
_ODDITY: Final = r"""(?xV1)
    [\p{C}\u02b0-\u02ff\u2500-\u259f\uff61-\uff9f--\p{ASCII}--\p{Cf}]
  | (?<=\p{L}) [\p{S}\p{N}\p{P}--\p{ASCII}--[’‘–—…·\u05be\u05f3\u05f4\u3000-\uffef]] (?=\p{L})
  | (?<=\p{L}) [\p{S}\p{N}‰†‡§¶¿¡--\p{ASCII}--[™®°\u3000-\uffef]]
  | [\p{S}\p{N}‰†‡§¶--\p{ASCII}--[€£°\u3000-\uffef]] (?=\p{L})
  | (?<=\p{Ll}) [\p{Lu}--\p{ASCII}] | (?<=[\p{Ll}--\p{ASCII}]) \p{Lu}
  | (?<=[a-zA-Z]) [\p{L}\p{M}\u200c-\u200f--\p{Latin}] | [\p{L}--\p{Latin}] (?=[a-zA-Z])
  | [\p{Latin}--\p{ASCII}]{5}
"""
# Letter frequencies part two plausible code pages only by this much, and on this many bytes.
_CLEAR_LEAD: Final = 0.03
_LEAD_OF_THE_COMMONEST: Final = 0.015
_FEWEST_BYTES: Final = 1000
# On fewer letters outside ASCII, a rare code page may be the only one that fits by chance.
_FEWEST_LETTERS: Final = 30
# These two differ in a few rare letters, on which frequencies mislead.
_TWINS: Final = {"cp1250", "iso8859_2"}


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


def _decoded(sample: bytes, encoding: str) -> str:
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
    text = _decoded(start, wide)
    is_far = 2 * sum(each >= "\u2000" for each in text) > len(text)
    blanks = len(re.findall(rb"\s", start))
    return is_far and blanks > start.count(0) and bool(_decoded(start, "utf-8"))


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
    share, wide = max((_ascii_share(_decoded(start, each)), each) for _, each in _MARKS[1:])
    return wide if share > 0.02 and not _has_stray_zeros(start, wide) else None


def is_mostly_utf8(sample: bytes) -> bool:
    """Say whether bytes that are not all UTF-8 have more of it than chance would put there."""
    text = sample.decode("utf-8", "replace")
    faults = text.count("\ufffd")
    return 2 * (len(text) - len(text.encode("ascii", "ignore")) - faults) >= faults


def looks_binary(sample: bytes) -> bool:
    """Say whether bytes hold more control codes than a text does."""
    return b"\0" in sample or 30 * len(re.findall(rb"[\x01-\x08\x0e-\x19]", sample)) > len(sample)


def _plausible_readings(sample: bytes) -> dict[str, str]:
    """Return each distinct decoding that has about the fewest oddities, by its code page."""
    pages = {_decoded(sample, page): page for page in reversed(_CODE_PAGES)}
    oddities = {text: len(regex.findall(_ODDITY, text)) for text in pages if text}
    fewest, high_bytes = min(oddities.values()), sum(byte > 127 for byte in sample)
    most = min(1.2 * fewest + high_bytes / 100, high_bytes / 4)
    kept = {pages[text]: text for text, number in oddities.items() if number <= most}
    outdone = _OLDER_WESTERN if _COMMONEST in kept else ()
    return {page: kept[page] for page in _CODE_PAGES if page in kept and page not in outdone}


def likely_code_pages(sample: bytes) -> list[str]:
    """Return the one code page that clearly fits, or else the several that might, or none."""
    readings = _plausible_readings(sample)
    if len(readings) == 1 and sum(byte > 127 for byte in sample) < _FEWEST_LETTERS:
        return list(dict.fromkeys([*readings, _COMMONEST]))
    if len(readings) < 2 or len(sample) < _FEWEST_BYTES:
        return list(readings)
    from charset_normalizer import from_bytes

    coherence = {}
    for page, text in readings.items():
        match = from_bytes(text.encode(page, "ignore"), cp_isolation=[page]).best()
        coherence[page] = match.coherence if match else -1
    best = max(coherence.values())
    lead = _LEAD_OF_THE_COMMONEST if coherence.get(_COMMONEST) == best else _CLEAR_LEAD
    leaders = {page for page in readings if coherence[page] > best - lead}
    return [page for page in readings if page in leaders or {page, *leaders} >= _TWINS]

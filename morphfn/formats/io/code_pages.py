"""Guessing the legacy code page of bytes that are not UTF-8."""

import unicodedata
from collections import Counter
from typing import Final

import regex

from morphfn.formats.io.encodings import decoded

# The code pages that editors and spreadsheets have saved in, the commonest of each script first.
_CODE_PAGES: Final = (
    *("cp1252", "cp1250", "cp1254", "cp1257", "iso8859_2", "mac_roman", "cp850"),
    *("cp852", "mac_latin2", "cp857", "mac_turkish", "iso8859_4", "cp775"),
    *("cp1251", "koi8_r", "koi8_u", "cp866", "iso8859_5", "mac_cyrillic", "cp855"),
    *("cp1253", "iso8859_7", "cp737", "cp869", "mac_greek", "cp1255", "cp862"),
    *("cp1256", "iso8859_6", "cp720", "cp874"),
    *("cp932", "euc_jp", "gb18030", "big5", "cp949", "johab"),
)
_COMMONEST: Final = "cp1252"
_OLDER_LATIN: Final = _CODE_PAGES[_CODE_PAGES.index("mac_roman") : _CODE_PAGES.index("cp1251")]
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
# Any page of another script turns bytes into letters, so telling them apart takes more.
_FEWEST_OTHER_LETTERS: Final = 100
_LEAD_OVER_A_RIVAL: Final = 0.12
_CHAOS_OF_A_RIVAL: Final = 0.02
# A word list's counts look like chaos to charset-normalizer.
_COUNT: Final = rb"(?m)^\d+[ \t,;]|[ \t,;]\d+(?=\r?$)"
# These two differ in a few rare letters, on which frequencies mislead.
_TWINS: Final = {"cp1250", "iso8859_2"}


def _oddities(text: str) -> int:
    return len(regex.findall(_ODDITY, text))


def _untidiness(text: str) -> tuple[int, int]:
    """Pages of one script may differ only in that one has signs where the other has capitals."""
    return _oddities(text), len(regex.findall(r"[^\p{L}\p{M}\p{ASCII}]", text))


def _high_bytes(sample: bytes) -> int:
    return sum(byte > 127 for byte in sample)


def _plausible_readings(sample: bytes) -> dict[str, str]:
    """Return each distinct decoding that has about the fewest oddities, by its code page."""
    pages = {decoded(sample, page): page for page in reversed(_CODE_PAGES)}
    oddities = {text: _oddities(text) for text in pages if text}
    most = min(1.2 * min(oddities.values()) + _high_bytes(sample) / 100, _high_bytes(sample) / 4)
    kept = {pages[text]: text for text, number in oddities.items() if number <= most}
    outdone = _OLDER_LATIN if _COMMONEST in kept else ()
    return {page: kept[page] for page in _CODE_PAGES if page in kept and page not in outdone}


def _likely_latin_pages(sample: bytes, readings: dict[str, str]) -> list[str]:
    if len(readings) == 1 and _high_bytes(sample) < _FEWEST_LETTERS:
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


def _likely_other_pages(sample: bytes, readings: dict[str, str]) -> list[str]:
    """Take charset-normalizer's best answer that is not odd, unless another fits nearly as well."""
    from charset_normalizer import from_bytes

    # It refuses a sample that ends inside a character.
    whole = sample[: sample.rfind(b"\n") + 1 or sample.rfind(b" ") + 1 or None]
    words = regex.sub(_COUNT, b"", whole)
    matches = from_bytes(words, cp_isolation=list(_CODE_PAGES), preemptive_behaviour=False)
    plausible = [each for each in matches if decoded(sample, each.encoding) in readings.values()]
    if not (best := next(iter(plausible), matches.best())):
        return list(dict.fromkeys([*readings, _COMMONEST])) if readings else []
    page = min(best.could_be_from_charset, key=_CODE_PAGES.index)
    text = decoded(sample, page)
    rivals = [
        each.encoding
        for each in plausible
        if each.coherence > best.coherence - _LEAD_OVER_A_RIVAL
        and each.chaos < best.chaos + _CHAOS_OF_A_RIVAL
        and (other := decoded(sample, each.encoding))
        and (script_of(other) != script_of(text) or _untidiness(other) < _untidiness(text))
    ]
    if text in readings.values() and not rivals and _high_bytes(sample) >= _FEWEST_OTHER_LETTERS:
        return [page]
    doubtful = list(dict.fromkeys([page, *rivals, *readings]))
    return doubtful if len(doubtful) > 1 else [page, _COMMONEST]


def likely_code_pages(sample: bytes) -> list[str]:
    """Return the one code page that clearly fits, or else the several that might, or none.

    charset-normalizer decides, except among Latin pages, where the benchmark `code_pages` shows
    it to err more often than a count of oddities does.
    """
    readings = _plausible_readings(sample)
    if readings and all(script_of(text) == "LATIN" for text in readings.values()):
        return _likely_latin_pages(sample, readings)
    return _likely_other_pages(sample, readings)


def script_of(text: str) -> str:
    """Name the script of most of a text's letters outside ASCII.

    >>> script_of("tytöt"), script_of("my кот")
    ('LATIN', 'CYRILLIC')
    """
    letters = [each for each in text if each.isalpha() and not each.isascii()]
    names = Counter(unicodedata.name(each, "?").split()[0] for each in letters[:1000])
    names["LATIN"] += names.pop("MASCULINE", 0) + names.pop("FEMININE", 0)  # º and ª
    return max(names, key=names.__getitem__)

"""Guessing the legacy code page of bytes that are not UTF-8.

Each page's reading is scored as the likeliest language's text, by charset-normalizer's tables of
common letters. Its own verdict errs far more often, as the benchmark `code_pages` shows.
"""

from collections import Counter
from functools import cache
from math import log
from typing import Final

import regex

from morphfn.formats.io.encodings import decoded

# The code pages that editors and spreadsheets have saved in, with the log-odds against each.
_CODE_PAGES: Final = {
    "cp1252": 0,
    **dict.fromkeys(("cp1250", "cp1251", "cp1254", "cp1257"), 4),
    **dict.fromkeys(("cp1253", "cp1255", "cp1256", "cp874", "euc_jp", "cp949"), 4),
    **dict.fromkeys(("iso8859_2", "mac_roman", "cp850", "koi8_r", "cp866"), 7),
    **dict.fromkeys(("cp852", "cp932", "gb18030", "big5"), 9),
    **dict.fromkeys(("mac_latin2", "cp857", "mac_turkish", "iso8859_4", "cp775"), 15),
    **dict.fromkeys(("koi8_u", "iso8859_5", "mac_cyrillic", "cp855", "iso8859_7", "cp737"), 11),
    **dict.fromkeys(("cp869", "mac_greek", "cp862", "iso8859_6", "cp720", "johab"), 11),
}
# What the wrong code page leaves in a word: a symbol, a late capital, or a second script.
_ODDITY: Final = r"""(?xV1)
    [\p{C}\u02b0-\u02ff\u2500-\u259f\uff61-\uff9f--\p{ASCII}--\p{Cf}]
  | (?<=\p{L}) [\p{S}\p{N}\p{P}--\p{ASCII}--[’‘–—…·\u05be\u05f3\u05f4\u3000-\uffef]] (?=\p{L})
  | (?<=\p{L}) [\p{S}\p{N}‰†‡§¶¿¡--\p{ASCII}--[™®°\u3000-\uffef]]
  | [\p{S}\p{N}‰†‡§¶--\p{ASCII}--[€£°\u3000-\uffef]] (?=\p{L})
  | (?<=\p{Ll}) [\p{Lu}--\p{ASCII}] | (?<=[\p{Ll}--\p{ASCII}]) \p{Lu}
  | (?<=\p{Latin}) [\p{L}\p{M}\u200c-\u200f--\p{Latin}] | [\p{L}--\p{Latin}] (?=\p{Latin})
  | [\p{Latin}--\p{ASCII}]{5}
"""
# All costs are in nats.
_COST_OF_AN_ODDITY: Final = 6
_COST_OF_A_CAPITAL: Final = 1.5
# A character that a language's table lacks, when it first comes and after that.
_FIRST_COST: Final = 8.5
_LATER_COST: Final = 6
_COST_OF_A_SYLLABLE: Final = 7.5
_CLEAR_LEAD: Final = 4.5
# The tables are rough, so a long text needs a longer lead.
_LEAD_FOR_A_LETTER: Final = 0.03
_FIRST_SYLLABLE: Final = "\u3000"


@cache
def _letter_costs() -> list[dict[str, float]]:
    """Return what each common letter costs in each language. The tables give only their order."""
    from charset_normalizer.constant import FREQUENCIES

    costs: dict[str, dict[str, float]] = {}
    for name, letters in FREQUENCIES.items():
        is_syllabic = letters[0] >= _FIRST_SYLLABLE
        costs.setdefault(name.rstrip("—"), {}).update(
            (letter, log(10 * (rank + 3)) if is_syllabic else 2.1 + 0.12 * rank)
            for rank, letter in enumerate(letters)
        )
    return list(costs.values())


def _oddities(text: str) -> int:
    return len(regex.findall(_ODDITY, text))


def _cost_in(language: dict[str, float], characters: Counter[str]) -> float:
    def unlisted(character: str, times: int) -> float:
        if character >= _FIRST_SYLLABLE:
            return times * _COST_OF_A_SYLLABLE
        return times * _LATER_COST + (_FIRST_COST - _LATER_COST) * (not character.isascii())

    return sum(
        times * language[each] if each in language else unlisted(each, times)
        for each, times in characters.items()
    )


def _cost(text: str) -> float:
    """Return about minus the log of a reading's chance."""
    counts = Counter(text)
    characters, capitals = Counter[str](), 0
    for each, times in counts.items():
        if each.isalpha() or not each.isascii():
            characters[each.lower()[0]] += times
            capitals += times * (each.isupper() and not each.isascii())
    spelling = min(_cost_in(language, characters) for language in _letter_costs())
    return spelling + _COST_OF_A_CAPITAL * capitals + _COST_OF_AN_ODDITY * _oddities(text)


def likely_code_pages(sample: bytes) -> list[str]:
    """Return the one code page that clearly fits, or else the several that might, or none.

    >>> likely_code_pages("Tytöt kävelivät kotiin.".encode("cp1252"))
    ['cp1252']
    """
    pages = {decoded(sample, page): page for page in reversed(_CODE_PAGES)}
    costs = {page: _cost(text) + _CODE_PAGES[page] for text, page in pages.items() if text}
    texts = {page: text for text, page in pages.items()}
    best, *rivals = sorted(costs, key=costs.__getitem__)
    if 4 * _oddities(texts[best]) > sum(byte > 127 for byte in sample):
        return []

    def is_close(page: str) -> bool:
        differing = sum((Counter(texts[best]) - Counter(texts[page])).values())
        is_near = costs[page] - costs[best] < _CLEAR_LEAD + _LEAD_FOR_A_LETTER * differing
        return is_near and _oddities(texts[page]) <= _oddities(texts[best])

    return [best, *filter(is_close, rivals)]

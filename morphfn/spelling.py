"""The one normalisation of words, and their division into letters."""

from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from typing import Final
from unicodedata import combining, normalize

import regex
from attrs import field, frozen

from morphfn.errors import InputError
from morphfn.settings import as_tuple, flag, must_be

MAX_WORD_LENGTH: Final = 200
MAX_SYMBOLS: Final = 1000

_GRAPHEME = regex.compile(r"\X")
# Without one of these, every code point of a word is a grapheme of its own.
_JOINS_A_NEIGHBOUR = regex.compile(
    r"[\p{GCB=Extend}\p{GCB=ZWJ}\p{GCB=SpacingMark}\p{GCB=Prepend}"
    r"\p{GCB=L}\p{GCB=V}\p{GCB=T}\p{GCB=Regional_Indicator}]"
)
_NEVER_IN_A_WORD = regex.compile(r"[\s\p{Cc}\p{Cs}]")
# A soft hyphen only says where a line may break.
_TYPOGRAPHIC = str.maketrans("\u2019\u02bc\u2010\u2011", "''--", "\xad")


def graphemes(text: str) -> Sequence[str]:
    """Split text into the characters that a reader sees.

    >>> list(graphemes("किताब"))
    ['कि', 'ता', 'ब']
    """
    if text.isascii() or not _JOINS_A_NEIGHBOUR.search(text):
        return text
    return _GRAPHEME.findall(text)


def offsets(letters: Sequence[str]) -> Sequence[int]:
    """Return the offset at which each letter starts, and then the end.

    >>> list(offsets(["ch", "a"]))
    [0, 2, 3]
    """
    if isinstance(letters, str):
        return range(len(letters) + 1)
    return list(accumulate(map(len, letters), initial=0))


def check_word(text: object) -> str:
    """Return `text` if it is one token, and raise `InputError` otherwise."""
    if not isinstance(text, str):
        raise InputError(f"a word must be a string, not {text!r:.60}")
    if not text.isalpha() and (found := _NEVER_IN_A_WORD.search(text)):
        raise InputError(
            f"{text!r:.60} is not one word, as it holds {found[0]!r}; split it into words first"
        )
    return text


def _is_unbroken(text: object, longest: int) -> bool:
    return type(text) is str and len(text) <= longest and not _NEVER_IN_A_WORD.search(text)


@cache
def _fold(character: str) -> str:
    # One code point for one: full folding would turn ß into ss, and İ into two.
    if combining(character):
        return character
    folded = character.casefold()
    return folded if len(folded) == 1 else character.lower()[0]


@frozen(cache_hash=True)
class Spelling:
    """How words are normalised, and which multi-letter `symbols` count as one letter.

    In running text, `word_characters` count as letters. With `dotless_i`, I folds to ı.

    >>> Spelling().normalise("İSTANBUL’DA")
    "istanbul'da"
    >>> Spelling(symbols=["ch"]).letters("chata")
    ['ch', 'a', 't', 'a']
    """

    fold_case: bool = field(default=True, validator=flag)
    symbols: tuple[str, ...] = field(
        default=(),
        converter=as_tuple,
        validator=must_be(
            f"a list of up to {MAX_SYMBOLS:,} short strings without spaces",
            lambda symbols: (
                len(symbols) <= MAX_SYMBOLS
                and all(_is_unbroken(each, 16) and each.strip("\xad") for each in symbols)
            ),
        ),
    )
    word_characters: str = field(
        default="",
        validator=must_be("a string without spaces", lambda text: _is_unbroken(text, MAX_SYMBOLS)),
    )
    dotless_i: bool = field(default=False, validator=flag)

    def normalise(self, word: str) -> str:
        """Return the form under which the grammar knows a word."""
        if self.dotless_i and self.fold_case:
            word = normalize("NFC", word).replace("I", "ı")
        if word.isascii():
            return word.lower() if self.fold_case else word
        word = normalize("NFC", word.translate(_TYPOGRAPHIC))
        return normalize("NFC", "".join(map(_fold, word))) if self.fold_case else word

    def letters(self, word: str) -> Sequence[str]:
        """Split a normalised word into the units between which a cut may fall."""
        units = graphemes(word)
        if not self.symbols:
            return units
        symbols, longest = _normal_symbols(self)
        letters, start = [], 0
        while start < len(units):
            end = min(start + longest, len(units))
            while end > start + 1 and "".join(units[start:end]) not in symbols:
                end -= 1
            letters.append("".join(units[start:end]))
            start = end
        return letters

    def offsets_in(self, written: str) -> dict[int, int]:
        """Map offsets in the normalised word to offsets in the word as it was written."""
        units = graphemes(written)
        normal = offsets([self.normalise(unit) for unit in units])
        return dict(zip(normal, offsets(units), strict=True))


@cache
def _normal_symbols(spelling: Spelling) -> tuple[frozenset[str], int]:
    symbols = frozenset(map(spelling.normalise, spelling.symbols))
    return symbols, max(map(len, symbols))

"""The one normalisation of words, and their division into letters."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import accumulate, pairwise
from typing import Final
from unicodedata import combining, normalize

import regex
from attrs import evolve, field, frozen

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
# Mongolian writes a narrow no-break space before its suffixes.
_NEVER_IN_A_WORD = regex.compile(r"[^\S\u202f]|[\p{Cc}\p{Cs}]")
# A soft hyphen only says where a line may break.
_TYPOGRAPHIC = str.maketrans("\u2019\u02bc\u2010\u2011", "''--", "\xad")
# The joiners and Mongolian's vowel separator spell, and a zero-width space parts words.
INVISIBLE: Final = r"(?:(?![\u200b-\u200d\u180e])(?=\p{Cf})\p{Default_Ignorable_Code_Point})"
_INVISIBLE = regex.compile(INVISIBLE)
_FINAL_CAPITAL_SIGMA = regex.compile(r"Σ(?<=\p{L}\p{M}*Σ)(?![\p{L}\p{M}'])")
# Thai, Lao and Tai Viet write vowels around their consonants, so no morph starts with one.
_BEFORE_A_VOWEL_SIGN = regex.compile(
    r"(?=\p{InSC=Vowel_Dependent}(?!\p{M}*\p{InSC=Nukta}))(?![\p{Thai}\p{Lao}\p{Tai_Viet}])"
    r"(?<=[\p{InSC=Consonant}\p{InSC=Consonant_Subjoined}\p{InSC=Consonant_Medial}]"
    r"\p{InSC=Nukta}?[\u200c\u200d]?)"
)
# Composing takes quadratic time over a run of marks, and leaves a word of this length overlong.
_LONGEST_TO_COMPOSE: Final = 5 * MAX_WORD_LENGTH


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


@cache
def _fold_capital(character: str) -> str:
    # Folding would also turn ς into σ. Cherokee alone folds to capitals, its usual letters.
    folded = _fold(character)
    return character if character.islower() and folded.islower() else folded


def _composed(word: str) -> str:
    return normalize("NFC", word) if len(word) <= _LONGEST_TO_COMPOSE else word


def _are_respellings(items: tuple[str, ...]) -> bool:
    if len(items) > MAX_SYMBOLS or not all(_is_unbroken(e, 5) and e[1:2] == "=" for e in items):
        return False
    # A plain word keeps its offsets, and a normal form stays as it is.
    typed = {each[0] for each in items}
    return not any(map(str.isascii, typed)) and all(typed.isdisjoint(each[2:]) for each in items)


@cache
def _respellings(items: tuple[str, ...]) -> dict[int, str]:
    return {ord(each[0]): each[2:] for each in items}


@frozen(cache_hash=True)
class Spelling:
    """How words are normalised, and which multi-letter `symbols` count as one letter.

    In running text, `word_characters` count as letters. With `dotless_i`, I folds to ı.
    With `vowel_signs`, a cut may fall before a vowel sign in a script such as Devanagari.
    `normalisation` 2 keeps small letters such as ς, drops invisible characters and reads ‘ as '.
    Each item of `respell`, such as "ß=ss", replaces a character once case is folded.

    >>> Spelling().normalise("İSTANBUL’DA")
    "istanbul'da"
    >>> Spelling(symbols=["ch"]).letters("chata")
    ['ch', 'a', 't', 'a']
    >>> Spelling(vowel_signs=True).letters("घरात")
    ['घ', 'र', 'ा', 'त']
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
    vowel_signs: bool = field(default=False, validator=flag)
    normalisation: int = field(
        default=1, validator=must_be("1 or 2", lambda value: type(value) is int and value in (1, 2))
    )
    respell: tuple[str, ...] = field(
        default=(),
        converter=as_tuple,
        validator=must_be(
            'a list of items such as "ß=ss", each for a character that none of them gives',
            _are_respellings,
        ),
    )

    def normalise(self, word: str) -> str:
        """Return the form under which the grammar knows a word."""
        if self.dotless_i and self.fold_case:
            word = _composed(word).replace("I", "ı")
        if word.isascii():
            return word.lower() if self.fold_case else word
        word, fold = word.translate(_TYPOGRAPHIC), _fold
        if self.normalisation == 2:
            fold = _fold_capital
            if not word.isalpha():
                word = _INVISIBLE.sub("", word).replace("‘", "'")
            if self.fold_case and "Σ" in word:
                word = _FINAL_CAPITAL_SIGMA.sub("ς", word)
        word = _composed(word)
        word = "".join(map(fold, word)) if self.fold_case else word
        return _composed(word.translate(_respellings(self.respell)) if self.respell else word)

    def _units(self, word: str) -> Sequence[str]:
        units = graphemes(word)
        if isinstance(units, str) or not self.vowel_signs:
            return units
        return [part for unit in units for part in _parted_at_vowel_sign(unit)]

    def letters(self, word: str) -> Sequence[str]:
        """Split a normalised word into the units between which a cut may fall."""
        units = self._units(word)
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
        units = self._units(written)
        places, normal = offsets(units), offsets([self.normalise(unit) for unit in units])
        if normal[-1] != len(self.normalise(written)) and len(written) <= _LONGEST_TO_COMPOSE:
            # An invisible character stood between a letter and its accent.
            normal = [len(self.normalise(written[:place])) for place in places]
        return dict(zip(normal, places, strict=True))


def normal_morphs(morphs: Sequence[str], spelling: Spelling) -> tuple[str, ...]:
    """Normalise the morphs of one word, of which only the last can end in a final sigma.

    >>> normal_morphs(["ΚΟΣ", "ΜΟ", "Σ"], Spelling(normalisation=2))
    ('κοσ', 'μο', 'ς')
    """
    normal = tuple(map(spelling.normalise, morphs))
    if "Σ" not in (written := "".join(morphs)):
        return normal
    word, ends = spelling.normalise(written), offsets(normal)
    return tuple(word[a:b] for a, b in pairwise(ends)) if ends[-1] == len(word) else normal


def are_compatible(one: Spelling, other: Spelling) -> bool:
    """Say whether two spellings differ at most in what the shipped recipes differ in."""
    return evolve(one, vowel_signs=other.vowel_signs, normalisation=other.normalisation) == other


def spelling_to_go_on(chosen: Spelling, earlier: Spelling) -> Spelling:
    """Return a run's own spelling, unless a recipe that it changes to asks for other letters."""
    asked = evolve(chosen, vowel_signs=earlier.vowel_signs, normalisation=earlier.normalisation)
    return earlier if are_compatible(chosen, Spelling()) else asked


@lru_cache(maxsize=2**14)
def _parted_at_vowel_sign(grapheme: str) -> tuple[str, ...]:
    found = _BEFORE_A_VOWEL_SIGN.search(grapheme)
    return (grapheme[: found.start()], grapheme[found.start() :]) if found else (grapheme,)


@cache
def _normal_symbols(spelling: Spelling) -> tuple[frozenset[str], int]:
    symbols = frozenset(map(spelling.normalise, spelling.symbols))
    return symbols, max(map(len, symbols))

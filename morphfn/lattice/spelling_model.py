"""How likely a word's letters are in a stem or an affix that the grammar does not have."""

from collections.abc import Sequence
from typing import Final

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.keys import ALPHABET, TOTALS
from morphfn.lattice.roles import EDGE, STEM_LETTERS, STEM_PAIRS

# How many observations the letter frequencies are worth in the stems' letter-pair model.
_SMOOTHING: Final = 30
_STEM_ENDS: Final = 0.15
_AFFIX_GOES_ON: Final = 0.5
# Keeps the product over a long stretch of rare letters from rounding to zero.
_FLOOR: Final = 1e-6

# A letter's factor in an affix, and the probability that a stem starts with it, that it follows
# the letter before it in a stem, and that a stem ends after it.
LetterFactors = tuple[float, float, float, float]


def letter_factors(grammar: Grammar, letters: Sequence[str]) -> list[LetterFactors]:
    """Return the factors of each letter of a word that has been noticed."""
    alphabet, all_letters = table(grammar, ALPHABET), table(grammar, TOTALS)["letters"]
    pairs, firsts = table(grammar, STEM_PAIRS).get, table(grammar, STEM_LETTERS).get
    before, factors = EDGE, []
    after_edge = after_last = firsts(EDGE, 0) + _SMOOTHING
    for letter in letters:
        share, after_this = alphabet[letter] / all_letters, firsts(letter, 0) + _SMOOTHING
        expected = _SMOOTHING * share
        factors.append(
            (
                share * _AFFIX_GOES_ON + _FLOOR,
                (pairs((EDGE, letter), 0) + expected) / after_edge,
                (pairs((before, letter), 0) + expected) / after_last + _FLOOR,
                (pairs((letter, EDGE), 0) + _SMOOTHING * _STEM_ENDS) / after_this,
            )
        )
        before, after_last = letter, after_this
    return factors

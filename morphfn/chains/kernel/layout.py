"""What the rows of the counts hold. Each kind of row has its own meaning for the columns.

The build hands the numbers here to the compiler, so `layout.COUNT` costs compiled code nothing.
"""

from typing import Any, Final

# A longer stretch between hyphens stays whole, as its weight could leave the range of a float.
LONGEST: Final = 48
# Its places, with the two at its ends.
PLACES: Final = LONGEST + 1
LONGEST_GRAM: Final = 5
# Expected counts are whole numbers of these shares, so that they can be recounted exactly.
SHARES: Final = 24
# Sums of logarithms are whole numbers too, in this unit.
LOG_UNIT: Final = 64
# So are the weights that lessons give.
LESSON_UNIT: Final = 1024

# A piece's uses sum to at most a share for each of its letters, and none is under half a share.
MOST_USES: Final = 2 * SHARES * LONGEST

# The kernel lists at most so many of the best sets of cuts. More are left to plain Python.
MOST_BEST: Final = 64

# The most units that a network may have.
UNITS: Final = 24

# The sides of a place, which are also the ends of a piece.
LEFT: Final = 0
RIGHT: Final = 1

# A morph of a supplied analysis counts so many times.
LESSON_WEIGHT: Final = 8

# About so many rows are new with each word of a long list.
ROWS_OF_A_WORD: Final = 9

# The kinds of row. A string's row is under its hash, marked with the kind.
BEGINNING: Final = 0
ENDING: Final = 1
GRAM: Final = 2
MORPH: Final = 3
CUE: Final = 4

# Every kind but CUE counts its string in column 1. Column 0 is the key.
COUNT: Final = 1

# BEGINNING and ENDING: the words with that edge.
VARIETY: Final = 2  # how many different letters come next, the word's end among them
IS_WORD: Final = 3
FREE: Final = 4  # in how many the rest is a word itself
FORKS: Final = 5  # in how many the rest goes on otherwise in some other word
CUTS: Final = 6  # how many are expected to be cut here
SPREAD: Final = 7  # the sum of n log n over the next letters' counts, which gives their entropy

# GRAM: one to five letters anywhere in a word. The next three are pairs of columns, each kept only
# for the lengths that a feature reads.
GRAM_SPREAD: Final = 2  # the sum of n log n over the letters after it, and over those before it
GRAM_AT_EDGE: Final = 4  # how often it ends a word, and how often it begins one
GRAM_CUTS: Final = 6  # the expected cuts after its first letter, and after its second or before one

# MORPH: a column from COUNT on for each role, and then its uses in supplied analyses.
AS_PREFIX: Final = 0
AS_STEM: Final = 1
AS_SUFFIX: Final = 2
ROLES: Final = 3
TAUGHT: Final = 4

# The totals of the vocabulary are rows under these keys.
WORDS_ROW: Final = 1  # COUNT words, and then:
LETTERS: Final = 2
BELIEFS: Final = 3
FREE_SIDES: Final = 4  # sides of places that are words
LESSONS: Final = 5
INNER_STEMS: Final = 6  # the expected stems that are not the whole word
FREE_STEMS: Final = 7  # those of them that are words themselves
GRAMS_ROW: Final = 2  # in column k, how many grams of k letters there are
GRAM_SPREAD_ROW: Final = 3  # in column k, their sum of n log n, less that of their GRAM_SPREAD
USES_ROW: Final = 4  # from COUNT on, the expected uses of each role
TYPES_ROW: Final = 5  # from COUNT on, the expected different morphs in each role
OUTER_ROW: Final = 6  # from COUNT on, the expected first prefixes, last stems and last suffixes
REPEATS_ROW: Final = 7  # in COUNT, the tokens after each word's first, as the beliefs have them
# From this key on, seven to a row, what the lessons say of each of a cut's features.
LESSON_ROWS: Final = 8
COLUMNS: Final = 7

# What a belief says of a place. The first two flags are doubled for the right side.
SIDE_IS_WORD: Final = 1
SIDE_FORKS: Final = 4
WAS_CUT: Final = 16


def _filled(value: float, shape: tuple[int, ...]) -> Any:
    if len(shape) == 1:
        return [value] * shape[0]
    if len(shape) == 2:
        return [[value] * shape[1] for _ in range(shape[0])]
    return [_filled(value, shape[1:]) for _ in range(shape[0])]


def whole_zeros(*shape: int) -> Any:
    """Return working memory for whole numbers. Compiled code copies it into a C array."""
    return _filled(0, shape)


def zeros(*shape: int) -> Any:
    """Return working memory for floats.

    >>> zeros(2, 1)
    [[0.0], [0.0]]
    """
    return _filled(0.0, shape)

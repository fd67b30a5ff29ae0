"""The features, gathered into a few reasons that a linguist can read."""

import re
from functools import cache
from typing import Final

# A feature belongs to the first reason whose pattern is found in its name.
_PATTERNS: Final = {
    "the corpus as a whole": "^corpus_|unfounded",
    "how common the word is": "heard|commonness",
    "an affix that was given": "given_affix|taught",
    "a changed or doubled letter": "shorter_is|longer_is|same_letters|doubled",
    "a side stands alone as a word": "is_word|is_free|scrap",
    "rival cuts in the word": "_before$|_after$|further|_best$|peak|other_cuts|_in_all",
    "other words are cut in such a place": "cuts|times_cut",
    "the lengths of the parts": "nearness|is_letter|shortness|length|by_chance|inside_(stem|affix)",
    "the morph on the left recurs": "left_(best|morph)",
    "the morph on the right recurs": "right_(best|morph)",
    "the likeliest chains of morphs": "chains|tried|whole|prefix|stem|affix|suffix|compound|uses",
    "other words branch off here": "share|arrival|onward|variety|fork|rise",
    "the letters on each side": "",
}


@cache
def reason_of(feature: str) -> str:
    """Return the reason that a feature counts toward.

    >>> reason_of("left_variety"), reason_of("left_entropy_2")
    ('other words branch off here', 'the letters on each side')
    """
    return next(reason for reason, pattern in _PATTERNS.items() if re.search(pattern, feature))

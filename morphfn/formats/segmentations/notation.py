"""The ways in which people mark the cuts of a word: `x-t-ok`, `x+t+ok`, `r- ixoq -iil`."""

import re
from typing import Final

from morphfn.alignment import fold
from morphfn.formats.interlinear.marks import MARKS, ZEROS
from morphfn.values import HYPHEN, PREFIX, STEM, SUFFIX, Analysis, cut_at

_DASHES: Final = "-\u2013\u2212"
_SEPARATORS: Final = f"{MARKS}{_DASHES}+@|·•<>.\\"
_ZERO: Final = rf"(?<![^{MARKS}\s+])(?:{'|'.join(map(re.escape, sorted(ZEROS - {''})))})(?!\w)"
_ROLES: Final = {(False, True): PREFIX, (False, False): STEM, (True, False): SUFFIX}


def _cuts(word: str, text: str) -> tuple[set[int], bool] | None:
    """Return where the text has more than the word, and whether a hyphen is among that."""
    cuts, place, has_hyphen = set[int](), 0, False
    for character in text:
        if word[place : place + 1] == character:
            place += 1
        elif character in _SEPARATORS or character.isspace():
            cuts.add(place)
            has_hyphen |= character in _DASHES
        else:
            return None
    return (cuts, has_hyphen) if place == len(word) else None


def _roles(text: str, morphs: tuple[str, ...]) -> list[str]:
    """Read roles from hyphens on the side of the stem, if each morph stands by itself."""
    tokens = text.split()
    roles = [_ROLES.get((each[0] in MARKS, each[-1] in MARKS), "") for each in tokens]
    is_whole = [fold(each.strip(MARKS)) for each in tokens] == list(map(fold, morphs))
    return roles if is_whole and {STEM} < set(roles) <= {PREFIX, STEM, SUFFIX} else []


def cuts_with_hyphens(word: str, text: str) -> bool:
    """Say whether an analysis marks a cut with a hyphen."""
    found = _cuts(fold(word), fold(text))
    return found is not None and found[1]


def marked_analysis(word: str, text: str, hyphens_cut: bool = False) -> Analysis | None:
    """Cut a word where an analysis has a space or a mark, if it has the word's letters.

    Where hyphens mark cuts, a hyphen of the word itself is a morph between two cuts.

    >>> marked_analysis("Well-wishers", "well-wish-er-s").morphs
    ('Well', '-', 'wish', 'er', 's')
    """
    folded = fold(word)
    found = _cuts(folded, fold(text)) or _cuts(folded, fold(text := re.sub(_ZERO, "", text)))
    # The capital I may be that of a dotless ı.
    found = found or _cuts(fold(word.replace("I", "ı")), fold(text))
    if found is None:
        return None
    cuts, has_hyphen = found
    if has_hyphen or hyphens_cut:
        cuts |= {at + side for at, each in enumerate(folded) if each == HYPHEN for side in (0, 1)}
    morphs = cut_at(word, sorted(cuts - {0, len(word)}))
    return Analysis(morphs, _roles(text, morphs))

"""Morpho Challenge's Turkish files, which write çğıöşü as the capitals CGIOSU."""

import re
from collections.abc import Sequence
from typing import Final

TO_LETTERS: Final = str.maketrans("CGIOSU", "çğıöşü")
_UNLIKE_TURKISH: Final = (
    r"[qwx@{}]|[aeiou][IU]|OI|\b[^aeiouIOU\W\d]{2}|[b-df-hj-np-tv-zCGS](?<![lnr])[sz]\b"
)
NOTE: Final = "Reading the capitals CGIOSU in {} as çğıöşü, as Morpho Challenge writes Turkish."


def has_turkish_capitals(words: Sequence[str], fewest: int = 1, as_released: bool = False) -> bool:
    """Say whether the words have only those capitals, with at least `fewest` kinds inside words.

    >>> has_turkish_capitals(["CabalarIm", "ev"]), has_turkish_capitals(["Oslo", "USSR"])
    (True, False)
    """
    text = " ".join(words)
    if not text.isascii() or re.search(r"[A-BD-FHJ-NP-RTV-Z]", text):
        return False
    # In SAMPA those capitals are mostly vowels, beside letters and clusters that Turkish lacks.
    unlike = sum(bool(re.search(_UNLIKE_TURKISH, word)) for word in words)
    if 20 * unlike > len(words) and not as_released:
        return False
    inside = re.findall(r"(?<=[a-z])[A-Z]", text)
    return len(set(inside)) >= fewest and 10 * len(inside) >= len(words)

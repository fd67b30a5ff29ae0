"""The signs that linguists write between morphs, and comparing morphs with their word."""

from functools import lru_cache
from typing import Final

from morphfn.spelling import Spelling

# Leipzig's marks of an affix, a clitic and a copy, and the dashes of word processors.
MARKS: Final = "-=~\u2010\u2011\u2013"
ZEROS: Final = frozenset({"", "0", "Ø", "∅", "^0", "*0", "&0"})


@lru_cache(4096)
def _folded(character: str) -> str:
    return Spelling().normalise(character)[:1] or character


def fold(text: str) -> str:
    """Fold case and typography, one character for one, so that offsets stay true."""
    return text.lower() if text.isascii() else "".join(map(_folded, text))

"""Segmentation as tagging: a tag and some features for each letter."""

from collections.abc import Sequence
from typing import Final

from morphfn.spelling import offsets
from morphfn.values import STEM, Analysis

STARTS_STEM: Final = "S"
# Suffixes have this tag. So do prefixes and hyphens, which their place and spelling tell apart.
STARTS_AFFIX: Final = "A"
INSIDE: Final = "I"
TAGS: Final = STARTS_STEM + STARTS_AFFIX + INSIDE
BEFORE_THE_WORD: Final = "^"

# A label is a letter's tag after the tag before it, so a step between labels sees three tags.
FIRST_LABELS: Final = (BEFORE_THE_WORD + STARTS_STEM, BEFORE_THE_WORD + STARTS_AFFIX)
LABELS: Final = (*[before + tag for before in TAGS for tag in TAGS], *FIRST_LABELS)

_REACH: Final = 3
# No word holds a space, so it can mark a word's edges.
_EDGE: Final = " "
_SIDES: Final = ((3, 0), (2, 0), (1, 0), (0, 0), (0, 1), (0, 2), (0, 3))
_WINDOWS: Final = [(f"{left}{right}", _REACH - left, _REACH + right + 1) for left, right in _SIDES]
# The paper has n-grams alone, which cannot see that a long stem seldom has other forms.
_FAR: Final = 8


def tags_of(analysis: Analysis, letters: Sequence[str]) -> str:
    """Tag each letter of an analysed word.

    >>> tags_of(Analysis(("walk", "ed"), ("stem", "suffix")), "walked")
    'SIIIAI'
    """
    starts = {
        start: STARTS_STEM if role == STEM else STARTS_AFFIX
        for start, role in zip((0, *analysis.cuts), analysis.roles, strict=True)
    }
    return "".join([starts.get(start, INSIDE) for start in offsets(letters)[:-1]])


def labels_of(tags: str) -> list[str]:
    """Pair each tag with the one before it.

    >>> labels_of("SIA")
    ['^S', 'SI', 'IA']
    """
    return [before + tag for before, tag in zip(BEFORE_THE_WORD + tags, tags, strict=False)]


def features_of(letters: Sequence[str]) -> list[list[str]]:
    """Give each letter its n-grams, and its distances from the word's start and end.

    An n-gram is written after the numbers of letters that it takes to the left and right.

    >>> features_of("quickly")[3]
    ['30quic', '20uic', '10ic', '00c', '01ck', '02ckl', '03ckly', '@34']
    """
    padded = [*_EDGE * _REACH, *letters, *_EDGE * _REACH]
    text, ends = "".join(padded), offsets(padded)
    rows = []
    for place in range(len(letters)):
        row = [
            name + text[ends[place + start] : ends[place + end]] for name, start, end in _WINDOWS
        ]
        row.append(f"@{min(place, _FAR)}{min(len(letters) - place, _FAR)}")
        rows.append(row)
    return rows

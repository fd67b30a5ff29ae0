"""Scores of induced classes against gold tags, token by token."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from math import fsum, log2
from typing import Final, TypeVar

from attrs import frozen

from morphfn.errors import InputError

Class = TypeVar("Class", bound=Hashable)

# A word is rare if it was seen at most so many times.
RARE: Final = 5


@frozen
class TaggingScore:
    """Many-to-one accuracy and V-measure, each from 0 to 1, over so many tokens."""

    tokens: int
    many_to_one: float
    v_measure: float


def _entropy(counts: Iterable[int]) -> float:
    sizes = list(counts)
    total = sum(sizes)
    return fsum([size / total * log2(total / size) for size in sizes])


def _v_measure(pairs: Mapping[tuple[Class, str], int]) -> float:
    by_class: Counter[Class] = Counter()
    by_tag: Counter[str] = Counter()
    for (each, tag), count in pairs.items():
        by_class[each] += count
        by_tag[tag] += count
    # The harmonic mean of homogeneity and completeness comes to this share of the entropies.
    apart = _entropy(by_class.values()) + _entropy(by_tag.values())
    return min(1.0, max(0.0, 2 * (apart - _entropy(pairs.values())) / apart)) if apart else 1.0


def classes_to_tags(classes: Sequence[Class], tags: Sequence[str]) -> dict[Class, str]:
    """Map each class to its commonest tag, and in a tie to the first in the alphabet.

    >>> classes_to_tags([0, 0, 0, 1], ["N", "V", "N", "V"])
    {0: 'N', 1: 'V'}
    """
    if len(classes) != len(tags):
        raise InputError(
            f"there are {len(classes):,} classes for {len(tags):,} tags; give one each"
        )
    pairs = Counter(zip(classes, tags, strict=True))
    mapping: dict[Class, str] = {}
    for each, tag in sorted(pairs, key=lambda pair: (-pairs[pair], pair[1])):
        mapping.setdefault(each, tag)
    return mapping


def score_tagging(
    classes: Sequence[Class], tags: Sequence[str], among: Sequence[bool] | None = None
) -> TaggingScore:
    """Score all tokens, or those marked in `among`. All tokens decide which tag a class means.

    >>> score_tagging([0, 0, 0, 1], ["N", "V", "N", "V"]).many_to_one
    0.75
    """
    mapping = classes_to_tags(classes, tags)
    marks = [True] * len(tags) if among is None else among
    if len(marks) != len(tags):
        raise InputError(f"there are {len(marks):,} marks for {len(tags):,} tags; give one each")
    pairs = Counter((c, tag) for c, tag, mark in zip(classes, tags, marks, strict=True) if mark)
    if not pairs:
        raise InputError("there are no tagged words to score; give at least one")
    right = sum(count for (each, tag), count in pairs.items() if mapping[each] == tag)
    return TaggingScore(pairs.total(), right / pairs.total(), _v_measure(pairs))

"""What is typical of each class: its words, affixes and neighbours."""

from collections import Counter
from collections.abc import Sequence
from typing import Final

import numpy as np
from attrs import frozen

from morphfn.categories.contexts import Array, Contexts, neighbour_counts
from morphfn.categories.features import outer_affixes
from morphfn.values import Analysis

_WORDS_SHOWN: Final = 8
_CUES_SHOWN: Final = 3
# An affix is typical of a class only if this share of its words, and two at least, bear it.
_LEAST_AFFIX_SHARE: Final = 0.05


@frozen
class WordClass:
    """A class, its size, and its most typical words, affixes (`un-`, `-ed`) and neighbours."""

    number: int
    types: int
    tokens: int
    words: tuple[str, ...]
    affixes: tuple[str, ...]
    left: tuple[str, ...]
    right: tuple[str, ...]


def telling_scores(inside: Array, overall: Array) -> Array:
    """Weigh each item's count `inside` a group by the bits that it tells about the group.

    >>> telling_scores(np.array([1, 1, 0]), np.array([1, 4, 3])).tolist()
    [2.0, 0.0, 0.0]
    """
    here, everywhere = inside.astype(float), overall.astype(float)
    expected = everywhere * here.sum() / max(everywhere.sum(), 1)
    ratios = np.divide(here, expected, out=np.ones(len(here)), where=here > 0)
    return np.asarray(here * np.log2(ratios)).round(9)


def _most_telling(inside: Array, overall: Array, names: Sequence[str]) -> tuple[str, ...]:
    scores = telling_scores(inside, overall)
    best = np.argsort(-scores, kind="stable")[:_CUES_SHOWN].tolist()
    return tuple(names[place] for place in best if scores[place] > 0)


def _affixes(analysis: Analysis) -> list[str]:
    prefix, suffix = outer_affixes(analysis)
    return [f"{prefix}-"] * bool(prefix) + [f"-{suffix}"] * bool(suffix)


def _typical_affixes(members: Sequence[list[str]], overall: Counter[str], words: int) -> list[str]:
    inside = Counter(affix for affixes in members for affix in affixes)
    scores = {
        affix: count * np.log(count * words / (overall[affix] * len(members)))
        for affix, count in sorted(inside.items())
        if count >= max(2, _LEAST_AFFIX_SHARE * len(members))
    }
    return sorted([each for each in scores if scores[each] > 0], key=lambda each: -scores[each])


def describe(
    contexts: Contexts, analyses: Sequence[Analysis], shares: Array
) -> tuple[WordClass, ...]:
    """Describe each class by the words that are likeliest to be in it."""
    best, words = shares.argmax(axis=1), contexts.words
    affixes = list(map(_affixes, analyses))
    all_affixes = Counter(affix for each in affixes for affix in each)
    sides = [(side[:, :-1], side[:, :-1].sum(axis=0)) for side in neighbour_counts(contexts)]

    def word_class(number: int) -> WordClass:
        members = np.flatnonzero(best == number)
        counts = contexts.counts[members].astype(float)
        typical = members[np.argsort(-counts * shares[members, number], kind="stable")]
        marks = _typical_affixes([affixes[row] for row in members], all_affixes, len(words))
        left, right = (
            _most_telling(side[members].sum(axis=0), all_, words) for side, all_ in sides
        )
        shown = tuple(words[row] for row in typical[:_WORDS_SHOWN])
        size = len(members), int(counts.sum())
        return WordClass(number, *size, shown, tuple(marks[:_CUES_SHOWN]), left, right)

    return tuple(map(word_class, range(shares.shape[1])))

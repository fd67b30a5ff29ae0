"""The evidence for each cut of a word, read from the two tries."""

from collections.abc import Sequence
from math import sqrt
from operator import add
from typing import Final

from morphfn.grammar.grammar import Grammar
from morphfn.grammar.indexes.tries import Along, along

_SIDE_FEATURES: Final = (
    "length",
    "word_by_length",
    "share",
    "next_letter",
    "previous_letter",
    "free",
    "free_rate_over_previous",
    "free_rate_over_next",
    "fork_rate",
)
CUT_FEATURES: Final = tuple(
    f"{side}_{name}" for side in ("left", "right") for name in _SIDE_FEATURES
)


def mirror_image(features: Sequence[float]) -> tuple[float, ...]:
    """Return the features that a cut would have if its language were written backwards."""
    side = len(_SIDE_FEATURES)
    return (*features[side:], *features[:side])


def _side_features(parts: Along, opposite: Along) -> list[tuple[float, ...]]:
    """Describe each cut from one side, by the part before it and the remainder after it."""
    types, is_word, size = parts.types, parts.is_word, len(parts.types) - 1
    endings, stands_alone, free, fork = opposite
    all_types, root_of_all = types[0], sqrt(types[0])
    last_rate = (free[size] + 0.2) / (endings[size] + 1)
    cuts = endings[size - 1] - stands_alone[size - 1] + 2
    rate = (free[size - 1] + 0.2) / cuts
    features: list[tuple[float, ...]] = []
    for length in range(1, size):
        rest, here = size - length, types[length]
        next_cuts = endings[rest - 1] - stands_alone[rest - 1] + 2
        next_rate = (free[rest - 1] + 0.2) / next_cuts
        # The tables are steps, so a count serves as well as its logarithm.
        features.append(
            (
                float(length),
                float(length) if is_word[length] else 0.0,
                here / all_types,
                types[length + 1] / here,
                here / types[length - 1],
                free[rest] / root_of_all,
                rate - last_rate,
                rate - next_rate,
                (fork[rest] + 0.5) / cuts,
            )
        )
        last_rate, rate, cuts = rate, next_rate, next_cuts
    return features


def cut_features(grammar: Grammar, word: str, ends: Sequence[int]) -> list[tuple[float, ...]]:
    """Return the values of `CUT_FEATURES` for each cut of a word that has been noticed."""
    forward, backward = along(grammar, word, ends)
    lefts, rights = _side_features(forward, backward), _side_features(backward, forward)
    return list(map(add, lefts, reversed(rights)))

"""The evidence for each cut of a word, read from the two tries."""

from collections.abc import Sequence
from math import sqrt
from operator import add
from typing import Final

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.indexes.tries import Node, mirrored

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


def _side_features(parts: list[Node], remainders: list[Node]) -> list[tuple[float, ...]]:
    """Describe each cut from one side. Item i of either list belongs to the cut after i letters."""
    before = all_types = parts[0][0]
    root_of_all = sqrt(all_types)
    types, _, is_word, _, _ = parts[1]
    whole, _, _, free, _ = remainders[0]
    last_rate = (free + 0.2) / (whole + 1)
    ending, _, stands_alone, free, fork = remainders[1]
    cuts = ending - stands_alone + 2
    rate, length = (free + 0.2) / cuts, 0.0
    features: list[tuple[float, ...]] = []
    for place in range(2, len(parts)):
        after, _, next_is_word, _, _ = parts[place]
        ending, _, stands_alone, next_free, next_fork = remainders[place]
        next_cuts = ending - stands_alone + 2
        next_rate = (next_free + 0.2) / next_cuts
        length += 1.0
        # The tables are steps, so a count serves as well as its logarithm.
        features.append(
            (
                length,
                length if is_word else 0.0,
                types / all_types,
                after / types,
                types / before,
                free / root_of_all,
                rate - last_rate,
                rate - next_rate,
                (fork + 0.5) / cuts,
            )
        )
        before, types, is_word = types, after, next_is_word
        last_rate, rate = rate, next_rate
        free, fork, cuts = next_free, next_fork, next_cuts
    return features


def cut_features(grammar: Grammar, word: str, ends: Sequence[int]) -> list[tuple[float, ...]]:
    """Return the values of `CUT_FEATURES` for each cut of a word that has been noticed."""
    ahead, behind, reverse = table(grammar, "forward"), table(grammar, "backward"), word[::-1]
    forward = [ahead[word[:end]] for end in ends]
    backward = [behind[reverse[:end]] for end in mirrored(ends)]
    lefts = _side_features(forward, backward[::-1])
    rights = _side_features(backward, forward[::-1])
    return list(map(add, lefts, reversed(rights)))

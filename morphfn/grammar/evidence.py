"""The evidence for each cut of a word, read from the two tries."""

from collections.abc import Sequence
from math import sqrt
from typing import Final

from morphfn.grammar.edges import Node, entropy, mirrored
from morphfn.grammar.grammar import Grammar, table

_SIDE_FEATURES: Final = (
    "length",
    "is_word",
    "entropy",
    "entropy_over_previous",
    "entropy_over_next",
    "variety",
    "share",
    "next_letter",
    "previous_letter",
    "free",
    "free_rate",
    "free_rate_over_previous",
    "free_rate_over_next",
    "fork_rate",
    "word_by_length",
)
CUT_FEATURES: Final = (
    *(f"left_{name}" for name in _SIDE_FEATURES),
    *(f"right_{name}" for name in _SIDE_FEATURES),
    "word_length",
    "both_words_by_shorter",
)


def _side_features(parts: list[Node], remainders: list[Node]) -> list[tuple[float, ...]]:
    """Describe each cut from one side. Item i of either list belongs to the cut after i letters."""
    before, part = parts[:2]
    all_types = before[0]
    root_of_all = sqrt(all_types)
    last_entropy, here = entropy(before), entropy(part)
    last_rate, rate, *rates = [(node[4] + 0.2) / (node[0] - node[3] + 2) for node in remainders]
    features: list[tuple[float, ...]] = []
    length = 0.0
    for after, remainder, next_rate in zip(parts[2:], remainders[1:], rates, strict=False):
        types, continuations, _, is_word, _, _ = part
        next_entropy = entropy(after) if after[0] > 1 else 0.0
        length += 1
        # The tables are steps, so a count serves as well as its logarithm.
        features.append(
            (
                length,
                1.0 if is_word else 0.0,
                here,
                here - last_entropy,
                here - next_entropy,
                len(continuations) + is_word,
                types / all_types,
                after[0] / types,
                types / before[0],
                remainder[4] / root_of_all,
                rate,
                rate - last_rate,
                rate - next_rate,
                (remainder[5] + 0.5) / (remainder[0] - remainder[3] + 2),
                length if is_word else 0.0,
            )
        )
        before, part, last_entropy, here = part, after, here, next_entropy
        last_rate, rate = rate, next_rate
    return features


def cut_features(grammar: Grammar, word: str, ends: Sequence[int]) -> list[tuple[float, ...]]:
    """Return the values of `CUT_FEATURES` for each cut of a word that has been noticed."""
    ahead, behind, reverse = table(grammar, "forward"), table(grammar, "backward"), word[::-1]
    forward = [ahead[word[:end]] for end in ends]
    backward = [behind[reverse[:end]] for end in mirrored(ends)]
    lefts = _side_features(forward, backward[::-1])
    rights = _side_features(backward, forward[::-1])
    length = len(ends) - 1.0
    return [
        (*left, *right, length, min(left[-1], right[-1]))
        for left, right in zip(lefts, reversed(rights), strict=True)
    ]

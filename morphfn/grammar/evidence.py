"""The evidence for each cut of a word, read from the two tries."""

from collections.abc import Mapping, Sequence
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
    "fork",
    "fork_rate",
    "word_by_free_rate",
    "variety_by_fork_rate",
    "word_by_length",
)
CUT_FEATURES: Final = (
    *(f"left_{name}" for name in _SIDE_FEATURES),
    *(f"right_{name}" for name in _SIDE_FEATURES),
    "word_length",
    "both_words_by_shorter",
)


def _path(trie: Mapping[str, Node], word: str, ends: Sequence[int]) -> list[Node]:
    return [trie[word[:end]] for end in ends]


def _side_features(parts: list[Node], remainders: list[Node]) -> list[tuple[float, ...]]:
    """Describe each cut from one side. Item i of either list belongs to the cut after i letters."""
    all_types = parts[0][0]
    root_of_all = sqrt(all_types)
    entropies = list(map(entropy, parts))
    free_rates = [(node[4] + 0.2) / (node[0] - node[3] + 2) for node in remainders]
    features: list[tuple[float, ...]] = []
    for length in range(1, len(parts) - 1):
        types, continuations, _, is_word, _, _ = parts[length]
        beginnings, _, _, rest_is_word, free, fork = remainders[length]
        variety = len(continuations) + is_word
        here, free_rate = entropies[length], free_rates[length]
        fork_rate = (fork + 0.5) / (beginnings - rest_is_word + 2)
        # The tables are steps, so a count serves as well as its logarithm.
        features.append(
            (
                length,
                is_word,
                here,
                here - entropies[length - 1],
                here - entropies[length + 1],
                variety,
                types / all_types,
                parts[length + 1][0] / types,
                types / parts[length - 1][0],
                free / root_of_all,
                free_rate,
                free_rate - free_rates[length - 1],
                free_rate - free_rates[length + 1],
                fork,
                fork_rate,
                is_word * free_rate,
                (variety - 1) * fork_rate,
                is_word * length,
            )
        )
    return features


def cut_features(grammar: Grammar, word: str, ends: Sequence[int]) -> list[tuple[float, ...]]:
    """Return the values of `CUT_FEATURES` for each cut of a word that has been noticed."""
    forward = _path(table(grammar, "forward"), word, ends)
    backward = _path(table(grammar, "backward"), word[::-1], mirrored(ends))
    lefts = _side_features(forward, backward[::-1])
    rights = _side_features(backward, forward[::-1])
    length = len(ends) - 1
    return [
        (*left, *right, length, min(left[-1], right[-1]))
        for left, right in zip(lefts, reversed(rights), strict=True)
    ]

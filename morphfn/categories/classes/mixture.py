"""Soft clustering: a mixture in which a class emits morphs and its neighbours' classes.

A word's membership follows from its class's size in words, its morphological features, and the
classes to the left and right of each of its tokens. Memberships and profiles are refitted in turn.
"""

from typing import Final

import numpy as np
from attrs import frozen
from scipy.special import softmax

from morphfn.categories.contexts import Array, Sparse

_ROUNDS: Final = 10
# Neither a word's features nor its tokens are independent, so each counts for less than one.
_FEATURE_WEIGHT: Final = 0.7
_NEIGHBOUR_WEIGHT: Final = 0.7
_FEATURE_SMOOTHING: Final = 0.1
_NEIGHBOUR_SMOOTHING: Final = 0.05
# A word of n tokens shapes its class's profile as if it had n to this power.
_DAMPING: Final = 0.5
# Smaller shares would sink into denormal floats, which are many times slower.
_NEGLIGIBLE: Final = 1e-6


@frozen(eq=False)
class Evidence:
    """A row for each word: its features, and its neighbours on each side, the edge last."""

    features: Sparse | None
    sides: tuple[Sparse, ...]


@frozen(eq=False)
class Profiles:
    """A column for each class: log-probabilities of it, its features and its neighbours."""

    sizes: Array
    features: Array | None
    sides: tuple[Array, ...]


def _log_shares(counts: Array, smoothing: float) -> Array:
    """Turn each column into log-probabilities, drawn a little toward the mean of all columns."""
    background = counts.sum(axis=1, keepdims=True) / max(counts.sum(), _NEGLIGIBLE)
    smoothed = counts + smoothing * len(counts) * background + _NEGLIGIBLE
    return np.asarray(np.log(smoothed / smoothed.sum(axis=0)))


def _by_class(neighbours: Sparse, shares: Array) -> Array:
    """Turn counts of neighbouring words into counts of their classes, and then the edge."""
    return np.hstack([neighbours[:, :-1] @ shares, neighbours[:, [-1]].toarray()])


def neighbour_classes(evidence: Evidence, shares: Array) -> list[Array]:
    """Count, for each side and word, the classes that stand there."""
    return [_by_class(side, shares) for side in evidence.sides]


def memberships(
    profiles: Profiles, features: Sparse | None, sides: list[Array], rows: int
) -> Array:
    """Return, for each word, the probability of each class."""
    scores = np.tile(profiles.sizes, (rows, 1))
    if features is not None and profiles.features is not None:
        scores += _FEATURE_WEIGHT * (features @ profiles.features)
    for counts, profile in zip(sides, profiles.sides, strict=False):
        scores += _NEIGHBOUR_WEIGHT * (counts @ profile)
    scores = np.maximum(scores - scores.max(axis=1, keepdims=True), 2 * np.log(_NEGLIGIBLE))
    shares: Array = softmax(scores.astype(np.float32), axis=1)
    shares[shares < _NEGLIGIBLE] = 0
    return shares


def fit(evidence: Evidence, counts: Array, start: Array) -> tuple[Array, Profiles]:
    """Refine the hard classes that the first words `start` in into memberships of all words."""
    shares = np.zeros((len(counts), start.max() + 1), np.float32)
    shares[np.arange(len(start)), start] = 1
    per_token = (counts ** (_DAMPING - 1)).astype(np.float32)[:, None]
    features = evidence.features
    for _ in range(_ROUNDS):
        sides = neighbour_classes(evidence, shares)
        profiles = Profiles(
            np.log(shares.sum(axis=0) + 1),
            None if features is None else _log_shares(features.T @ shares, _FEATURE_SMOOTHING),
            tuple(_log_shares(s.T @ (shares * per_token), _NEIGHBOUR_SMOOTHING) for s in sides),
        )
        shares = memberships(profiles, features, sides, len(counts))
    return shares, profiles

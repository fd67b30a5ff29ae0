"""A second-order tagger's weights, and the probability of each tag by forward-backward."""

from collections.abc import Mapping, Sequence
from math import exp
from types import MappingProxyType
from typing import Final

from attrs import field, frozen

from morphfn.mimic.tags import FIRST_LABELS, LABELS, features_of

# Weights are whole numbers of this many to a unit, so that a stored tagger is exact.
WEIGHT_SCALE: Final = 100

# Pairs of a label's place in LABELS and its weight.
Weights = tuple[tuple[int, int], ...]
# The probabilities of a letter's tags, in the order of TAGS.
Shares = tuple[float, float, float]

_INNER: Final = len(LABELS) - len(FIRST_LABELS)
# The labels that can follow a label are the three from this place in LABELS on.
_NEXT: Final = tuple(min(p for p, b in enumerate(LABELS) if b[0] == a[1]) for a in LABELS)
# Anything less likely than the best by this much counts as just so unlikely: no sum underflows.
_FLOOR: Final = -200.0


def _read_only(weights: Mapping[str, Weights]) -> Mapping[str, Weights]:
    return MappingProxyType(dict(weights))


@frozen(repr=False)
class Tagger:
    """Weights for each feature's labels, and for each label's three possible next tags."""

    features: Mapping[str, Weights] = field(converter=_read_only, hash=False)
    transitions: tuple[tuple[int, ...], ...]

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Tagger, (dict(self.features), self.transitions)

    def scores(self, letters: Sequence[str]) -> list[list[int]]:
        """Score every label at every letter."""
        rows, weights_of = [], self.features.get
        for features in features_of(letters):
            row = [0] * len(LABELS)
            for feature in features:
                for label, weight in weights_of(feature, ()):
                    row[label] += weight
            rows.append(row)
        return rows


def _odds(scores: Sequence[int], unit: float) -> list[float]:
    best = max(scores)
    return [exp(max(_FLOOR, (score - best) / unit)) for score in scores]


def step_odds(tagger: Tagger, temperature: float) -> list[tuple[int, float, float, float]]:
    """For each label, return where its next labels start in LABELS, and the odds of each."""
    flat = _odds([w for row in tagger.transitions for w in row], temperature * WEIGHT_SCALE)
    return list(zip(_NEXT, flat[0::3], flat[1::3], flat[2::3], strict=True))


def _normalised(values: Sequence[float]) -> list[float]:
    total = 0.0
    for value in values:  # `sum` rounds differently from Python 3.12 on
        total += value
    return [value / total for value in values]


def marginals(
    scores: Sequence[Sequence[int]],
    steps: Sequence[tuple[int, float, float, float]],
    temperature: float,
) -> list[Shares]:
    """Return each letter's tag probabilities, summed over all taggings of the word."""
    unit = temperature * WEIGHT_SCALE
    rows = [_odds(row[:_INNER], unit) for row in scores[1:]]
    forward = [[0.0] * _INNER + _odds(scores[0][_INNER:], unit)]
    for row in rows:
        reached = [0.0] * _INNER
        for weight, (to, stem, affix, inside) in zip(forward[-1], steps, strict=False):
            reached[to] += weight * stem
            reached[to + 1] += weight * affix
            reached[to + 2] += weight * inside
        forward.append(_normalised([a * b for a, b in zip(reached, row, strict=True)]))
    shares, backward = [], [1.0] * len(LABELS)
    for row, before in zip(reversed(rows), reversed(forward), strict=False):
        p = _normalised([a * b for a, b in zip(before, backward, strict=False)])
        shares.append((p[0] + p[3] + p[6], p[1] + p[4] + p[7], p[2] + p[5] + p[8]))
        on = _normalised([a * b for a, b in zip(row, backward, strict=False)])
        backward = [on[to] * s + on[to + 1] * a + on[to + 2] * i for to, s, a, i in steps]
    p = _normalised([a * b for a, b in zip(forward[0], backward, strict=True)])
    return [(p[_INNER], p[_INNER + 1], 0.0), *reversed(shares)]

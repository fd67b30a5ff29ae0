"""The small fitted functions that weigh named evidence."""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from math import exp
from operator import mul
from typing import NamedTuple

from attrs import frozen

Evidence = Mapping[str, float]


@frozen
class Network:
    """A weighted sum of some `names`, and of one layer of rectified `units` over them.

    A unit is its weight in the sum, its bias, and a weight for each name.

    >>> Network(["a", "b"], 1, [2, 0], [(10, -1, [0, 1])])({"a": 1, "b": 3})
    23
    """

    names: Sequence[str]
    bias: float
    direct: Sequence[float]
    units: Sequence[tuple[float, float, Sequence[float]]] = ()

    def __call__(self, evidence: Evidence) -> float:
        values = [*map(evidence.__getitem__, self.names)]
        total = self.bias + sum(map(mul, self.direct, values))
        for weight, bias, weights in self.units:
            if (level := bias + sum(map(mul, weights, values))) > 0:
                total += weight * level
        return total


class Weights(NamedTuple):
    """What weighs a link between words, a join of groups, a paradigm's name and a new form."""

    link: Network
    join: Network
    name: Network
    form: Network


@cache
def shipped_weights() -> Weights:
    """Read the weights that `python -m tests.benchmarks.fit_paradigms DATA` writes."""
    data = json.loads(files(__package__).joinpath("weights.json").read_text("utf-8"))
    return Weights(*[Network(**data[name]) for name in Weights._fields])


def shares(scores: Mapping[str, float]) -> dict[str, float]:
    """Turn rivals' scores into chances. That none is right scores 0."""
    top = max([0.0, *scores.values()])
    odds = {rival: exp(score - top) for rival, score in scores.items()}
    total = sum(odds.values()) + exp(-top)
    return {rival: each / total for rival, each in odds.items()}

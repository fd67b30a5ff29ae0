"""Weighing the evidence: weights that start from other languages' and follow the linguist's."""

import json
from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from math import sqrt
from operator import mul
from typing import Final, NamedTuple

from attrs import frozen

from morphfn.glossing.evidence import FEATURES, Candidate
from morphfn.glossing.senses import shares_of
from morphfn.glossing.units import Path, glosses_of

_RATE: Final = 0.15
_TRUST_IN_THE_START: Final = 3.0


class Example(NamedTuple):
    """A token's candidates, and which of them have its glosses, and its forms as well."""

    is_taught: bool
    features: Sequence[Sequence[float]]
    answers: tuple[Sequence[bool], Sequence[bool]]


def example_of(is_taught: bool, candidates: Sequence[Candidate], right: Path) -> Example:
    """Mark the right candidates: failing those, any that only lacks a gloss, or else the last."""
    glosses, forms = glosses_of(right), [unit.form.lower() for unit, _ in right]
    is_formed = [[unit.form.lower() for unit, _ in each.path] == forms for each in candidates]
    is_glossed = [each.glosses == glosses for each in candidates]
    if not any(is_glossed):
        is_glossed = [
            len(each.glosses) == len(glosses)
            and all(
                ours in (theirs, "?") for ours, theirs in zip(each.glosses, glosses, strict=True)
            )
            for each in candidates
        ]
    is_glossed[-1] = not any(is_glossed)
    is_both = list(map(mul, is_glossed, is_formed))
    answers = is_glossed, is_both if any(is_both) else is_glossed
    return Example(is_taught, [each.features for each in candidates], answers)


@frozen
class Ranker:
    """A linear model of the chance of each candidate, for new words or for taught ones."""

    weights: tuple[float, ...]
    squares: tuple[float, ...] = (_TRUST_IN_THE_START,) * len(FEATURES)

    def chances(self, features: Sequence[Sequence[float]]) -> list[float]:
        """Return the chance of each row of features."""
        return shares_of([sum(map(mul, self.weights, row)) for row in features])

    def after(self, example: Example) -> "Ranker":
        """Return the ranker after one step of AdaGrad."""
        chances = self.chances(example.features)
        errors = [-chance for chance in chances]
        for answer in example.answers:
            right = list(map(mul, answer, chances))
            total = sum(right) * len(example.answers) or 1
            errors = [error + each / total for error, each in zip(errors, right, strict=True)]
        slopes = [sum(map(mul, errors, column)) for column in zip(*example.features, strict=True)]
        squares = [a + b * b for a, b in zip(self.squares, slopes, strict=True)]
        steps = zip(self.weights, slopes, squares, strict=True)
        return Ranker(tuple([w + _RATE * s / sqrt(q) for w, s, q in steps]), tuple(squares))


@cache
def shipped_rankers() -> tuple[Ranker, ...]:
    """Return the rankers of new and of taught words, as they are before any sentence is taught."""
    weights = json.loads(files(__package__).joinpath("weights.json").read_text("utf-8"))["weights"]
    return tuple([Ranker(tuple([weights[name][n] for name in FEATURES])) for n in (0, 1)])

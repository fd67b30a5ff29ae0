"""Criteria made of criteria."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import count
from math import fsum, inf

from attrs import field, frozen

from morphfn.errors import RecipeError
from morphfn.parts.kinds import Kind, holds
from morphfn.parts.proposals import costs_of
from morphfn.parts.view import Criterion, Part, View
from morphfn.settings import as_tuple, functions, must_be
from morphfn.values import Hypothesis


def ranks(costs: Sequence[float]) -> list[float]:
    """Rank costs from 1, lowest first. Equal costs share the mean of their ranks.

    >>> ranks([7.0, 2.0, 7.0])
    [2.5, 1.0, 2.5]
    """
    ordered = sorted(costs)
    if not ordered or ordered[0] == ordered[-1]:
        return [(len(ordered) + 1) / 2] * len(ordered)
    rank = dict(zip(ordered, count(1.0)))
    if len(rank) < len(ordered):
        rank = {cost: (bisect_left(ordered, cost) + 1 + last) / 2 for cost, last in rank.items()}
    return list(map(rank.__getitem__, costs))


def _total(terms: Sequence[float]) -> float:
    # One criterion's veto stands against another's minus infinity.
    if inf in terms:
        return inf
    try:
        return fsum(terms)
    except OverflowError:
        return sum(terms)


@frozen
class Panel(Part):
    """Criteria with weights, whose scores are summed. A weight of 0 leaves a criterion out."""

    kind = Kind.CRITERION
    criteria: tuple[Criterion, ...] = field(
        converter=as_tuple, validator=functions, metadata=holds(Kind.CRITERION)
    )
    weights: tuple[float, ...] = field(
        converter=as_tuple,
        validator=must_be(
            "numbers from 0 to a million",
            lambda weights: all(
                type(each) in (int, float) and 0 <= each <= 1e6 for each in weights
            ),
        ),
    )

    @weights.default
    def _equal(self) -> tuple[float, ...]:
        return (1.0,) * len(self.criteria)

    def __attrs_post_init__(self) -> None:
        if len(self.weights) != len(self.criteria):
            raise RecipeError(
                f"{self.name} has {len(self.criteria)} criteria and {len(self.weights)} weights; "
                "give one weight for each"
            )

    def weights_now(self, grammar: View) -> Sequence[float]:
        """Return the weights that hold for this decision."""
        return self.weights

    def scores(self, costs: list[float]) -> list[float]:
        """Turn one criterion's costs into what is summed."""
        return costs

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        rows = []
        for place, weight in enumerate(self.weights_now(grammar)):
            if weight:
                scores = self.scores(costs_of(self.criteria[place], grammar, hypotheses))
                rows.append(scores if weight == 1 else [weight * score for score in scores])
        if not rows:
            return [0.0] * len(hypotheses)
        try:
            return list(map(fsum, zip(*rows, strict=True)))
        except (OverflowError, ValueError):
            return list(map(_total, zip(*rows, strict=True)))


@frozen
class Weighted(Panel):
    name = "weighted"
    is_sound = True


@frozen
class Vote(Panel):
    name = "vote"
    is_sound = True

    def scores(self, costs: list[float]) -> list[float]:
        return ranks(costs)


def vote(*criteria: Criterion, weights: Iterable[float] | None = None) -> Criterion:
    """Cost each hypothesis at the weighted sum of its ranks, so that scales do not matter.

    >>> import morphfn as mf
    >>> from morphfn.criteria import FewerBoundaries, LongerMorphs
    >>> both = vote(FewerBoundaries(), LongerMorphs(), weights=[2, 1])
    >>> mf.try_part(mf.initial(), both, [("walked",), ("walk", "ed")])
    [3.0, 6.0]
    """
    return Vote(criteria) if weights is None else Vote(criteria, weights)


def weighted(*criteria: Criterion, weights: Iterable[float] | None = None) -> Criterion:
    """Cost each hypothesis at the weighted sum of its costs.

    >>> import morphfn as mf
    >>> from morphfn.criteria import FewerBoundaries, LongerMorphs
    >>> both = weighted(FewerBoundaries(), LongerMorphs(), weights=[2, 1])
    >>> mf.try_part(mf.initial(), both, [("walked",), ("walk", "ed")])
    [-6.0, -2.0]
    """
    return Weighted(criteria) if weights is None else Weighted(criteria, weights)

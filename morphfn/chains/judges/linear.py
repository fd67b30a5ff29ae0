"""The judges that add up features, each times its weight."""

from collections.abc import Mapping, Sequence
from typing import ClassVar, Final

from attrs import field, frozen
from attrs.validators import optional

from morphfn.chains.features import CUT_FEATURES, FEATURES, SET_WEIGHTS
from morphfn.chains.kernel.scorer import Scorer, WeightedSum
from morphfn.chains.weights import ChainWeights, are_weights, check_names
from morphfn.errors import RecipeError
from morphfn.parts.kinds import Kind, holds
from morphfn.parts.view import Feature, Judge, Part, View, name_of
from morphfn.settings import as_tuple, function

# With nothing fitted, the chains' own odds stand.
_UNFITTED: Final = tuple([SET_WEIGHTS.get(name, float(name == "chains")) for name in CUT_FEATURES])


def key_of(feature: str | Feature) -> str:
    """Return the name under which a judge finds a feature in the evidence."""
    return feature if isinstance(feature, str) else name_of(feature)


def weighted_sum(features: Sequence[str], weights: Sequence[float]) -> Scorer:
    """Return the kernel's scorer for weights of named features."""
    return WeightedSum(list(map(FEATURES.index, features)), weights)


@frozen
class ShippedJudge(Part):
    """A judge that gives its reasons when it is called, and their sum quickly by its `scorer`."""

    kind = Kind.JUDGE

    def scorer(self, weights: ChainWeights) -> Scorer:
        """Return a new scorer, for one thread."""
        raise NotImplementedError

    def __call__(self, grammar: View, evidence: Mapping[str, float]) -> Mapping[str, float]:
        raise NotImplementedError


@frozen
class CutWeights(ShippedJudge):
    """Weigh the 85 features of `default-2` by the `cut_weights` among the recipe's weights."""

    name = "cut_weights"
    features: ClassVar[tuple[str, ...]] = CUT_FEATURES

    def scorer(self, weights: ChainWeights) -> Scorer:
        return weighted_sum(CUT_FEATURES, weights.cut_weights or _UNFITTED)

    def __call__(self, grammar: View, evidence: Mapping[str, float]) -> dict[str, float]:
        weights = zip(CUT_FEATURES, grammar.weights.cut_weights or _UNFITTED, strict=True)
        return {name: weight * evidence[name] for name, weight in weights}


@frozen
class Linear(ShippedJudge):
    """Add up `features`, each times its weight, and the verdict of any judge that it is `over`.

    A feature is a name, or a function of your own.

    >>> Linear(["chains", "baseline"], [2, -1])(None, {"chains": 1.5, "baseline": 1.0})
    {'chains': 3.0, 'baseline': -1.0}
    """

    name = "linear"
    features: tuple[str | Feature, ...] = field(converter=as_tuple, metadata=holds(Kind.FEATURE))
    weights: tuple[float, ...] = field(converter=as_tuple, validator=are_weights)
    over: Judge | None = field(
        default=None, validator=optional(function), metadata=holds(Kind.JUDGE)
    )

    def __attrs_post_init__(self) -> None:
        check_names([each for each in self.features if not callable(each)], FEATURES)
        if len(self.weights) != len(self.features):
            raise RecipeError(
                f"linear has {len(self.features)} features and {len(self.weights)} weights; "
                "give one weight for each"
            )

    def scorer(self, weights: ChainWeights) -> Scorer:
        return weighted_sum(list(map(key_of, self.features)), self.weights)

    def __call__(self, grammar: View, evidence: Mapping[str, float]) -> dict[str, float]:
        reasons = dict(self.over(grammar, evidence)) if self.over else {}
        for name, weight in zip(map(key_of, self.features), self.weights, strict=True):
            reasons[name] = reasons.get(name, 0.0) + weight * evidence[name]
        return reasons

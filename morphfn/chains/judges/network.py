"""The judge of default-3: a small network, whose verdict is shared out among a few reasons."""

from collections.abc import Mapping
from functools import cached_property
from math import fsum
from operator import mul
from typing import Any

from attrs import field, frozen

from morphfn.chains.features import FEATURES
from morphfn.chains.judges.linear import ShippedJudge
from morphfn.chains.judges.reasons import reason_of
from morphfn.chains.kernel.layout import UNITS
from morphfn.chains.kernel.scorer import Scorer, Units
from morphfn.chains.weights import ChainWeights, are_weights, check_names
from morphfn.errors import RecipeError
from morphfn.parts.view import View
from morphfn.settings import as_tuple

_NEEDED = ("baseline", "letters", "tried")


def _as_rows(rows: Any) -> tuple[tuple[float, ...], ...]:
    return tuple(map(as_tuple, as_tuple(rows)))


def _are_rows(owner: object, setting: Any, rows: tuple[tuple[float, ...], ...]) -> None:
    for row in rows:
        are_weights(owner, setting, row)


@frozen
class Network(ShippedJudge):
    """Add up some units, each times its output. A unit weighs how far `features` are from `usual`.

    Each feature has a row of `weights`, one for each unit. Any unit but the first is silent while
    its sum is negative. Where the chains did not try a cut, the letters' odds stand. A unit's
    change from the usual is put down to the features, in proportion to what each added to its sum.

    >>> names = ["baseline", "tried", "letters"]
    >>> judge = Network(names, [0, 1, -1], [[-1, -2], [0, 0], [0.5, 1]], outputs=[1, 3])
    >>> judge(None, {"baseline": 1.0, "tried": 1.0, "letters": 3.0})
    {'the letters on each side': 8.0, 'the likeliest chains of morphs': 0.0, 'baseline': -1.0}
    """

    name = "network"
    features: tuple[str, ...] = field(converter=as_tuple, repr=False)
    usual: tuple[float, ...] = field(converter=as_tuple, validator=are_weights, repr=False)
    weights: tuple[tuple[float, ...], ...] = field(
        converter=_as_rows, validator=_are_rows, repr=False
    )
    outputs: tuple[float, ...] = field(converter=as_tuple, validator=are_weights, repr=False)

    def __attrs_post_init__(self) -> None:
        check_names(self.features, FEATURES)
        units, size = len(self.outputs), len(self.features)
        if not set(_NEEDED) <= set(self.features):
            raise RecipeError(f"a network needs the features {', '.join(_NEEDED)}; add them")
        if not 0 < units <= UNITS:
            raise RecipeError(f"a network has 1 to {UNITS} outputs, not {units}")
        if len(self.usual) != size or list(map(len, self.weights)) != [units] * size:
            raise RecipeError(
                f"each of the network's {size} features needs a usual value and a row of {units} "
                "weights; run `morphfn calibrate` again"
            )

    @cached_property
    def _units(self) -> list[tuple[float, ...]]:
        return list(zip(*self.weights, strict=True))

    def scorer(self, weights: ChainWeights) -> Scorer:
        rows, first = list(self.weights), self.features.index("baseline")
        # The kernel takes features as they are, so their usual values go into the baseline.
        rows[first] = tuple(
            [unit[first] - fsum(map(mul, unit, self.usual)) for unit in self._units]
        )
        return Units(list(map(FEATURES.index, self.features)), rows, self.outputs)

    def __call__(self, grammar: View, evidence: Mapping[str, float]) -> dict[str, float]:
        if not evidence["tried"]:
            return {reason_of("letters"): evidence["letters"]}
        away = [evidence[name] - at for name, at in zip(self.features, self.usual, strict=True)]
        first = self.features.index("baseline")
        one, away[first] = away[first], 0.0
        slopes, at_rest = [], []
        for number, (unit, output) in enumerate(zip(self._units, self.outputs, strict=True)):
            rest, change = one * unit[first], fsum(map(mul, unit, away))
            low, high = (max(rest, 0), max(rest + change, 0)) if number else (rest, rest + change)
            slopes.append(output * (high - low) / change if change else 0.0)
            at_rest.append(output * low)
        reasons: dict[str, float] = {}
        for name, far, row in zip(self.features, away, self.weights, strict=True):
            reason = reason_of(name)
            reasons[reason] = reasons.get(reason, 0.0) + far * fsum(map(mul, row, slopes))
        return reasons | {"baseline": fsum(at_rest)}

"""How a recipe's weights and judge are run: in the kernel, as far as they can be."""

from functools import partial
from typing import Final

from attrs import evolve

from morphfn.chains.features import FEATURES, FIRST_WIDTH, PLACE_FEATURES
from morphfn.chains.judges.hearing import Hearing
from morphfn.chains.judges.linear import CutWeights, Linear, ShippedJudge, weighted_sum
from morphfn.chains.kernel.reader import Reader
from morphfn.chains.kernel.scorer import Scorer
from morphfn.chains.kernel.words import Desk
from morphfn.chains.kernel.writer import this_writer
from morphfn.chains.weights import ChainWeights
from morphfn.errors import RecipeError
from morphfn.parts.slots import is_shipped
from morphfn.parts.view import Judge

_MOST_PLANS: Final = 16


def _split(judge: Judge) -> tuple[ShippedJudge | None, Judge | None]:
    """Return a judge for the kernel and one for Python, whose verdicts add up to this one's."""
    if type(judge) is Linear and judge.over:
        compiled, rest = _split(judge.over)
        return compiled, evolve(judge, over=rest)
    if type(judge) is Linear and any(map(callable, judge.features)):
        return None, judge
    if isinstance(judge, ShippedJudge) and is_shipped(type(judge)):
        return judge, None
    return None, judge


def _new_reader(weights: ChainWeights, judge: ShippedJudge | None, width: int) -> Reader:
    names = (weights.place_features or PLACE_FEATURES) if weights.place_weights else ()
    by_letters = weighted_sum(names, weights.place_weights or ())
    scorer = judge.scorer(weights) if judge else Scorer()
    # With a cursor of its own, a kept plan would hold on to the last counts that it read.
    writer = this_writer()
    return Reader(writer.row, writer.piece, by_letters, scorer, width, weights)


class Plan:
    """The `desk` that runs the kernel's share of the `whole` judge, and the `rest`, if any."""

    def __init__(self, weights: ChainWeights, judge: Judge | None) -> None:
        self.weights, self.whole = weights, Hearing(judge or CutWeights())
        compiled, rest = _split(self.whole.judge)
        self.rest = rest and Hearing(rest)
        columns = [*self.whole.columns.values(), *map(FEATURES.index, weights.place_features or ())]
        width = max(FIRST_WIDTH, max(columns, default=0) + 1)
        self.desk = Desk(partial(_new_reader, weights, compiled, width))


# Hashing the weights would cost more than a decision. A plan keeps both alive, so ids stay theirs.
_plans: Final[dict[tuple[int, int], Plan]] = {}


def plan_of(weights: ChainWeights | None, judge: Judge | None) -> Plan:
    """Return the plan for some weights and a judge, which is made once while they are in use."""
    if (plan := _plans.get(key := (id(weights), id(judge)))) is None:
        if weights is None:
            raise RecipeError("the chains need weights; take those of the recipe 'default-2'")
        if len(_plans) == _MOST_PLANS:
            _plans.clear()
        plan = _plans[key] = Plan(weights, judge)
    return plan

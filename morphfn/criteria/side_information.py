"""Left and right mutual information, as the 2004 papers define it."""

from collections.abc import Sequence
from functools import cache
from math import fsum

from attrs import field, frozen

from morphfn.grammar.indexes.neighbours import LEFT, NEIGHBOURS, RIGHT, side_information
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import flag, one_of
from morphfn.values import Hypothesis


@frozen
class SideInformation(Part):
    """Favour morphs that tell much about their neighbours on one `side`, or on both.

    With `at_cuts`, only the sides that face a cut are summed, and not those at the word's edges.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("walk",), ("talk", "ed")]))
    >>> costs = mf.try_part(state, SideInformation(), [("walked",), ("walk", "ed")])
    >>> [round(cost, 2) for cost in costs]
    [-0.0, -3.17]
    """

    name = "side_information"
    kind = Kind.CRITERION
    indexes = (NEIGHBOURS,)
    side: str = field(default="both", validator=one_of(LEFT, RIGHT, "both"))
    at_cuts: bool = field(default=False, validator=flag)

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        @cache
        def bits(morph: str, side: str) -> float:
            return side_information(grammar, morph, side)

        def cost(morphs: tuple[str, ...]) -> float:
            facing = {LEFT: morphs[1:], RIGHT: morphs[:-1]}
            return -fsum(
                bits(morph, side)
                for side in (LEFT, RIGHT)
                if self.side in (side, "both")
                for morph in (facing[side] if self.at_cuts else morphs)
            )

        return [cost(hypothesis.morphs) for hypothesis in hypotheses]

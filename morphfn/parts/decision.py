"""One round of GEN and EVAL."""

from morphfn.parts.proposals import costs_of, proposed
from morphfn.parts.view import Criterion, Generator, View
from morphfn.values import STEM, Hypothesis

Contest = tuple[tuple[Hypothesis, ...], list[float], Hypothesis]


def contest(generator: Generator, criterion: Criterion, view: View, word: str) -> Contest:
    """Return the hypotheses, their costs and the winner. With no proposal the word stays whole.

    The lowest cost wins. Ties go to fewer morphs, then to code-point order of morphs and roles.
    """
    hypotheses = tuple(proposed(generator, view, word)) or (Hypothesis((word,), (STEM,)),)
    costs = costs_of(criterion, view, hypotheses)
    lowest = min(costs)
    if costs.count(lowest) == 1:
        return hypotheses, costs, hypotheses[costs.index(lowest)]
    tied = [each for each, cost in zip(hypotheses, costs, strict=True) if cost == lowest]
    return (
        hypotheses,
        costs,
        min(tied, key=lambda each: (len(each.morphs), each.morphs, each.roles)),
    )

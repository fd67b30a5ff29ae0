"""The read-out that suits any recipe: from the costs of a contest to a confidence in each cut."""

from collections.abc import Sequence
from math import exp, inf, nextafter

from attrs import frozen

from morphfn.parts.decision import contest
from morphfn.parts.kinds import Kind
from morphfn.parts.reading import Reading, roles_from
from morphfn.parts.view import Criterion, Generator, Part, View
from morphfn.values import Hypothesis


def logistic(log_odds: float) -> float:
    """Turn log-odds into a probability.

    >>> logistic(0), logistic(-inf), logistic(inf)
    (0.5, 0.0, 1.0)
    """
    small = exp(-abs(log_odds))
    return 1 / (1 + small) if log_odds > 0 else small / (1 + small)


def margins(
    hypotheses: Sequence[Hypothesis], costs: Sequence[float], winner: Hypothesis
) -> dict[int, float]:
    """Return the confidence in each cut that any hypothesis of a contest has."""
    rivals = sorted(zip(costs, [each.cuts for each in hypotheses], strict=True))
    confidences = {}
    for cut in sorted({cut for _, cuts in rivals for cut in cuts}):
        best_with = next(cost for cost, cuts in rivals if cut in cuts)
        best_without = next((cost for cost, cuts in rivals if cut not in cuts), inf)
        confidence = 0.5 if best_with == best_without else logistic(best_without - best_with)
        # A tie, or a margin too small for a float, goes the winner's way.
        confidences[cut] = max(confidence, nextafter(0.5, 1) if cut in winner.cuts else 0.0)
    return confidences


@frozen
class Margin(Part):
    """Grade a cut by the margin between the best hypotheses with and without it.

    This suits any GEN and EVAL, and the threshold 0.5 gives exactly EVAL's winner.

    >>> import morphfn as mf
    >>> from morphfn.criteria import DescriptionLength
    >>> from morphfn.generators import Alignment
    >>> plain = mf.Recipe(generator=Alignment(), criterion=DescriptionLength())
    >>> reading = mf.try_part(mf.learn(mf.initial(plain), "walk"), Margin(), "walked")
    >>> {cut: round(confidence, 2) for cut, confidence in reading.confidences.items()}
    {4: 1.0}
    """

    name = "margin"
    kind = Kind.READOUT

    def __call__(
        self, view: View, word: str, generator: Generator, criterion: Criterion
    ) -> Reading:
        hypotheses, costs, winner = contest(generator, criterion, view, word)
        return Reading(margins(hypotheses, costs, winner), roles_from((winner, *hypotheses)))

"""Precision against recall, as a model is made to cut less or more."""

from collections.abc import Iterable
from typing import Final

from attrs import frozen

from morphfn.learner.segmenting import check_threshold
from morphfn.metrics.boundaries import Gold, Score, bpr, pooled
from morphfn.models.alpha import (
    check_alpha,
    check_graded,
    count_above,
    ranked_confidences,
    scaled_threshold,
)
from morphfn.models.protocol import Model, as_segmenter, segment_at

ALPHAS: Final = (0.25, 0.5, 2 / 3, 0.8, 0.9, 1.0, 10 / 9, 4 / 3, 1.5, 2.0, 3.0, 4.0)


@frozen
class Point:
    """The scores at the threshold that gives `alpha` times the usual number of cuts."""

    alpha: float
    threshold: float
    bpr: Score
    pooled: Score


def precision_recall_curve(
    model: Model,
    gold: Gold,
    alphas: Iterable[float] = ALPHAS,
    words: Iterable[str] | None = None,
    baseline: float | None = None,
) -> list[Point]:
    """Score a model at each alpha. `words` and `baseline` are as for `threshold_for`.

    Where the model cannot come within 2% of an alpha, the point has the alpha that it reached,
    and a point that repeats an earlier one is left out.
    """
    segmenter = as_segmenter(model)
    baseline = segmenter.threshold if baseline is None else check_threshold(baseline)
    ranked = check_graded(ranked_confidences(segmenter, words))
    usual = count_above(ranked, baseline)
    alpha_at: dict[float, float] = {}
    for alpha in map(check_alpha, alphas):
        threshold = scaled_threshold(ranked, alpha, baseline)
        reached = count_above(ranked, threshold) / usual if usual else 1.0
        is_near = abs(reached / alpha - 1) < 0.02 and threshold != baseline
        alpha_at.setdefault(threshold, alpha if is_near else reached)
    cut = {word: segment_at(segmenter, word, alpha_at) for word in gold}
    points = []
    for place, (threshold, alpha) in enumerate(alpha_at.items()):
        predicted = {word: each[place].morphs for word, each in cut.items()}
        points.append(Point(alpha, threshold, bpr(predicted, gold), pooled(predicted, gold)))
    return points

"""The dial between precision and recall: the threshold that gives α times as many cuts."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from math import inf
from typing import Final

from morphfn.errors import InputError
from morphfn.learner.segmenting import check_threshold
from morphfn.models.protocol import Model, as_segmenter, evenly, segment

# So many words fix the number of cuts to about 2%, and are read in a few seconds.
SAMPLE: Final = 5000


def check_alpha(alpha: float) -> float:
    """Return `alpha` if it is a positive number."""
    try:
        if 0 < alpha < inf:
            return alpha
    except TypeError:
        pass
    raise InputError(f"alpha must be a number above 0, such as 1.5, not {alpha!r:.60}")


def ranked_confidences(model: Model, words: Iterable[str] | None = None) -> list[float]:
    """Return, ascending, the confidence of every possible cut in some distinct words.

    By default those are a sample of the model's vocabulary.
    """
    segmenter = as_segmenter(model)
    if isinstance(words, str):
        raise InputError(f"expected several words, such as [{words!r:.60}], not one string")
    chosen = evenly(segmenter.vocabulary, SAMPLE) if words is None else dict.fromkeys(words)
    return sorted([each for word in chosen for each in segment(segmenter, word, 0).confidences])


def count_above(ranked: Sequence[float], threshold: float) -> int:
    """Count the cuts that a threshold lets through."""
    return len(ranked) - bisect_right(ranked, threshold)


def is_graded(ranked: Sequence[float]) -> bool:
    """Say whether some cuts are surer than others, so that a threshold can choose among them."""
    return bool(ranked) and ranked[0] < ranked[-1]


def _short_decimal(low: float, high: float) -> float:
    """Return a number in [low, high) that is easy to print and to type again."""
    middle = (low + high) / 2
    rounded = (float(f"{middle:.{digits}g}") for digits in range(1, 17))
    return next((each for each in rounded if low <= each < high), low)


def scaled_threshold(ranked: Sequence[float], alpha: float, baseline: float) -> float:
    """Return the threshold that comes nearest to `alpha` times the cuts of the baseline.

    >>> scaled_threshold([0.1, 0.2, 0.4, 0.7, 0.9], alpha=1.5, baseline=0.5)
    0.3
    """
    usual = count_above(ranked, baseline)
    wanted = min(alpha * usual, len(ranked))
    if not wanted:
        return baseline
    # Equal confidences pass or fail together, so the choice is to take the last ones or not.
    last = ranked[min(int(len(ranked) - wanted), len(ranked) - 1)]
    places = (bisect_right(ranked, last), bisect_left(ranked, last))
    place = min(places, key=lambda each: abs(len(ranked) - each - wanted))
    if len(ranked) - place == usual:
        return baseline
    low = ranked[place - 1] if place else 0.0
    return _short_decimal(low, ranked[place] if place < len(ranked) else 1.0)


def check_graded(ranked: Sequence[float]) -> Sequence[float]:
    """Return confidences if alpha can choose among them."""
    if not ranked:
        raise InputError("this model finds no place to cut, so alpha has nothing to multiply")
    if not is_graded(ranked):
        raise InputError(
            "this model is equally sure of all its cuts, so alpha cannot rank them; "
            "give it confidences with `morphfn mimic`"
        )
    return ranked


def threshold_for(
    model: Model, alpha: float, words: Iterable[str] | None = None, baseline: float | None = None
) -> float:
    """Return the threshold at which a model makes `alpha` times as many cuts as at the baseline.

    Cuts are counted over `words`, by default a sample of the model's vocabulary. The baseline is
    by default the model's own threshold. Ties, or a lack of further places, can leave it short.
    """
    baseline = as_segmenter(model).threshold if baseline is None else check_threshold(baseline)
    if check_alpha(alpha) == 1:
        return baseline
    return scaled_threshold(check_graded(ranked_confidences(model, words)), alpha, baseline)

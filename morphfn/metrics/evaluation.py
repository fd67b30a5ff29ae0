"""Both boundary scores together, with the uncertainty that a small gold set leaves."""

from collections.abc import Sequence
from random import Random
from typing import Final

from attrs import frozen

from morphfn.errors import InputError
from morphfn.metrics.boundaries import (
    Gold,
    Predicted,
    Score,
    Tally,
    bpr_tallies,
    pooled_tallies,
    score_of,
)

_RESAMPLES: Final = 1000
# Fewer resamples keep a huge gold set quick; its interval is narrow anyway.
_FEWEST_RESAMPLES: Final = 100
_MOST_DRAWS: Final = 3_000_000


@frozen
class Evaluation:
    """BPR and pooled scores over some gold `words`, each F1 with its 95% bootstrap interval."""

    words: int
    bpr: Score
    pooled: Score
    bpr_interval: tuple[float, float]
    pooled_interval: tuple[float, float]


def f1_interval(tallies: Sequence[Tally]) -> tuple[float, float]:
    """Return the middle 95% of F1 over resamples of the words, the same on every call."""
    random = Random(0)
    resamples = max(_FEWEST_RESAMPLES, min(_RESAMPLES, _MOST_DRAWS // len(tallies)))
    scores = sorted(score_of(random.choices(tallies, k=len(tallies))).f1 for _ in range(resamples))
    tail = resamples // 40
    return scores[tail], scores[-1 - tail]


def evaluate(predicted: Predicted, gold: Gold) -> Evaluation:
    """Score predicted morphs against gold, which maps each word to its alternatives."""
    if not gold:
        raise InputError("there are no gold words to score; give at least one")
    by_word, by_cut = bpr_tallies(predicted, gold), pooled_tallies(predicted, gold)
    return Evaluation(
        len(gold), score_of(by_word), score_of(by_cut), f1_interval(by_word), f1_interval(by_cut)
    )

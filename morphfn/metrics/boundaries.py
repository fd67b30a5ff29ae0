"""Precision and recall of cuts, averaged over words (BPR) or pooled over them."""

from collections.abc import Iterable, Mapping, Sequence
from math import fsum

from attrs import frozen

from morphfn.errors import InputError
from morphfn.values import cuts_of

Morphs = Sequence[str]
Predicted = Mapping[str, Morphs]
Gold = Mapping[str, Sequence[Morphs]]
# One word's part in a score: precision's numerator and denominator, then recall's.
Tally = tuple[float, float, float, float]


@frozen
class Score:
    """Precision and recall, each from 0 to 1."""

    precision: float
    recall: float

    @property
    def f1(self) -> float:
        """Their harmonic mean."""
        total = self.precision + self.recall
        return 2 * self.precision * self.recall / total if total else 0.0


def score_of(tallies: Iterable[Tally]) -> Score:
    """Add up words' tallies. Where there is nothing to get wrong, the share is 1."""
    right, proposed, found, wanted = [fsum(each) for each in zip(*tallies, strict=True)] or [0] * 4
    return Score(right / proposed if proposed else 1.0, found / wanted if wanted else 1.0)


def _cut_sets(predicted: Predicted, gold: Gold) -> Iterable[tuple[str, set[int], list[set[int]]]]:
    for word, alternatives in gold.items():
        if word not in predicted:
            raise InputError(f"there is no prediction for the gold word {word!r}; segment them all")
        analyses = (predicted[word], *alternatives)
        if not alternatives or any(isinstance(m, str) or "".join(m) != word for m in analyses):
            raise InputError(
                f"the prediction for {word!r} and each of its gold alternatives (one or more) "
                "must be a sequence of morphs that spell it"
            )
        ours, *theirs = [set(cuts_of(morphs)) - {0, len(word)} for morphs in analyses]
        yield word, ours, theirs


def bpr_tallies(predicted: Predicted, gold: Gold) -> list[Tally]:
    """Tally each word for BPR. As in morphoeval, a word of one character does not count."""
    return [
        (
            max(len(ours & cuts) / len(ours) if ours else 1.0 for cuts in theirs),
            1,
            max(len(ours & cuts) / len(cuts) if cuts else 1.0 for cuts in theirs),
            1,
        )
        if len(word) > 1
        else (0, 0, 0, 0)
        for word, ours, theirs in _cut_sets(predicted, gold)
    ]


def closest(ours: set[int], theirs: Sequence[set[int]]) -> set[int]:
    """Return the first alternative that differs from our cuts in the fewest places."""
    return min(theirs, key=lambda cuts: len(ours ^ cuts))


def pooled_tallies(predicted: Predicted, gold: Gold) -> list[Tally]:
    """Tally each word's cuts against its closest alternative."""
    pairs = [(ours, closest(ours, theirs)) for _, ours, theirs in _cut_sets(predicted, gold)]
    return [(len(ours & cuts), len(ours), len(ours & cuts), len(cuts)) for ours, cuts in pairs]


def bpr(predicted: Predicted, gold: Gold) -> Score:
    """Score each gold word against its best alternative, and average over the words.

    >>> gold = {"cats": [["cat", "s"]], "dogs": [["dog", "s"]]}
    >>> bpr({"cats": ["cats"], "dogs": ["dog", "s"]}, gold)
    Score(precision=1.0, recall=0.5)
    """
    return score_of(bpr_tallies(predicted, gold))


def pooled(predicted: Predicted, gold: Gold) -> Score:
    """Count cuts over all gold words together, which does not flatter words left whole.

    >>> pooled({"cats": ["ca", "t", "s"]}, {"cats": [["cat", "s"]]})
    Score(precision=0.5, recall=1.0)
    """
    return score_of(pooled_tallies(predicted, gold))

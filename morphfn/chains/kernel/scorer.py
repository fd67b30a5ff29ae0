"""A judge as the kernel runs it: from a place's row of features to the log-odds of a cut."""

from collections.abc import Sequence

from morphfn.chains import features as feature
from morphfn.chains.kernel.layout import whole_zeros, zeros


class Scorer:
    """Finds nothing for or against any cut. Each thread has its own, so it may keep scratch."""

    def score(self, row: list[float]) -> float:
        """Return the log-odds of a cut at a place with these features."""
        return 0.0


class WeightedSum(Scorer):
    """Adds up some columns of the row, in order, each times its weight."""

    def __init__(self, columns: Sequence[int], weights: Sequence[float]) -> None:
        self.columns: list[int] = whole_zeros(feature.WIDTH)
        self.weights: list[float] = zeros(feature.WIDTH)
        self.count = len(columns)
        if self.count > feature.WIDTH or not set(columns) <= set(range(feature.WIDTH)):
            raise ValueError("no such features")
        for term in range(self.count):
            self.columns[term], self.weights[term] = columns[term], weights[term]

    def score(self, row: list[float]) -> float:
        total = 0.0
        for term in range(self.count):
            total += self.weights[term] * row[self.columns[term]]
        return total

"""A judge as the kernel runs it: from a place's row of features to the log-odds of a cut."""

from collections.abc import Sequence

from morphfn.chains import features as feature
from morphfn.chains.kernel import layout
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


class Units(Scorer):
    """Weighs the columns once for each unit, and then adds up the units, each times its output.

    Any unit but the first is silent while its sum is negative. Where the chains did not try a cut,
    the letters' odds stand.
    """

    def __init__(
        self, columns: Sequence[int], weights: Sequence[Sequence[float]], outputs: Sequence[float]
    ) -> None:
        self.columns: list[int] = whole_zeros(feature.WIDTH + 3)
        self.weights: list[list[float]] = zeros(feature.WIDTH + 3, layout.UNITS)
        self.outputs: list[float] = zeros(layout.UNITS)
        self.sums: list[float] = zeros(layout.UNITS)
        self.count = len(columns)
        if self.count > feature.WIDTH or not set(columns) <= set(range(feature.WIDTH)):
            raise ValueError("no such features")
        for unit in range(min(len(outputs), layout.UNITS)):
            self.outputs[unit] = outputs[unit]
            for term in range(self.count):
                self.columns[term], self.weights[term][unit] = columns[term], weights[term][unit]

    def score(self, row: list[float]) -> float:
        if not row[feature.TRIED]:
            return row[feature.LETTERS]
        for unit in range(layout.UNITS):
            self.sums[unit] = 0.0
        # Four terms at a time spare most of the loop's loads and stores.
        for term in range(0, self.count, 4):
            a, b = row[self.columns[term]], row[self.columns[term + 1]]
            c, d = row[self.columns[term + 2]], row[self.columns[term + 3]]
            for unit in range(layout.UNITS):
                self.sums[unit] += (
                    a * self.weights[term][unit] + b * self.weights[term + 1][unit]
                ) + (c * self.weights[term + 2][unit] + d * self.weights[term + 3][unit])
        total = self.sums[0] * self.outputs[0]
        for unit in range(1, layout.UNITS):
            total += self.outputs[unit] * (self.sums[unit] if self.sums[unit] > 0 else 0.0)
        return total

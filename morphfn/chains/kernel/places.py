"""What letters alone say for a cut at each place: the LETTER_FEATURES, and the odds by them."""

from morphfn.chains import features as feature
from morphfn.chains.kernel import layout
from morphfn.chains.kernel.layout import zeros
from morphfn.chains.kernel.scorer import Scorer
from morphfn.chains.kernel.survey import Edge, Survey

_NO_FREE_REST = -8.0


class Places:
    """Each place's row of `features`, of which the first `width` columns are wanted."""

    def __init__(self, survey: Survey, scorer: Scorer, width: int) -> None:
        self.survey, self.scorer, self.width = survey, scorer, width
        self.math = self.survey.math
        self.features = zeros(layout.PLACES, feature.WIDTH)
        self.log_odds = zeros(layout.PLACES)

    def weigh(self) -> None:
        """Describe and weigh each place of the piece that was surveyed."""
        survey, size = self.survey, self.survey.piece.size
        self._describe_edge(survey.left, survey.right)
        self._describe_edge(survey.right, survey.left)
        for place in range(1, size):
            row = self.features[place]
            first, second = survey.gram_count[place - 1][1], survey.gram_count[place][1]
            together = (survey.gram_count[place - 1][2] + 0.5) * (survey.letters + 1)
            row[feature.BASELINE] = 1.0
            row[feature.ATTRACTION] = self.math.log(together / ((first + 1.0) * (second + 1.0)))
            self._describe_grams(layout.LEFT, place)
            self._describe_grams(layout.RIGHT, place)
        for place in range(1, size):
            total = self.scorer.score(self.features[place])
            self.log_odds[place] = -8.0 if total < -8 else 6.0 if total > 6 else total

    def _describe_edge(self, edge: Edge, rest: Edge) -> None:
        survey, math, size = self.survey, self.math, self.survey.piece.size
        usual_free = math.log((survey.free_sides / 2 + 1) / (survey.letters + 10))
        side, later_free = edge.side * feature.SIDE, _NO_FREE_REST
        for length in range(size - 1, 0, -1):
            other, count = size - length, edge.count[length] + 1.0
            row = self.features[other if edge.side else length]
            others = rest.count[other] - rest.is_word[other]
            free = math.log((rest.free[other] + 0.1) / (others + 3))
            forks = (rest.forks[other] + 0.5) / (others + 2)
            earlier_forks, earlier_entropy = 0.5, edge.entropy[length]
            if length > 1:
                others = rest.count[other + 1] - rest.is_word[other + 1]
                earlier_forks = (rest.forks[other + 1] + 0.5) / (others + 2)
                earlier_entropy = edge.entropy[length - 1]
            row[side + feature.IS_WORD] = min(length, 8) / 4 if edge.is_word[length] else 0.0
            row[side + feature.SHARE] = math.log(count / (survey.words + 1))
            row[side + feature.ARRIVAL] = math.log(count / (edge.count[length - 1] + 1))
            row[side + feature.ONWARD] = math.log((edge.count[length + 2] + 1) / count)
            row[side + feature.VARIETY] = math.log(edge.variety[length] + 1)
            row[side + feature.REST_IS_FREE] = free - usual_free
            row[side + feature.LATER_REST_IS_FREE] = (later_free - _NO_FREE_REST) / 2
            row[side + feature.REST_FORKS] = math.log(forks / earlier_forks)
            row[side + feature.INSIDE] = 0.0
            if length <= layout.LONGEST_GRAM:
                anywhere = survey.gram_count[other if edge.side else 0][length]
                elsewhere = anywhere - count if anywhere >= count else -1.0
                row[side + feature.INSIDE] = math.log((elsewhere + 1.5) / count)
            row[side + feature.NEARNESS] = 2 / length
            row[side + feature.IS_LETTER] = 1.0 if length == 1 else 0.0
            row[side + feature.FORK_FOUND] = row[side + feature.FORK_MISSING] = 0.0
            if edge.count[length] > edge.count[length + 1]:
                row[side + feature.FORK_FOUND] = 1.0 if forks > 1 else forks
            else:
                row[side + feature.FORK_MISSING] = math.log(1 - forks if 1 - forks > 0.01 else 0.01)
            row[side + feature.ENTROPY_RISE] = edge.entropy[length] - earlier_entropy
            if edge.is_word[length]:
                later_free = max(later_free, free)

    def _describe_grams(self, side: int, place: int) -> None:
        survey, row, mirror = self.survey, self.features[place], side * feature.SIDE
        pairs, nearest = survey.gram_count[place - 1][2], survey.gram_count[place - 1 + side][1]
        row[mirror + feature.NEXT_LETTER] = self.math.log((pairs + 0.1) / (nearest + 3))
        row[mirror + feature.ENTROPY_2] = self._entropy(side, place, 2)
        row[mirror + feature.ENTROPY_4] = self._entropy(side, place, 4)
        row[mirror + feature.AT_EDGE_4] = self._at_edge(side, place, 4)
        row[mirror + feature.AT_EDGE_1] = self._at_edge(side, place, 1)

    def _entropy(self, side: int, place: int, length: int) -> float:
        """Return how much less certain than usual the letter beyond the nearest gram is."""
        survey, start = self.survey, place if side else place - length
        if start < 0 or start + length > survey.piece.size:
            return 0.0
        if (count := survey.gram_count[start][length]) < 1:
            return 0.0
        own = survey.own * survey.piece.gain(survey.gram_count[start - side][length + 1] + 1)
        spread = (survey.gram_spread[start][length][side] - own) / (count * layout.LOG_UNIT)
        entropy: float = self.math.log(count) - spread - survey.mean_entropy[length]
        return entropy

    def _at_edge(self, side: int, place: int, length: int) -> float:
        """Return how much more often than usual the nearest gram stands at the far edge."""
        survey, start = self.survey, place if side else place - length
        if start < 0 or start + length > survey.piece.size:
            return 0.0
        usual = (survey.words + 1) / (survey.letters + 5)
        at_edge = survey.gram_at_edge[start][length][side] + usual
        return self.math.log(at_edge / ((survey.gram_count[start][length] + 1) * usual))

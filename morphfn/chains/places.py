"""What letters alone say for a cut at each place: PLACE_FEATURES, and their weighted sum."""

import math

from morphfn.chains.features import SURROUNDINGS_AT, WIDTH
from morphfn.chains.layout import LOG_UNIT, LONGEST, zeros
from morphfn.chains.survey import Edge, Survey

_ROW = LONGEST + 1
_SIDE_WIDTH = (SURROUNDINGS_AT - 2) // 2
_NO_FREE_REST = -8.0


class Places:
    """The features of place p start at p * WIDTH. These fill the first, and weigh them."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.weights = zeros(SURROUNDINGS_AT)
        self.features = zeros(WIDTH * _ROW)
        self.log_odds = zeros(_ROW)

    def weigh(self) -> None:
        """Describe and weigh each place of the piece that was surveyed."""
        survey, size = self.survey, self.survey.piece.size
        weights, features = self.weights, self.features
        self._describe_edge(survey.left, survey.right)
        self._describe_edge(survey.right, survey.left)
        for place in range(1, size):
            at = place * WIDTH
            first, second = survey.gram_count[6 * place - 5], survey.gram_count[6 * place + 1]
            together = (survey.gram_count[6 * place - 4] + 0.5) * (survey.letters + 1)
            self.features[at] = 1.0
            self.features[at + 1] = math.log(together / ((first + 1.0) * (second + 1.0)))
            self._describe_grams(0, place)
            self._describe_grams(1, place)
            total = 0.0
            for feature in range(SURROUNDINGS_AT):
                total += weights[feature] * features[at + feature]
            self.log_odds[place] = -8.0 if total < -8 else 6.0 if total > 6 else total

    def _describe_edge(self, edge: Edge, rest: Edge) -> None:
        survey, size = self.survey, self.survey.piece.size
        usual_free = math.log((survey.free_sides / 2 + 1) / (survey.letters + 10))
        later_free = _NO_FREE_REST
        for length in range(size - 1, 0, -1):
            other, count = size - length, edge.count[length] + 1.0
            at = (other if edge.side else length) * WIDTH + 2 + edge.side * _SIDE_WIDTH
            others = rest.count[other] - rest.is_word[other]
            free = math.log((rest.free[other] + 0.1) / (others + 3))
            forks = (rest.forks[other] + 0.5) / (others + 2)
            earlier_forks, earlier_entropy = 0.5, edge.entropy[length]
            if length > 1:
                others = rest.count[other + 1] - rest.is_word[other + 1]
                earlier_forks = (rest.forks[other + 1] + 0.5) / (others + 2)
                earlier_entropy = edge.entropy[length - 1]
            self.features[at] = min(length, 8) / 4 if edge.is_word[length] else 0.0
            self.features[at + 1] = math.log(count / (survey.words + 1))
            self.features[at + 2] = math.log(count / (edge.count[length - 1] + 1))
            self.features[at + 3] = math.log((edge.count[length + 2] + 1) / count)
            self.features[at + 4] = math.log(edge.variety[length] + 1)
            self.features[at + 5] = free - usual_free
            self.features[at + 6] = (later_free - _NO_FREE_REST) / 2
            self.features[at + 7] = math.log(forks / earlier_forks)
            self.features[at + 12] = 0.0
            if length <= 5:
                anywhere = survey.gram_count[(6 * other if edge.side else 0) + length]
                elsewhere = anywhere - count if anywhere >= count else -1.0
                self.features[at + 12] = math.log((elsewhere + 1.5) / count)
            self.features[at + 13] = 2 / length
            self.features[at + 14] = 1.0 if length == 1 else 0.0
            is_fork, unforked = edge.count[length] > edge.count[length + 1], 1 - forks
            self.features[at + 15] = 0.0 if not is_fork else 1.0 if forks > 1 else forks
            self.features[at + 16] = (
                0.0 if is_fork else math.log(unforked if unforked > 0.01 else 0.01)
            )
            self.features[at + 17] = edge.entropy[length] - earlier_entropy
            if edge.is_word[length]:
                later_free = max(later_free, free)

    def _describe_grams(self, side: int, place: int) -> None:
        survey, at = self.survey, place * WIDTH + 2 + side * _SIDE_WIDTH
        nearest = survey.gram_count[6 * (place - 1 + side) + 1]
        self.features[at + 8] = math.log((survey.gram_count[6 * place - 4] + 0.1) / (nearest + 3))
        self.features[at + 9] = self._entropy(side, place, 2)
        self.features[at + 10] = self._entropy(side, place, 4)
        self.features[at + 11] = self._at_edge(side, place, 4)
        self.features[at + 18] = self._at_edge(side, place, 1)

    def _entropy(self, side: int, place: int, length: int) -> float:
        """Return how much less certain than usual the letter beyond the nearest gram is."""
        survey, start = self.survey, place if side else place - length
        if start < 0 or start + length > survey.piece.size:
            return 0.0
        gram = 6 * start + length
        if (count := survey.gram_count[gram]) < 1:
            return 0.0
        longer = survey.gram_count[gram + 1 - 6 * side]
        spread = survey.gram_spread[2 * gram + side] - survey.own * survey.piece.gain(longer + 1)
        return math.log(count) - spread / (count * LOG_UNIT) - survey.mean_entropy[length]

    def _at_edge(self, side: int, place: int, length: int) -> float:
        """Return how much more often than usual the nearest gram stands at the far edge."""
        survey, start = self.survey, place if side else place - length
        if start < 0 or start + length > survey.piece.size:
            return 0.0
        gram, usual = 6 * start + length, (survey.words + 1) / (survey.letters + 5)
        at_edge = survey.gram_at_edge[2 * gram + side] + usual
        return math.log(at_edge / ((survey.gram_count[gram] + 1) * usual))

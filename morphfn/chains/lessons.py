"""Learning from supplied analyses: a logistic correction to each cut's log-odds.

Its weights are sums over the lessons of what each place lacked, times the place's features and
cues. So a lesson can be taken out of the counts, fitted against the others, and put back.
"""

import math

from morphfn.chains.cuts import Cuts
from morphfn.chains.features import FEATURES, PLACE_FEATURES, SET_WEIGHTS, WIDTH
from morphfn.chains.layout import (
    BEGINNING,
    CUE,
    ENDING,
    LESSON_ROWS,
    LESSON_UNIT,
    LESSONS,
    LONGEST,
    WORDS_ROW,
    whole_zeros,
    zeros,
)

_ROW = LONGEST + 1
_MOST_CUES = 24
# How freely the lessons may weigh a cue or a feature: the variance of its prior.
_CUE_FREEDOM = 0.5
_PASSES = 3
_LARGEST = 2**31


def _freedom(feature: str) -> float:
    """Return less for a feature that ranges widely than for one that lies between 0 and 1."""
    if feature.startswith("corpus_") or feature in SET_WEIGHTS:
        return 0.0  # the first would only repeat the baseline
    if feature == "baseline" or feature.endswith("_taught"):
        return _CUE_FREEDOM
    if feature in PLACE_FEATURES:
        return 0.04
    is_wide = feature.endswith(("_uses", "_halves")) or feature.startswith("cuts_")
    return (
        0.01 if is_wide or feature in ("chains", "letters", "other_cuts", "inside_stem") else 0.15
    )


class Lessons:
    """The correction for the piece that was weighed, and the fitting of a lesson on it."""

    def __init__(self, cuts: Cuts) -> None:
        self.cuts = cuts
        self.row, self.piece = self.cuts.survey.row, self.cuts.survey.piece
        self.places = self.cuts.places
        self.freedom = list(map(_freedom, FEATURES))
        self.weights = zeros(WIDTH)
        self.cue_keys, self.cue_columns = whole_zeros(_MOST_CUES), whole_zeros(_MOST_CUES)
        self.correction, self.lack = zeros(_ROW), zeros(_ROW)

    def _find_cues(self, place: int) -> int:
        """List the strings around a place, with a column for where the place is in each."""
        piece, found = self.piece, 2
        self.cue_keys[0] = piece.key(CUE + 1 + BEGINNING, 0, place)
        self.cue_keys[1] = piece.key(CUE + 1 + ENDING, place, piece.size)
        self.cue_columns[0] = self.cue_columns[1] = 1
        for left in range(min(place, 4) + 1):
            for right in range(min(piece.size - place, 4) + 1):
                if 0 < left + right <= 4 and (left < 3 or not right) and (right < 3 or not left):
                    self.cue_keys[found] = piece.key(CUE, place - left, place + right)
                    self.cue_columns[found] = 1 + left
                    found += 1
        return found

    def correct(self) -> None:
        """Find what the lessons add to the log-odds of each place."""
        row = self.row
        for feature in range(WIDTH):
            row.seek(LESSON_ROWS + feature // 7)
            self.weights[feature] = row.get(1 + feature % 7) * self.freedom[feature] / LESSON_UNIT
        for place in range(1, self.piece.size):
            total, cues = 0.0, 0
            for feature in range(WIDTH):
                total += self.weights[feature] * self.places.features[place * WIDTH + feature]
            for cue in range(self._find_cues(place)):
                row.seek(self.cue_keys[cue])
                cues += row.get(self.cue_columns[cue])
            self.correction[place] = total + cues * _CUE_FREEDOM / LESSON_UNIT

    def fit(self, wanted: list[int]) -> str:
        """Return the lesson that these cuts give, which the counts must not hold yet."""
        size = self.piece.size
        self.correct()
        for feature in range(WIDTH):
            self.weights[feature] = 0.0
        for place in range(size):
            self.lack[place] = 0.0
        for _ in range(_PASSES):
            for place in range(1, size):
                self._fit_place(place, 1.0 if place in wanted else 0.0)
        numbers = [self.weights[each] for each in range(WIDTH)]
        numbers += [self.lack[each] for each in range(1, size)]
        return ",".join([str(round(number * LESSON_UNIT + 0.01)) for number in numbers])

    def _fit_place(self, place: int, wanted: float) -> None:
        log_odds = self.cuts.log_odds[place] + self.correction[place]
        reach = self._find_cues(place) * _CUE_FREEDOM
        for feature in range(WIDTH):
            value = self.places.features[place * WIDTH + feature]
            self.weights[feature] -= self.lack[place] * value
            log_odds += self.weights[feature] * self.freedom[feature] * value
            reach += self.freedom[feature] * value * value
        # At the best fit, what the place adds is just the chance that it still lacks.
        low, high = wanted - 1, wanted
        for _ in range(14):
            lack = (low + high) / 2
            chance = 1 / (1 + math.exp(min(-log_odds - reach * lack, 50.0)))
            if lack < wanted - chance:
                low = lack
            else:
                high = lack
        self.lack[place] = lack = (low + high) / 2
        for feature in range(WIDTH):
            self.weights[feature] += lack * self.places.features[place * WIDTH + feature]

    def count(self, lesson: str, sign: int) -> None:
        """Put a lesson on the piece into a draft of the counts (+1), or take it out (-1)."""
        row, numbers = self.row, [sign * int(number) for number in lesson.split(",")]
        if len(numbers) != WIDTH + self.piece.size - 1 or max(map(abs, numbers)) > _LARGEST:
            raise ValueError("the text is no lesson on this word")
        row.open(WORDS_ROW)
        row.add(LESSONS, sign)
        for feature in range(WIDTH):
            row.open(LESSON_ROWS + feature // 7)
            row.add(1 + feature % 7, numbers[feature])
        for place in range(1, self.piece.size):
            for cue in range(self._find_cues(place)):
                row.open(self.cue_keys[cue])
                row.add(self.cue_columns[cue], numbers[WIDTH + place - 1])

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
_FREE = 0.5
_MORPH_FREEDOM = 2.5
_EDGE_FREEDOM = 1.0
_SHORT_FREEDOM = 0.7
_LONG_FREEDOM = 0.1
# A CUE row has a column for each place in its string, and then these for the string as a morph.
_AS_LEFT_MORPH = 6
_AS_RIGHT_MORPH = 7
# Roughly the usual values, where not 0. Without them one lesson would move every place alike.
_USUAL = {
    "share": -6,
    "next_letter": -3,
    "chains": -3,
    "letters": -2,
    **dict.fromkeys([each for each in FEATURES if each.startswith("cuts_")], -2),
    **dict.fromkeys(["arrival", "onward", "rest_is_free", "at_edge_1", "at_edge_4"], -1),
    **dict.fromkeys(["variety", "nearness", "inside_uses", "inside_stem", "other_cuts"], 1),
}
_PASSES = 3
_LARGEST = 2**31


def _freedom(feature: str) -> float:
    """Return less for a feature that ranges widely than for one that lies between 0 and 1."""
    if feature.startswith("corpus_") or feature in SET_WEIGHTS:
        return 0.0  # the first would only repeat the baseline
    if feature == "baseline" or feature.endswith("_taught"):
        return _FREE
    # Languages differ most in whether they have prefixes, and morphs of one letter.
    if feature == "prefix_stem":
        return _MORPH_FREEDOM
    if feature.endswith(("_nearness", "_is_letter")):
        return _EDGE_FREEDOM
    if feature in PLACE_FEATURES:
        return 0.04
    is_wide = feature.endswith(("_uses", "_halves")) or feature.startswith("cuts_")
    return (
        0.01 if is_wide or feature in ("chains", "letters", "other_cuts", "inside_stem") else 0.15
    )


def _usual(feature: str) -> float:
    return _USUAL.get(feature.removeprefix("left_").removeprefix("right_"), 0)


class Lessons:
    """The correction for the piece that was weighed, and the fitting of a lesson on it."""

    def __init__(self, cuts: Cuts) -> None:
        self.cuts = cuts
        self.row, self.piece = self.cuts.survey.row, self.cuts.survey.piece
        self.places = self.cuts.places
        self.freedom, self.usual = list(map(_freedom, FEATURES)), list(map(_usual, FEATURES))
        self.weights = zeros(WIDTH)
        self.cue_keys, self.cue_columns = whole_zeros(_MOST_CUES), whole_zeros(_MOST_CUES)
        self.cue_freedom = zeros(_MOST_CUES)
        self.correction, self.lack = zeros(_ROW), zeros(_ROW)
        # Where the verdict cuts before it is corrected.
        self.is_cut = whole_zeros(_ROW)

    def _value(self, place: int, feature: int) -> float:
        return self.places.features[place * WIDTH + feature] - self.usual[feature]

    def _note_cue(self, cue: int, key: int, column: int, freedom: float) -> None:
        self.cue_keys[cue], self.cue_columns[cue], self.cue_freedom[cue] = key, column, freedom

    def _find_cues(self, place: int) -> int:
        """List the strings around a place, with a column for where the place is in each."""
        piece, start, end, found = self.piece, place - 1, place + 1, 4
        while start > 0 and not self.is_cut[start]:
            start -= 1
        while end < piece.size and not self.is_cut[end]:
            end += 1
        self._note_cue(0, piece.key(CUE, start, place), _AS_LEFT_MORPH, _MORPH_FREEDOM)
        self._note_cue(1, piece.key(CUE, place, end), _AS_RIGHT_MORPH, _MORPH_FREEDOM)
        self._note_cue(2, piece.key(CUE + 1 + BEGINNING, 0, place), 1, _EDGE_FREEDOM)
        self._note_cue(3, piece.key(CUE + 1 + ENDING, place, piece.size), 1, _EDGE_FREEDOM)
        for left in range(min(place, 4) + 1):
            for right in range(min(piece.size - place, 4) + 1):
                if 0 < left + right <= 4 and (left < 3 or not right) and (right < 3 or not left):
                    key = piece.key(CUE, place - left, place + right)
                    freedom = _SHORT_FREEDOM if left + right <= 2 else _LONG_FREEDOM
                    self._note_cue(found, key, 1 + left, freedom)
                    found += 1
        return found

    def correct(self) -> None:
        """Find what the lessons add to the log-odds of each place."""
        row = self.row
        for feature in range(WIDTH):
            row.seek(LESSON_ROWS + feature // 7)
            self.weights[feature] = row.get(1 + feature % 7) * self.freedom[feature] / LESSON_UNIT
        for place in range(1, self.piece.size):
            self.is_cut[place] = self.cuts.log_odds[place] > 0
        for place in range(1, self.piece.size):
            total = 0.0
            for feature in range(WIDTH):
                total += self.weights[feature] * self._value(place, feature)
            for cue in range(self._find_cues(place)):
                row.seek(self.cue_keys[cue])
                total += row.get(self.cue_columns[cue]) * self.cue_freedom[cue] / LESSON_UNIT
            self.correction[place] = total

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
        written = [round(number * LESSON_UNIT + 0.01) for number in numbers]
        # The verdict will change, and taking the lesson out needs the cues that it was put in by.
        written += [int(self.is_cut[each]) for each in range(1, size)]
        return ",".join(map(str, written))

    def _fit_place(self, place: int, wanted: float) -> None:
        log_odds, reach = self.cuts.log_odds[place] + self.correction[place], 0.0
        for cue in range(self._find_cues(place)):
            reach += self.cue_freedom[cue]
        for feature in range(WIDTH):
            value = self._value(place, feature)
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
            self.weights[feature] += lack * self._value(place, feature)

    def count(self, lesson: str, sign: int) -> None:
        """Put a lesson on the piece into a draft of the counts (+1), or take it out (-1)."""
        row, numbers = self.row, [sign * int(number) for number in lesson.split(",")]
        places = self.piece.size - 1
        if len(numbers) != WIDTH + 2 * places or max(map(abs, numbers)) > _LARGEST:
            raise ValueError("the text is no lesson on this word")
        for place in range(1, self.piece.size):
            self.is_cut[place] = numbers[WIDTH + places + place - 1] != 0
        row.open(WORDS_ROW)
        row.add(LESSONS, sign)
        for feature in range(WIDTH):
            row.open(LESSON_ROWS + feature // 7)
            row.add(1 + feature % 7, numbers[feature])
        for place in range(1, self.piece.size):
            for cue in range(self._find_cues(place)):
                row.open(self.cue_keys[cue])
                row.add(self.cue_columns[cue], numbers[WIDTH + place - 1])

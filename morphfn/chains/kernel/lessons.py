"""Learning from supplied analyses: a logistic correction to each cut's log-odds.

Its weights are sums over the lessons of what each place lacked, times the place's features and
cues. So a lesson can be taken out of the counts, fitted against the others, and put back.
A lesson's text has a number for each feature, for each place's lack, and for whether it was cut.
"""

from morphfn.chains import features as feature
from morphfn.chains.features import CUT_FEATURES, FEATURES, PLACE_FEATURES, SET_WEIGHTS
from morphfn.chains.kernel import layout
from morphfn.chains.kernel.cues import Cues
from morphfn.chains.kernel.layout import zeros
from morphfn.chains.kernel.places import Places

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
# Of the later features, lessons weigh those that tell what kind of morph a cut would take off.
_CLOSE_FLAGS = ("_is_word", "_is_stem", "_is_outermost", "_shortness", "same_letters")
# F1 is highest with cuts from a chance of 0.4. With the later features, lessons allow for that.
_READINESS = 0.35
_PASSES = 3


def _freedom(name: str) -> float:
    """Return the variance of a feature's prior: less for one that ranges widely."""
    if name.startswith("corpus_") or name in SET_WEIGHTS:
        return 0.0  # the first would only repeat the baseline
    if name == "baseline" or name.endswith("_taught"):
        return 0.5
    # Languages differ most in whether they have prefixes, and morphs of one letter.
    if name == "prefix_stem":
        return 2.5
    if name.endswith(("_nearness", "_is_letter")):
        return 1.0
    if name in PLACE_FEATURES:
        return 0.04
    if name not in CUT_FEATURES:
        return 0.4 if name.endswith(_CLOSE_FLAGS) else 0.0
    is_wide = name.endswith(("_uses", "_halves")) or name.startswith("cuts_")
    return 0.01 if is_wide or name in ("chains", "letters", "other_cuts", "inside_stem") else 0.15


def _usual(name: str) -> float:
    return _USUAL.get(name.removeprefix("left_").removeprefix("right_"), 0)


class Lessons:
    """The `correction` to the judge's `verdicts` on a piece, and the fitting of a lesson on it."""

    def __init__(self, places: Places) -> None:
        self.places = places
        self.row, self.piece = self.places.survey.row, self.places.survey.piece
        self.cues, self.width = Cues(self.piece), self.places.width
        self.freedom, self.usual = list(map(_freedom, FEATURES)), list(map(_usual, FEATURES))
        self.weights = zeros(feature.WIDTH)
        self.correction, self.lack = zeros(layout.PLACES), zeros(layout.PLACES)

    def _value(self, place: int, column: int) -> float:
        value: float = self.places.features[place][column]
        return value - self.usual[column]

    def correct(self, verdicts: list[float]) -> int:
        """Find what the lessons add to the log-odds of each place. Return the uncorrected cuts."""
        row, cues, cuts, bit = self.row, self.cues, 0, 1
        for column in range(self.width):
            row.seek(layout.LESSON_ROWS + column // layout.COLUMNS)
            lacked = row.get(1 + column % layout.COLUMNS)
            self.weights[column] = lacked * self.freedom[column] / layout.LESSON_UNIT
        for place in range(1, self.piece.size):
            if verdicts[place] > 0:
                cuts |= bit << place
        for place in range(1, self.piece.size):
            total = 0.0
            for column in range(self.width):
                total += self.weights[column] * self._value(place, column)
            for cue in range(cues.find(place, cuts)):
                row.seek(cues.keys[cue])
                total += row.get(cues.columns[cue]) * cues.freedom[cue] / layout.LESSON_UNIT
            self.correction[place] = total
        return cuts

    def fit(self, verdicts: list[float], wanted: int) -> str:
        """Return the lesson that the wanted cuts give, which the counts must not hold yet."""
        size, cuts = self.piece.size, self.correct(verdicts)
        for column in range(self.width):
            self.weights[column] = 0.0
        for place in range(size):
            self.lack[place] = 0.0
        for _ in range(_PASSES):
            for place in range(1, size):
                log_odds = verdicts[place] + self.correction[place]
                log_odds -= _READINESS if self.width > feature.FIRST_WIDTH else 0.0
                self._fit_place(place, cuts, log_odds, 1.0 if wanted >> place & 1 else 0.0)
        numbers = [self.weights[each] for each in range(self.width)]
        numbers += [self.lack[each] for each in range(1, size)]
        written = [round(number * layout.LESSON_UNIT + 0.01) for number in numbers]
        # The verdict will change, and taking the lesson out needs the cues that it was put in by.
        written += [cuts >> each & 1 for each in range(1, size)]
        return ",".join(map(str, written))

    def _fit_place(self, place: int, cuts: int, log_odds: float, wanted: float) -> None:
        math, reach = self.places.math, 0.0
        for cue in range(self.cues.find(place, cuts)):
            reach += self.cues.freedom[cue]
        for column in range(self.width):
            value = self._value(place, column)
            self.weights[column] -= self.lack[place] * value
            log_odds += self.weights[column] * self.freedom[column] * value
            reach += self.freedom[column] * value * value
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
        for column in range(self.width):
            self.weights[column] += lack * self._value(place, column)

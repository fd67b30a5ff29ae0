"""A small logistic model that corrects a read-out's confidences from analyses that a user gave."""

from collections.abc import Iterator, Mapping, Sequence
from math import fsum, log, sqrt
from typing import Final

from attrs import frozen

from morphfn.grammar.ngrams import WORD_EDGE, Cue, contexts
from morphfn.parts.margins import logistic
from morphfn.parts.random_keys import make_key

_EPOCHS: Final = 4
_RATE: Final = 0.15
_PENALTY: Final = 0.002
_LARGEST_LOG_ODDS: Final = 6.0

Confidences = Mapping[int, float]
# A word's confidences, and the cuts that it should have had.
Lesson = tuple[str, Confidences, Sequence[int]]


def _log_odds(confidence: float) -> float:
    log_odds = log((confidence + 1e-9) / (1 - confidence + 1e-9))
    return max(-_LARGEST_LOG_ODDS, min(_LARGEST_LOG_ODDS, log_odds))


def _places(word: str, confidences: Confidences) -> Iterator[tuple[int, list[tuple[Cue, float]]]]:
    """Yield each place whose cut is not forced, with its cues and their strengths."""
    cuts = [0, *sorted(cut for cut, each in confidences.items() if each > 0.5), len(word)]
    for cut, confidence in sorted(confidences.items()):
        if confidence < 1:
            start, end = max(c for c in cuts if c < cut), min(c for c in cuts if c > cut)
            # The read-out's own opinion, under names that no string around a cut can have.
            opinion = {
                "any": 1.0,
                "odds": _log_odds(confidence) / 2,
                "previous": confidences.get(cut - 1, 0.0),
                "next": confidences.get(cut + 1, 0.0),
                f"left {word[start:cut]}": 1.0,
                f"right {word[cut:end]}": 1.0,
                f"lengths {min(cut - start, 5)} {min(end - cut, 5)} {confidence > 0.5}": 1.0,
            }
            named = [((WORD_EDGE * 2, name), strength) for name, strength in opinion.items()]
            yield cut, named + [(cue, 1.0) for cue in contexts(word, cut)]


@frozen
class Tutor:
    """What each cue adds to the log-odds of a cut. With no weights it changes nothing."""

    _weights: Mapping[Cue, float]

    def corrected(self, word: str, confidences: Confidences) -> dict[int, float]:
        """Return a word's confidences as the lessons would have them."""
        weight, corrected = self._weights.get, dict(confidences)
        for cut, cues in _places(word, confidences):
            change = fsum([weight(cue, 0.0) * strength for cue, strength in cues])
            corrected[cut] = logistic(_log_odds(confidences[cut]) + change)
        return corrected


def fit_tutor(lessons: Sequence[Lesson]) -> Tutor:
    """Fit by AdaGrad, in an order that depends on the lessons alone."""
    examples = [
        (_log_odds(confidences[cut]), cues, cut in wanted)
        for word, confidences, wanted in lessons
        for cut, cues in _places(word, confidences)
    ]
    weights = {cue: 0.0 for _, cues, _ in examples for cue, _ in cues}
    squares = dict.fromkeys(weights, 1.0)
    for epoch in range(_EPOCHS):
        for place in sorted(range(len(examples)), key=lambda place: make_key(epoch, place)):
            start, cues, is_cut = examples[place]
            change = fsum([weights[cue] * strength for cue, strength in cues])
            error = logistic(start + change) - is_cut
            for cue, strength in cues:
                gradient = error * strength + _PENALTY * weights[cue]
                squares[cue] += gradient * gradient
                weights[cue] -= _RATE * gradient / sqrt(squares[cue])
    return Tutor(weights)

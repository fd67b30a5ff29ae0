"""Telling homophones apart by their surroundings: a linear model that learns token by token."""

from collections.abc import Sequence
from itertools import pairwise, repeat
from math import exp, sqrt
from typing import Final

from morphfn.glossing.tables import Forkable, Table
from morphfn.glossing.tally import Tally
from morphfn.glossing.units import Path, glosses_of

_RATE: Final = 0.2
_RATE_MEANT: Final = 0.1
_TOO_SMALL: Final = 0.02
_RIVALS: Final = 4
_NOUGHTS: Final = repeat(0.0)


def shares_of(scores: Sequence[float]) -> list[float]:
    """Turn log odds into chances that sum to one."""
    top = max(scores)
    odds = [exp(score - top) for score in scores]
    total = sum(odds)
    return [each / total for each in odds]


def _inner_cues(word: str, path: Path) -> list[tuple[str, ...]]:
    glosses = glosses_of(path)
    spelled = [(gloss, "as", letters) for gloss, (_, letters) in zip(glosses, path, strict=True)]
    kinds = ["", *[unit.kind for unit, _ in path], ""]
    return [(word, *glosses), *pairwise(["", *glosses, ""]), *spelled, *pairwise(kinds)]


class Senses(Forkable):
    """Weights for each gloss beside each cue, and for the glosses that meet inside a word."""

    def __init__(self) -> None:
        self._beside = Table[str]()
        self._inside: dict[tuple[str, ...], float] = {}

    def inside(self, word: str, path: Path) -> float:
        """Score a path by itself."""
        return sum(map(self._inside.get, _inner_cues(word, path), _NOUGHTS))

    def beside(self, glosses: Sequence[tuple[str, ...]], cues: Sequence[str]) -> list[float]:
        """Score each of several rows of glosses beside the same cues."""
        distinct = {gloss for row in glosses for gloss in row}
        scores = {each: sum(map(self._beside[each].get, cues, _NOUGHTS)) for each in distinct}
        return [sum(map(scores.__getitem__, row)) for row in glosses]

    def learn(self, tally: Tally, word: str, path: Path, cues: list[str], meant: list[str]) -> None:
        """Step towards a taught path, and away from those that differ from it by a homophone."""
        rivals = [path, *tally.paths[word].commonest(_RIVALS)]
        for at, (unit, letters) in enumerate(path):
            rivals += [
                (*path[:at], (other, letters), *path[at + 1 :])
                for other in tally.alternations.units[letters].commonest(_RIVALS + 1)
                if other.gloss != unit.gloss
            ]
        paths = {glosses_of(each): each for each in reversed(rivals)}
        if len(paths) == 1:
            return
        outer = self.beside(list(paths), cues + meant)
        scores = [a + self.inside(word, b) for a, b in zip(outer, paths.values(), strict=True)]
        errors: dict[str, float] = {}
        for (glosses, each), share in zip(paths.items(), shares_of(scores), strict=True):
            error = (each is path) - share
            for gloss in glosses:
                errors[gloss] = errors.get(gloss, 0.0) + error
            for inner in _inner_cues(word, each) if abs(error) > _TOO_SMALL else ():
                self._inside[inner] = self._inside.get(inner, 0.0) + 2 * _RATE * error
        for gloss, error in errors.items():
            if abs(error) > _TOO_SMALL:
                weights = self._beside.own(gloss)
                weights.total += error * error
                error /= sqrt(sqrt(1 + weights.total / 10))
                for group, rate in ((cues, _RATE), (meant, _RATE_MEANT)):
                    for cue in group:
                        weights[cue] = weights.get(cue, 0.0) + rate * error

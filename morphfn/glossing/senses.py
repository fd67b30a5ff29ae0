"""Telling homophones apart by their surroundings: a linear model that learns token by token."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import lru_cache
from itertools import chain, pairwise, repeat
from math import exp, log, sqrt
from sys import intern
from typing import Final

from morphfn.glossing.scene import Cues
from morphfn.glossing.tables import Forkable, Table
from morphfn.glossing.units import Path, glosses_of

_RATES: Final = (0.05, 0.3, 0.12, 0.06)  # for each kind of `Cues`
_RATE_INSIDE: Final = 0.1
_TOO_SMALL: Final = 0.06
# A rival that is so far behind in log odds is not worth a look at its surroundings.
_HOPELESS: Final = 3.0
_NOUGHTS: Final = repeat(0.0)


def shares_of(scores: Sequence[float]) -> list[float]:
    """Turn log odds into chances that sum to one.

    >>> shares_of([log(3), 0.0])
    [0.75, 0.25]
    """
    top = max(scores)
    odds = [exp(score - top) for score in scores]
    total = sum(odds)
    return [each / total for each in odds]


@lru_cache(maxsize=2**14)
def _inner_cues(path: Path) -> tuple[str, ...]:
    glosses = glosses_of(path)
    spelled = [f"{gloss} as {letters}" for gloss, (_, letters) in zip(glosses, path, strict=True)]
    kinds = pairwise(["", *[unit.kind for unit, _ in path], ""])
    pairs = map("\t".join, [*pairwise(["", *glosses, ""]), *kinds])
    return tuple(map(intern, [f"all {spelled}", *spelled, *pairs]))


class Senses(Forkable):
    """Weights for each gloss beside each cue, and under None for what meets inside a word."""

    def __init__(self) -> None:
        self._weights = Table[str]()
        self._squares = Table[str]()

    def inside(self, path: Path) -> float:
        """Score a path by itself."""
        return sum(map(self._weights[None].get, _inner_cues(path), _NOUGHTS))

    def beside(self, glosses: Sequence[tuple[str, ...]], cues: Sequence[str]) -> list[float]:
        """Score rows of glosses beside the same cues, leaving out the glosses that all have."""
        distinct = set(chain(*glosses)) - set(glosses[0]).intersection(*glosses)
        scores = {each: sum(map(self._weights[each].get, cues, _NOUGHTS)) for each in distinct}
        return [sum(map(scores.get, row, _NOUGHTS)) for row in glosses]

    def _step(self, row: Hashable, cues: Iterable[str], error: float, rate: float) -> None:
        """Take one step of AdaGrad."""
        weights, squares = self._weights.own(row), self._squares.own(row)
        step, square = rate * error, error * error
        for cue in cues:
            squares[cue] = total = squares.get(cue, 0.3) + square
            weights[cue] = weights.get(cue, 0.0) + step / sqrt(total)

    def learn(
        self, paths: Sequence[Path], counts: Sequence[float], cues_of: Callable[[], Cues]
    ) -> None:
        """Step towards the first of a token's rival paths, given how often its word had each."""
        alone = [self.inside(e) + 0.6 * log(n + 0.3) for e, n in zip(paths, counts, strict=True)]
        kept = [n for n, score in enumerate(alone) if score > alone[0] - _HOPELESS]
        if len(kept) == 1:
            return
        rows, cues = [glosses_of(paths[n]) for n in kept], cues_of()
        beside = self.beside(rows, list(chain(*cues)))
        scores = [alone[n] + each for n, each in zip(kept, beside, strict=True)]
        of_gloss, ours = dict[str, float](), _inner_cues(paths[0])
        for n, row, share in zip(kept, rows, shares_of(scores), strict=True):
            for gloss in row:
                of_gloss[gloss] = of_gloss.get(gloss, 0.0) + (n == 0) - share
            if n and share > _TOO_SMALL:
                theirs = _inner_cues(paths[n])
                self._step(None, [c for c in ours if c not in theirs], share, _RATE_INSIDE)
                self._step(None, [c for c in theirs if c not in ours], -share, _RATE_INSIDE)
        for gloss, error in of_gloss.items():
            for group, rate in zip(cues, _RATES, strict=True) if abs(error) > _TOO_SMALL else ():
                self._step(gloss, group, error, rate)

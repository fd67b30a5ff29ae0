"""Telling affixes from stems by the words that each morph occurs in, ignoring its role."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from math import dist, fsum, log2
from typing import Final

from attrs import frozen

from morphfn.grammar.grammar import Grammar
from morphfn.grammar.ngrams import INDEPENDENT, Placed, placed
from morphfn.grammar.signatures import Frame

_MOST_ROUNDS: Final = 100
_WORDS_PER_LONE_TOKEN: Final = 10
_Point = tuple[float, float]


@frozen
class Entry:
    """A morph in one positional class, with the words around it, most heard first."""

    morph: str
    place: int
    frames: tuple[tuple[Frame, int], ...]

    @property
    def tokens(self) -> int:
        """How often the morph was heard in this class."""
        return sum(count for _, count in self.frames)


def _stands_alone(grammar: Grammar, morph: str) -> bool:
    analysis = grammar.analyses.get(morph)
    if analysis is None or analysis.cuts:
        return False
    # A letter that is once spelled out must not make a free word of the suffix that it looks like.
    return grammar.words[morph] * _WORDS_PER_LONE_TOKEN >= grammar.morphs[morph]


def classed(grammar: Grammar, morphs: Sequence[str]) -> list[Placed]:
    """Class a word's morphs by their places, but call one independent if it also stands alone."""
    return [(m, INDEPENDENT if _stands_alone(grammar, m) else at) for m, at in placed(morphs)]


def entries(grammar: Grammar) -> list[Entry]:
    """Return an entry for each morph in each of its classes, the longest signature first."""
    frames: defaultdict[Placed, Counter[Frame]] = defaultdict(Counter)
    for word, analysis in grammar.analyses.items():
        morphs = analysis.morphs
        for at, use in enumerate(classed(grammar, morphs)):
            frames[use][Frame(morphs[:at], morphs[at + 1 :])] += grammar.words[word]
    found = [
        Entry(*use, tuple(sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))))
        for use, counts in frames.items()
    ]
    return sorted(found, key=lambda each: (-len(each.frames), -each.tokens, each.morph, each.place))


def _centre(points: Sequence[_Point], weights: Mapping[_Point, int]) -> _Point:
    total = sum(weights[point] for point in points)
    x, y = [fsum([point[axis] * weights[point] for point in points]) / total for axis in (0, 1)]
    return x, y


def clustered_affixes(all_entries: Sequence[Entry]) -> list[Entry]:
    """Return the entries that cluster as affixes: those with long signatures and many tokens.

    This is 2-means on the logarithms of both, counted in cut words. Each entry weighs as much
    as it has such words, or the few affixes would be lost among the stems.
    """
    points: list[tuple[Entry, _Point]] = []
    weights: Counter[_Point] = Counter()
    for entry in all_entries:
        if counts := [count for frame, count in entry.frames if frame.before or frame.after]:
            points.append((entry, point := (log2(len(counts)), log2(sum(counts)))))
            weights[point] += len(counts)
    if len(weights) < 2:
        return []
    low, high, upper = min(weights), max(weights), set[_Point]()
    for _ in range(_MOST_ROUNDS):
        nearer = {point for point in weights if dist(point, high) < dist(point, low)}
        if nearer == upper:
            break
        upper = nearer
        low, high = _centre([*weights.keys() - upper], weights), _centre([*upper], weights)
    return [entry for entry, point in points if point in upper]

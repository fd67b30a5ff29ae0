"""Telling at which edge a language inflects: a prefix may make a new word, or only a form."""

from collections import defaultdict
from collections.abc import Mapping
from heapq import nlargest
from math import fsum, sqrt
from typing import Final

from attrs import evolve, frozen

from morphfn.paradigms.clustering.alternations import Alternation, Edge, alternations_at

_LONGEST: Final = 4
_TIGHTEST: Final = 10
_RAREST: Final = 4
_ENOUGH_LETTERS: Final = 5
# An edge counts from not at all to fully, as its tightness goes between these shares of the other
# edge's. Beginnings must show more, since prefixes more often make a new word than a form.
_END_COUNTS: Final = (0.2, 0.35)
_START_COUNTS: Final = (0.5, 1.0)
_START_LEADS: Final = 2
# The same for a single affix, against the tightest alternation of all.
_AFFIX_COUNTS: Final = (0.03, 0.12)


def _ramp(value: float, low: float, high: float) -> float:
    return min(1.0, max(0.0, (value - low) / (high - low)))


@frozen
class Trust:
    """How far an edge as a whole inflects, from 0 to 1, and how far its most telling affixes do."""

    whole: float
    affixes: dict[str, float]

    def of(self, first: str, second: str) -> float:
        """Return how far an alternation counts."""
        return max(self.whole, min(self.affixes.get(first, 0.0), self.affixes.get(second, 0.0)))


FULL_TRUST: Final = Trust(1.0, {})


def tightness(edge: Edge) -> dict[Alternation, float]:
    """Measure how much each short alternation looks like inflection.

    It is common, its rarer ending seldom comes without the other, and its stems take little else
    and end in various letters.
    """
    shares: defaultdict[Alternation, float] = defaultdict(float)
    beside: defaultdict[Alternation, set[str]] = defaultdict(set)
    counts = {p: n for p, n in edge.counts.items() if len(p[0]) <= _LONGEST >= len(p[1])}
    for fork in edge.forks:
        if fork.evidence > 0:
            share = 1 / (len(fork.branches) - 1)
            for pair in filter(counts.__contains__, alternations_at(fork)):
                shares[pair] += share
                beside[pair].add(fork.last)
    for pair, letters in beside.items():
        coverage = (counts[pair] - 1) / min(map(edge.endings.__getitem__, pair))
        shares[pair] *= coverage * min(1, len(letters) / _ENOUGH_LETTERS)
    return shares


def _trust(edge: Edge, tight: dict[Alternation, float], whole: float, best: float) -> Trust:
    affixes = {"": 1.0}
    for pair, value in tight.items():
        # Any prefix that derives alternates with nothing. Those that inflect replace each other.
        if all(pair) and edge.counts[pair] >= _RAREST:
            share = _ramp(value / best, *_AFFIX_COUNTS)
            for affix in pair:
                affixes[affix] = max(affixes.get(affix, 0.0), share)
    return Trust(whole, affixes)


def ranked(ends: Edge, starts: Edge) -> tuple[Edge, Edge, Trust]:
    """Return the edge that inflects most, the other one, and how far to trust the other."""
    tight = tightness(ends), tightness(starts)
    at_end, at_start = (fsum(nlargest(_TIGHTEST, each.values())) for each in tight)
    if not (most := max(at_end, at_start)):
        return ends, starts, FULL_TRUST
    best_end, best_start = (max(each.values(), default=0.0) for each in tight)
    best = max(best_end, best_start)
    if best_start > _START_LEADS * best_end:
        return starts, ends, _trust(ends, tight[0], _ramp(at_end / most, *_END_COUNTS), best)
    return ends, starts, _trust(starts, tight[1], _ramp(at_start / most, *_START_COUNTS), best)


def widespread(edge: Edge, trust: Trust, owners: Mapping[int, int]) -> Edge:
    """Keep the trusted alternations that part several clusters, and beside various letters.

    Between the forms of make and bake, (m, b) recurs, but it is no affix. `owners` has the cluster
    of each word.
    """
    trusted = {pair for pair in edge.counts if trust.of(*pair)}
    parted, beside = defaultdict(set), defaultdict(set)
    for fork in edge.forks if trusted else ():
        if fork.evidence > 0 and (pairs := [*filter(trusted.__contains__, alternations_at(fork))]):
            places = {ending: at for branch in fork.branches for ending, at in branch.items()}
            for a, b in pairs:
                parted[a, b].add((owners[places[a]], owners[places[b]]))
                beside[a, b].add(fork.last)
    counts = {
        pair: edge.counts[pair]
        for pair, letters in beside.items()
        if len(parted[pair]) > 1 and len(letters) >= min(sqrt(edge.counts[pair]), _ENOUGH_LETTERS)
    }
    return evolve(edge, counts=counts)

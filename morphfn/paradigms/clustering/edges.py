"""Telling at which edge a language inflects: a prefix may make a new word, or only a form."""

from collections import defaultdict
from heapq import nlargest
from math import fsum
from typing import Final

from attrs import frozen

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


def ramp(value: float, low: float, high: float) -> float:
    """Say how far a value has gone from `low` to `high`, between 0 and 1."""
    return min(1.0, max(0.0, (value - low) / (high - low)))


@frozen
class Trust:
    """How far an edge as a whole inflects, from 0 to 1, and how far its most telling affixes do.

    Each alternation's `tightness` is a share of the greatest.
    """

    whole: float
    affixes: dict[str, float]
    tightness: dict[Alternation, float]

    def of(self, first: str, second: str) -> float:
        """Return how far an alternation counts."""
        return max(self.whole, min(self.affixes.get(first, 0.0), self.affixes.get(second, 0.0)))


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
            share = ramp(value / best, *_AFFIX_COUNTS)
            for affix in pair:
                affixes[affix] = max(affixes.get(affix, 0.0), share)
    return Trust(whole, affixes, {pair: value / best for pair, value in tight.items()})


def ranked(ends: Edge, starts: Edge) -> list[tuple[Edge, Trust]]:
    """Return the edge that inflects most and then the other, each with how far to trust it."""
    tight = tightness(ends), tightness(starts)
    at_end, at_start = (fsum(nlargest(_TIGHTEST, each.values())) for each in tight)
    if not (most := max(at_end, at_start)):
        return [(ends, Trust(1.0, {}, {})), (starts, Trust(1.0, {}, {}))]
    best_end, best_start = (max(each.values(), default=0.0) for each in tight)
    best, start_leads = max(best_end, best_start), best_start > _START_LEADS * best_end
    of_end = ramp(at_end / most, *_END_COUNTS) if start_leads else 1.0
    of_start = 1.0 if start_leads else ramp(at_start / most, *_START_COUNTS)
    found = [
        (ends, _trust(ends, tight[0], of_end, best)),
        (starts, _trust(starts, tight[1], of_start, best)),
    ]
    return found[::-1] if start_leads else found

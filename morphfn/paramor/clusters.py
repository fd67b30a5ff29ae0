"""Clustering schemes bottom-up, by the cosine of their (stem, suffix) pairs."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from heapq import heappop, heappush
from itertools import count

from attrs import frozen

from morphfn.paramor.schemes import Scheme, SuffixesToStems, count_types


@frozen
class Cluster:
    """Schemes that describe one paradigm, of which some are `large`."""

    schemes: tuple[Scheme, ...]
    suffixes: frozenset[str]
    pairs: frozenset[tuple[str, str]]
    large: int

    @property
    def stems(self) -> set[str]:
        """The stems of all its schemes."""
        return {stem for stem, _ in self.pairs}


def _alone(scheme: Scheme, min_types: int) -> Cluster:
    pairs = frozenset(scheme.pairs())
    return Cluster((scheme,), scheme.suffixes, pairs, int(count_types(pairs) >= min_types))


def _merged(one: Cluster, other: Cluster) -> Cluster:
    return Cluster(
        one.schemes + other.schemes,
        one.suffixes | other.suffixes,
        one.pairs | other.pairs,
        one.large + other.large,
    )


def _overlapping(clusters: dict[int, Cluster]) -> dict[int, set[int]]:
    """Map each cluster to those that share a pair with it."""
    holders = defaultdict(list)
    for number, each in clusters.items():
        for pair in each.pairs:
            holders[pair].append(number)
    return {
        number: set().union(*map(holders.__getitem__, each.pairs)) - {number}
        for number, each in clusters.items()
    }


def cluster(schemes: Sequence[Scheme], stems_of: SuffixesToStems, min_types: int) -> list[Cluster]:
    """Merge the most similar clusters that may merge, for as long as any such two overlap.

    Every two suffixes of a cluster must share a stem, and its schemes of fewer than `min_types`
    words may not outnumber the others. Of equally similar pairs, the oldest merges first.
    """
    clusters = dict(enumerate(_alone(scheme, min_types) for scheme in schemes))
    neighbours, numbers = _overlapping(clusters), count(len(clusters))
    queue: list[tuple[float, int, int]] = []

    @cache
    def share_a_stem(suffix: str, other: str) -> bool:
        return not stems_of[suffix].isdisjoint(stems_of[other])

    def offer(older: int, newer: int) -> None:
        one, other = clusters[older], clusters[newer]
        if len(one.schemes) + len(other.schemes) > 2 * (one.large + other.large):
            return
        ours, theirs = one.suffixes - other.suffixes, other.suffixes - one.suffixes
        if all(share_a_stem(a, b) for a in ours for b in theirs):
            # The square of the cosine ranks alike, and as a ratio of integers it ties exactly.
            square = len(one.pairs & other.pairs) ** 2 / (len(one.pairs) * len(other.pairs))
            heappush(queue, (-square, older, newer))

    for newer, others in neighbours.items():
        for older in others:
            if older < newer:
                offer(older, newer)
    while queue:
        _, older, newer = heappop(queue)
        if older in clusters and newer in clusters:
            number = next(numbers)
            clusters[number] = _merged(clusters.pop(older), clusters.pop(newer))
            around = neighbours.pop(older) | neighbours.pop(newer)
            neighbours[number] = {each for each in around if each in clusters}
            for each in neighbours[number]:
                neighbours[each].add(number)
                offer(each, number)
    return list(clusters.values())

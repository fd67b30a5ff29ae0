"""Greedy agglomerative clustering of a sparse graph."""

from collections.abc import Callable, Sequence
from heapq import heapify, heappop, heappush
from typing import Final

# Each group's neighbours, with the weight of the link to each.
Links = list[dict[int, float]]

# Merges this close to the best one may go first, which spares most of the heap's work.
_SLACK: Final = 0.9
_MOST_REFUSALS: Final = 2


def merged(
    groups: Sequence[list[int]],
    links: Links,
    exponent: float,
    weakest: float,
    accepts: Callable[[list[int], list[int], float], bool],
) -> list[list[int]]:
    """Offer to merge the groups with the strongest links for their sizes, down to the `weakest`.

    With an `exponent` below 1, a large group need not link every word to another's. `accepts` gets
    the smaller group, the larger, and that strength. The links are used up.

    >>> merged([[0], [1], [2]], [{1: 1.0}, {0: 1.0, 2: 0.1}, {1: 0.1}], 1, 0.1, lambda *_: True)
    [[0, 1], [2]]
    """
    members, refusals = [list(each) for each in groups], [0] * len(groups)
    scales = [len(each) ** -exponent for each in groups]
    heap = [(-max(each.values()), node) for node, each in enumerate(links) if each]
    heapify(heap)
    while heap:
        node = heappop(heap)[1]
        while (near := links[node]) and refusals[node] < _MOST_REFUSALS:
            best, other = 0.0, node
            for neighbour, weight in near.items():
                if weight * scales[neighbour] > best:
                    best, other = weight * scales[neighbour], neighbour
            best *= scales[node]
            if best <= weakest:
                break
            if heap and best < -heap[0][0] * _SLACK:
                heappush(heap, (-best, node))
                break
            small, large = sorted([node, other], key=lambda each: (len(members[each]), -each))
            if accepts(members[small], members[large], best):
                _absorb(links, node := large, small)
                members[node] += members[small]
                members[small], refusals[node] = [], 0
                scales[node] = len(members[node]) ** -exponent
            else:
                del near[other], links[other][node]
                refusals[node] += 1
    return [each for each in members if each]


def _absorb(links: Links, node: int, other: int) -> None:
    near, far = links[node], links[other]
    links[other] = {}
    del near[other], far[node]
    for neighbour, weight in far.items():
        theirs = links[neighbour]
        del theirs[other]
        near[neighbour] = theirs[node] = near.get(neighbour, 0.0) + weight

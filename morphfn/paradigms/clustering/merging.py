"""Greedy agglomerative clustering of a sparse graph."""

from heapq import heapify, heappop, heappush
from typing import Final

# Each node's neighbours, with the weight of the link to each.
Links = list[dict[int, float]]

# Below 1, a large cluster need not link every one of its words to another's.
_EXPONENT: Final = 0.7
# Merges this close to the best one may go first, which spares most of the heap's work.
_SLACK: Final = 0.9


def merged(links: Links, threshold: float) -> list[list[int]]:
    """Merge the clusters with the strongest links for their sizes, until all are below a threshold.

    The links are used up.

    >>> merged([{1: 1.0}, {0: 1.0, 2: 0.1}, {1: 0.1}], 0.1)
    [[0, 1], [2]]
    """
    members = [[node] for node in range(len(links))]
    scales = [1.0] * len(links)
    heap = [(-max(each.values()), node) for node, each in enumerate(links) if each]
    heapify(heap)
    while heap:
        node = heappop(heap)[1]
        while near := links[node]:
            best, other = 0.0, node
            for neighbour, weight in near.items():
                if weight * scales[neighbour] > best:
                    best, other = weight * scales[neighbour], neighbour
            best *= scales[node]
            if best <= threshold:
                break
            if heap and best < -heap[0][0] * _SLACK:
                heappush(heap, (-best, node))
                break
            if len(links[other]) > len(near):
                node, other = other, node
            _absorb(links, node, other)
            members[node] += members[other]
            members[other] = []
            scales[node] = len(members[node]) ** -_EXPONENT
    return [sorted(each) for each in members if each]


def _absorb(links: Links, node: int, other: int) -> None:
    near, far = links[node], links[other]
    links[other] = {}
    del near[other], far[node]
    for neighbour, weight in far.items():
        theirs = links[neighbour]
        del theirs[other]
        near[neighbour] = theirs[node] = near.get(neighbour, 0.0) + weight

"""The minimum normalised cut of a weighted graph, found along its spectral order.

The plain minimum cut of a graph of contexts only snips off one rare neighbour. The normalised cut
is the weight that crosses as a share of one side's weight, plus that as a share of the other's.
"""

from typing import Final

import numpy as np
from scipy.sparse.linalg import LinearOperator, eigsh

from morphfn.categories.contexts import Array, Sparse

# Adding this share of the mean degree keeps a few rare vertices from passing for a side.
_REGULARISER: Final = 0.2
_SMALLEST_SIDE: Final = 0.1
_LARGEST_DENSE: Final = 100


def _spectral_places(weights: Sparse, degrees: Array) -> Array:
    size, scales = len(degrees), 1 / np.sqrt(degrees + _REGULARISER * degrees.mean())

    def surplus(vector: Array) -> Array:
        scaled = scales * vector
        return np.asarray(
            scales * (weights @ scaled - degrees * (degrees @ scaled) / degrees.sum())
        )

    if size <= _LARGEST_DENSE:
        _, vectors = np.linalg.eigh(np.array([surplus(each) for each in np.eye(size)]))
    else:
        operator = LinearOperator((size, size), surplus, dtype=float)
        _, vectors = eigsh(operator, 1, which="LA", tol=1e-5, v0=np.cos(np.arange(size)))
    return np.asarray(vectors[:, -1] * scales)


def minimum_cut(weights: Sparse) -> tuple[float, Array]:
    """Return a symmetric graph's cut, and for each vertex a number whose sign is its side.

    The graph needs an edge. A vertex without one gets zero.
    """
    linked = np.flatnonzero(weights.sum(axis=1))
    graph = weights[linked][:, linked]
    degrees = graph.sum(axis=1)
    places, edges = _spectral_places(graph, degrees), graph.tocoo()
    order = np.argsort(places, kind="stable")
    ranks = np.argsort(order)
    last_ends = np.maximum(ranks[edges.row], ranks[edges.col])
    within = np.bincount(last_ends, edges.data, len(order)).cumsum()[:-1]
    volumes = degrees[order].cumsum()[:-1]
    crossing, others = np.maximum(volumes - within, 0), degrees.sum() - volumes
    cuts = crossing / volumes + crossing / others
    is_lopsided = np.minimum(volumes, others) < _SMALLEST_SIDE * degrees.sum()
    best = np.where(is_lopsided, np.inf, cuts).argmin()
    sides = np.zeros(weights.shape[0])
    sides[linked] = places - places[order[best : best + 2]].mean()
    return round(float(cuts[best]), 9), sides

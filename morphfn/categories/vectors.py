"""Dense word vectors, their first hard clustering, and their places on a plane."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

import numpy as np
from scipy.sparse import hstack

from morphfn.categories.contexts import Array, Sparse
from morphfn.extras import needs_extra
from morphfn.learner.state import State

_FREQUENT_NEIGHBOURS: Final = 1000
_DIMENSIONS: Final = 50
_RESTARTS: Final = 10
_PERPLEXITY: Final = 20


@contextmanager
def one_thread() -> Iterator[None]:
    """Compute on one thread, as sums taken in another order can move a word to another class."""
    with needs_extra("categories", "finding word categories"):
        import sklearn.cluster  # noqa: F401 (its thread pool must be loaded to be limited)
        from threadpoolctl import threadpool_limits  # type: ignore[import-untyped]

    with threadpool_limits(1):
        yield


def seed_of(state: State) -> int:
    """Return the recipe's seed, cut to the size that scikit-learn takes."""
    return state.recipe.seed % 2**32


def context_vectors(left: Sparse, right: Sparse, rows: int) -> Sparse:
    """Keep, for the first words, their counts of the frequent neighbours and of the edge."""
    edge = left.shape[1] - 1
    columns = [*range(min(edge, _FREQUENT_NEIGHBOURS)), edge]
    return hstack([left[:rows][:, columns], right[:rows][:, columns]], format="csr")


def embed(counts: Sparse, seed: int) -> Array:
    """Reduce rows of counts to short unit vectors. Square roots keep large counts from ruling."""
    from sklearn.preprocessing import normalize
    from sklearn.utils.extmath import randomized_svd

    roots = counts.sqrt()
    scaled = normalize(roots.multiply(1 / np.sqrt(roots.sum(axis=0) + 1)).tocsr())
    _, strengths, axes = randomized_svd(scaled, min(_DIMENSIONS, *scaled.shape), random_state=seed)
    # Projecting, unlike the decomposition's own left side, gives equal rows equal vectors.
    kept = strengths > 1e-4
    vectors: Array = scaled @ (axes[kept].T / np.sqrt(strengths[kept]))
    return np.asarray(normalize(vectors)) if kept.any() else np.zeros((counts.shape[0], 1))


def hard_classes(vectors: Array, weights: Array, classes: int, seed: int) -> Array:
    """Return each vector's class by k-means. Too few distinct vectors give fewer classes."""
    from sklearn.cluster import KMeans
    from sklearn.exceptions import ConvergenceWarning

    distinct = len(np.unique(vectors.round(3), axis=0))
    means = KMeans(min(classes, distinct), n_init=_RESTARTS, random_state=seed)
    with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
        return np.asarray(means.fit(vectors, sample_weight=weights).labels_)


def plane(vectors: Array, seed: int) -> Array:
    """Place vectors in the unit square by t-SNE, with like ones near each other."""
    from sklearn.manifold import TSNE

    if len(vectors) < 2:
        return np.full((len(vectors), 2), 0.5)
    perplexity = min(_PERPLEXITY, len(vectors) / 3)
    layout = TSNE(perplexity=perplexity, init="random", random_state=seed)
    places = layout.fit_transform(np.pad(vectors, ((0, 0), (0, 1)))).astype(float)
    places -= places.min(axis=0)
    return np.asarray(places / np.maximum(places.max(axis=0), 1e-12))

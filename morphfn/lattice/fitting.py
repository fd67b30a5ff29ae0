"""Logistic regression on binned features, written out as step tables."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Final

from attrs import frozen

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.lattice.weights import STEP_SCALE, StepTable

_BINS: Final = 8
_INVERSE_PENALTY: Final = 0.01


@frozen
class Example:
    """A place in a gold word: its features, whether it is cut, and how much it counts."""

    features: Sequence[float]
    is_cut: bool
    weight: float


def _edges(values: Sequence[float]) -> list[float]:
    ordered = sorted(values)
    quantiles = {ordered[len(ordered) * part // _BINS] for part in range(1, _BINS)}
    # The lowest value has its own bin if nothing else splits the feature, as with a rare flag.
    inner = {edge for edge in quantiles if edge < ordered[-1]} or {ordered[0]}
    # Lying just above a quantile, a short decimal is safe from a float's last digit.
    return sorted({float(f"{edge + abs(edge) * 1e-4 + 1e-7:.5g}") for edge in inner})


def fit_tables(names: Sequence[str], languages: Sequence[Sequence[Example]]) -> list[StepTable]:
    """Fit one table for each feature, so that their sum is a cut's log-odds.

    Each language weighs the same, however many examples it has.
    """
    with needs_extra("calibrate", "calibrating"):
        import numpy as np
        from scipy.sparse import csr_matrix
        from sklearn.linear_model import LogisticRegression

    examples = [example for language in languages for example in language]
    if len({example.is_cut for example in examples}) < 2:
        raise InputError("the gold must have both cuts and uncut places inside words; add words")
    shares = [np.array([example.weight for example in language]) for language in languages]
    weights = np.concatenate([share / share.sum() for share in shares if len(share)])
    values = np.array([example.features for example in examples], dtype=float)
    edges = [_edges(column.tolist()) for column in values.T]
    starts = list(accumulate((len(each) + 1 for each in edges), initial=0))
    bins = np.column_stack(
        [
            start + np.searchsorted(e, v)
            for start, e, v in zip(starts, edges, values.T, strict=False)
        ]
    )
    rows = np.arange(0, bins.size + 1, len(names))
    one_hot = csr_matrix((np.ones(bins.size), bins.ravel(), rows), (len(examples), starts[-1]))
    model = LogisticRegression(C=_INVERSE_PENALTY, solver="newton-cholesky", tol=1e-8).fit(
        one_hot, [example.is_cut for example in examples], weights * len(examples) / weights.sum()
    )
    steps = model.coef_[0]
    steps[: starts[1]] += model.intercept_[0]
    whole = np.rint(steps * STEP_SCALE).astype(int).tolist()
    return [
        StepTable(name, each, whole[start : start + len(each) + 1])
        for name, each, start in zip(names, edges, starts, strict=False)
    ]

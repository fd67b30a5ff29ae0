"""Comparing the orders in which affixes became productive."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from math import inf
from statistics import StatisticsError, correlation

from morphfn.errors import InputError
from morphfn.history.affixes import Emergence


def ranks(steps: Sequence[float | None]) -> list[float]:
    """Rank steps from 1. None is never, and so last. Ties share the mean of their ranks.

    >>> ranks([70, None, 5, None])
    [2.0, 3.5, 1.0, 3.5]
    """
    times = [inf if step is None else step for step in steps]
    rank_of, before = {}, 0
    for time, tied in groupby(sorted(times)):
        count = len(list(tied))
        rank_of[time], before = before + (count + 1) / 2, before + count
    return [rank_of[time] for time in times]


def spearman(ours: Sequence[float | None], theirs: Sequence[float | None]) -> float | None:
    """Return Spearman's rho, or None if either side has no order, as all its steps tie."""
    try:
        return round(correlation(ranks(ours), ranks(theirs)), 12)
    except StatisticsError:
        return None


def full_labels(order: Iterable[str], affixes: Iterable[Emergence]) -> list[str]:
    """Give a hyphen to each affix that has none: a suffix's, unless more stems take the prefix."""
    listed = None if isinstance(order, str) or not isinstance(order, Iterable) else list(order)
    if not listed or len(listed) < 2 or not all(isinstance(each, str) for each in listed):
        raise InputError(
            f"an order is a list of two affixes or more, such as ['-ing', '-s'], not {order!r:.60}"
        )
    stems = {each.label: each.stems for each in affixes}
    labels = [
        max(f"-{each}", f"{each}-", key=lambda label: stems.get(label, -1))
        if each == each.strip("-")
        else each
        for each in listed
    ]
    if twice := [label for place, label in enumerate(labels) if label in labels[:place]]:
        raise InputError(f"the order has {twice[0]!r} twice; keep the place at which it first came")
    return labels


def productive_steps(affixes: Iterable[Emergence], labels: Iterable[str]) -> list[int | None]:
    """Return the step at which each of the named affixes became productive, if it did."""
    steps = {each.label: each.productive_step for each in affixes}
    return [steps.get(label) for label in labels]


def rank_correlation(affixes: Iterable[Emergence], order: Iterable[str]) -> float | None:
    """Return Spearman's rho between an `order`, such as ["-ing", "-s"], and a run's `emergence`.

    Affixes that never became productive tie for last. If all tie, there is no rho, and so None.
    """
    found = list(affixes) if isinstance(affixes, Iterable) else None
    if found is None or not all(isinstance(each, Emergence) for each in found):
        raise InputError(f"expected what `emergence(run)` gives, not {affixes!r:.60}")
    labels = full_labels(order, found)
    return spearman(range(len(labels)), productive_steps(found, labels))

"""The learner's own randomness: when each affix comes, if one input is learned with other seeds."""

import statistics
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, combinations
from math import inf
from typing import TYPE_CHECKING

from attrs import frozen

from morphfn.history.affixes import PRODUCTIVE_STEMS, STEMS, emergence
from morphfn.history.comparing.ranks import ranks, spearman
from morphfn.history.comparing.reruns import Affixes, Reruns, reseeded
from morphfn.history.comparing.samples import unsampled
from morphfn.history.notation import affix_label
from morphfn.history.walk import check_count
from morphfn.learner.state import State, check_state
from morphfn.values import Affix

if TYPE_CHECKING:
    from concurrent.futures import Executor


@frozen
class Spread:
    """The step at which an affix became productive with each seed. None is never."""

    affix: Affix
    steps: tuple[int | None, ...]

    @property
    def label(self) -> str:
        """The affix with a hyphen where its stem goes."""
        return affix_label(self.affix)

    @property
    def median(self) -> float | None:
        """The middle step. Never counts as later than any step, and may itself be the median."""
        middle = statistics.median([inf if step is None else step for step in self.steps])
        return None if middle == inf else int(middle) if middle % 1 == 0 else middle

    @property
    def earliest(self) -> int | None:
        """The start of the range."""
        return min(filter(None, self.steps), default=None)

    @property
    def latest(self) -> int | None:
        """The end of the range, which is None if the affix never came with some seed."""
        return None if None in self.steps else max(filter(None, self.steps))


@frozen(repr=False)
class Stability:
    """One input learned with several `seeds`, and the `emergence` of each of those `runs`.

    `affixes` has those that any seed made productive, by median. The order's stability is judged
    on those that have a median, by Spearman's rho for each pair of seeds: `correlations`.
    """

    seeds: tuple[int, ...]
    runs: tuple[Affixes, ...]
    affixes: tuple[Spread, ...]
    correlations: tuple[float, ...]

    @property
    def mean_correlation(self) -> float | None:
        """1 if all seeds give one order and near 0 if they are unrelated. It takes two affixes."""
        return statistics.fmean(self.correlations) if self.correlations else None

    def __repr__(self) -> str:
        return f"<Stability: {len(self.seeds):,} seeds, {len(self.affixes):,} productive affixes>"


def _steps_by_seed(affixes: Iterable[Spread]) -> list[tuple[int | None, ...]]:
    return list(zip(*[each.steps for each in affixes], strict=True))


def rank_ranges(found: Stability) -> dict[Affix, tuple[float, float]]:
    """Return the first and last rank that each affix with a median has, among those affixes."""
    ranked = [each for each in found.affixes if each.median]
    by_affix = zip(*map(ranks, _steps_by_seed(ranked)), strict=True)
    return {each.affix: (min(its), max(its)) for each, its in zip(ranked, by_affix, strict=True)}


def summarised(seeds: Sequence[int], runs: Sequence[Affixes]) -> Stability:
    """Gather the affixes of runs that differ only in their seeds."""
    steps = [{e.affix: e.productive_step for e in run if e.productive_step} for run in runs]
    spreads = [
        Spread(affix, tuple([run.get(affix) for run in steps]))
        for affix in dict.fromkeys(chain.from_iterable(steps))
    ]
    spreads.sort(key=lambda each: (each.median or inf, each.earliest))
    pairs = combinations(_steps_by_seed(each for each in spreads if each.median), 2)
    correlations = [rho for pair in pairs if (rho := spearman(*pair)) is not None]
    return Stability(tuple(seeds), tuple(runs), tuple(spreads), tuple(correlations))


def stability(
    state: State,
    seeds: int,
    *,
    stems: int = PRODUCTIVE_STEMS,
    by: str = STEMS,
    executor: "Executor | None" = None,
    on_run: Callable[[int], object] | None = None,
) -> Stability:
    """Learn a run's input with so many `seeds`: its own and those that follow it.

    An `executor`, such as `experiments.LocalProcesses()`, learns them in parallel. `on_run` is
    called with the number of seeds that are done.
    """
    count, first = check_count(seeds, "seeds"), check_state(state).journal.first_recipe
    # With its own seed the run would only repeat itself.
    own = emergence(state, stems=stems, by=by)
    runs = [own, *Reruns(first, unsampled(state), stems, by).all(range(1, count), executor, on_run)]
    return summarised([reseeded(first, shift).seed for shift in range(count)], runs)

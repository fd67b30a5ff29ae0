"""The learner's own randomness: when each affix comes, if one input is learned with other seeds."""

import statistics
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, combinations
from math import inf
from typing import TYPE_CHECKING

from attrs import evolve, field, frozen

from morphfn.history.affixes import PRODUCTIVE_STEMS, STEMS, Emergence, emergence
from morphfn.history.comparing.ranks import ranks, spearman
from morphfn.history.notation import affix_label
from morphfn.history.walk import check_count
from morphfn.learner.journal import Event
from morphfn.learner.recipe import MAX_SEED, Recipe
from morphfn.learner.state import State, check_state, initial
from morphfn.learner.step import learn_all
from morphfn.values import Affix

if TYPE_CHECKING:
    from concurrent.futures import Executor

Affixes = tuple[Emergence, ...]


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


def reseeded(recipe: Recipe, shift: int) -> Recipe:
    """Return a recipe with the seed that comes so many after its own."""
    return evolve(recipe, seed=(recipe.seed + shift) % (MAX_SEED + 1))


@frozen
class _Relearning:
    """All that a worker needs, which is far less to send than the state."""

    recipe: Recipe
    events: tuple[Event, ...] = field(repr=False)
    stems: int
    by: str

    def with_shift(self, shift: int) -> Affixes:
        events = (reseeded(e, shift) if isinstance(e, Recipe) else e for e in self.events)
        state = learn_all(initial(reseeded(self.recipe, shift)), events)
        return emergence(state, stems=self.stems, by=self.by)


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
    runs = [emergence(state, stems=stems, by=by)]
    task = _Relearning(first, tuple(state.journal.events()), stems, by)
    others: Iterator[Affixes] = (executor.map if executor else map)(
        task.with_shift, range(1, count)
    )
    for run in others:
        runs.append(run)
        if on_run:
            on_run(len(runs))
    return summarised([reseeded(first, shift).seed for shift in range(count)], runs)

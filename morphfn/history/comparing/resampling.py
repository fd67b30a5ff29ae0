"""Error bars: when each affix would have come in another sample of the same sessions."""

from collections.abc import Callable, Iterable
from itertools import chain
from math import inf
from typing import TYPE_CHECKING, Final, Generic, NamedTuple, TypeVar

from attrs import frozen

from morphfn.history.affixes import PRODUCTIVE_STEMS, STEMS, check_measure
from morphfn.history.comparing.ranks import full_labels, productive_steps, spearman
from morphfn.history.comparing.reruns import Affixes, Reruns
from morphfn.history.comparing.samples import sample_size, utterances_of
from morphfn.history.landmarks import Session, session_at, sessions
from morphfn.history.notation import check_label
from morphfn.history.walk import check_count
from morphfn.learner.state import State, check_state
from morphfn.values import Affix

if TYPE_CHECKING:
    from concurrent.futures import Executor

T = TypeVar("T")
N = TypeVar("N", int, float)

# A 95% interval leaves out one value in so many at each end.
TAIL: Final = 40


class Interval(NamedTuple, Generic[T]):
    """The ends of a 95% interval, and the median between them. For a step, None is never."""

    low: T | None
    median: T | None
    high: T | None


def interval_of(values: Iterable[N | None]) -> Interval[N]:
    """Return the percentile interval, where None is highest. Up to 78 values it is their range.

    >>> interval_of(range(1, 200)), interval_of([7, None, 5])
    (Interval(low=5, median=100, high=195), Interval(low=5, median=7, high=None))
    """
    if not (ordered := sorted(values, key=lambda each: inf if each is None else each)):
        return Interval(None, None, None)
    rank = max(1, (len(ordered) + 1) // TAIL)
    return Interval(ordered[rank - 1], ordered[len(ordered) // 2], ordered[-rank])


@frozen(repr=False)
class Resampling:
    """The `emergence` in each of the `runs` over samples of an input, of about `tokens` each.

    A step is that of the same token in the original run, and so lies in one of its `sessions`.
    """

    runs: tuple[Affixes, ...]
    sessions: tuple[Session, ...]
    tokens: int

    @property
    def affixes(self) -> dict[Affix, list[int | None]]:
        """Each affix that was productive in any run, by median, with its step in every run."""
        found = [{e.affix: e.productive_step for e in run} for run in self.runs]
        productive = dict.fromkeys(affix for run in found for affix in run if run[affix])
        steps = {affix: [run.get(affix) for run in found] for affix in productive}

        def time(affix: Affix) -> tuple[float, int]:
            return interval_of(steps[affix]).median or inf, steps[affix].count(None)

        return {affix: steps[affix] for affix in sorted(steps, key=time)}

    def steps(self, affix: str) -> Interval[int]:
        """Return the interval for the step at which an affix, such as "-ed", became productive."""
        return interval_of([productive_steps(run, [check_label(affix)])[0] for run in self.runs])

    def ages(self, affix: str) -> Interval[str]:
        """Return that interval as ages. An undated session gives its label, and none "?"."""

        def age(step: int) -> str:
            return (found.age or found.label) if (found := session_at(self.sessions, step)) else "?"

        return Interval(*[None if step is None else age(step) for step in self.steps(affix)])

    def correlations(self, order: Iterable[str]) -> list[float]:
        """Return Spearman's rho with an order for each run, but those in which all of it ties."""
        labels = full_labels(order, chain.from_iterable(self.runs))
        found = [spearman(range(len(labels)), productive_steps(run, labels)) for run in self.runs]
        return [rho for rho in found if rho is not None]

    def rank_correlation(self, order: Iterable[str]) -> Interval[float]:
        """Return the interval for Spearman's rho with an order, such as ["-ing", "-s", "-ed"]."""
        return interval_of(self.correlations(order))

    def __repr__(self) -> str:
        return f"<Resampling: {len(self.runs):,} samples of about {self.tokens:,} tokens>"


def resample(
    state: State,
    resamples: int,
    *,
    tokens: int | None = None,
    stems: int = PRODUCTIVE_STEMS,
    by: str = STEMS,
    executor: "Executor | None" = None,
    on_run: Callable[[int], object] | None = None,
) -> Resampling:
    """Learn so many samples of a run's utterances, drawn within each session, each with a new seed.

    `tokens` first thins the run to that size. What was taught, and any list with counts, stays in
    every sample. The other arguments are those of `emergence` and `stability`.
    """
    count, utterances = check_count(resamples, "resamples"), utterances_of(check_state(state))
    size = sample_size(utterances, tokens)
    recipe = state.journal.first_recipe
    reruns = Reruns(recipe, utterances, check_count(stems, "stems"), check_measure(by), tokens)
    return Resampling(tuple(reruns.all(range(count), executor, on_run)), sessions(state), size)

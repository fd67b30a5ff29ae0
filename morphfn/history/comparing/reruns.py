"""Learning a run's input many times, each with another seed, on any executor."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Final

from attrs import evolve, field, frozen
from toolz import partition_all

from morphfn.history.affixes import Emergence, emergence
from morphfn.history.comparing.samples import Sessions, sample
from morphfn.learner.recipe import MAX_SEED, Recipe
from morphfn.learner.state import initial
from morphfn.learner.step import Run
from morphfn.parts.random_keys import make_key

if TYPE_CHECKING:
    from concurrent.futures import Executor

Affixes = tuple[Emergence, ...]

# Each task that waits on a cluster holds a copy of the input.
_AHEAD: Final = 250


def reseeded(recipe: Recipe, shift: int) -> Recipe:
    """Return a recipe with the seed that comes so many after its own."""
    return evolve(recipe, seed=(recipe.seed + shift) % (MAX_SEED + 1))


@frozen
class Reruns:
    """All that a worker needs, which is far less to send than the state."""

    recipe: Recipe
    sessions: Sessions = field(repr=False)
    stems: int
    by: str
    tokens: int | None = None

    def one(self, shift: int) -> Affixes:
        """Learn a sample, and give its affixes the steps that their tokens had in the run."""
        run, origins = Run(initial(reseeded(self.recipe, shift))), [0]
        # The draws follow the seed alone, so that recipes can be compared on the same samples.
        for step, event in sample(self.sessions, make_key(self.recipe.seed, shift), self.tokens):
            run.learn(reseeded(event, shift) if isinstance(event, Recipe) else event)
            origins += [step] * (run.step + 1 - len(origins))
        return tuple(
            evolve(
                each,
                first_step=origins[each.first_step],
                productive_step=each.productive_step and origins[each.productive_step],
            )
            for each in emergence(run.close(), stems=self.stems, by=self.by)
        )

    def all(
        self, shifts: range, executor: "Executor | None", on_run: Callable[[int], object] | None
    ) -> Iterable[Affixes]:
        """Yield a rerun for each shift of the seed, and tell `on_run` how many are done."""
        for some in partition_all(_AHEAD, shifts):
            runs = (executor.map if executor else map)(self.one, some)
            for done, run in enumerate(runs, some[0] + 1):
                if on_run:
                    on_run(done)
                yield run

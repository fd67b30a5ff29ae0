"""Learning a run's events again: to check them, or to see what else might have happened."""

from collections.abc import Iterable, Iterator

from attrs import evolve, frozen

from morphfn.history.walk import entries_after, numbered
from morphfn.learner.journal import Entry, Event, Step, event_of, is_step
from morphfn.learner.recipe import Recipe
from morphfn.learner.recipe_data import shipped_recipe
from morphfn.learner.state import State, at, check_state, initial
from morphfn.learner.step import Run, learn, learn_all
from morphfn.spelling import spelling_to_go_on
from morphfn.values import Analysis


@frozen
class Divergence:
    """The first step that came out differently, with the winners that each side chose in it.

    Where the winners are equal, it is a belief or what a memory retained that differs.
    """

    step: int
    word: str
    recorded: tuple[Analysis, ...]
    replayed: tuple[Analysis, ...]


def winners_of(entry: Entry) -> tuple[Analysis, ...]:
    """Return the analyses that an entry records, in the order they were chosen."""
    return entry.winners if isinstance(entry, Step) else ()


def checks(state: State) -> Iterator[Divergence | None]:
    """Learn a run's events again, and yield for each step how it differs, if it does."""
    run = Run(initial(check_state(state).journal.first_recipe))
    for step, recorded in numbered(state):
        replayed = run.learn(event_of(recorded))
        if is_step(recorded):
            word = recorded.word if isinstance(recorded, Step) else str(recorded)
            same = replayed == recorded
            yield None if same else Divergence(step, word, *map(winners_of, (recorded, replayed)))


def replay(state: State) -> Divergence | None:
    """Take a run's events through GEN and EVAL again, and return the first step that differs.

    None means that every outcome is as recorded, and so the fingerprint is too.
    """
    return next(filter(None, checks(state)), None)


def fork(state: State, step: int | str, recipe: Recipe | str | None) -> tuple[State, list[Event]]:
    """Return the state that a branch starts from, and the events that the run went on with."""
    start = at(state, step)
    rest = [event_of(entry) for entry in entries_after(state, start)]
    if recipe is None:
        return start, rest
    recipe = recipe if isinstance(recipe, Recipe) else shipped_recipe(recipe)
    recipe = evolve(recipe, spelling=spelling_to_go_on(recipe.spelling, start.recipe.spelling))
    if recipe != start.recipe:
        start = learn(start, recipe)
    return start, [event for event in rest if not isinstance(event, Recipe)]


def branch(
    state: State,
    step: int | str,
    *,
    recipe: Recipe | str | None = None,
    words: Iterable[Event] | None = None,
) -> State:
    """Go back to a step or an age, and learn on with another recipe, other words, or both.

    Without `words`, the branch hears what the run heard next. A `recipe` holds to the end, and
    takes the run's spelling if it has none of its own. The result is a run like any other.
    """
    start, rest = fork(state, step, recipe)
    return learn_all(start, rest if words is None else words)

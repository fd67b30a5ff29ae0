"""Walking through a run's states by applying its journal, with no GEN or EVAL."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from numbers import Integral

from morphfn.errors import InputError, StepError
from morphfn.learner.journal import Entry, entries_of, is_step
from morphfn.learner.state import State, at, check_state, check_step, step_at
from morphfn.learner.step import Run


def check_count(number: object, name: str) -> int:
    """Return `number` as an int, if it is a whole number above 0."""
    if isinstance(number, bool) or not isinstance(number, Integral) or int(number) < 1:
        raise InputError(f"{name} must be a whole number, 1 or more, not {number!r:.60}")
    return int(number)


def entries_after(state: State, earlier: State) -> Iterator[Entry]:
    """Yield what a run's journal holds beyond one of its own earlier states."""
    return islice(entries_of(state.journal), len(entries_of(earlier.journal)), None)


def numbered(state: State) -> Iterator[tuple[int, Entry]]:
    """Yield each entry with its step. One that is not a word has the step of the word before."""
    step = 0
    for entry in entries_of(check_state(state).journal):
        step += is_step(entry)
        yield step, entry


def _advanced(earlier: State, state: State, step: int) -> State:
    if step == state.step:
        return state
    run, entries = Run(earlier), entries_of(state.journal)
    for place in range(len(entries_of(earlier.journal)), len(entries)):
        if is_step(entry := entries[place]) and run.step == step:
            break
        run.apply(entry)
    return run.close()


def step_of(state: State, moment: int | str) -> int:
    """Return the step of a run that a number or an age names."""
    if isinstance(moment, str):
        return step_at(entries_of(state.journal), moment)
    return check_step(moment, state.step)


def ascending(steps: Iterable[int], last: int) -> Iterator[int]:
    """Yield the steps, as long as they are in order and in a run that ends at `last`."""
    earlier = 0
    for wanted in steps:
        if (step := check_step(wanted, last)) < earlier:
            raise StepError(f"step {step:,} follows step {earlier:,}; sort the steps")
        yield (earlier := step)


def states_at(state: State, steps: Iterable[int]) -> Iterator[State]:
    """Yield the states at ascending steps, each built from the one before."""
    earlier = None
    for step in ascending(steps, state.step):
        earlier = at(state, step) if earlier is None else _advanced(earlier, state, step)
        yield earlier


def states(state: State, every: int = 1, *, start: int | str = 0) -> Iterator[State]:
    """Lazily yield a run's state at `start`, after `every` further words, and at its end.

    The whole walk is one pass over the journal, and the states share their memory.
    """
    last = check_state(state).step
    steps = range(step_of(state, start), last, check_count(every, "every"))
    return states_at(state, chain(steps, [last]))


def bisect(state: State, condition: Callable[[State], object]) -> int | None:
    """Return the step at which a condition became true, or None if it is false at the end.

    It halves the run, so it suits a condition that stays true. Of one that comes and goes, it
    finds some step at which it came; search `states` for the very first.
    """
    if not condition(check_state(state)):
        return None
    before, step = at(state, 0), state.step
    if condition(before):
        return 0
    while step - before.step > 1:
        middle = _advanced(before, state, (before.step + step) // 2)
        if condition(middle):
            step = middle.step
        else:
            before = middle
    return step

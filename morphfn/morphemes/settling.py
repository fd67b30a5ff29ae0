"""The earlier state whose statistics a state uses, so that one more event redoes few of them.

It is a function of the journal alone, so a state that was loaded has the same one.
"""

from collections import deque
from typing import Final

from morphfn.learner.journal import Entry, entries_of, is_step
from morphfn.learner.state import State, entries_until, rebuild

# A step is rounded down to so many binary digits, which leaves out at most 1 in 32.
_DIGITS: Final = 6
_recent: Final[deque[tuple[list[Entry], State]]] = deque(maxlen=2)


def settled_step(step: int) -> int:
    """Round a step down.

    >>> settled_step(63), settled_step(1000), settled_step(1007)
    (63, 992, 992)
    """
    dropped = max(step.bit_length() - _DIGITS, 0)
    return step >> dropped << dropped


def settled_state(state: State) -> State:
    """Return the state at the rounded step: the very same object as last time, if it can."""
    step, entries = settled_step(state.step), entries_of(state.journal).tolist()
    if step == state.step and step.bit_length() <= _DIGITS:
        return state
    for earlier, known in tuple(_recent):
        is_alike = known.step == step and known.journal.first_recipe == state.journal.first_recipe
        if is_alike and entries[: len(earlier)] == earlier:
            return known
    earlier = entries_until(entries, step)
    while not is_step(earlier[-1]):
        earlier.pop()
    known = state if len(earlier) == len(entries) else rebuild(state.journal.first_recipe, earlier)
    _recent.append((earlier, known))
    return known

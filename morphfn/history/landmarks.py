"""The sessions of a run: the stretches that its landmarks close."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import islice
from operator import attrgetter

from attrs import frozen

from morphfn.learner.journal import entries_of, landmarks_of
from morphfn.learner.state import State, check_state
from morphfn.values import Landmark


@frozen
class Session:
    """The steps from `start` to `end`, both included. In a silent one, `end` is before `start`."""

    label: str
    age: str | None
    start: int
    end: int


def sessions(state: State) -> tuple[Session, ...]:
    """Return a session for each landmark of a run, in the order they were heard.

    >>> import morphfn as mf
    >>> sessions(mf.learn_all(mf.initial(), ["go", "going", mf.Landmark("home", "2;6")]))
    (Session(label='home', age='2;06', start=1, end=2),)
    """
    marks = landmarks_of(entries_of(check_state(state).journal))
    starts = [1, *[step + 1 for step, _ in marks]]
    return tuple(
        Session(mark.label, mark.age, start, end)
        for start, (end, mark) in zip(starts, marks, strict=False)
    )


def telling_sessions(state: State) -> tuple[Session, ...]:
    """Return the sessions, unless there is just one without an age, which tells nothing."""
    found = sessions(state)
    return found if len(found) > 1 or has_ages(found) else ()


def cut_session(state: State, later: Iterable[object]) -> list[Landmark]:
    """Return the landmark, among a run's `later` events, of a session that `state` is inside.

    Without it, the words of a session that is cut short would have no age, or the next one's.
    """
    if state.step in {0, *[each.end for each in sessions(state)]}:
        return []
    return list(islice((event for event in later if isinstance(event, Landmark)), 1))


def has_ages(sessions: Sequence[Session]) -> bool:
    """Say whether any session is dated."""
    return any(each.age for each in sessions)


def session_at(sessions: Sequence[Session], step: float | None) -> Session | None:
    """Return the session in which a step's word was heard, if any."""
    if not step:
        return None
    place = bisect_left(sessions, step, key=attrgetter("end"))
    return sessions[place] if place < len(sessions) else None

"""The orders in which a corpus can be heard. An utterance moves whole."""

from collections import Counter
from collections.abc import Sequence
from typing import Final

from toolz import concat, groupby, valmap

from morphfn.errors import InputError
from morphfn.learner.journal import Event
from morphfn.learner.teaching import Taught, word_in
from morphfn.parses import Parse, Usage
from morphfn.parts.random_keys import make_key
from morphfn.spelling import Spelling
from morphfn.values import Analysis, Landmark, UtteranceEnd, Word

GIVEN: Final = "given"
ORDERS: Final = (GIVEN, "reversed", "shuffled", "frequent-first", "rare-first")


def check_order(order: str) -> str:
    """Return `order` if it names one."""
    if order not in ORDERS:
        raise InputError(f"there is no order {order!r:.60}; choose from: {', '.join(ORDERS)}")
    return order


def _units(events: Sequence[Event]) -> list[list[Event]]:
    """Split running text into utterances, and a word list into entries."""
    if not any(isinstance(event, UtteranceEnd) for event in events):
        return [[event] for event in events]
    units: list[list[Event]] = [[]]
    for event in events:
        units[-1].append(event)
        if isinstance(event, UtteranceEnd):
            units.append([])
    # Left open, the last utterance would run into whichever comes to follow it.
    return [*units[:-1], [*units[-1], UtteranceEnd()]] if units[-1] else units[:-1]


def _heard(event: Event, spelling: Spelling) -> list[tuple[str, int]]:
    if isinstance(event, Word):
        return [(spelling.normalise(event.text), event.count)]
    word = event.word if isinstance(event, Analysis) else event
    word = word_in(word) if isinstance(word, Parse | Usage) else word
    return [(spelling.normalise(word), 1)] if isinstance(word, str) else []


def _rarest_counts(units: list[list[Event]], spelling: Spelling) -> list[int]:
    heard = [[pair for event in unit for pair in _heard(event, spelling)] for unit in units]
    counts: Counter[str] = Counter()
    for word, count in concat(heard):
        counts[word] += count
    return [min((counts[word] for word, _ in pairs), default=0) for pairs in heard]


def _with_lessons_as_given(
    moved: list[Event], given: Sequence[Event], spelling: Spelling
) -> list[Event]:
    """Put each word's lessons back in their order, since one may withdraw or replace another."""

    def word_of(event: Event) -> str | None:
        if isinstance(event, Taught | Analysis):
            return spelling.normalise(event.word if isinstance(event, Analysis) else word_in(event))
        return None

    amended = {word_of(event) for event in given if isinstance(event, Taught)}
    lessons = valmap(iter, groupby(word_of, given))
    return [next(lessons[word]) if (word := word_of(e)) in amended else e for e in moved]


def in_order(events: Sequence[Event], order: str, seed: int, spelling: Spelling) -> list[Event]:
    """Reorder a corpus. An utterance is as frequent as its rarest word, and ties stay as given.

    >>> in_order(["a", Word("b", 5), "c"], "frequent-first", 0, Spelling())
    [Word(text='b', count=5), 'a', 'c']
    """
    if check_order(order) == GIVEN:
        return list(events)
    # Once the words have moved, a session's end marks nothing.
    units = _units([event for event in events if not isinstance(event, Landmark)])
    places = range(len(units))
    if order == "reversed":
        keys = [-place for place in places]
    elif order == "shuffled":
        keys = [make_key(seed, place) for place in places]
    else:
        sign = 1 if order == "rare-first" else -1
        keys = [sign * count for count in _rarest_counts(units, spelling)]
    moved = [event for place in sorted(places, key=keys.__getitem__) for event in units[place]]
    return _with_lessons_as_given(moved, events, spelling)

"""The second evaluation of Ćavar et al.: how far each parse was from gold as the run went on."""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import Final

from morphfn.errors import InputError
from morphfn.learner.journal import Step, entries_of, is_step
from morphfn.learner.state import State, check_state
from morphfn.metrics.boundaries import Gold, Morphs
from morphfn.values import Analysis, cuts_of

WINDOW: Final = 40
_UNMATCHED: Final = 2


def parse_distance(ours: Morphs, theirs: Morphs) -> int:
    """Charge a point for each character between paired cuts, and two for a cut with no partner.

    The cuts are paired so that the charge is least.

    >>> parse_distance(["wal", "ked"], ["walk", "ed"]), parse_distance(["walked"], ["walk", "ed"])
    (1, 2)
    """
    their_cuts = cuts_of(theirs)
    row = [_UNMATCHED * count for count in range(len(their_cuts) + 1)]
    for cut in cuts_of(ours):
        above, row = row, [row[0] + _UNMATCHED]
        for place, other in enumerate(their_cuts):
            unpaired = min(above[place + 1], row[-1]) + _UNMATCHED
            row.append(min(unpaired, above[place] + abs(cut - other)))
    return row[-1]


def _distances(state: State, gold: Gold) -> Iterator[tuple[int, int]]:
    normal = state.recipe.spelling.normalise
    known: dict[str, list[Sequence[str]]] = {}
    for word, alternatives in gold.items():
        known.setdefault(normal(word), []).extend([list(map(normal, a)) for a in alternatives])
    analyses: dict[str, Analysis] = {}
    for step, entry in enumerate(filter(is_step, entries_of(state.journal)), 1):
        if isinstance(entry, Step):
            analyses.update({winner.word: winner for winner in entry.winners})
        word = entry.word if isinstance(entry, Step) else str(entry)
        if word in known:
            yield step, min(parse_distance(analyses[word].morphs, each) for each in known[word])


def running_distance(state: State, gold: Gold, window: int = WINDOW) -> list[tuple[int, float]]:
    """Return each step that heard a gold word, and the mean distance of the last `window` such.

    A word counts with the analysis that it had at that step. Only full windows are given.
    """
    if type(window) is not int or window < 1:
        raise InputError(f"the window must be a whole number of words, not {window!r:.60}")
    recent: deque[int] = deque()
    total, means = 0, []
    for step, distance in _distances(check_state(state), gold):
        recent.append(distance)
        total += distance
        if len(recent) == window:
            means.append((step, total / window))
            total -= recent.popleft()
    return means

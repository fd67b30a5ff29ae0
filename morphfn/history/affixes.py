"""When each affix first appeared, and when it became productive."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import Final

from attrs import frozen

from morphfn.errors import InputError
from morphfn.grammar.signatures import stem_frames
from morphfn.history.lives import changes
from morphfn.history.notation import affix_label, affixes_in
from morphfn.history.tolerating import PRODUCTIVE_STEMS as PRODUCTIVE_STEMS
from morphfn.history.tolerating import tolerance
from morphfn.history.walk import check_count
from morphfn.learner.state import State
from morphfn.values import Affix, Analysis

STEMS: Final = "stems"
TOLERANCE: Final = "tolerance"


def check_measure(by: str) -> str:
    """Return `by` if it names a measure of productivity."""
    if by not in (STEMS, TOLERANCE):
        raise InputError(f"productivity is measured by {STEMS!r} or {TOLERANCE!r}, not {by!r:.60}")
    return by


@frozen
class Emergence:
    """An affix: the step and word of its first use, and the step at which it became productive.

    `stems` is the number of stems that take it at the end, which is 0 if it was given up.
    """

    affix: Affix
    first_step: int
    first_word: str
    productive_step: int | None
    stems: int

    @property
    def label(self) -> str:
        """The affix with a hyphen where its stem goes."""
        return affix_label(self.affix)


class _Contrasts:
    """Counts, for each affix, the stems that occur both with it and without it."""

    def __init__(self) -> None:
        self.stems: Counter[Affix] = Counter()
        self._uses: Counter[str] = Counter()
        self._uses_with: defaultdict[str, Counter[Affix]] = defaultdict(Counter)

    def _of(self, stem: str) -> list[Affix]:
        uses = self._uses[stem]
        return [affix for affix, count in self._uses_with[stem].items() if 0 < count < uses]

    def tally(self, analysis: Analysis, change: int) -> Iterator[Affix]:
        """Add or remove an analysis, and yield the affixes whose count may have risen."""
        for stem, frame in stem_frames(analysis):
            for affix in self._of(stem):
                self.stems[affix] -= 1
            self._uses[stem] += change
            for affix in affixes_in(frame):
                self._uses_with[stem][affix] += change
            for affix in self._of(stem):
                self.stems[affix] += 1
                yield affix

    def carriers(self) -> Counter[Affix]:
        """Count the stems that take each affix, whether or not they also go without."""
        return Counter(affix for uses in self._uses_with.values() for affix in +uses)


def emergence(
    state: State, *, stems: int = PRODUCTIVE_STEMS, by: str = STEMS
) -> tuple[Emergence, ...]:
    """Return every affix that the run ever used, in the order they became productive.

    An affix is productive once the lexicon has so many `stems` both with it and without it, or,
    `by="tolerance"`, as `tolerance` says. Those that never were come last, in order of first use.
    """
    check_count(stems, "stems")
    contrasts = _Contrasts()
    first: dict[Affix, tuple[int, str]] = {}
    productive: dict[Affix, int] = {}
    for step, together in groupby(changes(state), key=lambda pair: pair[1].step):
        touched: list[Affix] = []
        for previous, change in together:
            if previous is not None:
                touched += contrasts.tally(previous, -1)
            if not change.forgotten:
                touched += contrasts.tally(change.analysis, 1)
            for _, frame in stem_frames(change.analysis):
                for affix in affixes_in(frame):
                    first.setdefault(affix, (step, change.analysis.word))
        for affix in touched:
            if contrasts.stems[affix] >= stems:
                productive.setdefault(affix, step)
    if check_measure(by) == TOLERANCE:
        judged = tolerance(state, stems=stems)
        productive = {each.affix: each.productive_step for each in judged if each.productive_step}
    carriers = contrasts.carriers()
    return tuple(
        Emergence(affix, *first[affix], productive.get(affix), carriers[affix])
        for affix in sorted(first, key=lambda affix: productive.get(affix, state.step + 1))
    )

"""When each affix first appeared, and when it became productive."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import Final

from attrs import frozen

from morphfn.grammar.signatures import Frame, stem_frames
from morphfn.history.lives import changes
from morphfn.history.notation import affix_label
from morphfn.history.walk import check_count
from morphfn.learner.state import State
from morphfn.values import PREFIX, SUFFIX, Affix, Analysis

PRODUCTIVE_STEMS: Final = 5


@lru_cache(2**16)
def affixes_in(frame: Frame) -> tuple[Affix, ...]:
    """Return the affixes around a stem, once each."""
    return tuple(
        Affix(text, role)
        for role, texts in ((PREFIX, frame.before), (SUFFIX, frame.after))
        for text in dict.fromkeys(texts)
    )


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


def emergence(state: State, *, stems: int = PRODUCTIVE_STEMS) -> tuple[Emergence, ...]:
    """Return every affix that the run ever used, in the order they became productive.

    An affix is productive once the lexicon has so many `stems` both with it and without it.
    Those that never were come last, in order of first use.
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
            touched += contrasts.tally(change.analysis, 1)
            for _, frame in stem_frames(change.analysis):
                for affix in affixes_in(frame):
                    first.setdefault(affix, (step, change.analysis.word))
        for affix in touched:
            if contrasts.stems[affix] >= stems:
                productive.setdefault(affix, step)
    carriers = contrasts.carriers()
    return tuple(
        Emergence(affix, *first[affix], productive.get(affix), carriers[affix])
        for affix in sorted(first, key=lambda affix: productive.get(affix, state.step + 1))
    )

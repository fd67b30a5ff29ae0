"""Telling stems from affixes by their use in all words, where one word's roles mislead.

A recipe may call a long affix a stem (walk+ing, as if it were a compound), or a short stem a
prefix (go+ing, ev+ler).
"""

from collections import Counter
from collections.abc import Container, Iterable, Sequence
from math import log2
from typing import Final

from morphfn.values import HYPHEN, LINK, PREFIX, STEM, SUFFIX, Analysis

_LONG_ENOUGH: Final = 4
_FEWEST_LEANING: Final = 5
_LEAST_LEANING_SHARE: Final = 0.8


class Roles:
    """How some analyses use their morphs, and which of those are `words`.

    >>> cut = [Analysis((verb, "ing"), ("prefix", "stem")) for verb in ("go", "do", "be")]
    >>> Roles(cut, ()).of(("go", "ing"), ("prefix", "stem"))
    ('stem', 'suffix')
    """

    def __init__(self, analyses: Iterable[Analysis], words: Container[str]) -> None:
        self._words = words
        self.uses, as_affix = Counter[str](), Counter[str]()
        first, last = Counter[str](), Counter[str]()
        pairs = Counter[tuple[str, str]]()
        for each in analyses:
            if len(each.morphs) > 1:
                pairs.update(zip(each.morphs, each.roles, strict=True))
                if each.roles.count(STEM) > 1 and LINK not in each.roles:
                    stems = [m for m, r in zip(each.morphs, each.roles, strict=True) if r == STEM]
                    first.update(stems[:-1])
                    last.update(stems[1:])
        for (morph, role), count in pairs.items():
            self.uses[morph] += count
            as_affix[morph] += count * (role != STEM)
        self._affixes = {m for m, uses in self.uses.items() if 2 * as_affix[m] > uses > 1}
        self._affixes.update(
            morph
            for leaning in (first, last)
            for morph, count in leaning.items()
            if count >= max(_FEWEST_LEANING, _LEAST_LEANING_SHARE * self.uses[morph])
            if morph not in words
        )

    def _likeness(self, morphs: Sequence[str], place: int) -> float:
        """Stems are long, rare, come early and can stand alone."""
        morph = morphs[place]
        size = min(len(morph), _LONG_ENOUGH)
        return size - log2(self.uses[morph] or 1) + (place == 0) + 2 * (morph in self._words)

    def _stems(self, morphs: Sequence[str], roles: Sequence[str]) -> list[int]:
        uses, affixes, words = self.uses, self._affixes, self._words
        kept = [at for at, role in enumerate(roles) if role == STEM and morphs[at] not in affixes]
        if len(kept) > 1 or (kept == [0] and uses[morphs[0]] <= uses[morphs[1]]):
            return kept
        rivals = [
            place
            for place, morph in enumerate(morphs)
            if (place == 0 or morph in words or not (kept or morph in affixes))
            and (not kept or uses[morph] < uses[morphs[kept[0]]])
        ]
        return [max([*kept, *rivals], key=lambda place: self._likeness(morphs, place))]

    def of(self, morphs: Sequence[str], roles: Sequence[str]) -> tuple[str, ...]:
        """Return the roles of a word's morphs. Each stretch between hyphens has a stem."""
        if len(morphs) < 2:
            return (STEM,) * len(morphs)
        if HYPHEN in morphs or LINK in roles:
            at = morphs.index(HYPHEN) if HYPHEN in morphs else roles.index(LINK)
            after = self.of(morphs[at + 1 :], roles[at + 1 :])
            return (*self.of(morphs[:at], roles[:at]), LINK, *after)
        stems = self._stems(morphs, roles)
        found = [PREFIX] * stems[0] + [SUFFIX] * (len(morphs) - stems[0])
        for place in range(stems[0], stems[-1] + 1):
            found[place] = STEM if place in stems else PREFIX if roles[place] == PREFIX else SUFFIX
        return tuple(found)

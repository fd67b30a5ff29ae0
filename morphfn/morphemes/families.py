"""Which affixes go together on one word, and which never follow which."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from math import log
from typing import Final

_TELLING_AFFIXES: Final = 12
_SMOOTHING: Final = 3
_MOST_LIFT: Final = 5.0


class Families:
    """The commonest affixes that each word takes, from triples of word, parent and affix.

    A word that takes -ed is likely to take -ing, and one that ends in -ed takes no -s.
    """

    def __init__(self, made: Sequence[tuple[str, str, str]], words: int) -> None:
        commonest = Counter([affix for _, _, affix in made]).most_common(_TELLING_AFFIXES)
        self._bits = bits = {affix: 1 << n for n, (affix, _) in enumerate(commonest)}
        self._takes: dict[str, int] = {}
        for _, parent, affix in made:
            self._takes[parent] = self._takes.get(parent, 0) | bits.get(affix, 0)
        self._sets: defaultdict[tuple[str, bool], Counter[int]] = defaultdict(Counter)
        for word, parent, affix in made:
            self._sets[affix, False][self._takes.get(word, 0)] += 1
            self._sets[affix, True][self._takes[parent]] += 1
        self._usual = [(n + 0.5) / (words + 1) for n in self._tally(Counter(self._takes.values()))]
        self._terms: dict[tuple[str, bool], list[tuple[int, float, float]]] = {}
        self._lifts: dict[tuple[str, bool, int], float] = {}

    def _tally(self, sets: Counter[int]) -> list[int]:
        return [sum([n for taken, n in sets.items() if taken & bit]) for bit in self._bits.values()]

    def _terms_of(self, affix: str, is_parent: bool) -> list[tuple[int, float, float]]:
        if (key := (affix, is_parent)) not in self._terms:
            sets, terms = self._sets.get(key, Counter()), []
            for bit, n, usual in zip(
                self._bits.values(), self._tally(sets), self._usual, strict=True
            ):
                share = (n + _SMOOTHING * usual) / (sets.total() + _SMOOTHING)
                if not (is_parent and bit == self._bits.get(affix)):
                    terms.append((bit, log(share / usual), log((1 - share) / (1 - usual))))
            self._terms[key] = terms
        return self._terms[key]

    def beyond(self, word: str, other: str) -> int:
        """Count the common affixes that a word takes and another does not."""
        return (self._takes.get(word, 0) & ~self._takes.get(other, 0)).bit_count()

    def lift(self, word: str, affix: str, is_parent: bool) -> float:
        """Weigh, as log-odds, how well a word's affixes suit the parent or bearer of this one."""
        key = affix, is_parent, (taken := self._takes.get(word, 0))
        if (lift := self._lifts.get(key)) is None:
            terms = self._terms_of(affix, is_parent)
            lift = sum([present if taken & bit else absent for bit, present, absent in terms])
            self._lifts[key] = lift = max(-_MOST_LIFT, min(lift, _MOST_LIFT))
        return lift

"""What a vocabulary shows of its letters: how likely a string is by chance, and the vowels."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from math import log, sqrt
from typing import Final
from unicodedata import category

EDGE: Final = " "
# How many uses of a context count for as much as the shorter context behind it.
_SMOOTHING: Final = 5
_MARGIN: Final = 0.2


class Letters:
    """A trigram model of some words' spelling.

    >>> letters = Letters(["banana", "bandana", "cabana"])
    >>> sorted(letters.vowels), letters.surprisal("bana") < letters.surprisal("nbca")
    (['a'], True)
    """

    def __init__(self, words: Sequence[str]) -> None:
        text = EDGE * 2 + (EDGE * 2).join(words) + EDGE
        self._triples = Counter(zip(text, text[1:], text[2:], strict=False))
        self._pairs, self._singles = Counter[tuple[str, str]](), Counter[str]()
        for (_, second, third), count in self._triples.items():
            self._pairs[second, third] += count
            self._singles[third] += count
        self._size = len(text) + 1
        self._costs: dict[tuple[str, str, str], float] = {}
        self.vowels = self._vowels()

    def share(self, letter: str) -> float:
        """Return the share of all letters that are this one."""
        return (self._singles[letter] + 1) / self._size

    def _cost(self, triple: tuple[str, str, str]) -> float:
        first, second, third = triple
        chance = self._pairs[second, third] + _SMOOTHING * self.share(third)
        chance /= self._singles[second] + _SMOOTHING
        chance = self._triples[triple] + _SMOOTHING * chance
        self._costs[triple] = cost = -log(chance / (self._pairs[first, second] + _SMOOTHING))
        return cost

    def surprisal(self, word: str) -> float:
        """Return minus the logarithm of the chance that a new word is spelled so."""
        text, known = f"{EDGE}{EDGE}{word}{EDGE}", self._costs.get
        triples = zip(text, text[1:], text[2:], strict=False)
        return sum([known(each) or self._cost(each) for each in triples])

    def _vowels(self) -> frozenset[str]:
        """Follow Sukhotin: vowels are the letters that most often stand beside the others."""
        beside = defaultdict[str, dict[str, float]](dict)
        for (one, other), count in sorted(self._pairs.items()):
            if one != other and category(one)[0] in "LM" and category(other)[0] in "LM":
                # The root damps the pairs of a common affix, such as ng.
                both = beside[one].get(other, 0.0) + sqrt(count)
                beside[one][other] = beside[other][one] = both
        excess = {one: (1 - _MARGIN) * sum(others.values()) for one, others in beside.items()}
        vowels = set()
        while excess and excess[vowel := max(excess, key=excess.__getitem__)] > 0:
            vowels.add(vowel)
            del excess[vowel]
            for other in excess.keys() & beside[vowel].keys():
                excess[other] -= 2 * beside[vowel][other]
        return frozenset(vowels)

"""How well a new form sounds like the heard words: its runs of letters, and its vowels."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence, Set
from itertools import combinations, pairwise
from math import log
from typing import Final

from morphfn.paradigms.clustering.alternations import shared_start

_END: Final = "\n"
_VOWEL: Final = "\1"
_MOST_ENDINGS: Final = 4


class _Lifts:
    """The log of how much more often than by chance two things come as a pair."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._pairs, self._firsts, self._seconds = Counter(pairs), Counter[str](), Counter[str]()
        for (first, second), count in self._pairs.items():
            self._firsts[first] += count
            self._seconds[second] += count
        self._total = self._pairs.total() + 1

    def __call__(self, first: str, second: str) -> float:
        by_chance = self._firsts[first] * self._seconds[second] / self._total
        return log((self._pairs[first, second] + 1) / (by_chance + 1))


class Shapes:
    """The spelling of some words.

    >>> Shapes(["evler", "eller", "kollar"], {"a", "e", "o"}).like("lar")
    ['lar', 'ler']
    """

    def __init__(self, words: Sequence[str], vowels: Set[str]) -> None:
        self._text, self._vowels = "".join([word + _END for word in words]), vowels
        self._hidden = dict.fromkeys(map(ord, vowels), _VOWEL)
        tiers = [self._tier(word) for word in words]
        self._next = _Lifts(pair for tier in tiers for pair in pairwise(tier))
        self._anywhere = _Lifts(pair for tier in tiers for pair in combinations(tier, 2))
        self._letters = _Lifts(pairwise(self._text))
        self._runs = Counter([self._text[at : at + 3] for at in range(len(self._text))])
        self._endings = Counter([word[-size:] for word in words for size in (3, 5)])
        self._like: dict[str, list[str]] = {}

    def _tier(self, word: str) -> str:
        return "".join(filter(self._vowels.__contains__, word))

    def skeleton(self, ending: str) -> str:
        """Write all vowels alike."""
        return ending.translate(self._hidden)

    def like(self, ending: str) -> list[str]:
        """Return an ending, and the commonest that differ from it only in their vowels."""
        if ending not in self._like:
            vowel = f"[{re.escape(''.join(sorted(self._vowels)))}]"
            pattern = "".join([vowel if c in self._vowels else re.escape(c) for c in ending])
            found = Counter(re.findall(f"({pattern}){_END}", self._text)).most_common(_MOST_ENDINGS)
            self._like[ending] = list(dict.fromkeys([ending, *dict(found)]))
        return self._like[ending] if ending.isprintable() else []

    def of(self, form: str, kept: int) -> dict[str, float]:
        """Describe a form, of which so many letters were kept from a word."""
        before, added = self._tier(form[:kept]), self._tier(form[kept:])
        new = form[max(kept - 2, 0) :] + _END
        runs = [self._runs[new[at : at + 3]] for at in range(len(new) - 2)]
        far = [self._anywhere(one, other) for one in before[-3:] for other in added]
        return {
            "harmony": min(
                [self._next(*pair) for pair in pairwise(before[-1:] + added)], default=0
            ),
            "far_harmony": min(far, default=0),
            "letter_pairs": min([self._letters(*pair) for pair in pairwise(new[1:])], default=0),
            "letter_runs": log(1 + min(runs, default=0)),
            "short_ending": log(1 + self._endings[form[-3:]]),
            "long_ending": log(1 + self._endings[form[-5:]]),
        }

    def merit(self, word: str, form: str) -> float:
        """Say roughly how well a form of a word sounds."""
        return sum(self.of(form, shared_start(word, form)).values())

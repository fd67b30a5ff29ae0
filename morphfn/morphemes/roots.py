"""Roots of three letters woven into patterns, where a vocabulary shows that it has them."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Sequence
from functools import cache
from itertools import combinations
from random import Random
from typing import Final
from unicodedata import combining

from morphfn.models.protocol import evenly
from morphfn.morphemes.letters import Letters

SLOT: Final = "_"
_SIZE: Final = 3
_LEAST_EXCESS, _LEAST_MARKED_EXCESS = 1.75, 1.45
_FEWEST_PAIRS: Final = 150
_MARKS_AS_VOWELS: Final = 0.2
_MOST_WORDS: Final = 8000
_ROUNDS: Final = 4
_FAINTEST: Final = 0.02
# How many letters may stand before a root, after it, and between two of its own.
_MOST_AROUND, _MOST_BETWEEN = 5, 2

Places = tuple[int, int, int]
# A root, and its pattern in three parts: before it, within it and after it.
Weave = tuple[str, str, str, str]


def _kindred(stems: Iterable[str], vowels: Container[str]) -> tuple[float, float]:
    """Count the pairs of stems with the same three consonants, and how many chance would give.

    Chance is what is left when stems with the same middle trade their first consonants.
    """
    by_middle = defaultdict(set)
    for stem in stems:
        if len(at := [n for n, letter in enumerate(stem) if letter not in vowels]) == _SIZE:
            by_middle[stem[at[0] + 1 : at[2]], stem[at[1]]].add((stem[at[0]], stem[at[2]]))
    real, dealt, random = Counter[str](), Counter[str](), Random(0)
    for (_, second), ends in by_middle.items():
        firsts, lasts = map(list, zip(*sorted(ends), strict=True))
        for tally in (real, dealt):
            tally.update({a + second + c for a, c in zip(firsts, lasts, strict=True)})
            firsts.sort(key=lambda _: random.random())
    pairs, by_chance = (sum([n * (n - 1) / 2 for n in each.values()]) for each in (real, dealt))
    return pairs, by_chance * (real.total() / (dealt.total() or 1)) ** 2


def has_roots(stems: Iterable[str], words: Sequence[str]) -> bool:
    """Say whether stems share their consonants far more often than chance would have it."""
    some = sorted(stems)
    letters = Letters(evenly(some, _MOST_WORDS // 2))
    marks = set(filter(combining, "".join(some)))
    if sum(map(letters.share, sorted(marks))) > _MARKS_AS_VOWELS:
        # No cut parts a consonant from its mark, so the stems have lost some consonants.
        pairs, by_chance = _kindred(words, marks)
        return pairs >= max(_FEWEST_PAIRS, _LEAST_MARKED_EXCESS * by_chance)
    # Where few vowels are written, only the two commonest can be trusted.
    vowels = sorted(sorted(letters.vowels), key=letters.share)[-2:]
    pairs, by_chance = _kindred(some, vowels)
    return pairs >= max(_FEWEST_PAIRS, _LEAST_EXCESS * by_chance)


@cache
def _places(size: int) -> list[Places]:
    return [
        (a, b, c)
        for a in range(min(size, _MOST_AROUND + 1))
        for b, c in combinations(range(a + 1, min(size, a + _SIZE + _MOST_BETWEEN + 1)), 2)
        if max(b - a, c - b) <= _MOST_BETWEEN + 1 and size - c <= _MOST_AROUND + 1
    ]


def _all_places(word: str) -> list[Places]:
    if word.isalpha():
        return _places(len(word))
    at = [n for n, letter in enumerate(word) if not combining(letter)]
    return [(at[a], at[b], at[c]) for a, b, c in _places(len(at))]


def _weaves(word: str, places: Sequence[Places]) -> list[Weave]:
    return [
        (
            word[a] + word[b] + word[c],
            word[:a],
            f"{word[a + 1 : b]} {word[b + 1 : c]}",
            word[c + 1 :],
        )
        for a, b, c in places
    ]


class Roots:
    """How often each root and each part of a pattern is used, by expectation-maximisation.

    It starts from each word's rarest letters, as patterns reuse a few common ones.
    """

    def __init__(self, words: Sequence[str]) -> None:
        some = evenly(words, _MOST_WORDS)
        letters = Counter("".join(some))
        rivals = [_weaves(word, _all_places(word)) for word in some]
        merits = [
            [1 / (letters[r[0]] * letters[r[1]] * letters[r[2]]) for r, _, _, _ in each]
            for each in rivals
        ]
        for _ in range(_ROUNDS):
            shares = [
                [
                    (w, merit / total)
                    for w, merit in zip(ws, ms, strict=True)
                    if merit > _FAINTEST * total
                ]
                for ws, ms in zip(rivals, merits, strict=True)
                if (total := sum(ms))
            ]
            self._count(shares)
            rivals = [[weave for weave, _ in each] for each in shares]
            merits = [[self._merit(*pair) for pair in each] for each in shares]

    def _count(self, shares: Iterable[Iterable[tuple[Weave, float]]]) -> None:
        self._uses = roots, befores, withins, afters = [
            defaultdict[str, float](float) for _ in range(4)
        ]
        for each in shares:
            for (root, before, within, after), share in each:
                roots[root] += share
                befores[before] += share
                withins[within] += share
                afters[after] += share

    def _merit(self, weave: Weave, own: float = 0.0) -> float:
        """Multiply the uses of a weave's parts, without the word's `own` share in them."""
        (root, before, within, after), (roots, befores, withins, afters) = weave, self._uses
        unused = 0.001 - own
        pattern = (befores.get(before, 0) + unused) * (afters.get(after, 0) + unused)
        return (roots.get(root, 0) - own + 0.1) * pattern * (withins.get(within, 0) + unused)

    def places(self, word: str) -> Places | None:
        """Return the offsets of a word's root, unless it fits no pattern."""
        places = _all_places(word)
        merits = list(map(self._merit, _weaves(word, places)))
        return places[merits.index(best)] if (best := max(merits, default=0)) >= 1 else None

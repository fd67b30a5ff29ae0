"""Variants of one affix, such as -s and -es, or -lar and -ler.

They look alike, they seldom share a host, and the host's letters tell which one it takes.
All is written for suffixes. For prefixes the words are read backwards.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Set
from itertools import combinations, product
from math import log, sqrt
from typing import Final

_MOST_AFFIXES: Final = 250
_FEWEST_HOSTS: Final = 2
_MOST_HOSTS: Final = 500
# Variants share less than this part of the rarer one's hosts.
_MOST_SHARED: Final = 0.2
# The share of the doubt between two variants that their contexts remove, and how many nats.
_TOLD, _CLEARLY_TOLD = 0.25, 0.7
_FEW_NATS, _MANY_NATS = 3.0, 30.0
_RARE: Final = 10
_FEWEST_WITNESSES: Final = 3
_LEAST_AGREEMENT: Final = 0.4

# Each affix, and the rest of the word on its stem's side, for every word that has it.
Hosts = Mapping[str, Set[str]]
# What to look at in a host: so many of its last letters, or the last of some vowels.
Clue = int | frozenset[str]


def context(host: str, clue: Clue) -> str:
    """Return what a clue sees of a host.

    >>> context("kitap", 2), context("kitap", frozenset("aei"))
    ('ap', 'a')
    """
    if isinstance(clue, int):
        return host[-clue:]
    for letter in reversed(host):
        if letter in clue:
            return letter
    return ""


def _swaps(one: str, other: str) -> set[tuple[str, str]]:
    return {
        (min(pair), max(pair))
        for pair in zip(one[::-1], other[::-1], strict=False)
        if pair[0] != pair[1]
    }


def _told(one: Mapping[str, float], other: Mapping[str, float]) -> tuple[float, float]:
    """Return the share of the doubt between two affixes that a context removes, and the nats.

    Each host is left out of its own context's counts.
    """
    both, before, after = sum(one.values()) + sum(other.values()), 0.0, 0.0
    if not one or not other:
        return 0.0, 0.0
    for ours, theirs in ((one, other), (other, one)):
        prior = sum(ours.values()) / both
        for key, n in ours.items():
            before -= n * log(prior)
            after -= n * log((n - 1 + prior) / (n + theirs.get(key, 0)))
    return 1 - after / before, before - after


class _Evidence:
    def __init__(self, hosts: Hosts, vowels: frozenset[str]) -> None:
        ranked = sorted(hosts, key=lambda affix: (-len(hosts[affix]), affix))[:_MOST_AFFIXES]
        self.sizes = {a: len(hosts[a]) for a in ranked if len(hosts[a]) >= _FEWEST_HOSTS}
        self._hosts, self._vowels = hosts, vowels
        self._some = {a: sorted(hosts[a])[:: n // _MOST_HOSTS + 1] for a, n in self.sizes.items()}
        self._contexts: dict[tuple[str, Clue], dict[str, float]] = {}

    def contexts(self, affix: str, clue: Clue) -> dict[str, float]:
        if (affix, clue) not in self._contexts:
            found = Counter([context(host, clue) for host in self._some[affix]])
            scale = self.sizes[affix] / found.total()
            self._contexts[affix, clue] = {key: n * scale for key, n in found.items() if key}
        return self._contexts[affix, clue]

    def told(self, one: str, other: str, *clues: Clue) -> tuple[float, float]:
        """Say how well the best clue tells two affixes apart, unless they share their hosts."""
        shared = len(self._hosts[one] & self._hosts[other])
        if shared >= _MOST_SHARED * min(self.sizes[one], self.sizes[other]):
            return -1.0, -1.0
        if not clues:
            swapped = self._vowels.intersection("".join(map("".join, _swaps(one, other))))
            # A consonant can only tell of the letter next to it.
            clues = (1, 2) if not swapped or one[0] != other[0] else ()
            clues += (self._vowels, swapped) if swapped else ()
        return max([_told(self.contexts(one, clue), self.contexts(other, clue)) for clue in clues])

    def _after_vowels(self, affix: str) -> float:
        lasts = self.contexts(affix, 1)
        return sum([lasts[last] for last in lasts if last in self._vowels]) / self.sizes[affix]

    def _is_clear(self, one: str, other: str) -> bool:
        share, nats = self.told(one, other, 1)
        fewer, more = sorted((self.sizes[one], self.sizes[other]))
        return share >= _CLEARLY_TOLD and nats >= _MANY_NATS and 10 * fewer > more

    def swapped(self) -> Iterator[tuple[tuple[float, ...], str, str]]:
        """Yield pairs whose letters trade places throughout the affixes, or next to the stem."""
        uses, alike = Counter[str](), defaultdict(list)
        for affix, size in self.sizes.items():
            uses.update(dict.fromkeys(affix, size))
            for letter in dict.fromkeys(affix):
                if letter in self._vowels:
                    alike[affix.replace(letter, " "), True].append(affix)
            if len(affix) > 1 and affix[0] not in self._vowels:
                alike[affix[1:], False].append(affix)
        witnesses = defaultdict(list)
        for one, other in (pair for group in alike.values() for pair in combinations(group, 2)):
            if self.may_join(one, other) and self.told(one, other)[0] > _TOLD:
                witnesses[min(_swaps(one, other))].append((one, other))
        for (a, b), pairs in witnesses.items():
            mirrored = sum([sqrt(self.sizes[one] * self.sizes[other]) for one, other in pairs])
            agreement = mirrored / sqrt(uses[a] * uses[b])
            is_general = len(pairs) >= _FEWEST_WITNESSES and agreement >= _LEAST_AGREEMENT
            for pair in pairs:
                if is_general or (a not in self._vowels and self._is_clear(*pair)):
                    yield (0 if is_general else 2, -agreement), *pair

    def lengthened(self) -> Iterator[tuple[tuple[float, ...], str, str]]:
        """Yield pairs of which one has a letter more, most often to part vowels or consonants."""
        found = []
        for long in self.sizes:
            if (short := long[1:]) in self.sizes:
                share, nats = self.told(short, long)
                opens = self._after_vowels(long)
                is_glide = short[0] in self._vowels and opens > 0.8 > 4 * self._after_vowels(short)
                parts = opens < 0.7 if long[0] in self._vowels else is_glide
                is_told = share >= _TOLD and nats >= _FEW_NATS
                is_common = 50 * self.sizes[long] > self.sizes[short]
                if (parts and is_told and is_common) or self._is_clear(short, long):
                    found.append((nats, short, long))
        support = Counter([long[0] for _, _, long in found])
        return (((1, -support[long[0]] * nats), short, long) for nats, short, long in found)

    def may_join(self, one: str, other: str) -> bool:
        """Say whether two affixes may belong to one morpheme."""
        if (
            len(one) == len(other)
            and one[0] != other[0]
            and self._vowels.isdisjoint(one[0] + other[0])
        ):
            # Consonants trade places under the sway of other consonants.
            fewer, more = sorted(map(self._after_vowels, (one, other)))
            if fewer > 0.2 or more > 0.8:
                return False
        is_rare = min(self.sizes[one], self.sizes[other]) < _RARE
        return self.told(one, other)[0] > (0 if is_rare else _TOLD)


def variants_among(hosts: Hosts, vowels: frozenset[str]) -> list[list[str]]:
    """Group the affixes that are variants of one another, the one with the most hosts first.

    >>> hosts = {"s": {"cat", "hat", "bit", "dog", "log"}, "es": {"box", "fox", "tax"}}
    >>> variants_among(hosts | {"ed": {"box", "tax", "fix"}}, frozenset("aeio"))
    [['s', 'es']]
    """
    evidence = _Evidence(hosts, vowels)
    groups, ranked = {affix: [affix] for affix in evidence.sizes}, list(evidence.sizes)
    for _, one, other in sorted([*evidence.swapped(), *evidence.lengthened()]):
        ours, theirs = groups[one], groups[other]
        if ours is not theirs and all(evidence.may_join(*pair) for pair in product(ours, theirs)):
            groups.update(dict.fromkeys(both := sorted(ours + theirs, key=ranked.index), both))
    return [group for affix, group in groups.items() if affix == group[0] and len(group) > 1]

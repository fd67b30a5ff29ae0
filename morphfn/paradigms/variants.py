"""Variants of one affix, such as -lar and -ler.

They differ in letters that trade places throughout the affixes, and they seldom share a host.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence, Set
from itertools import combinations
from math import sqrt
from typing import Final

_MOST_AFFIXES: Final = 200
_FEWEST_HOSTS: Final = 3
# Variants share less than this part of the rarer one's hosts.
_MOST_SHARED: Final = 0.07
_FEWEST_WITNESSES: Final = 4
# Shorter affixes mirror each other by chance, most of all those that are miscut ends of stems.
_TELLING_LENGTH: Final = 3
_LEAST_AGREEMENT: Final = 0.55

# Each affix, and the rest of the word on its stem's side, for every word that has it.
Hosts = Mapping[str, Set[str]]


def _are_complementary(one: Set[str], other: Set[str]) -> bool:
    return len(one & other) < _MOST_SHARED * min(len(one), len(other))


def _agreements(affixes: Sequence[str], hosts: Hosts) -> dict[tuple[str, str], float]:
    """Measure, from 0 to 1, how well one letter's affixes mirror another's in spelling and use."""
    uses, witnesses = Counter[str](), defaultdict(list)
    for affix in affixes:
        uses.update(dict.fromkeys(affix, len(hosts[affix])))
    for one, other in combinations(sorted(affixes), 2):
        if len(one) == len(other):
            swaps = {(a, b) for a, b in zip(one, other, strict=True) if a != b}
            if len(swaps) == 1 and _are_complementary(hosts[one], hosts[other]):
                witnesses[swaps.pop()].append((one, other))
    return {
        (a, b): sum(sqrt(len(hosts[x]) * len(hosts[y])) for x, y in pairs) / sqrt(uses[a] * uses[b])
        for (a, b), pairs in witnesses.items()
        if len(pairs) >= _FEWEST_WITNESSES and any(len(one) >= _TELLING_LENGTH for one, _ in pairs)
    }


def _letter_classes(agreements: Mapping[tuple[str, str], float]) -> dict[str, str]:
    """Join each letter to the class of the one that it agrees with best."""
    leaders: dict[str, str] = {}
    for (a, b), agreement in sorted(agreements.items(), key=lambda each: -each[1]):
        if agreement >= _LEAST_AGREEMENT and not (a in leaders and b in leaders):
            leaders[a] = leaders[b] = leaders.get(a) or leaders.get(b) or a
    return leaders


def variants_among(hosts: Hosts) -> list[list[str]]:
    """Group the prefixes, or the suffixes, that are variants of one another, commonest first.

    >>> hosts = {affix: {"kol", "yol", "dal"} for affix in ("a", "da", "dan", "lar")}
    >>> hosts |= {affix: {"ev", "el", "dil"} for affix in ("e", "de", "den", "ler")}
    >>> variants_among(hosts)
    [['a', 'e'], ['da', 'de'], ['dan', 'den'], ['lar', 'ler']]
    """
    ranked = sorted(hosts, key=lambda affix: (-len(hosts[affix]), affix))
    ranked = [affix for affix in ranked if len(hosts[affix]) >= _FEWEST_HOSTS]
    classes = str.maketrans(_letter_classes(_agreements(ranked[:_MOST_AFFIXES], hosts)))
    groups: dict[str, list[str]] = {}
    for affix in ranked:
        group = groups.setdefault(affix.translate(classes), [])
        if all(_are_complementary(hosts[affix], hosts[other]) for other in group):
            group.append(affix)
    return [group for group in groups.values() if len(group) > 1]

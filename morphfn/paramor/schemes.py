"""Schemes, and the greedy search for them. Here each character of a word is one letter."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Set
from itertools import chain
from typing import Final

from attrs import frozen

# A suffix is added only if one stem in this many survives it.
_SURVIVAL: Final = 4
# Stems must outnumber suffixes, so a scheme of two suffixes has three stems.
_FEWEST_STEMS: Final = 3

SuffixesToStems = Mapping[str, Set[str]]


@frozen
class Scheme:
    """Some suffixes, with the stems that take all of them."""

    suffixes: frozenset[str]
    stems: frozenset[str]

    def pairs(self) -> set[tuple[str, str]]:
        """Return each stem with each suffix."""
        return {(stem, suffix) for stem in self.stems for suffix in self.suffixes}


def count_types(pairs: Iterable[tuple[str, str]]) -> int:
    """Count the distinct words that stems and suffixes spell."""
    return len({stem + suffix for stem, suffix in pairs})


def suffixes_to_stems(words: Iterable[str]) -> dict[str, set[str]]:
    """Split each word in every way. A suffix may be empty, and a stem may not.

    >>> suffixes_to_stems(["at"])
    {'t': {'a'}, '': {'at'}}
    """
    stems = defaultdict(set)
    for word in words:
        for cut in range(1, len(word) + 1):
            stems[word[cut:]].add(word[:cut])
    return dict(stems)


def _best_addition(
    scheme: Scheme, bounds: dict[str, int], stems_of: SuffixesToStems
) -> Scheme | None:
    """Add the suffix that leaves the most stems, and the first in the alphabet of those that tie.

    `bounds` has the most stems that each suffix can still leave, and is tightened on the way.
    """
    fewest = max(len(scheme.suffixes) + 2, -(-len(scheme.stems) // _SURVIVAL))
    best, most = None, fewest
    for suffix in sorted(bounds, key=bounds.__getitem__, reverse=True):
        if bounds[suffix] < most:
            break
        bounds[suffix] = left = len(scheme.stems.intersection(stems_of[suffix]))
        if left > most or (left == most and (best is None or suffix < best)):
            best, most = suffix, left
    if best is None:
        return None
    del bounds[best]
    return Scheme(scheme.suffixes | {best}, scheme.stems.intersection(stems_of[best]))


def search(stems_of: SuffixesToStems) -> list[Scheme]:
    """Climb from each suffix but the empty one, and return the schemes at which the climbs end."""
    starts = sorted(suffix for suffix, stems in stems_of.items() if len(stems) >= _FEWEST_STEMS)
    suffixes_of = defaultdict(list)
    for suffix in starts:
        for stem in stems_of[suffix]:
            suffixes_of[stem].append(suffix)
    found, visited = [], set()
    for start in filter(None, starts):
        scheme = Scheme(frozenset([start]), frozenset(stems_of[start]))
        shared = Counter(chain.from_iterable(map(suffixes_of.__getitem__, scheme.stems)))
        bounds = {each: n for each, n in shared.items() if n >= _FEWEST_STEMS and each != start}
        # Two climbs that meet end alike, so the later one stops there.
        while scheme.suffixes not in visited:
            visited.add(scheme.suffixes)
            if larger := _best_addition(scheme, bounds, stems_of):
                scheme = larger
            elif len(scheme.suffixes) > 1:
                found.append(scheme)
    return sorted(found, key=lambda scheme: sorted(scheme.suffixes))

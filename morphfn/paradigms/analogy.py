"""Guessing a word's other forms from the paradigms of the words that end as it does.

Everything here looks at the ends of words. For their beginnings, give it the words backwards.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from math import log
from typing import Final

from morphfn.models.protocol import evenly
from morphfn.paradigms.clustering.alternations import AGAIN, shared_start

SHORTEST_STEM: Final = 2
_LONGEST_ENDING: Final = 8
_MOST_EXAMPLES: Final = 300
# What a shorter ending says counts as much as this many words with the longer one.
_PRIOR: Final = 4
_FAINTEST: Final = 0.002
_MOST_SEARCHED: Final = 2000
_MOST_PEERS: Final = 100
_PEERS_PRIOR: Final = 2
_NEAR: Final = 3

# Which letters to take off, and what to put on.
Swap = tuple[str, str]
Targets = Callable[[str], Iterable[str]]


def swap_between(word: str, other: str) -> Swap:
    """Return the change of ending that makes one word of another.

    >>> swap_between("city", "cities"), swapped("wug", swap_between("stop", "stopped"))
    (('y', 'ies'), 'wugged')
    """
    shared = shared_start(word, other)
    if shared == len(word) and other[shared : shared + 1] == word[-1:]:
        return "", AGAIN + other[shared + 1 :]
    return word[shared:], other[shared:]


def swapped(word: str, swap: Swap) -> str:
    """Apply a change of ending to a word."""
    return word[: len(word) - len(swap[0])] + swap[1].replace(AGAIN, word[-1:])


class Peers:
    """Some `words` that undergo one change, and what else becomes of them."""

    def __init__(self, words: Sequence[str], swaps_of: Callable[[str], Iterable[Swap]]) -> None:
        self.words = words
        self.endings = Counter(
            word[len(word) - size :]
            for word in words
            for size in range(min(len(word), _LONGEST_ENDING) + 1)
        )
        self.letters = Counter([letter for word in words for letter in set(word[-_NEAR:])])
        self.swaps = Counter([swap for word in words for swap in swaps_of(word)])

    def likeness(self, word: str) -> float:
        """Sum the logs of the shares of them that have a word's last letters near their end."""
        counts = [self.letters[letter] for letter in sorted(set(word[-_NEAR:]))]
        return sum([log((count + 0.5) / (len(self.words) + 4)) for count in counts])

    def chance(self, swap: Swap, prior: float) -> float:
        """Return the share of those that could undergo another change which do."""
        return (self.swaps[swap] + _PEERS_PRIOR * prior) / (self.endings[swap[0]] + _PEERS_PRIOR)


class Endings:
    """The changes that words undergo at their end, counted when they are first asked for.

    >>> plurals = {"city": ["cities"], "body": ["bodies"], "pony": ["ponies"]}
    >>> Endings(plurals, plurals.__getitem__).applied("wuggy")
    {'wuggies': 0.5}
    """

    def __init__(self, words: Iterable[str], targets: Targets) -> None:
        self._backwards = sorted([word[::-1] for word in words])
        self._targets = targets
        self._swaps: dict[str, list[Swap]] = {}
        self._known: dict[str, dict[Swap, float]] = {}
        self._known_peers: dict[Swap, Peers] = {}

    def _swaps_of(self, word: str) -> list[Swap]:
        if word not in self._swaps:
            swaps = [swap_between(word, other) for other in self._targets(word)]
            longest = len(word) - SHORTEST_STEM
            self._swaps[word] = [swap for swap in swaps if len(swap[0]) <= longest]
        return self._swaps[word]

    def _examples(self, ending: str, most: int) -> Sequence[str]:
        start = bisect_left(self._backwards, ending[::-1])
        end = bisect_left(self._backwards, ending[::-1] + "\U0010ffff", start)
        size = min(most, end - start)
        return [self._backwards[start + n * (end - start) // size][::-1] for n in range(size)]

    def _chances(self, ending: str) -> Mapping[Swap, float]:
        if ending not in self._known:
            shorter = self._chances(ending[1:]) if ending else {}
            examples = [w for w in self._examples(ending, _MOST_EXAMPLES) if len(w) > len(ending)]
            counts = Counter(
                [s for word in examples for s in self._swaps_of(word) if len(s[0]) <= len(ending)]
            )
            size = len(examples)
            # A change that no shorter ending knows must be seen twice to be believed.
            chances = {swap: (count - 1) / (size + 1) for swap, count in counts.items()}
            for swap, chance in shorter.items():
                chances[swap] = (counts.get(swap, 0) + _PRIOR * chance) / (size + _PRIOR)
            likely = sorted([(-p, swap) for swap, p in chances.items() if p >= _FAINTEST])
            self._known[ending] = {swap: -p for p, swap in likely}
        return self._known[ending]

    def chances(self, word: str) -> Mapping[Swap, float]:
        """Return the share of the words that end like this one which undergo each change.

        The likeliest comes first.
        """
        ending = word[SHORTEST_STEM:][-_LONGEST_ENDING:]
        while ending and ending not in self._known and not self._examples(ending, 1):
            ending = ending[1:]
        return self._chances(ending)

    def peers(self, swap: Swap) -> Peers:
        """Return some of the words that undergo a change."""
        if swap not in self._known_peers:
            examples = self._examples(swap[0], _MOST_SEARCHED)
            words = [word for word in examples if swapped(word, swap) in self._targets(word)]
            self._known_peers[swap] = Peers(evenly(words, _MOST_PEERS), self._swaps_of)
        return self._known_peers[swap]

    def applied(self, word: str, relatives: Iterable[str] = ()) -> dict[str, float]:
        """Return what a word might become. A relative blocks its rivals, as `make` does `mak`."""
        peers = [
            self.peers(swap_between(word, other))
            for other in relatives
            if other != word and shared_start(word, other) >= SHORTEST_STEM
        ]
        return {
            swapped(word, swap): min([prior, *[each.chance(swap, prior) for each in peers]])
            for swap, prior in self.chances(word).items()
        }


class Analogy:
    """What becomes of a word at either edge, if it does as like words do."""

    def __init__(self, targets: Mapping[str, Sequence[str]]) -> None:
        self._targets = targets
        self.ends = Endings(targets, targets.__getitem__)
        self.starts = Endings((word[::-1] for word in targets), self._mirrored)

    def _mirrored(self, word: str) -> list[str]:
        return [other[::-1] for other in self._targets[word[::-1]]]

    def of(self, word: str, relatives: Sequence[str] = ()) -> dict[str, float]:
        """Return each outcome with its chance, given some `relatives` that the word has."""
        found = self.ends.applied(word, relatives)
        backwards = [each[::-1] for each in relatives]
        for mirrored, chance in self.starts.applied(word[::-1], backwards).items():
            found[mirrored[::-1]] = max(chance, found.get(mirrored[::-1], 0.0))
        return found

    def at_each_edge(self, word: str) -> list[dict[str, float]]:
        """Return the outcomes at the end, and those at the beginning."""
        starts = self.starts.applied(word[::-1])
        return [self.ends.applied(word), {form[::-1]: p for form, p in starts.items()}]

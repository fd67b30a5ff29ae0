"""Guessing a word's other forms from the paradigms of the words that end, or begin, as it does."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Final

from morphfn.models.protocol import evenly
from morphfn.paradigms.clustering.alternations import shared_start

_LONGEST_ENDING: Final = 8
_SHORTEST_STEM: Final = 2
_MOST_EXAMPLES: Final = 200
# What a shorter ending says counts as much as this many words with the longer one.
_PRIOR: Final = 8
_FAINTEST: Final = 0.005
_MOST_SEARCHED: Final = 2000
_MOST_PEERS: Final = 100
_PEERS_PRIOR: Final = 2

# How many letters to take off, and what to put on.
Change = tuple[int, str]
# Which letters to take off, and what to put on.
Swap = tuple[str, str]


def _change(word: str, other: str) -> Change:
    shared = shared_start(word, other)
    return len(word) - shared, other[shared:]


def _swap(word: str, other: str) -> Swap:
    shared = shared_start(word, other)
    return word[shared:], other[shared:]


class _Peers:
    """The words that undergo one change, and what else becomes of them."""

    def __init__(self, words: Sequence[str], targets: Callable[[str], Iterable[str]]) -> None:
        self._endings = Counter(
            word[len(word) - size :]
            for word in words
            for size in range(min(len(word), _LONGEST_ENDING) + 1)
        )
        self._swaps = Counter(_swap(word, other) for word in words for other in targets(word))

    def chance(self, swap: Swap, prior: float) -> float:
        """Return the share of those that could undergo another change which do."""
        return (self._swaps[swap] + _PEERS_PRIOR * prior) / (self._endings[swap[0]] + _PEERS_PRIOR)


class _Endings:
    """The changes that words undergo at their end, counted when they are first asked for."""

    def __init__(self, words: Iterable[str], targets: Callable[[str], Iterable[str]]) -> None:
        self._backwards = sorted(word[::-1] for word in words)
        self._targets = targets
        self._known: dict[str, dict[Change, float]] = {}
        self._known_peers: dict[Swap, _Peers] = {}

    def _examples(self, ending: str, most: int = _MOST_EXAMPLES) -> Sequence[str]:
        start = bisect_left(self._backwards, ending[::-1])
        end = bisect_left(self._backwards, ending[::-1] + "\U0010ffff", start)
        return [word[::-1] for word in evenly(self._backwards[start:end], most)]

    def chances(self, ending: str) -> Mapping[Change, float]:
        """Return the share of the words with an ending that undergo each change within it."""
        if ending not in self._known:
            shorter = self.chances(ending[1:]) if ending else {}
            examples = [w for w in self._examples(ending) if len(w) - len(ending) >= 1]
            counts = Counter(
                change
                for word in examples
                for other in self._targets(word)
                if (change := _change(word, other))[0] <= len(ending)
                and len(word) - change[0] >= _SHORTEST_STEM
            )
            size = len(examples)
            # A change that no shorter ending knows must be seen twice to be believed.
            chances = {change: (count - 1) / (size + 1) for change, count in counts.items()}
            for change, chance in shorter.items():
                chances[change] = (counts.get(change, 0) + _PRIOR * chance) / (size + _PRIOR)
            self._known[ending] = {c: p for c, p in chances.items() if p >= _FAINTEST}
        return self._known[ending]

    def _peers(self, swap: Swap) -> _Peers:
        if swap not in self._known_peers:
            off, on = swap
            words = [
                word
                for word in self._examples(off, _MOST_SEARCHED)
                if word.removesuffix(off) + on in self._targets(word)
            ]
            self._known_peers[swap] = _Peers(evenly(words, _MOST_PEERS), self._targets)
        return self._known_peers[swap]

    def applied(self, word: str, relatives: Iterable[str] = ()) -> dict[str, float]:
        """Return what a word might become. A relative blocks its rivals, as `make` does `mak`."""
        ending = word[_SHORTEST_STEM:][-_LONGEST_ENDING:]
        while ending and ending not in self._known and not self._has(ending):
            ending = ending[1:]
        found = {word[: len(word) - off] + on: p for (off, on), p in self.chances(ending).items()}
        peers = [
            self._peers(_swap(word, other))
            for other in relatives
            if other != word and shared_start(word, other) >= _SHORTEST_STEM
        ]
        for form, prior in found.items() if peers else ():
            swap = _swap(word, form)
            found[form] = min(prior, *[each.chance(swap, prior) for each in peers])
        return found

    def _has(self, ending: str) -> bool:
        place = bisect_left(self._backwards, ending[::-1])
        return place < len(self._backwards) and self._backwards[place].startswith(ending[::-1])


class Analogy:
    """What becomes of a word, if it does as like words do. `targets` says what those become.

    >>> plurals = {"city": ["cities"], "body": ["bodies"], "pony": ["ponies"]}
    >>> Analogy(plurals).of("wuggy")
    {'wuggies': 0.5}
    """

    def __init__(self, targets: Mapping[str, Sequence[str]]) -> None:
        self._targets = targets
        self._ends = _Endings(targets, targets.__getitem__)
        self._starts = _Endings((word[::-1] for word in targets), self._mirrored)

    def _mirrored(self, word: str) -> list[str]:
        return [other[::-1] for other in self._targets[word[::-1]]]

    def of(self, word: str, relatives: Sequence[str] = ()) -> dict[str, float]:
        """Return each outcome with its chance, given some `relatives` that the word has."""
        found = self._ends.applied(word, relatives)
        backwards = [each[::-1] for each in relatives]
        for mirrored, chance in self._starts.applied(word[::-1], backwards).items():
            found[mirrored[::-1]] = max(chance, found.get(mirrored[::-1], 0.0))
        return found

    def at_each_edge(self, word: str) -> list[dict[str, float]]:
        """Return the outcomes at the end, and those at the beginning."""
        starts = self._starts.applied(word[::-1])
        return [self._ends.applied(word), {form[::-1]: p for form, p in starts.items()}]

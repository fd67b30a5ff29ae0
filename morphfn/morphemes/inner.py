"""Infixes and copies, where a vocabulary shows that its language has them."""

import re
from collections import Counter
from collections.abc import Collection, Container, Iterable, Sequence
from math import exp, log
from typing import Final, NamedTuple

from morphfn.models.protocol import evenly
from morphfn.parses import INFIX, REDUPLICANT

_MOST_WORDS: Final = 6000
_MOST_TRIED: Final = 40
# So many letters of a host tell that some other word has it too.
_TELLING: Final = 5
_SHORTEST_HOST: Final = 4
# A process must show in this share of the words, with so many different letters around it.
_LEAST_SHARE: Final = 0.005
_FEWEST_ONSETS: Final = 5
_FEWEST_SYLLABLES: Final = 12
_LEAST_HOSTED, _LEAST_LOYAL = 0.3, 0.25
_LONG: Final = 3
_LONG_COPY = re.compile(r"(.{3,})\1")


class Insertion(NamedTuple):
    """The `size` letters of a word from `start`, which are an infix or a copy."""

    role: str
    start: int
    size: int

    def host(self, word: str) -> str:
        """Return the word without them."""
        return word[: self.start] + word[self.start + self.size :]


def _variety(items: Iterable[str]) -> float:
    """Return how many equally common kinds would be as varied."""
    counts = Counter(items)
    total = counts.total()
    return exp(-sum([n / total * log(n / total) for n in counts.values()])) if total else 0.0


def _long_copy(word: str) -> re.Match[str] | None:
    found = _LONG_COPY.search(word)
    return found if found and len(set(found[1])) > 1 else None


def _is_infix(
    infix: str, words: Sequence[str], heard: Container[str], text: str, fewest: float
) -> bool:
    """Say whether the first letter of these words belongs with what follows the infix.

    Then the two are found together in other words. After a prefix, any other may stand instead.
    """
    end = 1 + len(infix)
    is_prefixed = sum([(word[2:] in heard) - (word[0] + word[end:] in heard) for word in words]) > 0
    if is_prefixed or _variety(word[end] for word in words) < 2:
        return False
    hosts = sorted({(word[0] + word[end:])[:_TELLING] for word in words})
    tried = evenly(hosts, _MOST_TRIED)
    found = [host for host in tried if host in text and not host.startswith(infix, 1)]
    share = len(found) / len(tried)
    if share < _LEAST_HOSTED or share * len(hosts) < fewest:
        return False
    if _variety(host[0] for host in found) < _FEWEST_ONSETS:
        return False
    loyal = [text.count(h) / (text.count(h[1:]) - text.count(infix + h[1:]) + 0.5) for h in found]
    return sum(loyal) / len(loyal) >= _LEAST_LOYAL


def _infixes(
    some: Sequence[str], heard: Collection[str], vowels: Container[str]
) -> tuple[str, ...]:
    text = " ".join(evenly(list(heard), 3 * _MOST_WORDS))
    fewest, bearers = max(_FEWEST_ONSETS, _LEAST_SHARE * len(some)), dict[str, list[str]]()
    for word in some:
        if word[0] not in vowels and word[1:2] in vowels:
            for end in range(3, min(5, len(word) - _SHORTEST_HOST + 1) + 1):
                bearers.setdefault(word[1:end], []).append(word)
    found = [
        infix
        for infix, words in sorted(bearers.items())
        if len(words) >= fewest and infix[-1] not in vowels
        if _is_infix(infix, words, heard, text, fewest)
    ]
    # One that begins with another is two in a row.
    rests = (min([x.removeprefix(y) or x for y in found], key=len) for x in found)
    return tuple(sorted({each for each in rests if len(each) > 1}))


class Inner:
    """The `infixes` of some words, and whether they copy syllables, or longer stretches.

    >>> words = [stem * n for stem in "pan tiri mon loi kon nam".split() for n in (1, 2)]
    >>> Inner(words, set("aio")).find("sursur", (), ())
    Insertion(role='reduplicant', start=0, size=3)
    """

    def __init__(self, words: Collection[str], vowels: Container[str]) -> None:
        some, self._vowels = evenly(list(words), _MOST_WORDS), vowels
        self.infixes = _infixes(some, words, vowels)
        long = [found[1] for word in some if (found := _long_copy(word))]
        # Three letters also repeat by chance.
        kinds = (
            _variety(e for e in long if len(e) > _LONG)
            + _variety(e for e in long if len(e) == _LONG) / 3
        )
        self.has_long_copies = kinds >= max(2, _LEAST_SHARE * len(some))
        short = [w[:2] for w in some if w[:2] == w[2:4] and len(w) > _TELLING and w[2:] in words]
        self.has_short_copies = (
            len(short) >= _LEAST_SHARE * len(some) and _variety(short) >= _FEWEST_SYLLABLES
        )
        self.has_any = bool(self.infixes) or self.has_long_copies or self.has_short_copies
        self._beginnings = (
            {w[n : n + _SHORTEST_HOST] for w in words for n in range(len(w) - 3)}
            if self.has_any
            else set()
        )

    def find(self, word: str, heard: Container[str], prefixes: Container[str]) -> Insertion | None:
        """Return an infix or a copy in a word, at its start or after some prefixes."""
        if self.has_long_copies and (found := _long_copy(word)):
            return Insertion(REDUPLICANT, found.start(), len(found[1]))
        starts = [0]
        for start in starts:
            for each in self._at(word, start):
                rest = each.host(word)[start:]
                if rest in heard or rest[:_SHORTEST_HOST] in self._beginnings:
                    return each
            ends = range(start + 1, len(word) - _SHORTEST_HOST)
            starts += [end for end in ends if word[start:end] in prefixes and end not in starts]
        return None

    def _at(self, word: str, start: int) -> Iterable[Insertion]:
        is_open = word[start] in self._vowels
        for infix in () if is_open else self.infixes:
            if word.startswith(infix, start + 1) and len(word) - start - len(infix) >= _LONG:
                yield Insertion(INFIX, start + 1, len(infix))
        for size in ((2, 1) if is_open else (2,)) if self.has_short_copies else ():
            end = start + size
            if word.startswith(word[start:end], end) and len(word) - end >= _SHORTEST_HOST:
                yield Insertion(REDUPLICANT, start, size)

"""Alternations: the pairs of endings, such as (e, ing), in which words part from one another.

Everything here looks at the ends of words. For their beginnings, give it the words backwards.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise, product
from math import fsum, log
from typing import Final, NamedTuple
from unicodedata import category

from attrs import frozen

# A beginning that very many words share would cost the square of their number.
_MOST_ENDINGS: Final = 60
_LONGEST_ENDING: Final = 10
_WEAKEST_EVIDENCE: Final = -5.0
# In place of a letter: the one before it, again.
AGAIN: Final = "\0"
_REPEAT: Final = re.compile(r"(?<=(.))\1")

Alternation = tuple[str, str]


class Fork(NamedTuple):
    """A beginning after which words differ, and for each next letter their endings and places.

    `evidence` is the log of the odds against the beginning being in the vocabulary by chance.
    `last` is its last letter.
    """

    evidence: float
    last: str
    branches: list[dict[str, int]]


@frozen
class Edge:
    """The forks at one edge of the words, and how often each ending and alternation occurs.

    In its `words`, a repeated letter is one mark.
    """

    words: Sequence[str]
    forks: list[Fork]
    endings: Counter[str]
    counts: dict[Alternation, int]


def shared_start(word: str, other: str) -> int:
    """Count the characters with which two words begin alike."""
    shared = 0
    for letter, same in zip(word, other, strict=False):
        if letter != same:
            break
        shared += 1
    return shared


def _runs(ordered: Sequence[str]) -> Iterator[tuple[int, list[int]]]:
    """Yield the length of each beginning at which sorted words fork, and its branches' bounds.

    >>> list(_runs(["make", "makes", "making"]))
    [(4, [0, 1, 2]), (3, [0, 2, 3])]
    """
    depths, bounds = [0], [[0]]
    for place, shared in enumerate([*map(shared_start, ordered, ordered[1:]), 0], 1):
        start = place - 1
        while depths[-1] > shared:
            closed = bounds.pop()
            start = closed[0]
            closed.append(place)
            yield depths.pop(), closed
        if depths[-1] < shared:
            depths.append(shared)
            bounds.append([start, place])
        else:
            bounds[-1].append(place)


def surprisals(words: Sequence[str]) -> dict[str, float]:
    """Return minus the log of each letter's share of all letters."""
    letters = Counter("".join(words))
    total = letters.total()
    return {letter: log(total / count) for letter, count in letters.items()}


def alternations_at(fork: Fork) -> Iterator[Alternation]:
    """Yield the pairs of endings that part at a fork, each in alphabetical order."""
    branches = fork.branches
    if len(branches) == 2:
        return product(branches[0], branches[1])
    return chain.from_iterable(
        [product(chain(*branches[:place]), branches[place]) for place in range(1, len(branches))]
    )


def _commonest(branches: list[dict[str, int]], endings: Counter[str]) -> list[dict[str, int]]:
    kept = set(sorted(chain(*branches), key=endings.__getitem__)[-_MOST_ENDINGS:])
    thinned = [{e: place for e, place in each.items() if e in kept} for each in branches]
    return [each for each in thinned if each]


def _forks(words: Sequence[str], endings: Counter[str]) -> Iterator[Fork]:
    places = sorted(range(len(words)), key=words.__getitem__)
    ordered = [words[place] for place in places]
    # Looking an ending up also gives the one copy of it, whose hash is known.
    recurring = {ending: ending for ending, count in endings.items() if count > 1}
    surprisal, chance = surprisals(words), log(len(words) or 1)
    for depth, bounds in _runs(ordered):
        stem = ordered[bounds[0]][:depth]
        evidence = fsum(map(surprisal.__getitem__, stem)) - chance
        if evidence < _WEAKEST_EVIDENCE:
            continue
        branches = []
        for start, end in pairwise(bounds):
            branch = {}
            for at in range(start, end):
                if (ending := recurring.get(ordered[at][depth:])) is not None:
                    branch[ending] = places[at]
            if branch:
                branches.append(branch)
        if sum(map(len, branches)) > _MOST_ENDINGS:
            branches = _commonest(branches, endings)
        if len(branches) > 1:
            yield Fork(evidence, stem[-1], branches)


def edge_of(words: Sequence[str]) -> Edge:
    """Find where distinct words fork, and count the alternations after unlikely beginnings.

    >>> edge_of(["make", "making", "bike", "biking", "milk"]).counts
    {('e', 'ing'): 2}
    """
    # With one mark for any repeated letter, run+ning and stop+ping have the same ending.
    words = [_REPEAT.sub(AGAIN, word) for word in words]
    endings = Counter({"": len(words)})
    for size in range(1, _LONGEST_ENDING + 1):
        endings.update([word[-size:] for word in words if len(word) > size])
    forks = list(_forks(words, endings))
    # What follows a mark is no plain ending: he's and he'll must not join has and hall.
    witnesses = (f for f in forks if f.evidence > 0 and not category(f.last).startswith("P"))
    counts = Counter(chain.from_iterable(map(alternations_at, witnesses)))
    return Edge(words, forks, endings, {pair: count for pair, count in counts.items() if count > 1})

"""Phases: the stretches of a run in which new words are analysed alike.

Each new word is described by the affixes that it was first given, or as having none. A stretch
is divided wherever its two parts, each coded on its own, take fewer bits than the whole.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import chain, pairwise
from math import log2
from typing import Final

from attrs import frozen

from morphfn.grammar.signatures import stem_frames
from morphfn.history.lives import changes
from morphfn.history.notation import affixes_in
from morphfn.learner.state import State
from morphfn.values import Affix

_Marks = Sequence[Hashable]
# Some odd words in a row, as in a list that is partly alphabetical, are cheap to code apart but
# are no phase. One needs this many words, and this share of those that came before it.
_FEWEST_WORDS: Final = 20
_LEAST_SHARE: Final = 0.2


@frozen
class Phase:
    """The steps from `start` to `end`, both included, and the `new_words` heard in them.

    `affixed` of those words were given an affix at once. `affixes` counts which, commonest first.
    """

    start: int
    end: int
    new_words: int
    affixed: int
    affixes: tuple[tuple[Affix, int], ...]


def _running_bits(words: Iterable[_Marks], shares: Mapping[Hashable, float]) -> list[float]:
    """Return the bits for each beginning of `words`, in a code that learns as it goes.

    It starts from `shares`, worth one mark. The total does not depend on the words' order.
    """
    counts, seen, total, bits = dict(shares), 1, 0.0, [0.0]
    for marks in words:
        for mark in marks:
            total += log2(seen / counts[mark])
            counts[mark] += 1
            seen += 1
        bits.append(total)
    return bits


def change_points(words: Sequence[_Marks]) -> list[int]:
    """Return the places at which the mix of marks changes, by dividing in two again and again.

    >>> change_points(["a"] * 30 + ["b"] * 20), change_points(["a", "b"] * 25)
    ([30], [])
    """
    counts = Counter(chain.from_iterable(words))
    total = counts.total()
    shares = {mark: count / total for mark, count in counts.items()}
    places, pending = [], [(0, len(words))]
    while pending:
        start, end = pending.pop()
        inner = range(_FEWEST_WORDS, end - start - _FEWEST_WORDS + 1)
        if not inner:
            continue
        heads = _running_bits(words[start:end], shares)
        tails = _running_bits(reversed(words[start:end]), shares)[::-1]
        # Rounding lets equal divisions tie, so that the first is chosen on any machine.
        bits, place = min((round(heads[at] + tails[at], 6), at) for at in inner)
        if bits + log2(len(words)) < heads[-1]:  # saying where the division lies costs bits too
            places.append(start + place)
            pending += [(start, start + place), (start + place, end)]
    stretches = pairwise([*sorted(places), len(words)])
    return [start for start, end in stretches if end - start >= _LEAST_SHARE * start]


def phases(state: State) -> tuple[Phase, ...]:
    """Divide a run where the affixes that it finds in new words change. No number is preset."""
    steps, words = [], []
    for previous, change in changes(state):
        if previous is None:
            steps.append(change.step)
            frames = [frame for _, frame in stem_frames(change.analysis)]
            words.append(list(dict.fromkeys(chain.from_iterable(map(affixes_in, frames)))))
    if not words:
        return ()
    places = [0, *change_points([affixes or [None] for affixes in words]), len(words)]
    steps.append(state.step + 1)
    return tuple(
        Phase(
            steps[start],
            steps[end] - 1,
            end - start,
            sum(map(bool, words[start:end])),
            tuple(Counter(chain.from_iterable(words[start:end])).most_common()),
        )
        for start, end in pairwise(places)
    )

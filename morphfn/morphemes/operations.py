"""The operations that make one heard word from another at one edge, as the cuts show them.

All is written for suffixes. For prefixes the words are read backwards.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Set
from typing import Final, NamedTuple

# In place of a letter: the one before it, again.
DOUBLE: Final = "\0"
_SMOOTHING: Final = 20
_ROUNDS: Final = 2
_TELLING_STEM: Final = 5


class Operation(NamedTuple):
    """Take `lost` off a word's end and put `added` on: y and ies, from city to cities."""

    lost: str
    added: str


class Derivation(NamedTuple):
    """A word, its parent, the operation between them, and the affix that the learner cut off."""

    word: str
    parent: str
    operation: Operation
    cut_off: str


def ending_of(word: str, vowels: Set[str]) -> str:
    """Return a word's last two letters, after a space if a vowel stands before them."""
    return f" {word[-2:]}" if word[-3:-2] in vowels else word[-2:]


def is_before(parent: str, word: str, counts: Mapping[str, int]) -> bool:
    """Say whether a heard word may be a parent. The order leaves no room for a cycle."""
    if len(parent) != len(word):
        return len(parent) < len(word)
    return counts.get(parent, 0) > counts.get(word, 0)


class _Neighbours:
    def __init__(self, counts: Mapping[str, int], outer: Mapping[str, str], vowels: Set[str]):
        self._counts, self._vowels, self._affixes = counts, vowels, Counter(outer.values())
        rising = sorted(counts, key=counts.__getitem__)
        # Each beginning, and the most frequent word that is one letter longer, or two.
        self._one, self._two = ({word[:-more]: word for word in rising} for more in (1, 2))

    def of(self, word: str, affix: str) -> Iterator[Derivation]:
        """Yield the heard words that differ little from what stands before an affix."""
        counts, one, two = self._counts, self._one, self._two
        stem = word[: (cut := len(word) - len(affix))]
        may_double = stem[-1] not in self._vowels
        if stem in counts:
            is_double = may_double and affix[0] == stem[-1]
            if is_double and self._affixes[affix[1:]] > 3 * self._affixes[affix]:
                yield Derivation(word, stem, Operation("", DOUBLE + affix[1:]), affix[1:])
            else:
                yield Derivation(word, stem, Operation("", affix), affix)
            if cut >= _TELLING_STEM and counts[stem] >= counts.get(one.get(stem, ""), 0):
                return
        if cut > 2 and stem[:-1] in counts:
            letter = DOUBLE if may_double and stem[-1] == stem[-2] else stem[-1]
            yield Derivation(word, stem[:-1], Operation("", letter + affix), affix)
        for kept, longer in (
            (cut, one),
            (cut - 1, one),
            (cut - 2, one),
            (cut - 1, two),
            (cut - 2, two),
        ):
            if kept < 2 or not (parent := longer.get(word[:kept])):
                continue
            if parent[kept] != word[kept] and is_before(parent, word, counts):
                yield Derivation(word, parent, Operation(parent[kept:], word[kept:]), affix)
            elif kept == cut and len(affix) > 1 and parent[kept] == affix[0]:
                yield Derivation(word, parent, Operation("", affix[1:]), affix)


def derivations(
    counts: Mapping[str, int], outer: Mapping[str, str], ending: Mapping[str, str], vowels: Set[str]
) -> list[Derivation]:
    """Give each word with an `outer` affix the parent whose operation like words have too.

    >>> counts = dict.fromkeys("bake make take baking making taking".split(), 1)
    >>> outer = dict.fromkeys(["baking", "making", "taking"], "ing")
    >>> derivations(counts, outer, {word: word[-2:] for word in counts}, {"a"})[0][:3]
    ('baking', 'bake', Operation(lost='e', added='ing'))
    """
    neighbours = _Neighbours(counts, outer, vowels)
    rivals = [found for pair in outer.items() if (found := [*neighbours.of(*pair)])]
    chosen, endings = [each for found in rivals for each in found], Counter(ending.values())
    # What no round changes is worked out once: a frequent parent is likelier, and a loss less so.
    weighed = [
        [
            (
                counts[e.parent] ** 0.3
                / (endings[ending[e.parent]] + _SMOOTHING)
                / (2 + len(e.operation.lost)),
                (e.operation, ending[e.parent]),
                e,
            )
            for e in found
        ]
        for found in rivals
        if len(found) > 1
    ]
    sure = [found[0] for found in rivals if len(found) == 1]
    for _ in range(_ROUNDS):
        uses = Counter([(each.operation, ending[each.parent]) for each in chosen]).get
        children = Counter([each.parent for each in chosen if not each.operation.lost]).get
        chosen = sure + [
            max(
                [
                    (w * (uses(key, 0.6) - 0.5) * (children(e.parent, 0) + 0.5) ** 0.5, e)
                    for w, key, e in found
                ]
            )[1]
            for found in weighed
        ]
    return chosen

"""A forward and a backward trie of the word types, stored flat under their edge strings.

The backward trie holds reversed strings, so each side's code is also its mirror image's.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, MutableMapping, Sequence
from functools import lru_cache
from itertools import chain, compress
from math import log
from typing import Final

from morphfn.grammar.index import Index, OpenTables, Recounted
from morphfn.spelling import Spelling, offsets
from morphfn.values import Analysis

# A node is a plain tuple, which is quick to build and which the garbage collector skips:
#   types          words that start with the string
#   continuations  the letters that follow it, in order of arrival
#   spread         the sum of c ln c over the continuations' types, in units of 1 / SCALE
#   is_word        whether it is a word itself
#   free           cuts that leave it beside a word of two letters or more
#   fork           cuts that leave it beside a string with two continuations or more
Node = tuple[int, tuple[str, ...], int, bool, int, int]
Trie = MutableMapping[str, Node]
_Credit = tuple[str, bool, bool]

SCALE: Final = 2**16
EMPTY: Final[Node] = (0, (), 0, False, 0, 0)


@lru_cache(maxsize=2**12)
def _c_ln_c(count: int) -> int:
    return round(count * log(count) * SCALE) if count else 0


def entropy(node: Node) -> float:
    """Return the entropy, in nats, of what follows a node. A word's end counts as one outcome."""
    types = node[0]
    return (_c_ln_c(types) - node[2]) / (types * SCALE)


def mirrored(ends: Sequence[int]) -> Sequence[int]:
    """Return a word's letter offsets as offsets into the reversed word."""
    return ends if isinstance(ends, range) else [ends[-1] - end for end in reversed(ends)]


def _remainders_under(trie: Trie, start: str) -> Iterator[str]:
    """Yield, as the opposite trie spells it, the rest of each longer word that begins so."""
    pending = [start + letter for letter in trie[start][1]]
    while pending:
        string = pending.pop()
        node = trie[string]
        if node[3]:
            yield string[len(start) :][::-1]
        pending += [string + letter for letter in node[1]]


def _insert(trie: Trie, word: str, ends: Sequence[int]) -> list[_Credit]:
    """Add a word to one trie, and return the free and fork counts due in the opposite one."""
    credits: list[_Credit] = []
    string, node = "", trie.get("", EMPTY)
    for depth, end in enumerate(ends[1:]):
        types, continuations, spread, is_word, free, fork = node
        longer = word[:end]
        node = trie.get(longer, EMPTY)
        if below := node[0]:
            spread += _c_ln_c(below + 1) - _c_ln_c(below)
        else:
            if depth and len(continuations) == 1:
                credits += [(rest, False, True) for rest in _remainders_under(trie, string)]
            continuations += (longer[len(string) :],)
        trie[string] = (types + 1, continuations, spread, is_word, free, fork)
        is_free, forks = is_word and depth > 1, len(continuations) > 1
        if depth and (is_free or forks):
            credits.append((word[len(string) :][::-1], is_free, forks))
        string = longer
    types, continuations, spread, _, free, fork = node
    trie[word] = (types + 1, continuations, spread, True, free, fork)
    if continuations and len(ends) > 2:
        credits += [(rest, True, False) for rest in _remainders_under(trie, word)]
    return credits


def _notice(tables: OpenTables, word: str, letters: Sequence[str]) -> None:
    forward, backward, ends = tables["forward"], tables["backward"], offsets(letters)
    due_backward = _insert(forward, word, ends)
    due_forward = _insert(backward, word[::-1], mirrored(ends))
    for trie, credits in ((backward, due_backward), (forward, due_forward)):
        for remainder, is_free, forks in credits:
            types, continuations, spread, is_word, free, fork = trie[remainder]
            trie[remainder] = (types, continuations, spread, is_word, free + is_free, fork + forks)


class _Side:
    """One trie, counted in bulk from each word's path: its edge strings, shortest first."""

    def __init__(self, paths: list[list[str]]) -> None:
        self.types = Counter(chain.from_iterable(paths))
        self.words = {path[-1] for path in paths}
        self.long_words = {path[-1] for path in paths if len(path) > 2}
        self.continuations: dict[str, tuple[str, ...]] = {}
        self.spread: dict[str, int] = {}
        children = chain.from_iterable([path[1:] for path in paths])
        parents = chain.from_iterable([path[:-1] for path in paths])
        for child, parent in dict(zip(children, parents, strict=True)).items():
            self.continuations[parent] = (*self.continuations.get(parent, ()), child[len(parent) :])
            if (below := self.types[child]) > 1:
                self.spread[parent] = self.spread.get(parent, 0) + _c_ln_c(below)
        self.forks = {string for string, after in self.continuations.items() if len(after) > 1}

    def nodes(self, remainders: list[str], parts: list[str], opposite: "_Side") -> dict[str, Node]:
        """Build the nodes, given each cut as a remainder here and a part in the opposite trie."""
        free = Counter(compress(remainders, map(opposite.long_words.__contains__, parts))).get
        fork = Counter(compress(remainders, map(opposite.forks.__contains__, parts))).get
        after, spread, words = self.continuations.get, self.spread.get, self.words
        return {
            key: (types, after(key, ()), spread(key, 0), key in words, free(key, 0), fork(key, 0))
            for key, types in self.types.items()
        }


def _recount(analyses: Mapping[str, Analysis], spelling: Spelling) -> Recounted:
    ahead, behind = [], []
    for word in analyses:
        ends, reverse = offsets(spelling.letters(word)), word[::-1]
        ahead.append([word[:end] for end in ends])
        behind.append([reverse[:end] for end in mirrored(ends)])
    forward, backward = _Side(ahead), _Side(behind)
    lefts = list(chain.from_iterable([path[1:-1] for path in ahead]))
    rights = list(chain.from_iterable([path[-2:0:-1] for path in behind]))
    return {
        "forward": forward.nodes(lefts, rights, backward),
        "backward": backward.nodes(rights, lefts, forward),
    }


EDGES = Index("edges", _recount, notice=_notice)

"""A forward and a backward trie of the word types, stored flat: each node under its string.

The backward trie holds reversed strings, so each side's code is also its mirror image's.
"""

from bisect import bisect_right
from collections import ChainMap, Counter
from collections.abc import Iterable, Mapping, MutableMapping, Sequence
from functools import lru_cache
from math import log
from operator import itemgetter
from typing import Any, Final, NamedTuple

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.index import Index, Recounted
from morphfn.grammar.keys import OpenTables, TableKey
from morphfn.spelling import Spelling, offsets
from morphfn.values import Analysis

# A node is a plain tuple, which is quick to build and which the garbage collector skips:
#   types          words that start with the string
#   continuations  the letters that follow it, sorted
#   is_word        whether it is a word itself
#   free           cuts that leave it beside a word of two letters or more
#   fork           cuts that leave it beside a string with two continuations or more
_Node = tuple[int, tuple[str, ...], bool, int, int]
_Trie = MutableMapping[str, _Node]
_Credit = tuple[str, bool, bool]

_EMPTY: Final[_Node] = (0, (), False, 0, 0)
_LEAF: Final[_Node] = (1, (), True, 0, 0)
# Sums of c ln c are kept in whole parts of this size, so that they equal their recount.
_SCALE: Final = 2**16

_FORWARD: TableKey[str, _Node] = TableKey("forward")
_BACKWARD: TableKey[str, _Node] = TableKey("backward")
_OPENINGS: TableKey[str, int] = TableKey("openings")


def _c_ln_c(count: int) -> int:
    return round(count * log(count) * _SCALE) if count else 0


def first_letter_entropy(grammar: Grammar) -> float:
    """Return the entropy, in nats, of the first letter of a grammar's words."""
    types: int = table(grammar, _FORWARD)[""][0]
    spread: int = table(grammar, _OPENINGS)["spread"]
    return log(types) - spread / (types * _SCALE)


def _mirrored(ends: Sequence[int]) -> Sequence[int]:
    """Return a word's letter offsets as offsets into the reversed word."""
    return ends if isinstance(ends, range) else [ends[-1] - end for end in reversed(ends)]


class Along(NamedTuple):
    """What one trie says of a word's first 0, 1, 2 … letters, counted from that trie's end."""

    types: Sequence[int]
    is_word: Sequence[bool]
    free: Sequence[int]
    fork: Sequence[int]


def _along(trie: Mapping[str, _Node], word: str, ends: Sequence[int]) -> Along:
    types, _, is_word, free, fork = zip(*[trie[word[:end]] for end in ends], strict=True)
    return Along(types, is_word, free, fork)


def along(grammar: Grammar, word: str, ends: Sequence[int]) -> tuple[Along, Along]:
    """Read a word that has been noticed through the forward trie, and through the backward one."""
    forward = _along(table(grammar, _FORWARD), word, ends)
    return forward, _along(table(grammar, _BACKWARD), word[::-1], _mirrored(ends))


def words_with(grammar: Grammar, affix: str, is_prefix: bool) -> int:
    """Count the longer words that begin with a prefix, or end in a suffix."""
    trie = table(grammar, _FORWARD if is_prefix else _BACKWARD)
    types, _, is_word, _, _ = trie.get(affix if is_prefix else affix[::-1], _EMPTY)
    return types - is_word


def has_stems(grammar: Grammar, affix: str, is_prefix: bool, shortest: int, needed: float) -> bool:
    """Say whether `needed` known words, of `shortest` letters or more, occur with an affix."""
    trie, way = table(grammar, _FORWARD if is_prefix else _BACKWARD), 1 if is_prefix else -1
    start = affix[::way]
    _, continuations, _, free, _ = trie.get(start, _EMPTY)
    if free < needed:
        return False
    # The trie counts known stems from two letters up, so walk it to take out the short ones.
    rests, known = list(continuations), grammar.words
    for _ in range(2, shortest):
        rests = [rest + letter for rest in rests for letter in trie[start + rest][1]]
        free -= sum([rest[::way] in known and trie[start + rest][2] for rest in rests])
    return free >= needed


def _remainders_under(trie: _Trie, start: str) -> list[str]:
    """Return, as the opposite trie spells it, the rest of each longer word that begins so."""
    strings = [start + letter for letter in trie[start][1]]
    rests, last = [], len(start) - 1
    for string in strings:
        _, continuations, is_word, _, _ = trie[string]
        if is_word:
            rests.append(string[:last:-1])
        for letter in continuations:
            strings.append(string + letter)
    return rests


def _insert(trie: _Trie, word: str, ends: Sequence[int]) -> list[_Credit]:
    """Add a word to one trie, and return the free and fork counts due in the opposite one."""
    credits: list[_Credit] = []
    string, node = "", trie.get("", _EMPTY)
    for depth, end in enumerate(ends[1:]):
        longer = word[:end]
        if node is _EMPTY:
            trie[string], string = _alone_before(longer[len(string) :]), longer
            continue
        types, continuations, is_word, free, fork = node
        node = trie.get(longer, _EMPTY)
        if node is _EMPTY:
            if depth and len(continuations) == 1:
                credits += [(rest, False, True) for rest in _remainders_under(trie, string)]
            continuations = tuple(sorted((*continuations, longer[len(string) :])))
        trie[string] = (types + 1, continuations, is_word, free, fork)
        is_free, forks = is_word and depth > 1, len(continuations) > 1
        if depth and (is_free or forks):
            credits.append((word[: len(string) - 1 : -1], is_free, forks))
        string = longer
    types, continuations, _, free, fork = node
    trie[word] = (types + 1, continuations, True, free, fork)
    if continuations and len(ends) > 2:
        credits += [(rest, True, False) for rest in _remainders_under(trie, word)]
    return credits


def _notice(tables: OpenTables, word: str, letters: Sequence[str]) -> None:
    forward, backward, ends = tables[_FORWARD], tables[_BACKWARD], offsets(letters)
    due_backward = _insert(forward, word, ends)
    due_forward = _insert(backward, word[::-1], _mirrored(ends))
    for trie, credits in ((backward, due_backward), (forward, due_forward)):
        for remainder, is_free, forks in credits:
            types, continuations, is_word, free, fork = trie[remainder]
            trie[remainder] = (types, continuations, is_word, free + is_free, fork + forks)
    openings, alike = tables[_OPENINGS], forward[letters[0]][0]
    openings["spread"] = openings.get("spread", 0) + _c_ln_c(alike) - _c_ln_c(alike - 1)


def _remove(trie: _Trie, word: str, ends: Sequence[int]) -> list[_Credit]:
    """Take a word out of one trie, and return the counts that it gave to the opposite one."""
    dropped = None
    for end in reversed(ends):
        types, continuations, is_word, free, fork = trie[string := word[:end]]
        if types == 1:
            del trie[dropped := string]
            continue
        if dropped is not None:
            continuations = tuple([each for each in continuations if string + each != dropped])
        trie[string] = (types - 1, continuations, is_word and string != word, free, fork)
        dropped = None
    return _insert(ChainMap({}, trie), word, ends)


def _forget(tables: OpenTables, word: str, spelling: Spelling) -> None:
    forward, backward, ends = tables[_FORWARD], tables[_BACKWARD], offsets(spelling.letters(word))
    openings, alike = tables[_OPENINGS], forward[word[: ends[1]]][0]
    openings["spread"] += _c_ln_c(alike - 1) - _c_ln_c(alike)
    due_backward = _remove(forward, word, ends)
    due_forward = _remove(backward, word[::-1], _mirrored(ends))
    for trie, credits in ((backward, due_backward), (forward, due_forward)):
        for remainder, is_free, forks in credits:
            if remainder in trie:
                types, continuations, is_word, free, fork = trie[remainder]
                trie[remainder] = (types, continuations, is_word, free - is_free, fork - forks)
    if "" not in forward:
        del openings["spread"]


class _Side:
    """One trie, counted in bulk: in a sorted list, the words under a node stand together."""

    def __init__(self, spelled: Iterable[Any]) -> None:
        self._spelled: list[Any] = sorted(spelled)
        self._words = [each if isinstance(each, str) else "".join(each) for each in self._spelled]
        self.nodes: dict[str, _Node] = {}
        # How often a rest, as the opposite trie spells it, follows a word or a part that forks.
        self.after_words: Counter[str] = Counter()
        self.after_forks: Counter[str] = Counter()
        if self._words:
            self._count("", 0, 0, len(self._words))

    def _count(self, string: str, depth: int, low: int, high: int) -> None:
        spelled, words, nodes, size = self._spelled, self._words, self.nodes, len(string)
        is_word = len(spelled[low]) == depth
        start, continuations = low + is_word, []
        while start < high:
            letters = spelled[start]
            letter, end = letters[depth], start + 1
            longer = string + letter
            continuations.append(letter)
            if end < high and spelled[end][depth] == letter:
                end = bisect_right(spelled, letter, end, high, key=itemgetter(depth))
                self._count(longer, depth + 1, start, end)
            else:
                for letter in letters[depth + 1 :]:
                    nodes[longer] = _alone_before(letter)
                    longer += letter
                nodes[longer] = _LEAF
            start = end
        nodes[string] = (high - low, tuple(continuations), is_word, 0, 0)
        is_free, forks = is_word and depth > 1, depth and len(continuations) > 1
        if is_free or forks:
            rests = [word[: size - 1 : -1] for word in words[low + is_word : high]]
            if is_free:
                self.after_words.update(rests)
            if forks:
                self.after_forks.update(rests)

    def credited(self, opposite: "_Side") -> dict[str, _Node]:
        """Return the nodes, with the free and fork counts that the opposite trie found."""
        nodes, frees, forks = self.nodes, opposite.after_words, opposite.after_forks
        for rest, free in frees.items():
            types, continuations, is_word, _, _ = nodes[rest]
            nodes[rest] = (types, continuations, is_word, free, forks.pop(rest, 0))
        for rest, fork in forks.items():
            types, continuations, is_word, _, _ = nodes[rest]
            nodes[rest] = (types, continuations, is_word, 0, fork)
        return nodes


@lru_cache(maxsize=2**14)
def _alone_before(letter: str) -> _Node:
    return (1, (letter,), False, 0, 0)


def _recount(analyses: Mapping[str, Analysis], spelling: Spelling) -> Recounted:
    ahead = list(map(spelling.letters, analyses))
    if all(isinstance(letters, str) for letters in ahead):
        behind: list[Sequence[str]] = [letters[::-1] for letters in ahead]
    else:
        ahead = [list(letters) for letters in ahead]
        behind = [[letter[::-1] for letter in reversed(letters)] for letters in ahead]
    forward, backward = _Side(ahead), _Side(behind)
    firsts = Counter([letters[0] for letters in ahead])
    return {
        _FORWARD: forward.credited(backward),
        _BACKWARD: backward.credited(forward),
        _OPENINGS: {"spread": sum(map(_c_ln_c, firsts.values()))} if firsts else {},
    }


TRIES = Index("tries", _recount, notice=_notice, forget=_forget)

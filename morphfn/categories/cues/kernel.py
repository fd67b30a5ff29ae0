"""The kernel of cues, and what follows from it (Ćavar and others, 2004, section 1.1)."""

from collections import Counter
from heapq import heapify, heappop, heappush
from typing import Final

import numpy as np
from attrs import frozen
from scipy.sparse import hstack, identity

from morphfn.categories.contexts import Array, Sparse, Text, contexts_of, neighbour_counts
from morphfn.categories.gold import Tagged, gold_of
from morphfn.categories.vectors import embed, hard_classes, one_thread, seed_of
from morphfn.learner.state import State, check_state

_OPEN_TAGS: Final = ("NOUN", "PROPN", "VERB", "ADJ", "ADV")


@frozen
class Kernel:
    """The kernel's `words` in the order chosen, the `closed` class, and the two `open` classes.

    `left` and `right` are the mean bits that a closed word shares with its neighbour there.
    """

    words: tuple[str, ...]
    closed: tuple[str, ...]
    open: tuple[tuple[str, ...], tuple[str, ...]]
    left: float
    right: float

    @property
    def side(self) -> str:
        """The side on which the closed words select: "left", "right" or "neither"."""
        return (
            "neither" if self.left == self.right else "left" if self.left > self.right else "right"
        )


@frozen
class SplitScore:
    """The share of tokens that a split gets right, and that of putting all on the larger side."""

    tokens: int
    accuracy: float
    baseline: float


@frozen
class KernelScores:
    """How well closed is told from open, and noun from verb, where there are such tokens."""

    closed_or_open: SplitScore | None
    noun_or_verb: SplitScore | None


def greedy_cover(reach: Sparse, wanted: Array) -> list[tuple[int, int]]:
    """Choose rows until the wanted columns are reached, and return each with the number it added.

    Each is the row that adds most, and in a tie the first.
    """
    missing, chosen = wanted.copy(), []

    def columns(row: int) -> Array:
        return np.asarray(reach.indices[reach.indptr[row] : reach.indptr[row + 1]])

    # A row's gain only falls, so an old one is a bound, and few need counting again.
    queue = [(-int(size), row) for row, size in enumerate(np.diff(reach.indptr)) if wanted[row]]
    heapify(queue)
    left = int(missing.sum())
    while left:
        bound, row = heappop(queue)
        gain = int(missing[columns(row)].sum())
        if gain == -bound:
            chosen.append((row, gain))
            missing[columns(row)] = False
            left -= gain
        elif gain:
            heappush(queue, (-gain, row))
    return chosen


def _mean_information(neighbours: Sparse, rows: Array, counts: Array) -> float:
    """Return the mean pointwise mutual information of some words' tokens and their neighbours."""
    pairs = neighbours[rows].tocoo()
    if not pairs.nnz:
        return 0.0
    shares, times = counts / counts.sum(), pairs.data.astype(float)
    bits = np.log2(times / counts.sum() / (shares[rows[pairs.row]] * shares[pairs.col]))
    return round(float((times * bits).sum() / times.sum()), 9)


def find_kernel(state: State, *, text: Text | None = None) -> Kernel:
    """Find a small set of words that is next to all the others, and the classes that it gives.

    The closed class is the kernel's words that added at least as many words as their mean.
    """
    contexts = contexts_of(state, text)
    words, counts = contexts.words, contexts.counts
    left, right = (side[:, :-1] for side in neighbour_counts(contexts))
    has_neighbour = (left + right).sum(axis=1) > 0
    chosen = greedy_cover((left + right + identity(len(words))).tocsr(), has_neighbour)
    closed = np.array([row for row, gain in chosen if gain * len(chosen) >= has_neighbour.sum()])
    others = np.setdiff1d(np.arange(len(words)), closed)
    halves = np.zeros(len(others), int)
    if len(others):
        with one_thread():
            frames = hstack([left[others][:, closed], right[others][:, closed]], format="csr")
            halves = hard_classes(embed(frames, seed_of(state)), counts[others], 2, seed_of(state))
    first, second = sorted(
        (others[halves == half] for half in (0, 1)), key=lambda r: -counts[r].sum()
    )

    def named(rows: Array) -> tuple[str, ...]:
        return tuple(words[row] for row in rows.tolist())

    return Kernel(
        tuple(words[row] for row, _ in chosen),
        named(closed),
        (named(first), named(second)),
        _mean_information(left, closed, counts),
        _mean_information(right, closed, counts),
    )


def _split_score(table: Counter[tuple[bool, bool]], either_way: bool) -> SplitScore | None:
    if not (tokens := table.total()):
        return None
    agree, truly = table[True, True] + table[False, False], table[True, True] + table[False, True]
    right = max(agree, tokens - agree) if either_way else agree
    return SplitScore(tokens, right / tokens, max(truly, tokens - truly) / tokens)


def score_kernel(state: State, kernel: Kernel, tagged: Tagged) -> KernelScores:
    """Score a kernel's two splits. The second counts the open words tagged NOUN or VERB.

    A word that the kernel has not met counts as open, and is in neither half.
    """
    closed, first, second = set(kernel.closed), set(kernel.open[0]), set(kernel.open[1])
    closedness: Counter[tuple[bool, bool]] = Counter()
    halves: Counter[tuple[bool, bool]] = Counter()
    gold = gold_of(tagged, check_state(state).recipe.spelling)
    for word, tags in gold.tags_by_word().items():
        for tag, count in tags.items():
            closedness[word in closed, tag not in _OPEN_TAGS] += count
            if tag in ("NOUN", "VERB") and (word in first or word in second):
                halves[word in first, tag == "NOUN"] += count
    has_open_tag = any(tag in _OPEN_TAGS for tag in gold.names)
    return KernelScores(
        _split_score(closedness, False) if has_open_tag else None, _split_score(halves, True)
    )

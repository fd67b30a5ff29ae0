"""The cheapest few of all the ways to cut a word, found without listing them all."""

from collections.abc import Callable, Sequence
from typing import Final

from morphfn.values import cut_at

# No piece but the whole word is longer, so the work grows only in step with the word's length.
LONGEST_PIECE: Final = 24


def cheapest_paths(
    word: str, ends: Sequence[int], cost_of: Callable[[int, int], float | None], most: int
) -> list[tuple[str, ...]]:
    """Return the `most` cheapest segmentations. `cost_of(start, end)` is None for no piece.

    >>> cheapest_paths("abc", range(4), lambda start, end: (end - start) ** 2, 2)
    [('a', 'b', 'c'), ('a', 'bc')]
    """
    best: list[list[tuple[float, tuple[int, ...]]]] = [[(0.0, ())]]
    for last in range(1, len(ends)):
        paths = []
        for first in range(max(0, last - LONGEST_PIECE), last):
            if best[first] and (cost := cost_of(first, last)) is not None:
                paths += [(spent + cost, (*cuts, ends[last])) for spent, cuts in best[first]]
        best.append(sorted(paths)[:most])
    return [cut_at(word, cuts[:-1]) for _, cuts in best[-1]]

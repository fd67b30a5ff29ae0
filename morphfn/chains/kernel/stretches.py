"""Parting a word at its hyphens into the pieces that the kernel reads."""

from collections.abc import Sequence
from typing import Final

from morphfn.chains.kernel import layout
from morphfn.spelling import Spelling, offsets
from morphfn.values import HYPHEN

# A piece's letters, the offset in the word of each of its places, and what is believed of it.
Stretch = tuple[Sequence[str], Sequence[int], str]

_EVERY_OFFSET: Final = tuple(range(layout.PLACES))


def of(word: str, belief: str, spelling: Spelling) -> list[Stretch]:
    """Return the stretches between hyphens that are short enough to be read.

    >>> [(letters, list(ends)) for letters, ends, _ in of("so-so", "", Spelling())]
    [('so', [0, 1, 2]), ('so', [3, 4, 5])]
    """
    letters = word if word.isascii() and not spelling.symbols else spelling.letters(word)
    if letters is word and len(word) <= layout.LONGEST and HYPHEN not in word:
        return [(word, _EVERY_OFFSET, belief)]
    ends, spans, start = offsets(letters), [], 0
    for place in range(len(letters) + 1):
        if place == len(letters) or letters[place] == HYPHEN:
            if 0 < place - start <= layout.LONGEST:
                spans.append((start, place))
            start = place + 1
    beliefs = belief.split("/") if belief and spans else [""] * len(spans)
    return [
        (letters[a:b], ends[a : b + 1], text) for (a, b), text in zip(spans, beliefs, strict=True)
    ]


def is_one_piece(word: str, found: list[Stretch]) -> bool:
    """Say whether a word's stretches are one, which is all of it."""
    return len(found) == 1 and (found[0][0] is word or HYPHEN not in word)


def cut_by_bits(word: str, ends: Sequence[int], cuts: int) -> tuple[str, ...]:
    """Split a word of one piece at each place whose bit is set."""
    morphs, start, place = [], 0, 0
    while cuts := cuts >> 1:
        place += 1
        if cuts & 1:
            end = ends[place]
            morphs.append(word[start:end])
            start = end
    morphs.append(word[start:])
    return tuple(morphs)

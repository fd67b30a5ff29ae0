"""Finding which tokens of one line stand under which of another."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Final

from morphfn.formats.interlinear.marks import BLANK, MARKS
from morphfn.formats.interlinear.words import is_word

# Toolbox lines up columns by bytes, and people by characters.
_MEASURES: Final[tuple[Callable[[str], int], ...]] = (lambda text: len(text.encode()), len)
# How far two lines may run apart, what a token without a partner costs, and how alike two must be.
_DRIFT: Final = 12
_GAP: Final = 0.2
_AKIN: Final = 0.5

# A token keeps a no-break space that ties it to the next, as that is no padding.
TOKEN: Final = re.compile(r"\S+(?:[^\S \t\n\r](?=\S))?")

# The tokens of a line that go together, by their places in it.
Group = list[int]


def by_marks(tokens: Sequence[str], tying: str = MARKS) -> list[Group]:
    """Gather the tokens of a line into words: a hyphen ties a token to its neighbour.

    >>> by_marks("un- tie -d the dog-s".split())
    [[0, 1, 2], [3], [4]]
    """
    groups: list[Group] = []
    for at, token in enumerate(tokens):
        if groups and (token[0] in tying or tokens[at - 1][-1] in tying):
            groups[-1].append(at)
        else:
            groups.append([at])
    return groups


def _starts(line: str, measure: Callable[[str], int]) -> Iterator[int]:
    column = 0
    for space, token in re.findall(r"(\s*)(\S+)", line.rstrip()):
        yield column + measure(space)
        column += measure(space + token)


def by_columns(above: str, line: str) -> list[Group] | None:
    """Gather the tokens that stand under each token above, if the columns line up."""
    for measure in _MEASURES if "  " in above + line else ():
        heads, starts = list(_starts(above, measure)), list(_starts(line, measure))
        worded = {at for at, token in zip(heads, above.split(), strict=True) if is_word(token)}
        if worded and starts and heads[0] <= starts[0] and worded <= set(starts):
            groups: list[Group] = [[] for _ in heads]
            for place, start in enumerate(starts):
                groups[bisect_right(heads, start) - 1].append(place)
            return groups
    return None


def by_count(above: Sequence[str], tokens: Sequence[str]) -> list[Group] | None:
    """Return a group of tokens for each word above, if they are as many, punctuation aside."""
    # A clitic may be written as a word of its own.
    for tying in (MARKS, MARKS.replace("=", ""), ""):
        groups = by_marks(tokens, tying)
        if len(groups) == len(above):
            return groups
        filled = [g for g in groups if any(is_word(tokens[at]) or BLANK in tokens[at] for at in g)]
        if len(filled) == sum(map(is_word, above)):
            rest = iter(filled)
            return [next(rest) if is_word(each) else [] for each in above]
    return None


@lru_cache(2**14)
def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


def likeness(one: str, other: str) -> float:
    """Say how alike the first letters of two texts are, from 0 to 1."""
    return SequenceMatcher(None, _letters(one[:300])[:100], _letters(other[:300])[:100]).ratio()


@lru_cache(2**14)
def _traits(text: str) -> frozenset[str]:
    letters = _letters(text)
    return frozenset([*letters, *map(str.__add__, f" {letters}", f"{letters} ")])


def _kinship(word: str, morphs: str) -> float:
    one, other = _traits(word), _traits(morphs)
    return 2 * len(one & other) / (len(one) + len(other))


def _by_spelling(words: Sequence[str], tokens: Sequence[str]) -> list[Group | None]:
    """Pair words and morphs that are alike. Where the lines are out of step, pair no others."""
    groups = by_marks(tokens, MARKS.replace("=", ""))
    below = ["".join([tokens[at] for at in each]) for each in groups]
    # Each cell has the best score so far, and how many words and groups its last move took.
    best = {(0, 0): (0.0, 0, 0)}
    for row in range(len(words) + 1):
        middle = row * len(groups) // (len(words) or 1)
        for at in range(max(0, middle - _DRIFT), min(len(groups), middle + _DRIFT) + 1):
            moves = [(-_GAP * is_word(words[row - 1]), 1, 0)] if row else []
            moves += [(-_GAP * is_word(below[at - 1]), 0, 1)] if at else []
            for size in range(1, at + 1) if row and is_word(words[row - 1]) else ():
                moves.append((_kinship(words[row - 1], "".join(below[at - size : at])), 1, size))
                # A clitic may go with its host, or be a word of its own.
                if size == _DRIFT or "=" not in below[at - size - 1][-1] + below[at - size][0]:
                    break
            found = [
                (best[row - a, at - b][0] + s, a, b)
                for s, a, b in moves
                if (row - a, at - b) in best
            ]
            best |= {(row, at): max(found)} if found else {}
    paired: list[Group | None] = [None] * len(words)
    row, at, is_in_step = len(words), len(groups), True
    while (row or at) and (row, at) in best:
        _, taken, size = best[row, at]
        row, at = row - taken, at - size
        if taken and size:
            paired[row] = [place for each in groups[at : at + size] for place in each]
        else:
            is_in_step &= not is_word(words[row] if taken else below[at])
    return [
        own
        if own and (is_in_step or _kinship(word, "".join([tokens[at] for at in own])) > _AKIN)
        else None
        for word, own in zip(words, paired, strict=True)
    ]


def under_words(text: str, line: str, tokens: Sequence[str]) -> Sequence[Group | None]:
    """Return the tokens of a line of morphs under each token of the text, or None if unclear."""
    words = text.split()
    if groups := by_columns(text, line) or by_count(words, tokens):
        # Lines may be out of step though they have as many words.
        pairs = [(word, tokens[own[0]]) for word, own in zip(words, groups, strict=True) if own]
        starts = [(_letters(word)[:1], _letters(morph)[:1]) for word, morph in pairs]
        unlike = sum(one != other for one, other in starts if one and other)
        if unlike < 2 or 4 * unlike < len(starts):
            return groups
    spelled = _by_spelling(words, tokens)
    moved = sum(own not in (None, old) for own, old in zip(spelled, groups or (), strict=False))
    return groups if groups and moved < 2 else spelled


def _joined(tokens: Sequence[str]) -> str:
    return "".join([each if each[-1].isspace() else f"{each} " for each in tokens]).rstrip(" ")


def unpadded(line: str) -> str:
    """Return a line with one space between any two tokens."""
    return _joined(TOKEN.findall(line))


def under_morphs(morphs: str, line: str) -> list[str] | None:
    """Return what a line of glosses or tags has for each token of the line of morphs."""
    above, tokens = morphs.split(), line.split()
    groups = by_columns(morphs, line)
    if groups is None and len(above) != len(tokens):
        groups = by_count(above, tokens)
        if groups is None:
            return _word_by_word(above, tokens)
    tied = TOKEN.findall(line)
    return tied if groups is None else [_joined([tied[at] for at in each]) for each in groups]


def _word_by_word(morphs: Sequence[str], tokens: Sequence[str]) -> list[str] | None:
    """Pair the glosses within each word, so that a slip in one costs no other its own."""
    words = by_marks(morphs)
    if (groups := by_count(["".join([morphs[at] for at in w]) for w in words], tokens)) is None:
        return None
    found = []
    for word, group in zip(words, groups, strict=True):
        parts = [tokens[at] for at in group]
        if len(parts) != len(word):
            parts = list(filter(None, re.split(f"[{MARKS}]", "".join(parts))))
        found += parts if len(parts) == len(word) else [""] * len(word)
    return found

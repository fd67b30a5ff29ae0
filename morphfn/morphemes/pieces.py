"""A normalised word as light morphemes, and the ways in which one word's give another's."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from morphfn.morphemes.inner import Insertion
from morphfn.morphemes.roots import SLOT, Places
from morphfn.parses import INFIX, PATTERN, REDUPLICANT, ROOT, Span
from morphfn.values import PREFIX, STEM, SUFFIX


class Piece(NamedTuple):
    """A morpheme's underlying form, its role, and the offsets of its letters."""

    form: str
    role: str
    spans: tuple[Span, ...]

    def spelled_in(self, word: str) -> str:
        """Return its letters in the word."""
        return "".join([word[start:end] for start, end in self.spans])


Pieces = tuple[Piece, ...]


def as_cut(morphs: Sequence[str], roles: Sequence[str]) -> Pieces:
    """Return morphs as they are spelled."""
    found, start = [], 0
    for morph, role in zip(morphs, roles, strict=True):
        found.append(Piece(morph, role, ((start, start := start + len(morph)),)))
    return tuple(found)


def shifted(pieces: Pieces, by: int) -> Pieces:
    """Move pieces along a word."""
    return tuple([Piece(f, r, tuple([(a + by, b + by) for a, b in s])) for f, r, s in pieces])


def moved(pieces: Pieces, at: Sequence[int]) -> Pieces:
    """Move each offset to where it is `at` in another spelling of the word."""
    spans = ([(at[a], at[b]) for a, b in each.spans if at[a] < at[b]] for each in pieces)
    return tuple([each._replace(spans=tuple(s)) for each, s in zip(pieces, spans, strict=True)])


def mirrored(pieces: Pieces, size: int) -> Pieces:
    """Count the offsets from the word's other end."""
    return tuple(
        [Piece(f, r, tuple([(size - b, size - a) for a, b in s[::-1]])) for f, r, s in pieces[::-1]]
    )


def resized(pieces: Pieces, size: int, new_size: int) -> Pieces:
    """Shorten or lengthen a word at its end. A piece that is left no letter is dropped."""
    if size == new_size:
        return pieces
    found = []
    for form, role, spans in pieces:
        kept = [(a, new_size if b == size else min(b, new_size)) for a, b in spans if a < new_size]
        if kept or role == STEM:
            found.append(Piece(form, role, tuple(kept)))
    return tuple(found)


def _joined(spans: Iterable[Span]) -> tuple[Span, ...]:
    found: list[Span] = []
    for start, end in sorted(spans):
        found.append((found.pop()[0] if found and found[-1][1] == start else start, end))
    return tuple(found)


def with_insertion(host: Pieces, insertion: Insertion, word: str) -> Pieces:
    """Put an infix or a copy into the pieces of its host.

    >>> host = as_cut(["sulat"], [STEM])
    >>> [each.spans for each in with_insertion(host, Insertion(INFIX, 1, 2), "sumulat")]
    [((0, 1), (3, 7)), ((1, 3),)]
    """
    role, start, size = insertion
    pieces = list(host)
    at = next(n for n, each in enumerate(pieces) if any(a <= start < b for a, b in each.spans))
    is_first = pieces[at].spans[0][0] == start
    if role == INFIX and is_first and at:
        # The learner cut the host just where the infix goes.
        before, after = pieces[(at := at - 1) : at + 2]
        kind = STEM if STEM in (before.role, after.role) else before.role
        pieces[at : at + 2] = [
            Piece(before.form + after.form, kind, _joined(before.spans + after.spans))
        ]
    elif role == REDUPLICANT and not is_first:
        start += size
    new = Piece(word[start : start + size], role, ((start, start + size),))
    for place, (form, its_role, spans) in enumerate(pieces):
        parts = [(a, min(b, start)) for a, b in spans if a < start]
        parts += [(max(a, start) + size, b + size) for a, b in spans if b > start]
        pieces[place] = Piece(form, its_role, tuple(parts))
    pieces.insert(at + (role == INFIX or not is_first), new)
    return tuple(pieces)


def with_root(pieces: Pieces, places: Places, word: str) -> Pieces:
    """Keep the affixes that lie outside a root, and call all else its pattern.

    >>> book = as_cut(["al", "kitab"], [PREFIX, STEM])
    >>> [each.form for each in with_root(book, (2, 4, 6), "alkitab")]
    ['al', 'ktb', '_i_a_']
    """
    before = [p for p in pieces if p.role == PREFIX and p.spans[-1][1] <= places[0]]
    after = [p for p in pieces if p.role == SUFFIX and p.spans[0][0] > places[-1]]
    start = before[-1].spans[-1][1] if before else 0
    end = after[0].spans[0][0] if after else len(word)
    root = Piece("".join([word[at] for at in places]), ROOT, _joined((at, at + 1) for at in places))
    gaps = tuple([(a + 1, b) for a, b in pairwise((start - 1, *places, end)) if a + 1 < b])
    form = "".join([SLOT if at in places else word[at] for at in range(start, end)])
    return (*before, root, *([Piece(form, PATTERN, gaps)] if gaps else []), *after)


def stems_in(pieces: Iterable[Piece]) -> list[str]:
    """Return the forms of the stems and roots."""
    return [form for form, role, _ in pieces if role in (STEM, ROOT)]

"""Writing to the counts: a new piece's letters, and the change from one belief to the next."""

from morphfn.chains.belief import Belief
from morphfn.chains.counts import Cursor
from morphfn.chains.layout import (
    AS_PREFIX,
    BEGINNING,
    BELIEFS,
    COUNT,
    CUTS,
    FORKS,
    FREE,
    FREE_SIDES,
    FREE_STEMS,
    GRAM,
    GRAM_AT_EDGE,
    GRAM_CUTS,
    GRAM_SPREAD,
    GRAM_SPREAD_ROW,
    GRAMS_ROW,
    INNER_STEMS,
    IS_WORD,
    LESSON_WEIGHT,
    LETTERS,
    LONGEST,
    MORPH,
    OUTER_ROW,
    SHARES,
    SIDE_FORKS,
    SIDE_IS_WORD,
    SPREAD,
    TAUGHT,
    TYPES_ROW,
    USES_ROW,
    VARIETY,
    WORDS_ROW,
    whole_zeros,
)
from morphfn.chains.piece import Piece

_ROW = LONGEST + 1


class Tally:
    """Changes the draft that the cursor is on, for the piece in hand."""

    def __init__(self, row: Cursor, piece: Piece) -> None:
        self.row, self.piece = row, piece
        self.longer = whole_zeros(_ROW)

    def count_letters(self) -> None:
        """Count the piece's beginnings, endings and grams, unless that has been done."""
        row, size = self.row, self.piece.size
        row.seek(self.piece.key(BEGINNING, 0, size))
        if row.get(IS_WORD):
            return
        self.piece.fetch_rows(row)
        row.open(WORDS_ROW)
        row.add(COUNT, 1)
        row.add(LETTERS, size)
        self._count_edges(0)
        self._count_edges(1)
        for length in range(min(size, 5), 0, -1):
            self._count_grams(length)

    def _count_edges(self, side: int) -> None:
        row, piece = self.row, self.piece
        row.open(piece.edge_key(side, piece.size))
        following = row.add(IS_WORD, 1)
        for length in range(piece.size, 0, -1):
            row.open(piece.edge_key(side, length))
            if following == 1:
                row.add(VARIETY, 1)
            else:
                row.add(SPREAD, piece.gain(following))
            following = row.add(COUNT, 1)

    def _count_grams(self, length: int) -> None:
        """Count the grams of a length, given in `longer` the new counts of the next longer."""
        row, piece, last = self.row, self.piece, self.piece.size - length
        spread = before = 0
        for start in range(last + 1):
            row.open(piece.key(GRAM, start, start + length))
            count = row.add(COUNT, 1)
            if length == 1:
                spread += piece.gain(count)
                row.add(GRAM_AT_EDGE, start == last)
                row.add(GRAM_AT_EDGE + 1, start == 0)
            elif length % 2 == 0:
                after = row.add(GRAM_AT_EDGE, 1) if start == last else self.longer[start]
                before = before if start else row.add(GRAM_AT_EDGE + 1, 1)
                row.add(GRAM_SPREAD, piece.gain(after))
                row.add(GRAM_SPREAD + 1, piece.gain(before))
                spread += piece.gain(count) - piece.gain(after)
                before = after
            self.longer[start] = count
        row.open(GRAMS_ROW)
        row.add(length, last + 1)
        row.open(GRAM_SPREAD_ROW)
        row.add(length, spread)

    def change(self, old: Belief, new: Belief) -> None:
        """Count a new belief in place of an old one, touching only the rows that differ."""
        free_sides = 0
        for place in range(1, self.piece.size):
            if old.cuts[place] != new.cuts[place] or old.flags[place] != new.flags[place]:
                self._change_place(old, new, place)
                free_sides += (new.flags[place] & 1) + (new.flags[place] >> 1 & 1)
                free_sides -= (old.flags[place] & 1) + (old.flags[place] >> 1 & 1)
        self.row.open(WORDS_ROW)
        self.row.add(FREE_SIDES, free_sides)
        self.row.add(FREE_STEMS, new.free_stems - old.free_stems)
        self.row.add(INNER_STEMS, new.inner_stems - old.inner_stems)
        self.row.add(BELIEFS, new.is_held - old.is_held)
        for number in range(new.use_count):
            self._change_use(old, new, new.uses[number])
        for number in range(old.use_count):
            if not new.shares[old.uses[number]]:
                self._change_use(old, new, old.uses[number])

    def _change_place(self, old: Belief, new: Belief, place: int) -> None:
        row, piece, cuts = self.row, self.piece, new.cuts[place] - old.cuts[place]
        for side in range(2):
            # An edge's row counts what is true of the rest of the word, on the other side.
            was, now = old.flags[place] >> 1 - side, new.flags[place] >> 1 - side
            free = (now & SIDE_IS_WORD) - (was & SIDE_IS_WORD)
            forks = ((now & SIDE_FORKS) - (was & SIDE_FORKS)) // SIDE_FORKS
            if cuts or free or forks:
                row.open(piece.edge_key(side, piece.size - place if side else place))
                row.add(FREE, free)
                row.add(FORKS, forks)
                row.add(CUTS, cuts)
        for left in range(1, min(place, 2) + 1 if cuts else 0):
            for right in range(1, min(piece.size - place, 2) + 1):
                row.open(piece.key(GRAM, place - left, place + right))
                row.add(GRAM_CUTS + left - 1, cuts)

    def _change_use(self, old: Belief, new: Belief, use: int) -> None:
        row, change = self.row, new.shares[use] - old.shares[use]
        taught = new.shares[use] * new.is_taught - old.shares[use] * old.is_taught
        if not change and not taught:
            return
        start, end, role = use // 3 // _ROW, use // 3 % _ROW, use % 3
        weighted = change + taught * (LESSON_WEIGHT - 1)
        row.open(self.piece.key(MORPH, start, end))
        count = row.add(COUNT + role, weighted)
        row.add(TAUGHT + role, taught)
        if types := min(count, SHARES) - min(count - weighted, SHARES):
            row.open(TYPES_ROW)
            row.add(COUNT + role, types)
        row.open(USES_ROW)
        row.add(COUNT + role, change)
        row.add(TAUGHT + role, taught)
        if start == 0 if role == AS_PREFIX else end == self.piece.size:
            row.open(OUTER_ROW)
            row.add(COUNT + role, change)

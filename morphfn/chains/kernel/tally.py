"""Writing to the counts: a piece's letters, and the change from one belief to the next."""

from morphfn.chains.kernel import layout
from morphfn.chains.kernel.belief import Belief
from morphfn.chains.kernel.counts import Cursor
from morphfn.chains.kernel.layout import whole_zeros
from morphfn.chains.kernel.piece import Piece


class Tally:
    """Changes the draft that the cursor is on, for the piece in hand."""

    def __init__(self, row: Cursor, piece: Piece) -> None:
        self.row, self.piece = row, piece
        self.longer = whole_zeros(layout.PLACES)

    def count_letters(self, sign: int) -> None:
        """Count the piece's beginnings, endings and grams in (+1) or out (-1), if not yet done."""
        row, size = self.row, self.piece.size
        row.seek(self.piece.key(layout.BEGINNING, 0, size))
        if row.get(layout.IS_WORD) == (sign > 0):
            return
        self.piece.fetch_rows(row)
        row.open(layout.WORDS_ROW)
        row.add(layout.COUNT, sign)
        row.add(layout.LETTERS, sign * size)
        self._count_edges(layout.LEFT, sign)
        self._count_edges(layout.RIGHT, sign)
        # Longest first, as each length reads in `longer` the counts of the one before.
        for length in range(min(size, layout.LONGEST_GRAM), 0, -1):
            self._count_grams(length, sign)

    def _step(self, column: int, sign: int) -> int:
        """Change a number of the open row by one, and return the higher of its two values."""
        return self.row.add(column, sign) + (sign < 0)

    def _count_edges(self, side: int, sign: int) -> None:
        row, piece = self.row, self.piece
        row.open(piece.edge_key(side, piece.size))
        following = self._step(layout.IS_WORD, sign)
        for length in range(piece.size, 0, -1):
            row.open(piece.edge_key(side, length))
            if following == 1:
                row.add(layout.VARIETY, sign)
            else:
                row.add(layout.SPREAD, sign * piece.gain(following))
            following = self._step(layout.COUNT, sign)

    def _count_grams(self, length: int, sign: int) -> None:
        row, piece, last = self.row, self.piece, self.piece.size - length
        spread = before = 0
        for start in range(last + 1):
            row.open(piece.key(layout.GRAM, start, start + length))
            count = self._step(layout.COUNT, sign)
            if length == 1:
                spread += piece.gain(count)
                row.add(layout.GRAM_AT_EDGE, sign * (start == last))
                row.add(layout.GRAM_AT_EDGE + 1, sign * (start == 0))
            elif length % 2 == 0:
                after = (
                    self.longer[start] if start < last else self._step(layout.GRAM_AT_EDGE, sign)
                )
                before = before if start else self._step(layout.GRAM_AT_EDGE + 1, sign)
                row.add(layout.GRAM_SPREAD, sign * piece.gain(after))
                row.add(layout.GRAM_SPREAD + 1, sign * piece.gain(before))
                spread += piece.gain(count) - piece.gain(after)
                before = after
            self.longer[start] = count
        row.open(layout.GRAMS_ROW)
        row.add(length, sign * (last + 1))
        row.open(layout.GRAM_SPREAD_ROW)
        row.add(length, sign * spread)

    def change(self, old: Belief, new: Belief) -> None:
        """Count a new belief in place of an old one, touching only the rows that differ."""
        free_sides = 0
        for place in range(1, self.piece.size):
            if old.cuts[place] != new.cuts[place] or old.flags[place] != new.flags[place]:
                self._change_place(old, new, place)
                free_sides += (new.flags[place] & 1) + (new.flags[place] >> 1 & 1)
                free_sides -= (old.flags[place] & 1) + (old.flags[place] >> 1 & 1)
        self.row.open(layout.WORDS_ROW)
        self.row.add(layout.FREE_SIDES, free_sides)
        self.row.add(layout.FREE_STEMS, new.free_stems - old.free_stems)
        self.row.add(layout.INNER_STEMS, new.inner_stems - old.inner_stems)
        self.row.add(layout.BELIEFS, new.is_held - old.is_held)
        if new.level != old.level:
            self.row.open(layout.REPEATS_ROW)
            self.row.add(layout.COUNT, new.repeats() - old.repeats())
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
            free = (now & layout.SIDE_IS_WORD) - (was & layout.SIDE_IS_WORD)
            forks = ((now & layout.SIDE_FORKS) - (was & layout.SIDE_FORKS)) // layout.SIDE_FORKS
            if cuts or free or forks:
                row.open(piece.edge_key(side, piece.size - place if side else place))
                row.add(layout.FREE, free)
                row.add(layout.FORKS, forks)
                row.add(layout.CUTS, cuts)
        if not cuts:
            return
        for side in range(2):
            row.open(piece.key(layout.GRAM, place - 1 + side, place + side))
            row.add(layout.GRAM_CUTS + side, cuts)
        for left in range(1, min(place, 2) + 1):
            for right in range(1, min(piece.size - place, 2) + 1):
                row.open(piece.key(layout.GRAM, place - left, place + right))
                row.add(layout.GRAM_CUTS + left - 1, cuts)

    def _change_use(self, old: Belief, new: Belief, use: int) -> None:
        row, change = self.row, new.shares[use] - old.shares[use]
        taught = new.shares[use] * new.is_taught - old.shares[use] * old.is_taught
        if not change and not taught:
            return
        start, end, role = use // 3 // layout.PLACES, use // 3 % layout.PLACES, use % 3
        weighted = change + taught * (layout.LESSON_WEIGHT - 1)
        row.open(self.piece.key(layout.MORPH, start, end))
        count = row.add(layout.COUNT + role, weighted)
        row.add(layout.TAUGHT + role, taught)
        if types := min(count, layout.SHARES) - min(count - weighted, layout.SHARES):
            row.open(layout.TYPES_ROW)
            row.add(layout.COUNT + role, types)
        row.open(layout.USES_ROW)
        row.add(layout.COUNT + role, change)
        row.add(layout.TAUGHT + role, taught)
        if start == 0 if role == layout.AS_PREFIX else end == self.piece.size:
            row.open(layout.OUTER_ROW)
            row.add(layout.COUNT + role, change)

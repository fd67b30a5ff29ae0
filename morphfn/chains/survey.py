"""What the counts say of a piece's beginnings, endings and grams, leaving out the piece itself."""

import math

from morphfn.chains.belief import Belief
from morphfn.chains.counts import Cursor
from morphfn.chains.layout import (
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
    LESSONS,
    LETTERS,
    LOG_UNIT,
    LONGEST,
    SHARES,
    SIDE_FORKS,
    SIDE_IS_WORD,
    SPREAD,
    USES_ROW,
    VARIETY,
    WORDS_ROW,
    whole_zeros,
    zeros,
)
from morphfn.chains.piece import Piece

_ROW = LONGEST + 1


class Edge:
    """The other words that share the piece's first (or last) letters, by the number of letters."""

    def __init__(self, side: int) -> None:
        self.side = side
        self.count = whole_zeros(_ROW + 1)
        self.is_word = whole_zeros(_ROW)
        self.variety = whole_zeros(_ROW)
        self.entropy = zeros(_ROW)
        self.free = whole_zeros(_ROW)
        self.forks = whole_zeros(_ROW)
        self.cuts = whole_zeros(_ROW)

    def gather(self, row: Cursor, piece: Piece, own: int, belief: Belief) -> None:
        """Read the rows. `own` is 1 if they count the piece, of which they hold `belief`."""
        size, side = piece.size, self.side
        row.seek(piece.edge_key(side, size))
        self.count[size], self.count[size + 1] = row.get(COUNT) - own, 0
        for length in range(size - 1, 0, -1):
            row.seek(piece.edge_key(side, length))
            place, following = size - length if side else length, self.count[length + 1]
            count = self.count[length] = row.get(COUNT) - own
            self.is_word[length] = row.get(IS_WORD)
            self.variety[length] = row.get(VARIETY) - (0 if following else own)
            self.entropy[length] = 0.0
            if count > following and count > 1:
                spread = row.get(SPREAD) - own * piece.gain(following + 1)
                self.entropy[length] = math.log(count) - spread / (count * LOG_UNIT)
            flags = belief.flags[place] >> 1 - side
            self.free[length] = row.get(FREE) - (flags & SIDE_IS_WORD)
            self.forks[length] = row.get(FORKS) - (flags & SIDE_FORKS != 0)
            self.cuts[length] = row.get(CUTS) - belief.cuts[place]


class Survey:
    """Both edges, the grams, and the vocabulary as a whole.

    The gram of k letters from place p is at 6 * p + k. What it has for each side, or for each of
    its first two places, is at twice that and the next.
    """

    def __init__(self, row: Cursor, piece: Piece, belief: Belief) -> None:
        self.row, self.piece, self.belief = row, piece, belief
        self.left, self.right = Edge(0), Edge(1)
        self.gram_count = whole_zeros(6 * _ROW)
        self.gram_spread = whole_zeros(12 * _ROW)
        self.gram_at_edge = whole_zeros(12 * _ROW)
        self.gram_cuts = whole_zeros(12 * _ROW)
        self.mean_entropy = zeros(5)

    def gather(self) -> None:
        """Read all that the counts have on the piece in hand."""
        row, piece = self.row, self.piece
        piece.fetch_rows(row)
        row.seek(piece.key(BEGINNING, 0, piece.size))
        self.own = own = row.get(IS_WORD)
        self._gather_totals()
        self.left.count[0] = self.right.count[0] = self.words
        self.left.gather(row, piece, own, self.belief)
        self.right.gather(row, piece, own, self.belief)
        for start in range(piece.size):
            for length in range(1, 6 if start + 5 <= piece.size else piece.size - start + 1):
                row.seek(piece.key(GRAM, start, start + length))
                at = 6 * start + length
                self.gram_count[at] = row.get(COUNT) - own
                if length < 5:
                    self._gather_gram(2 * at, length)

    def _gather_gram(self, at: int, length: int) -> None:
        row = self.row
        if length > 1:
            self.gram_cuts[at], self.gram_cuts[at + 1] = row.get(GRAM_CUTS), row.get(GRAM_CUTS + 1)
        if length % 2 == 0:
            self.gram_spread[at] = row.get(GRAM_SPREAD)
            self.gram_spread[at + 1] = row.get(GRAM_SPREAD + 1)
        if length in (1, 4):
            self.gram_at_edge[at] = row.get(GRAM_AT_EDGE)
            self.gram_at_edge[at + 1] = row.get(GRAM_AT_EDGE + 1)

    def _gather_totals(self) -> None:
        row = self.row
        row.seek(WORDS_ROW)
        self.words = row.get(COUNT) - self.own
        self.letters = row.get(LETTERS) - self.own * self.piece.size
        self.beliefs, self.lessons = row.get(BELIEFS), row.get(LESSONS)
        self.free_sides = row.get(FREE_SIDES)
        self.free_stems = (row.get(FREE_STEMS) / SHARES + 4) / (row.get(INNER_STEMS) / SHARES + 10)
        self.word_length = (self.letters + 6) / (self.words + 1)
        row.seek(USES_ROW)
        uses = (row.get(COUNT) + row.get(COUNT + 1) + row.get(COUNT + 2)) / SHARES
        self.cuts = max(uses - self.beliefs, 0.0)
        row.seek(GRAMS_ROW)
        letters, pairs, fours = row.get(1) + 1, row.get(2) + 1, row.get(4) + 1
        row.seek(GRAM_SPREAD_ROW)
        self.letter_entropy = math.log(letters) - row.get(1) / (letters * LOG_UNIT)
        self.mean_entropy[2] = row.get(2) / (pairs * LOG_UNIT)
        self.mean_entropy[4] = row.get(4) / (fours * LOG_UNIT)

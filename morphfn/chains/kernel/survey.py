"""What the counts say of a piece's beginnings, endings and grams, leaving out the piece itself."""

from morphfn.chains.kernel import layout
from morphfn.chains.kernel.arithmetic import Arithmetic
from morphfn.chains.kernel.belief import Belief
from morphfn.chains.kernel.counts import Cursor
from morphfn.chains.kernel.layout import whole_zeros, zeros
from morphfn.chains.kernel.piece import Piece


class Edge:
    """The other words that share the piece's first (or last) letters, by the number of letters."""

    def __init__(self, side: int, math: Arithmetic) -> None:
        self.side, self.math = side, math
        self.count = whole_zeros(layout.PLACES + 1)
        self.is_word = whole_zeros(layout.PLACES)
        self.variety = whole_zeros(layout.PLACES)
        self.entropy = zeros(layout.PLACES)
        self.free = whole_zeros(layout.PLACES)
        self.forks = whole_zeros(layout.PLACES)
        self.cuts = whole_zeros(layout.PLACES)

    def gather(self, row: Cursor, piece: Piece, own: int, belief: Belief) -> None:
        """Read the rows. `own` is 1 if they count the piece, of which they hold `belief`."""
        size, side = piece.size, self.side
        row.seek(piece.edge_key(side, size))
        self.count[size], self.count[size + 1] = row.get(layout.COUNT) - own, 0
        for length in range(size - 1, 0, -1):
            row.seek(piece.edge_key(side, length))
            place, following = size - length if side else length, self.count[length + 1]
            count = self.count[length] = row.get(layout.COUNT) - own
            self.is_word[length] = row.get(layout.IS_WORD)
            self.variety[length] = row.get(layout.VARIETY) - (0 if following else own)
            self.entropy[length] = 0.0
            if count > following and count > 1:
                spread = row.get(layout.SPREAD) - own * piece.gain(following + 1)
                self.entropy[length] = self.math.log(count) - spread / (count * layout.LOG_UNIT)
            flags = belief.flags[place] >> 1 - side
            self.free[length] = row.get(layout.FREE) - (flags & layout.SIDE_IS_WORD)
            self.forks[length] = row.get(layout.FORKS) - (flags & layout.SIDE_FORKS != 0)
            self.cuts[length] = row.get(layout.CUTS) - belief.cuts[place]


class Survey:
    """Both edges, the grams, and the vocabulary as a whole.

    What a gram has is under its start and its length, and then under a side or a place in it.
    """

    def __init__(self, row: Cursor, piece: Piece, belief: Belief, math: Arithmetic) -> None:
        self.row, self.piece, self.belief, self.math = row, piece, belief, math
        self.left, self.right = Edge(layout.LEFT, math), Edge(layout.RIGHT, math)
        self.gram_count = whole_zeros(layout.PLACES, layout.LONGEST_GRAM + 1)
        self.gram_spread = whole_zeros(layout.PLACES, layout.LONGEST_GRAM, 2)
        self.gram_at_edge = whole_zeros(layout.PLACES, layout.LONGEST_GRAM, 2)
        self.gram_cuts = whole_zeros(layout.PLACES, layout.LONGEST_GRAM, 2)
        self.mean_entropy = zeros(layout.LONGEST_GRAM)

    def gather(self) -> None:
        """Read all that the counts have on the piece in hand."""
        row, piece = self.row, self.piece
        piece.fetch_rows(row)
        row.seek(piece.key(layout.BEGINNING, 0, piece.size))
        self.own = own = row.get(layout.IS_WORD)
        self._gather_totals()
        self.left.count[0] = self.right.count[0] = self.words
        self.left.gather(row, piece, own, self.belief)
        self.right.gather(row, piece, own, self.belief)
        for start in range(piece.size):
            for length in range(1, min(piece.size - start, layout.LONGEST_GRAM) + 1):
                row.seek(piece.key(layout.GRAM, start, start + length))
                self.gram_count[start][length] = row.get(layout.COUNT) - own
                if length < layout.LONGEST_GRAM:
                    self._gather_gram(start, length)

    def _gather_gram(self, start: int, length: int) -> None:
        row = self.row
        pair = self.gram_cuts[start][length]
        pair[0], pair[1] = row.get(layout.GRAM_CUTS), row.get(layout.GRAM_CUTS + 1)
        if length % 2 == 0:
            pair = self.gram_spread[start][length]
            pair[0], pair[1] = row.get(layout.GRAM_SPREAD), row.get(layout.GRAM_SPREAD + 1)
        if length != 3:
            pair = self.gram_at_edge[start][length]
            pair[0], pair[1] = row.get(layout.GRAM_AT_EDGE), row.get(layout.GRAM_AT_EDGE + 1)

    def _gather_totals(self) -> None:
        row = self.row
        row.seek(layout.WORDS_ROW)
        self.words = row.get(layout.COUNT) - self.own
        self.letters = row.get(layout.LETTERS) - self.own * self.piece.size
        self.beliefs, self.lessons = row.get(layout.BELIEFS), row.get(layout.LESSONS)
        self.free_sides = row.get(layout.FREE_SIDES)
        self.free_stems = (row.get(layout.FREE_STEMS) / layout.SHARES + 4) / (
            row.get(layout.INNER_STEMS) / layout.SHARES + 10
        )
        self.word_length = (self.letters + 6) / (self.words + 1)
        row.seek(layout.USES_ROW)
        uses = (
            row.get(layout.COUNT) + row.get(layout.COUNT + 1) + row.get(layout.COUNT + 2)
        ) / layout.SHARES
        self.cuts = max(uses - self.beliefs, 0.0)
        row.seek(layout.GRAMS_ROW)
        letters, pairs, fours = row.get(1) + 1, row.get(2) + 1, row.get(4) + 1
        row.seek(layout.GRAM_SPREAD_ROW)
        self.letter_entropy = self.math.log(letters) - row.get(1) / (letters * layout.LOG_UNIT)
        self.mean_entropy[2] = row.get(2) / (pairs * layout.LOG_UNIT)
        self.mean_entropy[4] = row.get(4) / (fours * layout.LOG_UNIT)

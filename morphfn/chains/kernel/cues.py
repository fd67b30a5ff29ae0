"""The strings around a place, each of which lessons may find to speak for a cut or against one."""

from morphfn.chains.kernel import layout
from morphfn.chains.kernel.layout import whole_zeros, zeros
from morphfn.chains.kernel.piece import Piece

_MOST_CUES = 24
# How freely the lessons may weigh a cue: the variance of its prior.
_MORPH_FREEDOM = 2.5
_EDGE_FREEDOM = 1.0
_SHORT_FREEDOM = 0.7
_LONG_FREEDOM = 0.1
# A CUE row has a column for each place in its string, and then these for the string as a morph.
_AS_LEFT_MORPH = 6
_AS_RIGHT_MORPH = 7


class Cues:
    """The row, the column and the freedom of each cue that was found."""

    def __init__(self, piece: Piece) -> None:
        self.piece = piece
        self.keys, self.columns = whole_zeros(_MOST_CUES), whole_zeros(_MOST_CUES)
        self.freedom = zeros(_MOST_CUES)

    def find(self, place: int, cuts: int) -> int:
        """List and count the cues of a place, in a piece that has these cuts, a bit for each."""
        piece, start, end, found = self.piece, place - 1, place + 1, 4
        while start > 0 and not cuts >> start & 1:
            start -= 1
        while end < piece.size and not cuts >> end & 1:
            end += 1
        edges = layout.CUE + 1
        self._note(0, piece.key(layout.CUE, start, place), _AS_LEFT_MORPH, _MORPH_FREEDOM)
        self._note(1, piece.key(layout.CUE, place, end), _AS_RIGHT_MORPH, _MORPH_FREEDOM)
        self._note(2, piece.key(edges + layout.BEGINNING, 0, place), 1, _EDGE_FREEDOM)
        self._note(3, piece.key(edges + layout.ENDING, place, piece.size), 1, _EDGE_FREEDOM)
        for left in range(min(place, 4) + 1):
            for right in range(min(piece.size - place, 4) + 1):
                if 0 < left + right <= 4 and (left < 3 or not right) and (right < 3 or not left):
                    key = piece.key(layout.CUE, place - left, place + right)
                    freedom = _SHORT_FREEDOM if left + right <= 2 else _LONG_FREEDOM
                    self._note(found, key, 1 + left, freedom)
                    found += 1
        return found

    def _note(self, cue: int, key: int, column: int, freedom: float) -> None:
        self.keys[cue], self.columns[cue], self.freedom[cue] = key, column, freedom

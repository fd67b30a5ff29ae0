"""A word, or a stretch of one between hyphens, as the keys of all the strings within it."""

import math
from collections.abc import Sequence

from morphfn.chains.kernel import layout
from morphfn.chains.kernel.counts import Cursor
from morphfn.chains.kernel.layout import whole_zeros

# Two strings share a key about once in 10**19 pairs, which would only pool their counts.
_MULTIPLIER = 0x5851F42D4C957F2D
_SEED = 0x14057B7EF767814F
_MASK = 2**63 - 1
_GAINS_AT_HAND = 1024
_IS_COMPILED = not __file__.endswith(".py")


class Piece:
    """The letters being read. Places count letters, from 0 before the first to `size`."""

    def __init__(self) -> None:
        self.letters: Sequence[str] = ""
        self.size = 0
        self.codes = whole_zeros(layout.PLACES)
        self.keys: list[list[int]] = whole_zeros(layout.PLACES, layout.PLACES)
        self.gains: list[int] = whole_zeros(_GAINS_AT_HAND)
        for count in range(2, _GAINS_AT_HAND):
            self.gains[count] = self._gain(count)

    def spell(self, letters: Sequence[str]) -> None:
        """Take up at most LONGEST letters."""
        if letters is self.letters:
            return
        size = len(letters)
        if size > layout.LONGEST:
            raise ValueError("too many letters")
        self.letters, self.size = letters, size
        if isinstance(letters, str):
            text: str = letters
            for place in range(size):
                self.codes[place] = ord(text[place])
        else:
            for place in range(size):
                key, text = 0, letters[place]
                for character in text:
                    key = key * _MULTIPLIER + ord(character) & _MASK
                self.codes[place] = key
        for start in range(size):
            key = _SEED
            for end in range(start + 1, size + 1):
                key = ((key ^ key >> 29) + self.codes[end - 1]) * _MULTIPLIER & _MASK
                self.keys[start][end] = key

    def fetch_rows(self, row: Cursor) -> None:
        """Have the rows of the piece's edges and grams fetched, where waiting for them matters."""
        if not _IS_COMPILED:
            return
        for length in range(1, self.size + 1):
            row.expect(self.edge_key(layout.LEFT, length))
            row.expect(self.edge_key(layout.RIGHT, length))
            if 2 < length <= layout.LONGEST_GRAM:
                for start in range(self.size - length + 1):
                    row.expect(self.key(layout.GRAM, start, start + length))

    def key(self, kind: int, start: int, end: int) -> int:
        """Return the key of a kind of row for the letters between two places."""
        return self.keys[start][end] ^ kind

    def edge_key(self, side: int, length: int) -> int:
        """Return the key of the BEGINNING (on the LEFT) or the ENDING of a length."""
        return (self.keys[self.size - length][self.size] if side else self.keys[0][length]) ^ side

    def gain(self, count: int) -> int:
        """Return what n log n gains, in LOG_UNIT, as n rises by one to `count`."""
        return self.gains[count] if 0 <= count < _GAINS_AT_HAND else self._gain(count)

    def _gain(self, count: int) -> int:
        # No count up to a billion lies near enough to a half for a C library to round it otherwise.
        return int((math.log(count - 0.5) + 1) * layout.LOG_UNIT + 0.5)

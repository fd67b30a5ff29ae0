"""Rows of whole numbers under hashed keys: a persistent table that compiled code reads quickly.

The table is a stack of frozen layers, each under half the size of the one below. A draft is one
more layer, so it opens at once, and consecutive states share all the layers that it leaves alone.
"""

from array import array
from typing import Any

_WIDTH = 8
# A string's kinds of row have keys in a run. Their slots stay near each other, with room between.
_STRIDE = 9
_NO_CELLS = array("q", [0])


class Counts:
    """A layer: the rows that were written while it was open, over the layers `below`.

    >>> cursor, before = Cursor(), Counts(None, 0)
    >>> cursor.use(draft := before.opened())
    >>> cursor.open(77)
    >>> cursor.add(1, 5)
    5
    >>> before.rows(), draft.closed().rows()
    ({}, {77: (5, 0, 0, 0, 0, 0, 0)})
    """

    def __init__(self, below: "Counts | None", room: int) -> None:
        self.below = below
        # The first row stays empty. It stands for every key that has no row.
        self.used = _WIDTH
        self.store = array("q", [0]) * (_WIDTH * (room + 1))
        self.cells = self.store
        self._make_slots(room)

    def _make_slots(self, room: int) -> None:
        bits = 2
        while 1 << bits < 2 * room + 2:
            bits += 1
        self.slots = array("i", [0]) * (1 << bits)
        self.last_slot = (1 << bits) - 1
        for row in range(1, self.used // _WIDTH):
            self.slots[self._slot(self.cells[row * _WIDTH])] = row

    def _slot(self, key: int) -> int:
        slot = (key & self.last_slot) * _STRIDE & self.last_slot
        while (row := self.slots[slot]) and self.cells[row * _WIDTH] != key:
            slot = slot + 1 & self.last_slot
        return slot

    def _append(self, key: int, slot: int) -> int:
        at, rows = self.used, self.used // _WIDTH
        if at == len(self.cells):
            # An array grows in place, but only once compiled code has let go of its memory.
            self.cells = _NO_CELLS
            self.store.frombytes(bytes(8 * _WIDTH * (rows // 16 + 128)))
            self.cells = self.store
        self.cells[at] = key
        self.slots[slot] = rows
        self.used += _WIDTH
        if 2 * rows > self.last_slot:
            self._make_slots(rows + 128)
        return at

    def _take(self, other: "Counts") -> None:
        for row in range(1, other.used // _WIDTH):
            start = row * _WIDTH
            slot = self._slot(other.cells[start])
            at = self.slots[slot] * _WIDTH or self._append(other.cells[start], slot)
            for column in range(1, _WIDTH):
                self.cells[at + column] = other.cells[start + column]

    def opened(self) -> "Counts":
        """Return a draft, the only kind of layer that a cursor may write to."""
        return Counts(self if self.used > _WIDTH else self.below, 0)

    def closed(self) -> "Counts":
        """Turn a draft, which must not be written to again, into a table."""
        if self.used == _WIDTH and self.below is not None:
            return self.below
        layers, used, below = [self], self.used, self.below
        while below is not None and 2 * used > below.used:
            layers.append(below)
            used += below.used
            below = below.below
        if len(layers) == 1:
            return self
        merged = Counts(below, used // _WIDTH)
        for layer in reversed(layers):
            merged._take(layer)
        return merged

    def rows(self) -> dict[int, tuple[int, ...]]:
        """Return the rows that hold anything, by their keys."""
        found = {} if self.below is None else self.below.rows()
        cells = list(self.cells[: self.used])
        for at in range(_WIDTH, self.used, _WIDTH):
            found[cells[at]] = tuple(cells[at + 1 : at + _WIDTH])
        return {key: row for key, row in found.items() if any(row)}

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Counts) and self.rows() == other.rows())

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (self.below, array("q", bytes(self.cells[: self.used])))


def _restored(below: Counts | None, cells: "array[int]") -> Counts:
    counts = Counts(below, 0)
    counts.store, counts.cells, counts.used = cells, cells, len(cells)
    counts._make_slots(counts.used // _WIDTH)
    return counts


class Cursor:
    """One reader's place in the counts, so that reading changes nothing that others share."""

    def use(self, counts: Counts) -> None:
        """Work on these counts from now on."""
        self.top = self.layer = counts
        self.at = self.fetched = 0

    def seek(self, key: int) -> None:
        """Go to a row to read it. A missing row reads as zeros."""
        layer = self.top
        while not (row := layer.slots[layer._slot(key)]) and layer.below is not None:
            layer = layer.below
        self.layer, self.at = layer, row * _WIDTH

    def expect(self, key: int) -> None:
        """Start to fetch a row from memory. With no branch to wait on, many fetches overlap."""
        top = self.top
        at = top.slots[(key & top.last_slot) * _STRIDE & top.last_slot] * _WIDTH
        self.fetched ^= top.cells[at] ^ top.cells[at + _WIDTH - 1]

    def open(self, key: int) -> None:
        """Go to a row of a draft to change it."""
        top = self.top
        slot = top._slot(key)
        at = top.slots[slot] * _WIDTH
        if not at and top.below is None:
            at = top._append(key, slot)
        elif not at:
            self.seek(key)
            at = top._append(key, slot)
            if self.at:
                for column in range(1, _WIDTH):
                    top.cells[at + column] = self.layer.cells[self.at + column]
        self.layer, self.at = top, at

    def get(self, column: int) -> int:
        """Return a number of the row."""
        return self.layer.cells[self.at + column]

    def add(self, column: int, change: int) -> int:
        """Change a number of the open row, and return it."""
        value = self.layer.cells[self.at + column] + change
        self.layer.cells[self.at + column] = value
        return value

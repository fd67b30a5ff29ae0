"""How much JSON a model file of a given size may unpack to.

gzip shrinks a repeated pattern a thousandfold, and parsing swells it twentyfold again, so a small
file could take all memory. A real model's lists and objects hold words, which shrink far less.
"""

from typing import Final

from attrs import frozen

# Bytes of memory, at worst, for a character of the text and for a value parsed from it.
_CHARACTER, _VALUE = 6, 64
# Each limit is what any file may hold, and what it may hold for each of its bytes, if that is more.
_MEMORY: Final = (600_000_000, 400)
_LISTS: Final = (500_000, 4)
_KEYS: Final = (100_000, 4)


@frozen
class Load:
    """What some JSON costs to open, judged by its punctuation alone.

    >>> Load().plus(b'{"a":[[],[]]}')
    Load(memory=142, lists=4, keys=1)
    """

    memory: int = 0
    lists: int = 0
    keys: int = 0

    def plus(self, text: bytes) -> "Load":
        """Add a further piece of the text."""
        return Load(
            self.memory + _CHARACTER * len(text) + _VALUE * text.count(b","),
            self.lists + text.count(b"[") + text.count(b"{"),
            self.keys + text.count(b":"),
        )

    def suits(self, size: int) -> bool:
        """Say whether a model that takes `size` bytes in its file can be this much."""
        limited = ((self.memory, _MEMORY), (self.lists, _LISTS), (self.keys, _KEYS))
        return all(amount <= max(least, rate * size) for amount, (least, rate) in limited)

"""Randomness as a pure function of a key, the same in every process and Python version."""

from collections.abc import Iterator
from typing import Final

_MASK: Final = 2**64 - 1
_GOLDEN: Final = 0x9E3779B97F4A7C15


def _mix(bits: int) -> int:
    # SplitMix64's finaliser. Seeding `random.Random` for each decision costs ten times as much.
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9 & _MASK
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB & _MASK
    return bits ^ bits >> 31


def make_key(*numbers: int) -> int:
    """Fold numbers into a 64-bit key.

    >>> make_key(0, 1, 2) == make_key(0, 1, 2) != make_key(0, 2, 1)
    True
    """
    key = 0
    for number in numbers:
        key = _mix(key + number + _GOLDEN & _MASK)
    return key


def uniforms(key: int) -> Iterator[float]:
    """Yield the endless stream of numbers in [0, 1) that belongs to a key.

    >>> round(next(uniforms(0)), 4)
    0.0782
    """
    while True:
        # Knuth's 64-bit congruential step. Its high bits are sound, and the key is well mixed.
        key = key * 6364136223846793005 + 1442695040888963407 & _MASK
        yield (key >> 11) / 2**53

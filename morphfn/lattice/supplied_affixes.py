"""The head start that the lattice gives to affixes which the user supplied."""

from collections.abc import Mapping
from typing import Any, Final

from attrs import frozen

SuppliedAffixes = Mapping[tuple[str, str], bool]

# A supplied affix counts for at least these few uses and this share of all uses of its role.
_FEW_USES: Final = 5
_SHARE_OF_USES: Final = 0.01


@frozen
class WithSupplied:
    """The counts of one role's morphs, in which the supplied affixes have a head start."""

    _counts: Mapping[str, int]
    _supplied: SuppliedAffixes
    _role: str
    _uses: float

    def get(self, morph: str, default: Any) -> Any:
        """Return a morph's count, or `default` if it has none."""
        if (self._role, morph) not in self._supplied:
            return self._counts.get(morph, default)
        return max(self._counts.get(morph, 0), _FEW_USES + _SHARE_OF_USES * self._uses)


def longest_within(word: str, supplied: SuppliedAffixes) -> int:
    """Return the length of the longest supplied affix that the word holds.

    >>> longest_within("kindness", {("suffix", "ness"): True, ("suffix", "ation"): True})
    4
    """
    return max([len(text) for _, text in supplied if text in word], default=0)

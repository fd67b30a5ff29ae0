"""What the affixes that a user gave add to a word's odds."""

from collections.abc import Mapping, Sequence
from typing import Any, Final

from attrs import frozen

from morphfn.values import PREFIX, SUFFIX

Given = Mapping[tuple[str, str], bool]

# A given affix counts as if it had these few uses, and this share of all uses of its role, more.
_FEW_USES: Final = 5
_SHARE_OF_USES: Final = 0.02
_CUT_BONUS: Final = 2.0


@frozen
class WithGiven:
    """The counts of one role's morphs, in which the given affixes have a head start."""

    _counts: Mapping[str, int]
    _given: Given
    _role: str
    _uses: int

    def get(self, morph: str, default: Any) -> Any:
        """Return a morph's count, or `default` if it has none."""
        if (self._role, morph) not in self._given:
            return self._counts.get(morph, default)
        return self._counts.get(morph, 0) + _FEW_USES + _SHARE_OF_USES * self._uses


def cut_bonuses(word: str, ends: Sequence[int], given: Given) -> list[float]:
    """Favour each place that a chain of given affixes joins to its edge of the word.

    >>> cut_bonuses("abcd", range(5), {("suffix", "c"): True, ("suffix", "d"): True})
    [0.0, 0.0, 2.0, 2.0, 0.0]
    """
    after_prefixes, before_suffixes = [0], [len(word)]
    for end in ends[1:-1]:
        if any((PREFIX, word[start:end]) in given for start in after_prefixes):
            after_prefixes.append(end)
    for start in ends[-2:0:-1]:
        if any((SUFFIX, word[start:end]) in given for end in before_suffixes):
            before_suffixes.append(start)
    favoured = {*after_prefixes[1:], *before_suffixes[1:]}
    return [_CUT_BONUS * (end in favoured) for end in ends]

"""Telling clusters whose boundary lies between morphs from those whose boundary is misplaced."""

from collections import Counter
from collections.abc import Iterable, Set
from math import fsum, log2
from typing import Final

from morphfn.paramor.clusters import Cluster
from morphfn.paramor.schemes import SuffixesToStems

_LIKELY_BITS: Final = 0.5


def last_letter_entropy(stems: Iterable[str]) -> float:
    """Return, in bits, how much the last letters of some stems vary.

    >>> last_letter_entropy(["walk", "talk", "jump", "play"])
    1.5
    """
    counts = Counter(stem[-1] for stem in stems)
    total = counts.total()
    return fsum(count / total * log2(total / count) for count in counts.values())


def _stems_taking(suffixes: Set[str], stems_of: SuffixesToStems) -> set[str]:
    rarest, *others = sorted([stems_of[suffix] for suffix in suffixes], key=len)
    return set(rarest).intersection(*others)


def is_too_far_right(cluster: Cluster) -> bool:
    """Say whether the stems end so alike that their last letter belongs to the suffixes."""
    return last_letter_entropy(cluster.stems) < _LIKELY_BITS


def is_too_far_left(cluster: Cluster, stems_of: SuffixesToStems) -> bool:
    """Say whether moving past letters that all the suffixes start with reaches a likely boundary.

    The stems there are all that take a scheme's shortened suffixes, not only the cluster's own.
    """
    shift = 0
    while len({suffix[shift : shift + 1] for suffix in cluster.suffixes}) == 1:
        shift += 1
        moved = [{suffix[shift:] for suffix in scheme.suffixes} for scheme in cluster.schemes]
        stems = set().union(*[_stems_taking(suffixes, stems_of) for suffixes in moved])
        if last_letter_entropy(stems) >= _LIKELY_BITS:
            return True
    return False

"""Where each variant of an affix occurs, in words. For prefixes the hosts are read backwards."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Final

from morphfn.morphemes.variants import Clue, context

_MOST_LISTED: Final = 6
_LEAST_SHARE: Final = 0.04


def _tallies(hosts: Mapping[str, Sequence[str]], clue: Clue) -> dict[str, Counter[str]]:
    found: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for variant, its in hosts.items():
        for key, count in Counter([context(host, clue) for host in its]).items():
            found[key][variant] = count
    return found


def _won(tallies: Mapping[str, Counter[str]], team: Sequence[str], least: float) -> list[str]:
    """Return the contexts in which some variants together have more than a share of the words."""
    return [
        k for k, n in tallies.items() if k and sum(map(n.__getitem__, team)) > least * n.total()
    ]


def _commonest(counts: Mapping[str, int], total: int) -> list[str]:
    ranked = sorted(counts, key=lambda key: (-counts[key], key))[:_MOST_LISTED]
    return [key for key in ranked if counts[key] > _LEAST_SHARE * total]


def where(hosts: Mapping[str, Sequence[str]], vowels: frozenset[str], step: int) -> dict[str, str]:
    """Say where each of a morpheme's variants occurs.

    >>> where({"s": ["cat", "moth", "dog"], "es": ["box", "dish"]}, frozenset("aio"), 1)
    {'s': 'elsewhere', 'es': 'after sh, x'}
    """
    lasts, pairs = _tallies(hosts, 1), _tallies(hosts, 2)
    shapes = {
        variant: [each if each not in vowels else "" for each in variant] for variant in hosts
    }
    side, said, widest = (
        "after" if step > 0 else "before",
        {},
        max(hosts, key=lambda v: len(hosts[v])),
    )
    for variant, its in hosts.items():
        # Those that differ only in their vowels are told apart by the host's vowel.
        alike, parts = [each for each in hosts if shapes[each] == shapes[variant]], []
        if widest not in alike:
            near = {key: lasts[key][variant] for key in _won(lasts, alike, 0.75)}
            near |= {
                key: pairs[key][variant] for key in _won(pairs, alike, 0.5) if key[-1] not in near
            }
            letters = [each[::step] for each in _commonest(near, len(its))]
            is_vocalic = len(letters) > 2 and vowels.issuperset(letters)
            parts += (
                [f"{side} {'a vowel' if is_vocalic else ', '.join(letters)}"] if letters else []
            )
        if len(alike) > 1:
            tallies = _tallies({each: hosts[each] for each in alike}, vowels)
            far = _commonest(
                {key: tallies[key][variant] for key in _won(tallies, [variant], 0.5)}, len(its)
            )
            parts += [f"nearest vowel {', '.join(far)}"] if far else []
        said[variant] = "; ".join(parts) or ("elsewhere" if widest in alike else "in certain words")
    return said

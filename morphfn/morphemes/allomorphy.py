"""Where each variant of an affix occurs, in words. For prefixes the hosts are read backwards."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Final

from toolz import groupby

from morphfn.morphemes.variants import Clue, context

_MOST_LISTED: Final = 6
_LEAST_SHARE: Final = 0.01
_IN_HARMONY: Final = 0.6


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


def _by_harmony(hosts: Mapping[str, Sequence[str]], vowels: frozenset[str]) -> dict[str, list[str]]:
    """Return the vowels that call for each variant, if they account for most of its words."""
    tallies, found = _tallies(hosts, vowels), {}
    for variant, its in hosts.items():
        counts = {key: tallies[key][variant] for key in _won(tallies, [variant], 0.5)}
        if len(hosts) > 1 and sum(counts.values()) >= _IN_HARMONY * len(its):
            found[variant] = _commonest(counts, 3 * len(its))
    return found if len(found) > 1 else {}


def where(hosts: Mapping[str, Sequence[str]], vowels: frozenset[str], step: int) -> dict[str, str]:
    """Say where each of a morpheme's variants occurs.

    >>> where({"s": ["cat", "moth", "dog"], "es": ["box", "dish"]}, frozenset("aio"), 1)
    {'s': 'elsewhere', 'es': 'after sh, x'}
    """
    lasts, pairs, said = _tallies(hosts, 1), _tallies(hosts, 2), {}
    widest = max(hosts, key=lambda variant: len(hosts[variant]))
    # Those that differ only in their vowels may be told apart by the host's vowel.
    for alike in groupby(
        lambda text: tuple(c if c not in vowels else "" for c in text), hosts
    ).values():
        harmony = _by_harmony({each: hosts[each] for each in alike}, vowels)
        for variant in alike:
            team, parts = list(harmony) if variant in harmony else [variant], []
            if widest not in team:
                near = {key: lasts[key][variant] for key in _won(lasts, team, 0.75)}
                for last, keys in groupby(-1, _won(pairs, team, 0.5)).items():
                    if last not in near:
                        # A letter that counts after most others is named alone.
                        near |= (
                            {k: pairs[k][variant] for k in keys}
                            if len(keys) < 4
                            else {last: lasts[last][variant]}
                        )
                letters = [each[::step] for each in _commonest(near, len(hosts[variant]))]
                listed = "a vowel" if letters[2:] and vowels >= {*letters} else ", ".join(letters)
                parts += [f"{'after' if step > 0 else 'before'} {listed}"] if listed else []
            parts += [f"nearest vowel {', '.join(harmony[variant])}"] if variant in harmony else []
            said[variant] = "; ".join(parts) or ("elsewhere" if widest in team else "in some words")
    return said

"""Where each variant of an affix occurs, and which one a new stem takes."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Final

from morphfn.morphemes.edges import Edge
from morphfn.morphemes.operations import DOUBLE
from morphfn.morphemes.variants import context

_MOST_LISTED: Final = 6
_LEAST_SHARE: Final = 0.04
_SURE: Final = 0.75


def _seen(edge: Edge, variants: Sequence[str], size: int) -> Mapping[str, Counter[str]]:
    """Count the variants by a host's last letters, or by its last vowel if `size` is 0."""
    found: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for variant in variants:
        for host in sorted(edge.hosts.get(variant, ())):
            found[context(host, size or edge.vowels)][variant] += 1
    return found


def _listed(counts: Mapping[str, int], total: int) -> list[str]:
    ranked = sorted(counts, key=lambda key: (-counts[key], key))[:_MOST_LISTED]
    return [key for key in ranked if key and counts[key] >= _LEAST_SHARE * total]


def where(edge: Edge, variants: Sequence[str]) -> dict[str, str]:
    """Say in words where each of a morpheme's variants occurs, such as "after x, ch, sh"."""
    vowels, lasts, pairs = (_seen(edge, variants, size) for size in range(3))
    side, said = "after" if edge.step > 0 else "before", {}
    for variant in variants:
        total = len(edge.hosts[variant])
        # Those of the same shape differ in a vowel, and so are told apart by the host's vowel.
        shape = [each for each in variants if _shape(each, edge) == _shape(variant, edge)]
        near = {}
        for last, seen in lasts.items():
            if sum(seen[each] for each in shape) >= _SURE * seen.total():
                near[last] = seen[variant]
        for pair, seen in pairs.items():
            if pair[-1] not in near and 2 * sum(seen[each] for each in shape) > seen.total():
                near[pair] = seen[variant]
        far = {
            v: seen[variant]
            for v, seen in vowels.items()
            if 2 * seen[variant] > sum(seen[e] for e in shape)
        }
        letters, parts = _listed(near, total), []
        if len(shape) < len(variants):
            if len(letters) > 2 and edge.vowels.issuperset(letters):
                parts.append(f"{side} a vowel")
            elif letters and (
                variants[0] not in shape or 10 * sum(near[e] for e in letters) > 9 * total
            ):
                parts.append(f"{side} {', '.join(each[:: edge.step] for each in letters)}")
        if len(shape) > 1 and (harmony := _listed(far, total)):
            parts.append(f"{side} a syllable with {', '.join(harmony)}")
        said[variant] = "; ".join(parts) or "elsewhere"
    return said


def _shape(affix: str, edge: Edge) -> str:
    return "".join([" " if letter in edge.vowels else letter for letter in affix])


def attached(edge: Edge, base: str, form: str) -> list[tuple[str, float]]:
    """Return each word that a morpheme's operations make of a base, with its share."""
    rates, variants = defaultdict[str, float](float), edge.variants.get(form, [form])
    vowel = context(base, edge.vowels)
    for use in edge.uses.values():
        lost, added = use.operation
        if use.affix in variants and not use.is_of_sisters and base[1:].endswith(lost):
            before = edge.vowels_before(use.affix)
            fit = (before[vowel] + 0.1) / (before.total() + 1)
            kept = base[: len(base) - len(lost)]
            rates[kept + added.replace(DOUBLE, kept[-1:])] += edge.rate(use, base) * fit
    total = sum(rates.values())
    return sorted([(word, rate / total) for word, rate in rates.items()], key=lambda each: -each[1])

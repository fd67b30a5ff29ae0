"""Spelling variants: signatures whose affixes differ only in the letters next to the stem."""

from collections.abc import Callable, Sequence
from typing import Final

from attrs import evolve, frozen

from morphfn.categories.contexts import Array
from morphfn.categories.signature_collapse.transforms import Elements
from morphfn.categories.signatures import Affixation, Signature

_MOST_LETTERS: Final = 2
_LEAST_LIKENESS: Final = 0.5


@frozen
class Variant:
    """A signature that is the signature `of` in another spelling, and their affixes in pairs."""

    signature: str
    of: str
    pairs: tuple[tuple[str, str], ...]


def differ_at_the_stem(one: Affixation, other: Affixation) -> bool:
    """Say whether two affixes are equal but for a letter or two that one has next to the stem.

    >>> es, s, ed = Affixation("", "es"), Affixation("", "s"), Affixation("", "ed")
    >>> differ_at_the_stem(es, s), differ_at_the_stem(es, ed)
    (True, False)
    """
    short, long = sorted([one, other], key=lambda affix: len(affix.on("")))
    # Against no affix at all, two letters are more likely an affix than a spelling.
    if len(long.on("")) - len(short.on("")) > (_MOST_LETTERS if short.on("") else 1):
        return False
    if short.prefix == long.prefix:
        return long.suffix.endswith(short.suffix)
    return short.suffix == long.suffix and long.prefix.startswith(short.prefix)


def _pairing(
    ours: Sequence[Affixation],
    theirs: Sequence[Affixation],
    likeness: Callable[[Affixation, Affixation], float],
) -> list[tuple[Affixation, Affixation]] | None:
    """Pair each affix with the one whose contexts are most like its own, if the spelling agrees."""
    pairs = []
    for affix in ours:
        best, partner = max((likeness(affix, other), other) for other in theirs)
        if best < _LEAST_LIKENESS or not differ_at_the_stem(affix, partner):
            return None
        pairs.append((affix, partner))
    return pairs if len({partner for _, partner in pairs}) == len(pairs) else None


def collapse_variants(
    signatures: Sequence[Signature], elements: Elements, likeness: Array
) -> tuple[list[Signature], list[Variant]]:
    """Fold each variant into the first signature that it is a variant of."""
    number = elements.of_transform

    def pairing(ours: int, theirs: int) -> list[tuple[Affixation, Affixation]] | None:
        one, other = signatures[ours].affixes, signatures[theirs].affixes
        if len(one) != len(other) or one == other:
            return None
        return _pairing(
            one, other, lambda a, b: float(likeness[number[ours, a], number[theirs, b]])
        )

    kept: dict[int, Signature] = {}
    variants = []
    for place, signature in enumerate(signatures):
        for earlier, host in kept.items():
            if pairs := pairing(place, earlier):
                named = tuple((str(ours), str(theirs)) for ours, theirs in pairs)
                variants.append(Variant(signature.label, host.label, named))
                stems = tuple(sorted(host.stems + signature.stems))
                kept[earlier] = evolve(host, stems=stems, members=host.members + signature.members)
                break
        else:
            kept[place] = signature
    return list(kept.values()), variants

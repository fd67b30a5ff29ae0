"""Signatures as Hu and others use them: each word is one stem and one affix."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Final, NamedTuple

from attrs import frozen

from morphfn.categories.features import outer_affixes
from morphfn.values import Analysis

NULL: Final = "Ø"


class Affixation(NamedTuple):
    """A prefix or a suffix, or neither.

    >>> print(Affixation("", "ed"), Affixation("un", ""), Affixation("", ""))
    ed un- Ø
    """

    prefix: str
    suffix: str

    def __str__(self) -> str:
        return f"{self.prefix}-" if self.prefix else self.suffix or NULL

    def on(self, stem: str) -> str:
        """Return the word that this makes of a stem."""
        return self.prefix + stem + self.suffix


def label_of(affixes: Iterable[Affixation]) -> str:
    """Name a signature by its affixes."""
    return ".".join(map(str, affixes))


@frozen
class Signature:
    """Stems and their affixes. After a collapse, `members` names the signatures that it holds."""

    affixes: tuple[Affixation, ...]
    stems: tuple[str, ...]
    members: tuple[str, ...]

    @property
    def label(self) -> str:
        """The signature's name, such as Ø.ed.ing.s."""
        return label_of(self.affixes)


# Each stem's affixes, and how often the word that they make was heard.
Forms = Mapping[str, Mapping[Affixation, int]]


def forms_of(analyse: Callable[[str], Analysis], counts: Mapping[str, int]) -> Forms:
    """Gather the counted words under their stems, by their last suffix or by their first prefix.

    The side is the one on which more words have an affix. A word that is itself the stem of
    others stays whole, so that each word is in one signature.
    """
    outer = {word: outer_affixes(analyse(word)) for word in counts}
    prefixing = sum(bool(prefix) - bool(suffix) for prefix, suffix in outer.values()) > 0
    parts = {
        word: (word.removeprefix(prefix), Affixation(prefix, ""))
        if prefixing
        else (word.removesuffix(suffix), Affixation("", suffix))
        for word, (prefix, suffix) in outer.items()
    }
    stems = {stem for stem, _ in parts.values()}
    forms: defaultdict[str, dict[Affixation, int]] = defaultdict(dict)
    for word, count in counts.items():
        stem, affix = (word, Affixation("", "")) if word in stems else parts[word]
        forms[stem][affix] = count
    return dict(forms)


def robustness(signature: Signature) -> int:
    """Count the letters saved by writing each stem and each affix once, and not each word."""
    stems, affixes = signature.stems, [affix.on("") for affix in signature.affixes]
    return (len(affixes) - 1) * len("".join(stems)) + (len(stems) - 1) * len("".join(affixes))


def most_reliable(forms: Forms, most: int) -> list[Signature]:
    """Return the most robust of the signatures that have two stems and two affixes at least."""
    stems_of = defaultdict(list)
    for stem in sorted(forms):
        stems_of[tuple(sorted(forms[stem]))].append(stem)
    signatures = [
        Signature(affixes, tuple(stems), (label_of(affixes),))
        for affixes, stems in stems_of.items()
        if len(affixes) > 1 and len(stems) > 1
    ]
    return sorted(signatures, key=lambda each: (-robustness(each), each.affixes))[:most]


def merged(signatures: Sequence[Signature], groups: Iterable[Sequence[int]]) -> list[Signature]:
    """Make one signature of each group, in the place of its first member."""
    group_of = {place: sorted(group) for group in groups for place in group}

    def union(parts: list[Signature]) -> Signature:
        return Signature(
            tuple(sorted({affix for part in parts for affix in part.affixes})),
            tuple(sorted(stem for part in parts for stem in part.stems)),
            tuple(member for part in parts for member in part.members),
        )

    return [
        union([signatures[member] for member in group])
        for place in range(len(signatures))
        if (group := group_of.get(place, [place]))[0] == place
    ]

"""Paradigms, and cutting words with them."""

from collections import defaultdict
from functools import cached_property

from attrs import frozen

from morphfn.models.protocol import EVEN_ODDS
from morphfn.parts.reading import Reading
from morphfn.spelling import Spelling, offsets
from morphfn.values import PREFIX, STEM, SUFFIX


@frozen
class Paradigm:
    """Affixes that replace each other, the stems seen with them, and how many `types` they spell.

    The empty affix stands for the bare stem. Stems that take more of the affixes come first.
    """

    affixes: tuple[str, ...]
    stems: tuple[str, ...]
    types: int


@frozen(repr=False)
class ParaMor:
    """Paradigms of suffixes, or of `prefixes`, with the vocabulary that bears out each cut."""

    paradigms: tuple[Paradigm, ...]
    vocabulary: tuple[str, ...]
    prefixes: bool
    spelling: Spelling
    threshold = EVEN_ODDS

    @cached_property
    def _words(self) -> frozenset[str]:
        return frozenset(self.vocabulary)

    @cached_property
    def _replacements(self) -> dict[str, set[str]]:
        others: dict[str, set[str]] = defaultdict(set)
        for paradigm in self.paradigms:
            for affix in paradigm.affixes:
                others[affix] |= set(paradigm.affixes) - {affix}
        return dict(others)

    def _alternates(self, left: str, right: str) -> bool:
        if self.prefixes:
            forms = (other + right for other in self._replacements.get(left, ()))
        else:
            forms = (left + other for other in self._replacements.get(right, ()))
        return not self._words.isdisjoint(forms)

    def read(self, word: str) -> Reading:
        """Cut off an affix wherever the stem also occurs with another affix of its paradigm."""
        places = offsets(self.spelling.letters(word))[1:-1]
        cuts = {cut: 1.0 for cut in places if self._alternates(word[:cut], word[cut:])}
        if self.prefixes:
            return Reading(cuts, lambda morphs: [PREFIX] * (len(morphs) - 1) + [STEM])
        return Reading(cuts, lambda morphs: [STEM] + [SUFFIX] * (len(morphs) - 1))

    def __repr__(self) -> str:
        return f"<ParaMor: {len(self.paradigms):,} paradigms, {len(self.vocabulary):,} words>"

"""Telling stems from affixes where a single word's roles mislead: go+ing, ev+ler."""

from collections import Counter
from collections.abc import Container, Iterable, Sequence
from itertools import groupby
from math import log2
from typing import Final

from attrs import frozen

from morphfn.models.protocol import Model, as_segmenter, evenly, segment
from morphfn.spelling import Spelling
from morphfn.values import HYPHEN, LINK, STEM, Analysis, Segmentation

_LONG_ENOUGH: Final = 4
_MOST_WORDS: Final = 5000


@frozen
class StemFinder:
    """How many analyses use each morph, how many of them as an affix, and the words heard."""

    uses: Counter[str]
    as_affix: Counter[str]
    words: Container[str]

    def _is_affix(self, morph: str) -> bool:
        return 2 * self.as_affix[morph] > self.uses[morph] > 1

    def _likeness(self, morphs: Sequence[str], place: int) -> float:
        """Stems are long, rare, come early and can stand alone."""
        morph = morphs[place]
        size = min(len(morph), _LONG_ENOUGH)
        return size - log2(self.uses[morph] or 1) + (place == 0) + 2 * (morph in self.words)

    def _within(self, morphs: Sequence[str], roles: Sequence[str]) -> list[int]:
        named = [place for place, role in enumerate(roles) if role == STEM]
        kept = [place for place in named if not self._is_affix(morphs[place])]
        if len(kept) > 1 or len(morphs) == 1:
            return kept or [0]
        rivals = [
            place
            for place, morph in enumerate(morphs)
            if (morph in self.words or place == 0 or not self._is_affix(morph))
            and (not kept or morph in self.words or place == 0)
            and (not kept or self.uses[morph] < self.uses[morphs[kept[0]]])
        ]
        best = max([*kept, *rivals], key=lambda place: self._likeness(morphs, place))
        return [best] if best in kept or best not in named or morphs[best] in self.words else []

    def spans(self, analysis: Analysis) -> list[tuple[int, int]]:
        """Return each stem as a range of morphs. A word of nothing but affixes is one stem."""
        morphs, roles, found = analysis.morphs, analysis.roles, []
        for is_link, run in groupby(
            range(len(morphs)), lambda place: roles[place] == LINK or morphs[place] == HYPHEN
        ):
            places = list(run)
            start, end = places[0], places[-1] + 1
            if not is_link:
                stems = self._within(morphs[start:end], roles[start:end])
                found += [(start + each, start + each + 1) for each in stems] or [(start, end)]
        return found

    def stems(self, cut: Segmentation, spelling: Spelling) -> list[str]:
        """Return the stems of a word, in its own letters and case."""
        normal = [spelling.normalise(morph) or morph for morph in cut.morphs]
        spans = self.spans(Analysis(normal, cut.roles)) if len(normal) > 1 else []
        return ["".join(cut.morphs[start:end]) for start, end in spans] or [cut.word]


def stem_finder(analyses: Iterable[Analysis], words: Container[str]) -> StemFinder:
    """Count how some analyses use their morphs.

    >>> cut = [Analysis((verb, "ing"), ("prefix", "stem")) for verb in ("go", "do", "be")]
    >>> stem_finder(cut, ()).spans(cut[0])
    [(0, 1)]
    """
    uses, as_affix = Counter[str](), Counter[str]()
    for each in analyses:
        if len(each.morphs) > 1:
            uses.update(each.morphs)
            as_affix.update(m for m, r in zip(each.morphs, each.roles, strict=True) if r != STEM)
    return StemFinder(uses, as_affix, words)


def stem_finder_of(model: Model) -> StemFinder:
    """Count how a model uses its morphs, in some thousand words of all frequencies."""
    segmenter = as_segmenter(model)
    words = segmenter.vocabulary
    cuts = (segment(segmenter, word) for word in evenly(words, _MOST_WORDS))
    return stem_finder([Analysis(cut.morphs, cut.roles) for cut in cuts], frozenset(words))

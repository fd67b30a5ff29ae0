"""Writing segmentations in the formats that other tools read."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Final

from toolz import unique

from morphfn.formats.segmentations.rows import FLATCAT_TAGS
from morphfn.formats.segmentations.segmented_text import CACHED_WORDS
from morphfn.values import HYPHEN, PREFIX, STEM, SUFFIX, Segmentation

_TAGS: Final = {role: tag for tag, role in FLATCAT_TAGS.items()}
_LABEL_ENDS: Final = {PREFIX: "_p", STEM: "_stem", SUFFIX: "_s"}


def _tsv(cut: Segmentation) -> str:
    return f"{cut.word}\t{' '.join(cut.morphs)}"


def _sigmorphon(cut: Segmentation) -> str:
    return f"{cut.word}\t{' @@'.join(cut.morphs)}"


def _labelled(cut: Segmentation) -> str:
    def pair(morph: str, role: str) -> str:
        surface = re.sub(r"[:\\]|^~$", r"\\\g<0>", morph)
        return f"{surface}:{'~' if morph == HYPHEN else surface + _LABEL_ENDS.get(role, '_s')}"

    return f"{cut.word}\t{' '.join(map(pair, cut.morphs, cut.roles))}"


def _morfessor(cut: Segmentation) -> str:
    return " + ".join(cut.morphs)


def _flatcat(cut: Segmentation) -> str:
    pairs = zip(cut.morphs, cut.roles, strict=True)
    return " + ".join(f"{morph}/{_TAGS.get(role, 'ZZZ')}" for morph, role in pairs)


WRITERS: Final = {
    "tsv": _tsv,
    "morfessor": _morfessor,
    "flatcat": _flatcat,
    "morpho-challenge": _tsv,
    "morpho-challenge-gold": _labelled,
    "sigmorphon": _sigmorphon,
}


def segmentation_lines(
    format: str, words: Iterable[tuple[str, int]], segmenter: Callable[[str], Segmentation]
) -> Iterator[str]:
    """Yield the lines of a segmentation file, without their ends, for words with their counts."""
    write = WRITERS[format]
    if format in ("morfessor", "flatcat"):
        totals: Counter[str] = Counter()
        for word, count in words:
            totals[word] += count
        return (f"{count} {write(segmenter(word))}" for word, count in totals.items())
    in_order = (word for word, _ in words)
    # A scorer would take a word's second line for an alternative.
    if format.startswith("morpho-challenge"):
        return (write(segmenter(word)) for word in unique(in_order))
    return map(lru_cache(CACHED_WORDS)(lambda word: write(segmenter(word))), in_order)

"""Writing segmentations in the formats that other tools read."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import takewhile
from typing import Final

from toolz import unique

from morphfn.alignment import fold
from morphfn.formats.segmentations.rows import FLATCAT_TAGS
from morphfn.formats.segmentations.segmented_text import CACHED_WORDS
from morphfn.parses import ROOT, ZERO, Parse, in_line
from morphfn.values import HYPHEN, LINK, PREFIX, STEM, SUFFIX, Segmentation

Analysed = Segmentation | Parse

_TAGS: Final = {role: tag for tag, role in FLATCAT_TAGS.items()}
_LABEL_ENDS: Final = {PREFIX: "_p", STEM: "_stem", SUFFIX: "_s"}


def _cased(form: str, spelled: str) -> str:
    """Give an underlying form the capitals of its letters in the word, as far as they agree."""
    same = sum(takewhile(bool, map(str.__eq__, fold(form), fold(spelled))))
    return spelled[:same] + (form[same:].upper() if spelled[1:].isupper() else form[same:])


def forms_in_line(parse: Parse) -> list[str]:
    """Return the forms of a word's morphemes with its capitals, and infixes in their hosts."""
    held = {id(each): form for _, form, _, each in in_line(parse.morphemes)}
    return [
        _cased(held.get(id(each), each.form), parse.letters_of(each))
        for each in parse.morphemes
        if id(each) in held or each.role == LINK
    ]


def _morphs(word: Analysed) -> Sequence[str]:
    if isinstance(word, Segmentation):
        return word.morphs
    return [_cased(each.form, word.letters_of(each)) or ZERO for each in word.morphemes]


def _roles(word: Analysed) -> Sequence[str]:
    if isinstance(word, Segmentation):
        return word.roles
    return [STEM if each.role == ROOT else each.role for each in word.morphemes]


def _tsv(cut: Analysed) -> str:
    return f"{cut.word}\t{' '.join(_morphs(cut))}"


def _sigmorphon(cut: Analysed) -> str:
    return f"{cut.word}\t{' @@'.join(_morphs(cut))}"


def _labelled(cut: Analysed) -> str:
    """This format has a place for both a morpheme's letters and its form."""

    def escaped(text: str) -> str:
        return re.sub(r"[:\\]|^~$", r"\\\g<0>", text) or "~"

    def pair(letters: str, form: str, role: str) -> str:
        label = "~" if form == HYPHEN else escaped(form) + _LABEL_ENDS.get(role, "_s")
        return f"{escaped(letters)}:{label}"

    spelled = [cut.letters_of(m) for m in cut.morphemes] if isinstance(cut, Parse) else cut.morphs
    return f"{cut.word}\t{' '.join(map(pair, spelled, _morphs(cut), _roles(cut)))}"


def _morfessor(cut: Analysed) -> str:
    return " + ".join(_morphs(cut))


def _flatcat(cut: Analysed) -> str:
    pairs = zip(_morphs(cut), _roles(cut), strict=True)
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
    format: str, words: Iterable[tuple[str, int]], segmenter: Callable[[str], Analysed]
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

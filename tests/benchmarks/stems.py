"""Whether the morph that is called a stem is the one that Morpho Challenge labels so."""

import re
from statistics import fmean

import morphfn as mf

# Morpho Challenge writes Turkish in ASCII.
TURKISH = str.maketrans("CGIOSU", "çğıöşü")
# A label that ends in a part of speech, or a bare lemma.
_STEM_LABEL = re.compile(r"[^+~].*_(?!CLI)[A-Z]+|[^+~_]+")


def _spans(labelled):
    start = 0
    for morph, is_stem in labelled:
        yield range(start, start := start + len(morph)), is_stem


def _gold_spans(analysis):
    items = [item.rpartition(":")[::2] for item in analysis.split()]
    return list(_spans((m, bool(_STEM_LABEL.fullmatch(label))) for m, label in items if m != "~"))


def stems_right(state, sample):
    """Return how often the longest stem is a gold stem, and how often it lies most in one."""
    exact, near = [], []
    for line in sample.read_text("latin-1").splitlines():
        word, _, analyses = line.partition("\t")
        cut = mf.segment(state, word.translate(TURKISH) if sample.suffix == ".tur" else word)
        spans = _spans(zip(cut.morphs, [role == "stem" for role in cut.roles], strict=True))
        ours = max([span for span, is_stem in spans if is_stem], key=len)
        golds = list(map(_gold_spans, analyses.split(", ")))
        exact.append(any((ours, True) in gold for gold in golds))
        near.append(any(max(gold, key=lambda m: len({*m[0]} & {*ours}))[1] for gold in golds))
    return 100 * fmean(exact), 100 * fmean(near)

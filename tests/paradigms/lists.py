"""Vocabularies small enough to group on paper. A suffix follows +, and a prefix precedes -."""

import re

import morphfn as mf
from morphfn import segmenters
from morphfn.paradigms import paradigms_of

_CUT = [
    *[f"{s} {s}+s {s}+ed {s}+ing" for s in ("walk", "jump", "talk", "play")],
    *[f"{s}e {s}e+s {s}+ing" for s in ("mak", "bak", "driv", "hop")],
    *[f"{s}y {s}i+es" for s in ("cit", "bab", "lad", "part")],
    *["climb climb+s", "table", "the", "of"],
]
CUT = " ".join(_CUT).split()
ENGLISH = [each.replace("+", "") for each in _CUT]
WORDS = " ".join(ENGLISH).split()


def analysis_of(word):
    roles = ["prefix"] * word.count("-") + ["stem"] + ["suffix"] * word.count("+")
    return mf.Analysis(re.split("[-+]", word), roles)


def found_in(words):
    return paradigms_of(segmenters.listed(map(analysis_of, words)))


def as_sets(groups):
    return {frozenset(each.split() if isinstance(each, str) else each.forms) for each in groups}

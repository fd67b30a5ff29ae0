"""Vocabularies small enough to group on paper."""

from morphfn import segmenters
from morphfn.paradigms import paradigms_of

ENGLISH = [
    *[f"{s} {s}s {s}ed {s}ing" for s in ("walk", "jump", "talk", "play")],
    *[f"{s}e {s}es {s}ing" for s in ("mak", "bak", "driv", "hop")],
    *[f"{s}y {s}ies" for s in ("cit", "bab", "lad", "part")],
    *["climb climbs", "table", "the", "of"],
]
WORDS = " ".join(ENGLISH).split()


def found_in(words):
    return paradigms_of(segmenters.listed([word] for word in words))


def as_sets(groups):
    return {frozenset(each.split() if isinstance(each, str) else each.forms) for each in groups}

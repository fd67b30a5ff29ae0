"""A made-up language with regular words, and a recipe whose decisions can be followed on paper."""

from random import Random

import morphfn as mf
from morphfn.criteria import DescriptionLength
from morphfn.generators import Alignment

_random = Random(0)
_SHAPE = ["bdfhkmprstvz", "aeou", "lrnms", "bdfhkmptvz", "aeou", "bfhkmprtvz"]
STEMS = ["kumpop", "balvar"]
STEMS += ["".join(each[int(_random.random() * len(each))] for each in _SHAPE) for _ in range(118)]
SUFFIXES = ["", "ing", "ed", "lix"]
WORDS = [stem + suffix for stem in STEMS for suffix in SUFFIXES]
GOLD = {
    stem + suffix: [(stem, suffix) if suffix else (stem,)]
    for stem in STEMS[::3]
    for suffix in SUFFIXES
}
PLAIN = mf.Recipe(generator=Alignment(), criterion=DescriptionLength(), revision=mf.Rehearse(0))

"""Which words belong together, which forms are still to be heard, and what the affixes are.

>>> import morphfn as mf
>>> words = "walk walks walked jump jumps jumped play plays played climb climbs".split()
>>> found = paradigms_of(mf.learn_all(mf.initial(), words))
>>> found.of("jumped").forms
('jump', 'jumps', 'jumped')
>>> found.expected("climbs")[0].form
'climbed'
"""

from morphfn.paradigms.grouping import Expected, Paradigm, Paradigms, paradigms_of
from morphfn.paradigms.inventory import AffixUse, Alternation, Inventory, affixes_of

__all__ = [
    "AffixUse",
    "Alternation",
    "Expected",
    "Inventory",
    "Paradigm",
    "Paradigms",
    "affixes_of",
    "paradigms_of",
]

"""Words as morphemes: underlying stems, variants of affixes, infixes, copies and roots."""

from morphfn.morphemes.morphology import Morphology, morphology_of, parse

__all__ = ["Morphology", "morphology_of", "parse"]

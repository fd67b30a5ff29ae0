"""GEN: functions `(grammar, word) -> hypotheses`, and the combinators that join them."""

from morphfn.chains import Chains
from morphfn.generators.alignment import Alignment
from morphfn.generators.coarse import Coarse
from morphfn.generators.combinators import keep, limit, union
from morphfn.generators.common_edges import CommonEdges
from morphfn.generators.gate import Gate
from morphfn.generators.interdigitation import Interdigitation
from morphfn.generators.known_morphs import KnownMorphs
from morphfn.generators.nested import Nested
from morphfn.generators.repetition import Repetition
from morphfn.generators.whole import Whole
from morphfn.generators.words import Words
from morphfn.lattice import Lattice

__all__ = [
    "Alignment",
    "Chains",
    "Coarse",
    "CommonEdges",
    "Gate",
    "Interdigitation",
    "KnownMorphs",
    "Lattice",
    "Nested",
    "Repetition",
    "Whole",
    "Words",
    "keep",
    "limit",
    "union",
]

"""GEN: functions `(grammar, word) -> hypotheses`, and the combinators that join them."""

from morphfn.generators.alignment import Alignment
from morphfn.generators.combinators import keep, limit, union
from morphfn.generators.lattice import Lattice
from morphfn.generators.whole import Whole

__all__ = ["Alignment", "Lattice", "Whole", "keep", "limit", "union"]

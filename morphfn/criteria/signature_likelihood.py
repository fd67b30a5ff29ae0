"""How well the signatures that a hypothesis leads to fit the grammar."""

from collections.abc import Sequence
from math import fsum, log2

from attrs import frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.indexes.signature_counts import SIGNATURE_COUNTS, STEM_FRAMES, peers
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.values import Hypothesis


@frozen
class SignatureLikelihood(Part):
    """Cost each stem at -lg((n + 1) / (stems + 1)), where n others have its resulting signature.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("talk", "ed"), ("jump", "ed")]))
    >>> costs = mf.try_part(state, SignatureLikelihood(), [("walked",), ("walk", "ed")])
    >>> [round(cost, 2) for cost in costs]
    [1.58, 0.0]
    """

    name = "signature_likelihood"
    kind = Kind.CRITERION
    indexes = (SIGNATURE_COUNTS,)

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        stems = len(table(grammar, STEM_FRAMES))
        return [
            fsum([log2((stems + 1) / (count + 1)) for count in peers(grammar, hypothesis)])
            for hypothesis in hypotheses
        ]

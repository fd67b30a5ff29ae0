"""A criterion that prefers morphs which the learner has met, even in a recent loser."""

from collections.abc import Sequence

from attrs import frozen

from morphfn.grammar.indexes.short_term import Recall
from morphfn.grammar.ngrams import PLACES, placed
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.values import Hypothesis


@frozen
class Unfamiliar(Part):
    """Cost a hypothesis at the letters of its morphs that neither memory has in their class.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("walk",), ("talk", "ed")]))
    >>> mf.try_part(state, Unfamiliar(), [("walked",), ("walk", "ed")])
    [6.0, 0.0]
    """

    name = "unfamiliar"
    kind = Kind.CRITERION
    indexes = (PLACES,)

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        uses = Recall(grammar, hypotheses[0].word).uses
        return [
            sum([len(grammar.letters(use[0])) for use in placed(each.morphs) if not uses(use)])
            for each in hypotheses
        ]

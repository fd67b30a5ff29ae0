"""The read-out of the default recipe."""

from attrs import frozen

from morphfn.chains.index import CHAIN_COUNTS, model_of
from morphfn.chains.model import Model
from morphfn.learner.readouts.margin import margins
from morphfn.parts.decision import contest
from morphfn.parts.kinds import Kind
from morphfn.parts.reading import Reading, roles_from
from morphfn.parts.view import Criterion, Generator, Part, View


@frozen
class ChainMargin(Part):
    """Grade cuts as `margin` does, and take roles from the chains where GEN has given none.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), ["walk", "walks", "talk", "jump", "jumps"])
    >>> mf.try_part(state, ChainMargin(), "talks").roles_of(("talk", "s"))
    ('stem', 'suffix')
    """

    name = "chain_margin"
    kind = Kind.READOUT
    indexes = (CHAIN_COUNTS,)
    needs_weights = True

    def __call__(
        self, view: View, word: str, generator: Generator, criterion: Criterion
    ) -> Reading:
        hypotheses, costs, winner = contest(generator, criterion, view, word)
        roles = roles_from((winner, *hypotheses), model_of(view, view.weights).roles)
        return Reading(margins(hypotheses, costs, winner), roles)


def direct_reading(model: Model, word: str) -> Reading:
    """Return what ChainMargin gives with Chains and CutOdds, without listing any hypothesis."""
    confidences, best, roles = model.grade(word)
    return Reading(confidences, lambda morphs: roles if morphs == best else model.roles(morphs))

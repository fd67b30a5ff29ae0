"""The criterion of the recipe `default-1`: an analysis's probability under the lattice."""

from collections.abc import Sequence

from attrs import frozen

from morphfn.grammar.indexes.tries import TRIES
from morphfn.lattice.factors import Factors
from morphfn.lattice.roles import ROLE_COUNTS
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.values import Hypothesis


@frozen
class Likelihood(Part):
    """Cost a hypothesis at minus its log-probability.

    That is the one that its generator gave it, if any, and otherwise the lattice's.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial("default-1"), ["walk", "walks", "talk"])
    >>> good, bad = mf.try_part(state, Likelihood(), [("talk", "s"), ("ta", "lks")])
    >>> good < bad
    True
    """

    name = "likelihood"
    kind = Kind.CRITERION
    indexes = (TRIES, ROLE_COUNTS)
    needs_weights = True

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        model, costs = None, []
        for hypothesis in hypotheses:
            if hypothesis.log_probability is not None:
                costs.append(-hypothesis.log_probability)
            else:
                model = model or Factors(grammar, hypothesis.word)
                costs.append(-model.log_weight(hypothesis))
        return costs

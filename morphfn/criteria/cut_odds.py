"""The criterion of the default recipe."""

from collections.abc import Sequence
from typing import Final

from attrs import frozen

from morphfn.chains.index import CHAIN_COUNTS, model_of
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.values import Hypothesis

# For a cut in a stretch too long for the model to read.
_UNREAD: Final = -12.0


@frozen
class CutOdds(Part):
    """Cost a hypothesis at minus the sum of its cuts' log-odds, whoever proposed it.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), ["walk", "walks", "talk", "jump", "jumps"])
    >>> good, whole, bad = mf.try_part(state, CutOdds(), [("talk", "s"), ("talks",), ("ta", "lks")])
    >>> good < whole == 0 < bad
    True
    """

    name = "cut_odds"
    kind = Kind.CRITERION
    indexes = (CHAIN_COUNTS,)
    needs_weights = True

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        if not hypotheses:
            return []
        model = model_of(grammar, grammar.weights)
        odds = model.log_odds(hypotheses[0].word, not grammar.is_deciding)
        return [0.0 - sum([odds.get(cut, _UNREAD) for cut in each.cuts]) for each in hypotheses]

"""EVAL: functions `(grammar, hypotheses) -> costs`, and the combinators that join them."""

from morphfn.criteria.combinators import vote, weighted
from morphfn.criteria.description_length import DescriptionLength
from morphfn.criteria.likelihood import Likelihood

__all__ = ["DescriptionLength", "Likelihood", "vote", "weighted"]

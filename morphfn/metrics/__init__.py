"""Scores against gold."""

from morphfn.metrics.boundaries import Score, bpr, pooled
from morphfn.metrics.evaluation import Evaluation, evaluate

__all__ = ["Evaluation", "Score", "bpr", "evaluate", "pooled"]

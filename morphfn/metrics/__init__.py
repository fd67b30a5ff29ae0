"""Scores against gold."""

from morphfn.metrics.boundaries import Score, bpr, pooled
from morphfn.metrics.clusters import b_cubed, best_match
from morphfn.metrics.evaluation import Evaluation, evaluate

__all__ = ["Evaluation", "Score", "b_cubed", "best_match", "bpr", "evaluate", "pooled"]

"""The evaluations of Ćavar et al."""

from morphfn.metrics.papers.distance import parse_distance, running_distance
from morphfn.metrics.papers.rules import alignable, rule_score

__all__ = ["alignable", "parse_distance", "rule_score", "running_distance"]

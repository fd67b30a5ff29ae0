"""The evaluations of Ćavar et al."""

from morphfn.metrics.parse_distance import parse_distance, running_distance
from morphfn.metrics.rules import alignable, rule_score

__all__ = ["alignable", "parse_distance", "rule_score", "running_distance"]

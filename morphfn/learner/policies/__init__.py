"""The policies of revision and of forgetting, and the memories, that a recipe can use."""

from morphfn.chains import KeepUp, Reconcile
from morphfn.learner.policies.cleaning import Clean, SurvivesCleaning
from morphfn.learner.policies.forgetting import Capacity, Decay
from morphfn.learner.policies.losers import RememberLosers
from morphfn.learner.policies.revision import Refresh, Reheard, Spaced, Together

__all__ = [
    "Capacity",
    "Clean",
    "Decay",
    "KeepUp",
    "Reconcile",
    "Refresh",
    "Reheard",
    "RememberLosers",
    "Spaced",
    "SurvivesCleaning",
    "Together",
]

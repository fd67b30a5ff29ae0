"""The revision policies and the memories that a recipe can use."""

from morphfn.learner.cleaning import Clean, SurvivesCleaning
from morphfn.learner.losers import RememberLosers
from morphfn.learner.revision import Reheard, Together

__all__ = ["Clean", "Reheard", "RememberLosers", "SurvivesCleaning", "Together"]

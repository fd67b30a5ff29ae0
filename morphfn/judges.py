"""The shipped judges, and the names of the features that any judge may weigh."""

from morphfn.chains import FEATURES, CutWeights, Linear, Network

__all__ = ["FEATURES", "CutWeights", "Linear", "Network"]

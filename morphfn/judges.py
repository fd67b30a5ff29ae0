"""The shipped judges, and the names of the features that any judge may weigh."""

from morphfn.chains import FEATURES, CutWeights, Linear

__all__ = ["FEATURES", "CutWeights", "Linear"]

"""The word models that ship, and the one table in which a recipe holds the weights of each."""

from typing import Final

from attrs import frozen

from morphfn.chains import ChainModel, ChainWeights
from morphfn.lattice import LatticeModel, LatticeWeights

# Where a recipe has several, the first keeps the beliefs.
WORD_MODELS: Final = (ChainModel, LatticeModel)


@frozen(slots=False)
class Weights(ChainWeights, LatticeWeights):
    """Every model's weights and settings. Each model names, checks and reads only its own."""

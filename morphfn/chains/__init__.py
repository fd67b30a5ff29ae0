"""The default model: a word is a chain of prefixes, stems and suffixes.

Read `reference.py` first: it is the whole model, in plain Python. `kernel/` does the same at
speed, and `judges/` turn its `features` into verdicts. Others may import only these names.
"""

from morphfn.chains.features import FEATURES as FEATURES
from morphfn.chains.judges.linear import CutWeights as CutWeights
from morphfn.chains.judges.linear import Linear as Linear
from morphfn.chains.judges.network import Network as Network
from morphfn.chains.kernel import reader as _reader
from morphfn.chains.model import ChainModel as ChainModel
from morphfn.chains.parts import ChainMargin as ChainMargin
from morphfn.chains.parts import Chains as Chains
from morphfn.chains.parts import CutOdds as CutOdds
from morphfn.chains.reconciling import KeepUp as KeepUp
from morphfn.chains.reconciling import Reconcile as Reconcile
from morphfn.chains.weights import ChainWeights as ChainWeights

IS_COMPILED = not _reader.__file__.endswith(".py")

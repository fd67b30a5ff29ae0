"""The model of `default-1`: paths through a lattice of morphs. Others import only these names."""

from morphfn.lattice.generator import Lattice as Lattice
from morphfn.lattice.likelihood import Likelihood as Likelihood
from morphfn.lattice.marginals import Marginals as Marginals
from morphfn.lattice.model import LatticeModel as LatticeModel
from morphfn.lattice.tutored import Tutored as Tutored
from morphfn.lattice.weights import LatticeWeights as LatticeWeights
from morphfn.lattice.weights import StepTable as StepTable

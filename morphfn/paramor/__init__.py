"""ParaMor (Monson, Hollingshead and Roark, 2009): paradigms from a vocabulary."""

from morphfn.paramor.learning import paramor
from morphfn.paramor.model import Paradigm, ParaMor

__all__ = ["ParaMor", "Paradigm", "paramor"]

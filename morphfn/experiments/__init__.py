"""Many runs, and much counting, on any `concurrent.futures` executor."""

from morphfn.experiments.counting import count_words
from morphfn.experiments.executors import LocalProcesses
from morphfn.experiments.grids import grid
from morphfn.experiments.sweeping import sweep

__all__ = ["LocalProcesses", "count_words", "grid", "sweep"]

"""A run's past: its states, replay, branches, differences, reasons, phases and sessions.

>>> import morphfn as mf
>>> from morphfn import history
>>> run = mf.learn_all(mf.initial(), ["walk", "walked", "talk"])
>>> [state.step for state in history.states(run, every=2)]
[0, 2, 3]
>>> history.bisect(run, lambda state: "walked" in state.grammar.words)
2
"""

from morphfn.history.affixes import Emergence, emergence
from morphfn.history.comparing.difference import Difference, diff
from morphfn.history.comparing.ranks import rank_correlation
from morphfn.history.comparing.resampling import Interval, Resampling, resample
from morphfn.history.comparing.seeds import Spread, Stability, stability
from morphfn.history.explanation import Explanation, explain
from morphfn.history.landmarks import Session, sessions
from morphfn.history.lives import Change, life
from morphfn.history.measures import Measure, growth
from morphfn.history.periods import Phase, phases
from morphfn.history.relearning import Divergence, branch, replay
from morphfn.history.tolerating import Tolerance, tolerance
from morphfn.history.walk import bisect, states

__all__ = [
    "Change",
    "Difference",
    "Divergence",
    "Emergence",
    "Explanation",
    "Interval",
    "Measure",
    "Phase",
    "Resampling",
    "Session",
    "Spread",
    "Stability",
    "Tolerance",
    "bisect",
    "branch",
    "diff",
    "emergence",
    "explain",
    "growth",
    "life",
    "phases",
    "rank_correlation",
    "replay",
    "resample",
    "sessions",
    "stability",
    "states",
    "tolerance",
]

"""Criteria that look at the hypotheses alone, and not at the grammar."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain
from statistics import fmean
from typing import Final

from attrs import field, frozen

from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import one_of
from morphfn.values import Hypothesis

_MEASURES: Final = ("mean", "shortest", "longest")


@frozen
class BoundaryFrequency(Part):
    """Favour cuts that many hypotheses make: each cut earns one for every hypothesis with it.

    >>> import morphfn as mf
    >>> mf.try_part(mf.initial(), BoundaryFrequency(), [("un", "kindly"), ("un", "kind", "ly")])
    [-2.0, -3.0]
    """

    name = "boundary_frequency"
    kind = Kind.CRITERION

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        all_cuts = [hypothesis.cuts for hypothesis in hypotheses]
        makers = Counter(chain.from_iterable(all_cuts))
        return [-sum([makers[cut] for cut in cuts]) for cuts in all_cuts]


@frozen
class FewerBoundaries(Part):
    """Cost a hypothesis at its number of cuts.

    >>> import morphfn as mf
    >>> mf.try_part(mf.initial(), FewerBoundaries(), [("walked",), ("walk", "ed")])
    [0.0, 1.0]
    """

    name = "fewer_boundaries"
    kind = Kind.CRITERION

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        return [len(hypothesis.morphs) - 1 for hypothesis in hypotheses]


@frozen
class LongerMorphs(Part):
    """Favour long morphs, going `by` their "mean" length, the "shortest" or the "longest".

    >>> import morphfn as mf
    >>> mf.try_part(mf.initial(), LongerMorphs(), [("walked",), ("walk", "ed")])
    [-6.0, -4.0]
    """

    name = "longer_morphs"
    kind = Kind.CRITERION
    by: str = field(default="longest", validator=one_of(*_MEASURES))

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        lengths = [[len(grammar.letters(morph)) for morph in each.morphs] for each in hypotheses]
        if self.by == "mean":
            return [-fmean(each) for each in lengths]
        return [-(min(each) if self.by == "shortest" else max(each)) for each in lengths]

"""How far a hypothesis would move the grammar: relative entropy (2004) and KL divergence (2006)."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import fsum, log2
from typing import Any

from attrs import field, frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.ngrams import (
    BIGRAM_COUNTS,
    BIGRAMS,
    PLACED_COUNTS,
    PLACES,
    bigram_total,
    morph_total,
    placed,
)
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import one_of
from morphfn.values import Hypothesis

Count = Callable[[Any], int | None]


def _own_terms(items: Sequence[Any], count_of: Count, total: int) -> list[float]:
    """For each item, p lg(p/q), or p lg(1/p) if it is new. P has the items counted in; Q not."""
    terms = []
    for item in dict.fromkeys(items):
        count = count_of(item) or 0
        p = (count + items.count(item)) / (total + len(items))
        terms.append(p * log2(p * total / count if count else 1 / p))
    return terms


@frozen
class RelativeEntropy(Part):
    """Cost a hypothesis at the divergence of all morphs' shares with it from those without it.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("walk",), ("talk", "ed")]))
    >>> costs = mf.try_part(state, RelativeEntropy(), [("walk", "ed"), ("wal", "ked")])
    >>> [round(cost, 2) for cost in costs]
    [0.06, 0.49]
    """

    name = "relative_entropy"
    kind = Kind.CRITERION

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        known, total = grammar.morphs, morph_total(grammar)

        def cost(morphs: tuple[str, ...]) -> float:
            terms, grown = _own_terms(morphs, known.get, total), total + len(morphs)
            # Every other morph's share shrinks by the same factor, so one term stands for all.
            if others := total - sum([known.get(morph, 0) for morph in set(morphs)]):
                terms.append(others / grown * log2(total / grown))
            return fsum(terms)

        return [cost(hypothesis.morphs) for hypothesis in hypotheses]


@frozen
class Divergence(Part):
    """Cost a hypothesis at the KL divergence that it causes, summed `over` its own items only.

    These are its "morphs", its morphs in their positional "classes", its "bigrams", or its
    "multigrams": the runs of morphs that it begins with, looked up among whole words' analyses.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("walk",), ("talk", "ed")]))
    >>> costs = mf.try_part(state, Divergence(), [("walk", "ed"), ("wal", "ked")])
    >>> [round(cost, 2) for cost in costs]
    [0.21, 0.93]
    """

    name = "divergence"
    kind = Kind.CRITERION
    indexes = (BIGRAMS, PLACES)
    over: str = field(
        default="morphs", validator=one_of("morphs", "classes", "bigrams", "multigrams")
    )

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        items_of, count_of, total = self._distribution(grammar)
        return [fsum(_own_terms(items_of(each.morphs), count_of, total)) for each in hypotheses]

    def _distribution(
        self, grammar: View
    ) -> tuple[Callable[[tuple[str, ...]], Sequence[Any]], Count, int]:
        if self.over == "morphs":
            return tuple, grammar.morphs.get, morph_total(grammar)
        if self.over == "classes":
            return placed, table(grammar, PLACED_COUNTS).get, morph_total(grammar)
        if self.over == "bigrams":
            return _bigrams, table(grammar, BIGRAM_COUNTS).get, bigram_total(grammar)
        analyses = grammar.analyses

        def count_of(run: tuple[str, ...]) -> int:
            analysis = analyses.get("".join(run))
            return analysis is not None and analysis.morphs == run

        return _leading_runs, count_of, len(analyses)


def _bigrams(morphs: tuple[str, ...]) -> list[tuple[str, str]]:
    return list(pairwise(morphs))


def _leading_runs(morphs: tuple[str, ...]) -> list[tuple[str, ...]]:
    return [morphs[: last + 1] for last in range(len(morphs))]

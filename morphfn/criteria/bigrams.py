"""The 2006 paper's two criteria on a hypothesis's bigrams, which is counted into both."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import fsum, log2

from attrs import frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.ngrams import BIGRAM_COUNTS, BIGRAMS, bigram_total, morph_total
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.values import Hypothesis

# Given the counts of a bigram xy, of x, of y, of all bigrams and of all morphs.
_Term = Callable[[int, int, int, int, int], float]


def _summed(term: _Term, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
    known, bigrams = grammar.morphs, table(grammar, BIGRAM_COUNTS)
    all_bigrams, all_morphs, sums = bigram_total(grammar), morph_total(grammar), []
    for hypothesis in hypotheses:
        morphs, pairs = hypothesis.morphs, list(pairwise(hypothesis.morphs))
        terms = [
            term(
                bigrams.get((x, y), 0) + pairs.count((x, y)),
                known.get(x, 0) + morphs.count(x),
                known.get(y, 0) + morphs.count(y),
                all_bigrams + len(pairs),
                all_morphs + len(morphs),
            )
            for x, y in pairs
        ]
        sums.append(fsum(terms))
    return sums


def _lost_information(xy: int, x: int, y: int, bigrams: int, morphs: int) -> float:
    return -xy / bigrams * log2(xy * morphs**2 / (bigrams * x * y))


def _conditional_entropy(xy: int, x: int, y: int, _bigrams: int, morphs: int) -> float:
    return y / morphs * log2(y * x / (morphs * xy))


@frozen
class BigramInformation(Part):
    """Favour a high sum over bigrams of p(xy) lg p(xy) / (p(x) p(y)).

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("walk",), ("talk", "ed")]))
    >>> costs = mf.try_part(state, BigramInformation(), [("walked",), ("walk", "ed")])
    >>> [round(cost, 2) for cost in costs]
    [0.0, -0.82]
    """

    name = "bigram_information"
    kind = Kind.CRITERION
    indexes = (BIGRAMS,)

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        return _summed(_lost_information, grammar, hypotheses)


@frozen
class ConditionalEntropy(Part):
    """Cost a hypothesis at the sum over its bigrams of p(y) lg p(y) / p(y | x).

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("walk",), ("talk", "ed")]))
    >>> costs = mf.try_part(state, ConditionalEntropy(), [("walked",), ("walk", "ed")])
    >>> [round(cost, 2) for cost in costs]
    [0.0, -0.13]
    """

    name = "conditional_entropy"
    kind = Kind.CRITERION
    indexes = (BIGRAMS,)

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        return _summed(_conditional_entropy, grammar, hypotheses)

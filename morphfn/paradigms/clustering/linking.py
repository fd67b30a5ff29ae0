"""The chance that two words which part at a fork are forms of one word."""

from collections.abc import Iterator
from math import exp, log
from typing import Final, NamedTuple

from morphfn.paradigms.clustering.alternations import Alternation, Edge
from morphfn.paradigms.clustering.edges import Trust

SUREST_EVIDENCE: Final = 3.0
_FAINTEST: Final = 0.03

# The places of two words, and the chance that they are forms of one.
Link = tuple[int, int, float]


class Weights(NamedTuple):
    """A logistic regression: one weight for each of an alternation's `features`, and the stem's.

    The stem's multiplies the fork's evidence by the alternation's commonness.
    """

    base: float
    commonness: float
    coverage: float
    rarity: float
    stem: float


# `python -m tests.benchmarks DATA paradigms` fits these again.
FITTED: Final = Weights(base=-1.85, commonness=4.42, coverage=0.27, rarity=-1.41, stem=0.37)


def features(edge: Edge) -> Iterator[tuple[Alternation, float, float, float]]:
    """Yield each alternation with its commonness, its coverage and its rarity.

    These set its count against the largest count, against its commoner ending's, and against 1.
    """
    top, endings = log(max(edge.counts.values(), default=2)), edge.endings
    for (a, b), count in edge.counts.items():
        yield (a, b), log(count) / top, log(count / max(endings[a], endings[b])), 1 / count


def links_at(edge: Edge, trust: Trust, weights: Weights) -> Iterator[Link]:
    """Link the words that part at each fork by a recurring alternation."""
    base, by_commonness, by_coverage, by_rarity, by_stem = weights
    partners: dict[str, dict[str, tuple[float, float, float]]] = {}
    for (a, b), commonness, coverage, rarity in features(edge):
        if share := trust.of(a, b):
            odds = base + by_commonness * commonness + by_coverage * coverage + by_rarity * rarity
            partners.setdefault(b, {})[a] = odds, by_stem * commonness, share
    for evidence, _, branches in edge.forks:
        evidence, earlier = min(evidence, SUREST_EVIDENCE), dict(branches[0])
        for branch in branches[1:]:
            for ending, place in branch.items():
                if known := partners.get(ending):
                    for other in filter(known.__contains__, earlier):
                        odds, slope, share = known[other]
                        if (chance := share / (1 + exp(-odds - slope * evidence))) > _FAINTEST:
                            yield earlier[other], place, chance
            earlier.update(branch)

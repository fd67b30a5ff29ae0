"""Clustering words by the alternations that they share with many other pairs of words.

It looks only at the words, never at a model's cuts. The edge that inflects most makes clusters,
and then the other edge may join whole clusters.
"""

from collections.abc import Iterable, Iterator, Sequence
from math import sqrt
from typing import Final

from morphfn.paradigms.clustering.alternations import Edge, edge_of
from morphfn.paradigms.clustering.edges import FULL_TRUST, Trust, ranked, widespread
from morphfn.paradigms.clustering.linking import FITTED, Link, Weights, links_at
from morphfn.paradigms.clustering.merging import Links, merged

_THRESHOLD: Final = 0.12
_FAINTEST_SHARE: Final = 0.25
# Two clusters of n forms have n links at the other edge at best, and not n times n.
_EXPONENT_ACROSS: Final = 0.4


def _contested(found: Iterable[Link], size: int) -> Iterator[Link]:
    """Weaken a link whose words both have better ones, or many faint links would make a lump."""
    listed, best = list(found), [0.0] * size
    for one, other, chance in listed:
        if chance > best[one]:
            best[one] = chance
        if chance > best[other]:
            best[other] = chance
    for one, other, chance in listed:
        if (share := chance / min(best[one], best[other])) > _FAINTEST_SHARE:
            yield one, other, chance * sqrt(share)


def _between_words(size: int, edge: Edge, weights: Weights) -> Links:
    links: Links = [{} for _ in range(size)]
    for one, other, chance in _contested(links_at(edge, FULL_TRUST, weights), size):
        links[one][other] = links[other][one] = chance
    return links


def _between_clusters(groups: list[list[int]], edge: Edge, trust: Trust, weights: Weights) -> Links:
    owners = {place: number for number, group in enumerate(groups) for place in group}
    links: Links = [{} for _ in groups]
    found = links_at(widespread(edge, trust, owners), trust, weights)
    for word, other_word, chance in _contested(found, len(owners)):
        if (one := owners[word]) != (other := owners[other_word]):
            weight = chance / (len(groups[one]) * len(groups[other])) ** _EXPONENT_ACROSS
            links[one][other] = links[other][one] = links[one].get(other, 0.0) + weight
    return links


def clusters(words: Sequence[str], weights: Weights = FITTED) -> list[list[int]]:
    """Divide distinct words into paradigms, each as places in `words`.

    >>> clusters(["make", "making", "bike", "biking", "milk"])
    [[0, 1], [2, 3], [4]]
    """
    first, second, trust = ranked(edge_of(words), edge_of([word[::-1] for word in words]))
    groups = merged(_between_words(len(words), first, weights), _THRESHOLD)
    joined = merged(_between_clusters(groups, second, trust, weights), _THRESHOLD)
    return [sorted(place for number in each for place in groups[number]) for each in joined]

"""Grouping words into paradigms, by the affixes that the grammar finds in them.

The edge that inflects most makes groups, and then the other edge may join whole groups. The
strongest links are tried first, and a fitted judge accepts or refuses each join.
"""

from collections.abc import Callable, Iterable, Sequence
from math import log, sqrt
from typing import Final

from morphfn.paradigms.clustering.alternations import edge_of
from morphfn.paradigms.clustering.edges import ramp, ranked
from morphfn.paradigms.clustering.joining import WordLinks, of_groups, of_language
from morphfn.paradigms.clustering.linking import Link, Side, weighed
from morphfn.paradigms.clustering.merging import Links, merged
from morphfn.paradigms.heard import Heard
from morphfn.paradigms.network import Evidence, Network

_FAINTEST_SHARE: Final = 0.1
_WEAKEST_TRIED: Final = 0.004
# Two groups of n forms have n links at the other edge at best, and not n times n.
_EXPONENTS: Final = (0.7, 0.4)
_SURE: Final = 1.2
# The judge's share of a verdict, and the strength at which the links alone would join, between two
# degrees of richness. The judge has seen few paradigms as large as a big corpus of verbs gives.
_RICHNESS: Final = (0.6, 0.7)
_JUDGE_SHARES: Final = (0.75, 0.25)
_EVEN_STRENGTHS: Final = (0.12, 0.02)
# Forms multiply where both edges inflect, and a text's contexts keep the judge useful.
_BOTH_EDGES: Final = 0.1
_RICH_TEXT: Final = 0.3

# The log of the odds that two groups, given by their places, are one paradigm.
Judge = Callable[[Evidence, Sequence[int], Sequence[int]], float]


def sides_of(heard: Heard) -> list[Side]:
    """Return the edge that inflects most, and then the other."""
    ends, starts = edge_of(heard.words), edge_of([word[::-1] for word in heard.words])
    found = ranked(ends, starts)
    return [Side(heard, edge, trust, edge is starts, edge is found[0][0]) for edge, trust in found]


def _contested(found: Iterable[tuple[Link, float]], size: int) -> WordLinks:
    """Weaken a link whose words both have better ones, or many faint links would make a lump."""
    listed, best = list(found), [0.0] * size
    for link, strength in listed:
        if strength > best[link.one]:
            best[link.one] = strength
        if strength > best[link.other]:
            best[link.other] = strength
    links: list[dict[int, tuple[float, Link]]] = [{} for _ in range(size)]
    for link, strength in listed:
        one, other = link.one, link.other
        if (share := strength / min(best[one], best[other])) > _FAINTEST_SHARE:
            links[one][other] = links[other][one] = strength * sqrt(share), link
    return links


def _between(groups: Sequence[Sequence[int]], links: WordLinks) -> Links:
    owners = {place: number for number, group in enumerate(groups) for place in group}
    found: Links = [{} for _ in groups]
    for place, partners in enumerate(links):
        near = found[owner := owners[place]]
        for partner, (strength, _) in partners.items():
            if (other := owners[partner]) != owner:
                near[other] = near.get(other, 0.0) + strength
    return found


def clusters(sides: Sequence[Side], link: Network, judge: Judge, lumping: float) -> list[list[int]]:
    """Divide the words into paradigms, each as its words' places."""
    size = len(sides[0].heard.words)
    groups = [[place] for place in range(size)]
    if not lumping:
        return groups
    bar, language = log(max(1 - lumping, 1e-9) / lumping), dict[str, float]()
    for side, exponent in zip(sides, _EXPONENTS, strict=True):
        links = _contested(weighed(side, link), size)
        language = language or of_language(side, links)
        rich = ramp(language["richness"] + _BOTH_EDGES * sides[1].trust.whole, *_RICHNESS)
        rich *= _RICH_TEXT if language["has_text"] else 1
        share, even = (a + rich * (b - a) for a, b in (_JUDGE_SHARES, _EVEN_STRENGTHS))
        known = language | {"is_second": side is not sides[0]}

        def accepts(small: list[int], large: list[int], strength: float) -> bool:
            if min(strength, 1) > _SURE * (1 - lumping):
                return True
            verdict = judge(of_groups(side, links, small, large) | known, small, large)  # noqa: B023
            return share * verdict + (1 - share) * log(strength / even) > bar  # noqa: B023

        groups = merged(groups, _between(groups, links), exponent, _WEAKEST_TRIED, accepts)
    return groups

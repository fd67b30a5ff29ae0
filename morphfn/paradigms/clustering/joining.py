"""The evidence that two groups of words are one paradigm."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import chain
from math import log, sqrt
from typing import Final

from morphfn.paradigms.clustering.linking import PAIR_NAMES, Link, Side

_MOST_SAMPLED: Final = 8
_TOP_SHARE_WEIGHT: Final = 0.15

# For each word, its partners' places, with the strength of the link to each.
WordLinks = Sequence[Mapping[int, tuple[float, Link]]]


def _overlap(lists: Sequence[Sequence[int]], one: Sequence[int], other: Sequence[int]) -> float:
    ours = set(chain(*[lists[place] for place in one[:_MOST_SAMPLED]]))
    theirs = set(chain(*[lists[place] for place in other[:_MOST_SAMPLED]]))
    return len(ours & theirs) / sqrt(len(ours) * len(theirs) + 1)


def _strongest(links: WordLinks, group: Sequence[int], known: float) -> float:
    return log(max([known, *[s for at in group[:_MOST_SAMPLED] for s, _ in links[at].values()]]))


def _clipped(value: float, bound: float) -> float:
    return max(-bound, min(value, bound))


def of_language(side: Side, links: WordLinks) -> dict[str, float]:
    """Measure how large the paradigms are, since a rare ending means less where all are rare."""
    counts = sorted(side.edge.counts.values())
    degrees = [log(1 + sum([strength for strength, _ in each.values()])) for each in links]
    top_share = log((sum(counts[-10:]) + 1) / (sum(counts) + 1))
    return {
        # Words have many links, and no few alternations make most of them.
        "richness": sum(degrees) / (len(degrees) or 1) - _TOP_SHARE_WEIGHT * top_share,
        "top_share": top_share,
        "has_counts": side.heard.has_counts,
        "has_text": side.heard.has_text,
    }


def of_groups(
    side: Side, links: WordLinks, small: Sequence[int], large: Sequence[int]
) -> dict[str, float]:
    """Describe the strongest link between two groups, and the groups as wholes."""
    heard, words, members = side.heard, side.edge.words, set(large)
    between = [links[place][at] for place in small for at in members.intersection(links[place])]
    best, link = max(between, key=lambda each: (each[0], each[1][:2]))
    total, size = sum(sorted([strength for strength, _ in between])), len(small) * len(large)
    stem = words[link.one][: link.share]
    short, long = words[link.one][link.share :], words[link.other][link.share :]
    family = bisect_left(side.ordered, stem + "\U0010ffff") - bisect_left(side.ordered, stem)
    stems = Counter([heard.stems[place] for place in large])
    often, seldom = (sum([heard.frequencies[at] for at in each]) for each in (large, small))
    return {
        **link.kind,
        **{name: getattr(link, name) for name in PAIR_NAMES},
        "evidence": _clipped(heard.evidence(stem), 7),
        "short_letters": min(len(short), 6),
        "long_letters": min(len(long), 8),
        "short_stem_left": _clipped(side.stem_ends[link.one] - link.share, 3),
        "long_stem_left": _clipped(side.stem_ends[link.other] - link.share, 3),
        "short_cut_off": log((side.cut_off[short] + 0.5) / len(words)) if short else 0.0,
        "long_cut_off": log((side.cut_off[long] + 0.5) / len(words)),
        "count_ratio": _clipped(log(heard.counts[link.one] / heard.counts[link.other]), 4),
        "family_share": log((len(small) + len(large)) / family),
        "small": log(len(small)),
        "large": log(len(large)),
        "best": log(best),
        "total": log(total),
        "mean": total / size,
        "density": len(between) / size,
        "small_rival": _strongest(links, small, best),
        "large_rival": _strongest(links, large, best),
        "shared_stems": sum([stems[heard.stems[place]] for place in small]) / size,
        "large_frequency": log(1 + often),
        "small_frequency": log(1 + seldom),
        "large_form_frequency": log(1 + often / len(large)),
        "small_form_frequency": log(1 + seldom / len(small)),
        "shared_stretches": _overlap(heard.stretches, small, large),
        "shared_neighbours": _overlap(heard.neighbours, small, large),
        "is_start": side.is_start,
    }

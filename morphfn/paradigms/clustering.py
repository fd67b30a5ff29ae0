"""Clustering words by the alternations that they share with many other pairs of words."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from heapq import heapify, heappop, heappush
from itertools import combinations
from math import log

Links = list[dict[int, float]]


def _pairs(words: Sequence[str]) -> list[tuple[int, int, int, tuple[str, str]]]:
    endings = Counter(w[k:] for w in words for k in range(max(2, len(w) - 9), len(w) + 1))
    groups = defaultdict(list)
    for number, word in sorted(enumerate(words), key=lambda each: each[1]):
        for k in range(max(2, len(word) - 9), len(word) + 1):
            if endings[word[k:]] >= 2:
                groups[word[:k]].append((word[k:], number))
    return [
        (i, j, len(stem), (a, b))
        for stem, group in groups.items()
        if len(group) <= 120
        for (a, i), (b, j) in combinations(group, 2)
        if a[:1] != b[:1]
    ]


def clusters(words: Sequence[str]) -> list[list[int]]:
    """Divide words into paradigms, each as places in `words`."""
    edges = [_pairs(words), _pairs([word[::-1] for word in words])]
    counts = [Counter(rule for _, _, size, rule in pairs if size >= 4) for pairs in edges]
    evidence = [sum(c * log(c) for c in each.values()) for each in counts]
    links: Links = [{} for _ in words]
    for pairs, count, total in zip(edges, counts, evidence, strict=True):
        if not total:
            continue
        scale = (total / max(evidence)) ** 2 / log(max(count.values()))
        for i, j, size, rule in pairs:
            if (seen := count.get(rule, 0)) > 1:
                weight = scale * log(seen) * min(1, (size - 1) / 4)
                links[i][j] = links[j][i] = max(weight, links[i].get(j, 0))
    members = [[number] for number in range(len(words))]
    heap = [
        (-w, i, j) for i, each in enumerate(links) for j, w in each.items() if i < j and w > 0.1
    ]
    heapify(heap)
    while heap:
        cost, i, j = heappop(heap)
        if j not in links[i] or -cost != links[i][j] / (len(members[i]) * len(members[j])) ** 0.8:
            continue
        members[i] += members[j]
        members[j] = []
        for k, weight in links[j].items():
            del links[k][j]
            if k != i:
                links[i][k] = links[k][i] = links[i].get(k, 0) + weight
        links[j] = {}
        for k, weight in links[i].items():
            if (gain := weight / (len(members[i]) * len(members[k])) ** 0.8) > 0.1:
                heappush(heap, (-gain, i, k))
    return [each for each in members if each]

"""Scores for a division of words into paradigms: best-match F1 and B-cubed."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from heapq import heappop, heappush
from math import fsum

from morphfn.errors import InputError
from morphfn.metrics.boundaries import Score

Clusters = Iterable[Collection[str]]


def _sets(clusters: Clusters) -> list[set[str]]:
    listed = list(clusters)
    if any(isinstance(each, str) for each in listed):
        raise InputError("each paradigm must be a collection of words, not one string")
    return [set(each) for each in listed if each]


def _places(clusters: Sequence[set[str]]) -> dict[str, list[int]]:
    places = defaultdict(list)
    for place, cluster in enumerate(clusters):
        for word in cluster:
            places[word].append(place)
    return dict(places)


def _comparable(predicted: Clusters, gold: Clusters) -> tuple[list[set[str]], list[set[str]]]:
    if not (theirs := _sets(gold)):
        raise InputError("there are no gold paradigms to score; give at least one")
    known = set().union(*theirs)
    return [kept for each in _sets(predicted) if (kept := each & known)], theirs


def _greatest_matching(gains: Sequence[Mapping[int, int]]) -> int:
    """Pair rows with columns, one to one, for the greatest total gain.

    This is the Hungarian method by shortest paths. SciPy has it, but scoring must need no extra.
    """
    # Each row has a column of its own, below zero, that stands for no partner.
    options = [{**row, ~number: 0} for number, row in enumerate(gains)]
    price: defaultdict[int, int] = defaultdict(int)
    owner: dict[int, int] = {}
    held: dict[int, int] = {}
    for start in range(len(options)):
        heap = sorted((price[c] - gain, c in owner, c, start) for c, gain in options[start].items())
        reached: dict[int, tuple[int, int]] = {}
        while True:
            cost, is_owned, column, row = heappop(heap)
            if column in reached:
                continue
            reached[column] = cost, row
            if not is_owned:
                break
            row = owner[column]
            base = cost + options[row][column] - price[column]
            for other, gain in options[row].items():
                heappush(heap, (base + price[other] - gain, other in owner, other, row))
        for each, (distance, _) in reached.items():
            price[each] += cost - distance
        while (row := reached[column][1]) != start:
            owner[column], held[row], column = row, column, held[row]
        owner[column], held[start] = start, column
    return sum(options[row][column] for row, column in held.items())


def best_match(predicted: Clusters, gold: Clusters) -> Score:
    """Pair paradigms one to one for the greatest overlap, as SIGMORPHON 2021 did, and score forms.

    Words that are not in the gold are dropped first.

    >>> best_match([["go", "goes", "goal"], ["went"]], [["go", "goes", "went", "gone"]])
    Score(precision=0.6666666666666666, recall=0.5)
    """
    ours, theirs = _comparable(predicted, gold)
    places = _places(theirs)
    right = _greatest_matching([Counter(p for word in each for p in places[word]) for each in ours])
    proposed = sum(map(len, ours))
    return Score(right / proposed if proposed else 1.0, right / sum(map(len, theirs)))


def b_cubed(predicted: Clusters, gold: Clusters) -> Score:
    """Average, over gold words, how much of a word's paradigm is right, and how much is found.

    A word in several paradigms is related to the words of them all, and one in none stands alone.

    >>> b_cubed([["go", "goes"], ["went"], ["a"]], [["go", "goes", "went"], ["a"]])
    Score(precision=1.0, recall=0.6666666666666666)
    """
    ours, theirs = _comparable(predicted, gold)
    our_places, their_places = _places(ours), _places(theirs)
    alike = Counter(
        (tuple(our_places.get(word, ())), tuple(places)) for word, places in their_places.items()
    )
    precisions, recalls = [], []
    for (here, there), words in alike.items():
        proposed = set().union(*[ours[place] for place in here])
        wanted = set().union(*[theirs[place] for place in there])
        right = len(proposed & wanted) or 1
        precisions.append(words * right / (len(proposed) or 1))
        recalls.append(words * right / len(wanted))
    return Score(fsum(precisions) / len(their_places), fsum(recalls) / len(their_places))

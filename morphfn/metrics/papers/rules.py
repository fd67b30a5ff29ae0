"""The first evaluation of Ćavar et al.: precision and recall over the grammar's rules."""

from collections import defaultdict
from collections.abc import Container, Iterable

from morphfn.metrics.boundaries import Gold, Predicted, Score, _cut_sets, closest, score_of
from morphfn.values import cut_at


def _marks(parses: Iterable[tuple[str, set[int], set[int]]]) -> tuple[int, int]:
    """Judge the first cuts' rules by the second cuts. Return the marks won and at stake."""
    rules: defaultdict[str, list[tuple[bool, bool]]] = defaultdict(list)
    for word, judged, judge in parses:
        if judged:
            morphs = cut_at(word, sorted(judged))
            stem = max(morphs, key=len)
            start = sum(map(len, morphs[: morphs.index(stem)]))
            end = start + len(stem)
            is_true_stem = not any(start < cut < end for cut in judge)
            is_true_stem &= {start, end} <= {0, *judge, len(word)}
            rules[stem].append((judged <= judge, is_true_stem))
    won = sum(all(marks) for words in rules.values() for marks in zip(*words, strict=True))
    return won, 2 * len(rules)


def rule_score(predicted: Predicted, gold: Gold) -> Score:
    """Score the rules: each is a stem, its word's longest morph, with all the affixes it takes.

    A rule earns one mark if all its cuts are right, and one if its stem is one whole true morph.
    Recall judges gold's rules by the prediction in the same way.

    >>> rule_score({"walkers": ["walker", "s"]}, {"walkers": [["walk", "er", "s"]]})
    Score(precision=0.5, recall=0.0)
    """
    parses = [(w, ours, closest(ours, theirs)) for w, ours, theirs in _cut_sets(predicted, gold)]
    swapped = [(word, theirs, ours) for word, ours, theirs in parses]
    return score_of([(*_marks(parses), *_marks(swapped))])


def alignable(gold: Gold, words: Container[str]) -> Gold:
    """Keep the gold words that alignment can reach: always cut, with a word as the longest morph.

    >>> list(alignable({"cats": [["cat", "s"]], "dogs": [["dog", "s"]]}, {"cat"}))
    ['cats']
    """
    return {
        word: alternatives
        for word, alternatives in gold.items()
        if all(len(morphs) > 1 for morphs in alternatives)
        and any(max(morphs, key=len) in words for morphs in alternatives)
    }

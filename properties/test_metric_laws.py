"""Law 8: the scores keep their mathematics."""

from fractions import Fraction

import morphoeval
import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphfn.metrics import bpr, evaluate, pooled
from morphfn.values import cut_at, cuts_of

SCORES = pytest.mark.parametrize("score", [bpr, pooled])


def ways_to_cut(word):
    places = st.sets(st.integers(1, len(word) - 1)) if len(word) > 1 else st.just(set())
    return places.map(lambda cuts: cut_at(word, sorted(cuts)))


@st.composite
def cases(draw, alternatives=3):
    words = ["abcde", *draw(st.lists(st.text("ab", min_size=1, max_size=6), max_size=5))]
    gold = {w: draw(st.lists(ways_to_cut(w), min_size=1, max_size=alternatives)) for w in words}
    return {word: draw(ways_to_cut(word)) for word in gold}, gold


@SCORES
@given(cases())
def test_scores_lie_between_zero_and_one(score, case):
    result = score(*case)
    low, high = sorted([result.precision, result.recall])
    assert 0 <= low <= high <= 1
    assert low - 1e-12 <= result.f1 <= (low + high) / 2 + 1e-12


@SCORES
@given(cases())
def test_any_gold_alternative_is_perfect(score, case):
    _, gold = case
    assert score({word: alternatives[-1] for word, alternatives in gold.items()}, gold).f1 == 1


@SCORES
@given(cases(alternatives=1))
def test_swapping_prediction_and_gold_swaps_precision_and_recall(score, case):
    predicted, gold = case
    forth = score(predicted, gold)
    back = score({w: each[0] for w, each in gold.items()}, {w: [m] for w, m in predicted.items()})
    assert (forth.precision, forth.recall) == (back.recall, back.precision)


@given(cases())
def test_bpr_agrees_with_morphoeval(case):
    predicted, gold = case
    theirs, ours = morphoeval.AnalysisSet(), morphoeval.AnalysisSet()
    for word, alternatives in gold.items():
        ours.add(word, list(predicted[word]))
        for morphs in alternatives:
            theirs.add(word, list(morphs))
    result = bpr(predicted, gold)
    assert (result.precision, result.recall) == pytest.approx(morphoeval.bpr(theirs, ours))


@given(cases())
def test_pooled_agrees_with_counting_place_by_place(case):
    predicted, gold = case
    places = []
    for word, alternatives in gold.items():
        tables = [
            [(at in cuts_of(predicted[word]), at in cuts_of(morphs)) for at in range(len(word))]
            for morphs in alternatives
        ]
        places += min(tables, key=lambda table: sum(ours != theirs for ours, theirs in table))
    hits, extra, missed = map(places.count, [(True, True), (True, False), (False, True)])
    result = pooled(predicted, gold)
    assert result.precision == pytest.approx(Fraction(hits, hits + extra) if hits + extra else 1)
    assert result.recall == pytest.approx(Fraction(hits, hits + missed) if hits + missed else 1)


@given(cases())
def test_the_interval_is_ordered_and_holds_the_score(case):
    result = evaluate(*case)
    low, high = result.bpr_interval
    assert 0 <= low <= result.bpr.f1 + 1e-12
    assert result.bpr.f1 - 1e-12 <= high <= 1

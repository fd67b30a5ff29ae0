import pytest

import morphfn as mf
from morphfn.grammar.signatures import description_length
from morphfn.history import Measure, growth
from morphfn.history.measures import spread
from morphfn.metrics import Score
from tests.history.runs import aligned

RUN = aligned("walk walked talk walk")


def test_sizes():
    assert list(growth(RUN, [4])) == [Measure(4, 3, 3, 2, 1, 2, description_length(RUN.grammar))]
    assert [each.words for each in growth(RUN)] == [1, 2, 3, 3]


def test_the_learning_curve_scores_words_never_heard():
    gold = {"walked": [["walk", "ed"]], "talked": [["talk", "ed"]]}
    curve = [each.pooled for each in growth(RUN, [0, 2, 3], gold=gold)]
    assert curve == [Score(1, 0), Score(1, 0.5), Score(1, 1)]


def test_bad_steps_and_empty_gold_are_refused():
    with pytest.raises(mf.StepError, match="sort the steps"):
        list(growth(RUN, [2, 1]))
    with pytest.raises(mf.InputError, match="no gold words"):
        list(growth(RUN, gold={}))


@pytest.mark.parametrize("last", [0, 1, 40, 41, 999, 50_989, 10**7])
def test_spread_steps_ascend_to_the_last(last):
    steps = spread(last, 40)
    assert steps == sorted(set(steps))
    assert steps[-1] == last
    assert min(last, 20) <= len(steps) <= 40


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"gold": "gold.tsv"}, "read_segmentations"),
        ({"gold": {"cats": ["cat", "s"]}}, "a list of alternatives"),
        ({"gold": {"cats": [["dog", "s"]]}}, "spell the word"),
        ({"steps": 3}, "put it in a list"),
    ],
)
def test_what_cannot_be_measured_is_refused_before_the_walk(settings, message):
    with pytest.raises(mf.InputError, match=message):
        growth(RUN, **settings)

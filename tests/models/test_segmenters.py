import pytest

import morphfn as mf
from morphfn.metrics import Score
from morphfn.segmenters import combine, listed, precision_recall_curve, segment, threshold_for
from tests.graded import Graded

LADDER = Graded({"abcdefg": {1: 0.9, 2: 0.7, 3: 0.4, 4: 0.2, 5: 0.2, 6: 0.1}})


def test_a_state_is_cut_as_by_the_learner():
    state = mf.learn_all(mf.initial(), ["walk", "walks", mf.Analysis(["talk", "ed"])])
    for word in ("Walks", "talked", "x-y", "", "a" * 300):
        assert segment(state, word) == mf.segment(state, word)
        assert segment(state, word, 0) == mf.segment(state, word, 0)


@pytest.mark.parametrize("arguments", [("word", LADDER), (LADDER, "a b"), (LADDER, "a", 2)])
def test_bad_arguments_are_refused(arguments):
    with pytest.raises(mf.InputError):
        segment(*arguments)


def test_listed_words_are_cut_in_any_case_and_others_stay_whole():
    model = listed([["İyi", "lik"], ["iy", "ilik"]])
    assert segment(model, "IYILIK").morphs == ("IYI", "LIK")
    assert segment(model, "kötülük").morphs == ("kötülük",)


def test_a_listed_cut_inside_a_letter_is_dropped():
    assert segment(listed([["क", "ि", "ताब"]]), "किताब").morphs == ("कि", "ताब")


def test_without_roles_the_first_morph_and_any_word_are_stems():
    model = listed([["un", "kind", "ly"], ["kind"], mf.Analysis(["un", "do"], ["prefix", "stem"])])
    assert segment(model, "unkindly").roles == ("stem", "stem", "suffix")
    assert segment(model, "undo").roles == ("prefix", "stem")


@pytest.mark.parametrize(
    ("alpha", "cuts"), [(0.1, 0), (0.5, 1), (1, 2), (1.5, 3), (1.9, 3), (2.1, 5), (3, 6), (99, 6)]
)
def test_alpha_multiplies_the_cuts_as_nearly_as_ties_allow(alpha, cuts):
    assert len(segment(LADDER, "abcdefg", threshold_for(LADDER, alpha)).cuts) == cuts


def test_a_rounded_threshold_still_lets_the_wanted_cut_through():
    assert threshold_for(Graded({"abcd": {1: 0.9, 2: 0.3, 3: 0.28}}), 2) == 0.29


def test_alpha_counts_from_a_baseline_and_on_the_words_given():
    assert threshold_for(LADDER, 2, baseline=0.8) == 0.6
    model = Graded(LADDER.confidences | {"xyz": {1: 0.6, 2: 0.04}})
    assert threshold_for(model, 2, ["xyz", "xyz"]) == 0.02


@pytest.mark.parametrize("alpha", [0, -1, float("nan"), float("inf"), "2"])
def test_alpha_is_a_positive_number(alpha):
    with pytest.raises(mf.InputError, match="above 0"):
        threshold_for(LADDER, alpha)


def test_alpha_sends_a_model_without_confidences_to_the_mimic():
    with pytest.raises(mf.InputError, match="mimic"):
        threshold_for(listed([["a", "b"]]), 2)


def test_the_union_of_the_papers_example():
    one, other = listed([["polym", "er", "s'"]]), listed([["polymer", "s", "'"]])
    assert segment(combine(one, other), "polymers'").morphs == ("polym", "er", "s", "'")


def test_the_mean_keeps_a_cut_that_one_member_is_very_sure_of():
    one, other = Graded({"abcd": {1: 0.99, 2: 0.9, 3: 0.75}}), Graded({"abcd": {3: 0.25}})
    cut = segment(combine(one, other, by="mean"), "abcd")
    assert (cut.cuts, cut.confidences) == ((1, 3), (0.495, 0.5))
    assert segment(combine(one, other, by="mean", threshold=0.4), "abcd").cuts == (1, 2, 3)


def test_a_combination_keeps_the_roles_of_a_member_that_agrees():
    prefixed = listed([mf.Analysis(["under", "go"], ["prefix", "stem"])])
    assert segment(combine(LADDER, prefixed), "undergo").roles == ("prefix", "stem")


def test_what_cannot_be_combined_is_refused():
    with pytest.raises(mf.InputError, match="two models"):
        combine(LADDER)
    with pytest.raises(mf.InputError, match="'vote'"):
        combine(LADDER, LADDER, by="vote")
    with pytest.raises(mf.InputError, match="same spelling"):
        combine(LADDER, listed([], mf.Spelling(fold_case=False)))
    nested = LADDER
    for _ in range(20):
        nested = combine(nested, LADDER)
    with pytest.raises(mf.InputError, match="20 deep"):
        combine(nested, LADDER)


def test_the_curve_trades_precision_for_recall_and_says_which_alpha_it_reached():
    gold = {"abcdefg": [["a", "bc", "defg"]]}
    points = precision_recall_curve(LADDER, gold, [0.5, 1, 1.5, 4, 5])
    assert [(point.alpha, point.pooled) for point in points] == [
        (0.5, Score(1, 1 / 2)),
        (1, Score(1 / 2, 1 / 2)),
        (1.5, Score(2 / 3, 1)),
        (3, Score(1 / 3, 1)),
    ]


def test_a_new_run_combines_with_a_model_in_the_first_spelling():
    run, given = mf.learn(mf.initial(), "λόγος"), listed([["λόγ", "ος"]])
    assert run.recipe.spelling != given.spelling
    assert segment(combine(run, given), "λόγος").morphs == ("λόγ", "ος")

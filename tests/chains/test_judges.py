"""Judges and features, shipped and one's own, on a corpus small enough to read."""

from math import exp, fsum, log

import pytest
from attrs import evolve

import morphfn as mf
from morphfn.calibration import calibrate
from morphfn.chains.features import CUT_FEATURES
from morphfn.chains.kernel.arithmetic import Arithmetic
from morphfn.formats.saved.recipe_file import recipe_from_toml
from morphfn.history import explain
from morphfn.judges import FEATURES, Linear

BASE = mf.load_recipe("default-2")
WORDS = [stem + end for stem in ("walk", "talk", "jump") for end in ("", "s", "ed")] + ["so-so"]


def judged(judge, events=WORDS):
    return mf.learn_all(mf.initial(evolve(BASE, judge=judge)), events)


def before_k(grammar, word, offset):
    return word[offset] == "k"


def test_the_first_set_of_features_is_frozen():
    assert len(CUT_FEATURES) == 85
    assert FEATURES[:85] == CUT_FEATURES
    assert len(set(FEATURES)) == len(FEATURES)


def test_the_same_weights_give_the_same_run_in_the_kernel_and_in_python():
    def wrapped(grammar, evidence):
        # It reads another word meanwhile, by the same judge's working memory.
        mf.segment(plain, "other")
        return BASE.judge(grammar, evidence)

    events = [*WORDS, mf.Analysis(("jump", "er")), "walker"]
    plain, named = judged(BASE.judge, events), Linear(CUT_FEATURES, BASE.weights.cut_weights)
    for judge in (named, wrapped, Linear([before_k], [0], over=named)):
        assert mf.fingerprint(judged(judge, events)) == mf.fingerprint(plain)


def test_an_added_feature_changes_the_cuts_and_is_explained_saved_and_replayed(tmp_path):
    state = judged(Linear([before_k], [20], over=BASE.judge))
    assert mf.segment(state, "so-walked").morphs[:3] == ("so", "-", "wal")
    cut = next(each for each in explain(state, "walked").cuts if each.offset == 3)
    strongest = next(each for each in cut.evidence if each.feature != "caution")
    # Five places, of which this one has it.
    assert (strongest.feature, strongest.value, strongest.log_odds) == ("before_k", 1, 20 - 20 / 5)
    odds = fsum(each.log_odds for each in cut.evidence)
    assert 1 / (1 + exp(-odds)) == pytest.approx(cut.confidence)
    mf.save(state, path := tmp_path / "own.model")
    assert mf.load(path, functions={"before_k": before_k}) == state


def test_a_judge_of_ones_own_gives_its_own_reasons():
    def free_stems(grammar, evidence):
        return {"a word comes first": 4 * evidence["left_is_word"], "doubt": -2}

    free_stems.features = ["left_is_word"]
    assert mf.segment(judged(free_stems), "jumper").morphs == ("jump", "er")
    reasons = mf.try_part(judged(BASE.judge), Linear(["left_is_word"], [4]), "jumper")[4]
    assert reasons[0].feature == "left_is_word"
    said = explain(judged(free_stems), "jumper").cuts[3].evidence
    assert [each.feature for each in said] == ["a word comes first", "caution", "baseline"]


def test_a_recipe_file_can_add_to_its_bases_judge():
    text = 'part = "linear", features = ["doubled"], weights = [1], over = { same_as = "base" }'
    recipe = recipe_from_toml(f'base = "default-2"\njudge = {{ {text} }}')
    assert recipe.judge == Linear(["doubled"], [1], over=BASE.judge)


def test_calibrating_fits_the_weight_of_an_added_feature():
    gold = {word: [(word[:3], word[3:]) if "k" in word else (word,)] for word in WORDS}
    recipe = calibrate([(WORDS, gold)], evolve(BASE, judge=Linear([before_k], [0], BASE.judge)))
    assert recipe.judge.weights[0] > 2
    assert recipe.weights == BASE.weights


def named(*features):
    def judge(grammar, evidence):
        return {"odds": evidence["chains"]}

    judge.features = features
    return judge


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Linear(["chain"], [1]), "no feature 'chain' .* did you mean 'chains'"),
        (lambda: Linear(["chains"], [1, 2]), "1 features and 2 weights"),
        (
            lambda: Linear([lambda *_: None], [1]),
            "feature <lambda> gave None at offset 1 of 'walk'",
        ),
        (lambda: Linear([lambda *_: 1, lambda *_: 2], [1, 1]), "two features are called"),
        (lambda: named("letters"), "read the feature 'chains', which it does not name"),
        (lambda: named("chians"), "no feature 'chians'"),
        (lambda: lambda grammar, evidence: 1.0, "judge <lambda> gave 1.0; it must give a dict"),
        (lambda: BASE.criterion, "is a criterion, and stands under 'judge'"),
    ],
)
def test_a_faulty_judge_is_named(make, message):
    with pytest.raises(mf.RecipeError, match=message):
        judged(make())


@pytest.mark.parametrize("power", [-30, -1.5, -0.34, 0, 0.35, 1, 7.7, 50])
def test_exact_arithmetic_is_close_to_the_librarys(power):
    assert Arithmetic(True).exp(power) == pytest.approx(exp(power), rel=1e-8)
    assert Arithmetic(True).log(exp(power)) == pytest.approx(log(exp(power)), abs=1e-8)

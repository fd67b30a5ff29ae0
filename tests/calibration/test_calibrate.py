import sys
from math import log

import pytest

import morphfn as mf
from morphfn.calibration import calibrate
from morphfn.lattice.fitting import Example, fit_tables
from morphfn.lattice.weights import summing
from morphfn.metrics import pooled
from tests.toy import GOLD, PLAIN, WORDS


def examples(value, cut, uncut):
    return [Example([value], True, 1)] * cut + [Example([value], False, 1)] * uncut


def test_the_tables_give_the_log_odds_in_the_data():
    tables = fit_tables(["flag"], [examples(0, 5000, 15000) + examples(1, 18000, 2000)])
    assert summing(tables, ["flag"])([[0], [1]]) == pytest.approx([log(1 / 3), log(9)], abs=0.1)


def test_a_small_language_weighs_as_much_as_a_large_one():
    large = examples(0, 1000, 9000) + examples(1, 9000, 1000)
    small = examples(0, 90, 10) + examples(1, 10, 90)
    tables = fit_tables(["flag"], [large, small])
    assert summing(tables, ["flag"])([[0], [1]]) == pytest.approx([0, 0], abs=0.01)


@pytest.mark.parametrize(
    ("name", "fitted"),
    [("default", "place_weights"), ("default-2", "cut_weights"), ("default-1", "cut_tables")],
)
def test_fitted_weights_carry_over_to_a_language_in_other_letters(name, fitted):
    recipe = calibrate([(WORDS, GOLD)], name)
    assert getattr(recipe.weights, fitted) != getattr(mf.load_recipe(name).weights, fitted)
    shift = {code: code - ord("a") + ord("ა") for code in range(ord("a"), ord("z") + 1)}
    gold = {w.translate(shift): [[m.translate(shift) for m in a[0]]] for w, a in GOLD.items()}
    state = mf.learn_all(mf.initial(recipe), [word.translate(shift) for word in WORDS])
    assert pooled({word: mf.segment(state, word).morphs for word in gold}, gold).f1 > 0.9


def test_what_cannot_be_fitted_is_refused():
    with pytest.raises(mf.InputError, match="nothing to calibrate"):
        calibrate([])
    with pytest.raises(mf.InputError, match="both cuts and uncut"):
        calibrate([(WORDS, {"balvar": [("balvar",)]})])
    with pytest.raises(mf.RecipeError, match="no weights"):
        calibrate([(WORDS, GOLD)], PLAIN)


@pytest.mark.parametrize(
    ("name", "module"), [("default", "numpy"), ("default-2", "sklearn.linear_model")]
)
def test_a_missing_extra_names_the_command_that_installs_it(name, module, monkeypatch):
    monkeypatch.delitem(sys.modules, "morphfn.chains.judges.training", raising=False)
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(mf.MissingExtraError, match=r"morphfn\[calibrate\]"):
        calibrate([(WORDS, GOLD)], name)

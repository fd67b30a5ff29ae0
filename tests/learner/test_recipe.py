import numpy as np
import pytest
from attrs import evolve

import morphfn as mf
from morphfn.criteria import FewerBoundaries, vote
from morphfn.learner.policies import Spaced

DEFAULT = mf.load_recipe("default-1")


def test_numpys_numbers_are_stored_as_pythons(tmp_path):
    recipe = evolve(
        DEFAULT,
        revision=Spaced(np.int64(4)),
        criterion=vote(FewerBoundaries(), weights=np.ones(1)),
        weights=evolve(DEFAULT.weights, cut_bonus=np.float32(0.5)),
        seed=np.uint8(7),
    )
    assert (type(recipe.revision.ratio), type(recipe.seed)) == (int, int)
    mf.save_recipe(recipe, tmp_path / "my.toml")
    assert mf.load_recipe(tmp_path / "my.toml") == recipe


@pytest.mark.parametrize("words", [True, np.True_, np.float64(2), np.int64(-1), np.arange(1)])
def test_nothing_else_passes_for_a_whole_number(words):
    with pytest.raises(mf.RecipeError, match="words must be a whole number"):
        mf.Rehearse(words)


@pytest.mark.parametrize("name", ["default-2", "default-3"])
def test_a_shipped_recipe_s_weights_bring_their_judge(name):
    shipped = mf.load_recipe(name)
    parts = {"generator": shipped.generator, "criterion": shipped.criterion}
    assert mf.Recipe(**parts, weights=shipped.weights).judge == shipped.judge

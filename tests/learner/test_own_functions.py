from functools import partial

import numpy as np
import pytest

import morphfn as mf
from morphfn.criteria import BoundaryFrequency
from morphfn.experiments.grids import with_settings
from morphfn.generators import union


def ending(grammar, word, n=1, only=""):
    return [(word[:-n], word[-n:])] if len(word) > n and word.endswith(only) else []


def recipe_of(*generators, **more):
    return mf.Recipe(generator=union(*generators), criterion=BoundaryFrequency(), **more)


def test_partials_of_one_function_come_back_with_their_settings(tmp_path):
    recipe = recipe_of(partial(ending, n=np.int64(2), only=("ed",)), partial(ending, n=3), ending)
    state = mf.learn(mf.initial(recipe), "walked")
    mf.save_recipe(recipe, tmp_path / "my.toml")
    mf.save(state, tmp_path / "my.model")
    opened = mf.load_recipe(tmp_path / "my.toml", functions={"ending": ending})
    assert [each.cuts for each in mf.try_part(state, opened.generator, "talked")] == [
        (4,),
        (3,),
        (5,),
    ]
    assert mf.load(tmp_path / "my.model", functions={"ending": ending}) == state


@pytest.mark.parametrize("name", ["partial", "ending"])
def test_the_partial_itself_may_be_supplied(tmp_path, name):
    recipe = recipe_of(two := partial(ending, n=2))
    mf.save_recipe(recipe, tmp_path / "my.toml")
    assert mf.load_recipe(tmp_path / "my.toml", functions={name: two}) == recipe


def test_a_setting_that_no_file_can_hold_is_refused_only_on_saving(tmp_path):
    recipe = recipe_of(partial(ending, only={"ed"}))
    assert with_settings(recipe, {"seed": 0}) == recipe
    for save, saved in ((mf.save_recipe, recipe), (mf.save, mf.initial(recipe))):
        with pytest.raises(mf.RecipeError, match=r"partial of ending, .* \{'ed'\}"):
            save(saved, tmp_path / "file")
    assert not list(tmp_path.iterdir())


def test_numpys_integers_serve_as_counts_and_notes():
    def learned(integer):
        memories = [lambda grammar, decision: [("a", integer(1)), ("b", (integer(2), "c"))]]
        return mf.learn(mf.initial(recipe_of(ending, memories=memories)), mf.Word("ab", integer(3)))

    assert mf.fingerprint(learned(np.int64)) == mf.fingerprint(learned(int))
    assert mf.suggest(learned(int), np.uint8(1)) == ("ab",)

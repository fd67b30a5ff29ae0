import numpy as np
import pytest
from attrs import evolve

import morphfn as mf
from morphfn.criteria import FewerBoundaries, vote
from morphfn.generators import Gate, Whole, keep, union
from morphfn.learner.policies import Spaced
from morphfn.learner.recipe_data import shipped_parts
from morphfn.parts.kinds import Kind

DEFAULT = mf.load_recipe("default")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"generator": FewerBoundaries()}, "fewer_boundaries is a criterion, .* 'generator'"),
        ({"criterion": vote(Whole())}, "whole is a generator, .* 'criteria'"),
        ({"generator": union(keep(Whole(), Gate()))}, "whole is a generator, .* 'test'"),
        ({"revision": mf.Margin()}, "margin is a readout, .* 'revision'"),
        ({"memories": [Spaced()]}, "spaced is a revision, .* 'memories'"),
    ],
)
def test_a_part_in_the_wrong_slot_is_named(change, message):
    with pytest.raises(mf.RecipeError, match=message):
        evolve(DEFAULT, **change)


def test_every_shipped_part_has_a_kind():
    assert {part.kind for part in shipped_parts().values()} == set(Kind)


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

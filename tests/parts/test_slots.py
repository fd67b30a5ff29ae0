import pytest
from attrs import evolve

import morphfn as mf
from morphfn.criteria import FewerBoundaries, vote
from morphfn.generators import Gate, Whole, keep, union
from morphfn.learner.policies import Spaced
from morphfn.learner.recipe_data import shipped_parts
from morphfn.parts.kinds import Kind

DEFAULT = mf.load_recipe("default-1")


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
    assert {part.kind for part in shipped_parts().values()} == set(Kind) - {Kind.FEATURE}

import pytest

import morphfn as mf
from morphfn.criteria import FewerBoundaries, Likelihood, SideInformation
from morphfn.generators import Gate, Whole
from tests.lexicons import WALKS, costs, state_of

STATE = state_of(WALKS)


def test_a_part_gets_the_tables_and_weights_that_the_states_recipe_lacks():
    rivals = [("talks",), ("Talk", "s")]
    expected = costs(SideInformation(), WALKS, "talks talk+s")
    assert mf.try_part(STATE, SideInformation(), rivals) == expected
    assert len(set(mf.try_part(STATE, Likelihood(), rivals))) == 2
    assert state_of(WALKS) == STATE


def test_a_function_is_taken_for_the_kind_that_its_subject_suits():
    assert mf.try_part(STATE, lambda _, word: [(word[0], word[1:])], "Ab")[0].morphs == ("a", "b")
    assert mf.try_part(STATE, lambda _, one: one.cuts == (1,), ("a", "b")) is True
    assert mf.try_part(STATE, lambda _, many: [7] * len(many), [("a", "b")]) == [7]


@pytest.mark.parametrize(
    ("part", "subject", "message"),
    [
        (Whole, "walk", "calling its class"),
        (Gate(), "walk", "give a test one analysis"),
        (FewerBoundaries(), ("walk", "ed"), "a list of analyses"),
        (FewerBoundaries(), [("walk",), ("talk",)], "of one word"),
        (FewerBoundaries(), [], "of one word"),
    ],
)
def test_a_slip_is_named(part, subject, message):
    with pytest.raises(mf.InputError, match=message):
        mf.try_part(STATE, part, subject)

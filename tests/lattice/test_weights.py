import pytest

import morphfn as mf
from morphfn.lattice.weights import LatticeWeights, StepTable, summing


def test_a_value_on_an_edge_falls_in_the_lower_bin_and_tables_add_up():
    tables = [StepTable("b", [0.5], [-100, 100]), StepTable("a", [1, 3], [0, 1000, 2000])]
    assert summing(tables, ["a", "b", "c"])([[1, 0.5, 9], [3.1, 0.6, 9]]) == [-0.1, 2.1]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: StepTable("a", [2, 1], [0, 0, 0]), "ascending"),
        (lambda: StepTable("a", [float("nan")], [0, 0]), "ascending"),
        (lambda: StepTable("a", [1], [0]), "one more step"),
        (lambda: StepTable("a", [1], [0, 0.5]), "whole thousandths"),
        (lambda: LatticeWeights([StepTable("colour", [], [0])]), "no feature 'colour'"),
        (lambda: LatticeWeights([StepTable("word_length", [], [0])] * 2), "same feature"),
        (lambda: LatticeWeights(stem_discount=1), "stem_discount must be"),
    ],
)
def test_unusable_weights_are_refused(make, cause):
    with pytest.raises(mf.RecipeError, match=cause):
        make()

from random import Random

import pytest

from morphfn import Affix
from morphfn.history import Phase, phases
from morphfn.history.periods import change_points
from tests.history.runs import supplied


def test_phases_begin_where_the_affixes_change():
    bare = [f"a{n}" for n in range(30)]
    plural = [f"b{n} -s" for n in range(25)]
    prefixed = [f"un- c{n}" for n in range(40)]
    assert phases(supplied(*bare, *bare[:5], *plural, *prefixed, "a0")) == (
        Phase(1, 35, 30, 0, ()),
        Phase(36, 60, 25, 25, ((Affix("s", "suffix"), 25),)),
        Phase(61, 101, 40, 40, ((Affix("un", "prefix"), 40),)),
    )


def test_the_smallest_runs():
    assert phases(supplied()) == ()
    assert phases(supplied("a")) == (Phase(1, 1, 1, 0, ()),)


@pytest.mark.parametrize("seed", range(10))
def test_chance_makes_no_phase_and_a_shift_in_the_mix_makes_one(seed):
    random = Random(seed)
    steady = random.choices("_sdg", [70, 20, 7, 3], k=600)
    shifted = random.choices("_sdg", [35, 20, 25, 20], k=400)
    assert change_points(steady) == []
    assert change_points(steady + shifted) == [pytest.approx(600, abs=30)]


def test_a_few_odd_words_are_no_phase():
    assert change_points(["x"] * 2 + ["_"] * 30) == []
    assert change_points(["_"] * 1000 + ["x"] * 30) == []
    assert change_points(["_"] * 1000 + ["x"] * 200) == [1000]

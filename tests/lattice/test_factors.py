import pytest

import morphfn as mf
from morphfn.lattice.factors import Factors
from morphfn.lattice.spelling_model import letter_factors
from morphfn.learner.segmenting import view_for

# One stem, "aba". With the word "ab" noticed, the six letters are three a, two b and one s.
VIEW = view_for(mf.learn(mf.initial("default-1"), mf.Analysis(("aba", "s"))), "ab")


def test_a_move_starts_with_a_hundred_uses():
    to_prefix, to_stem, _, _, stem_again, to_suffix, *_ = Factors(VIEW, "ab").moves
    assert (to_prefix, to_stem) == (100 / 201, 101 / 201)
    assert (stem_again, to_suffix) == (100 / 301, 101 / 301)


def test_a_letter_in_a_new_morph():
    in_affix, opens, follows, closes = letter_factors(VIEW, "ab")[1]
    assert in_affix == pytest.approx(2 / 6 / 2, abs=1e-5)
    assert opens == pytest.approx((0 + 30 * 2 / 6) / (1 + 30))
    assert follows == pytest.approx((1 + 30 * 2 / 6) / (2 + 30), abs=1e-5)
    assert closes == pytest.approx((0 + 30 * 0.15) / (1 + 30))

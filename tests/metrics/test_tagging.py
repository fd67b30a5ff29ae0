import pytest

from morphfn import InputError
from morphfn.metrics.tagging import TaggingScore, score_tagging


def test_splitting_a_tag_costs_only_v_measure():
    # Classes hold two bits and tags one, and they share that one.
    assert score_tagging([0, 1, 2, 3], "NNVV") == TaggingScore(4, 1, pytest.approx(2 / 3))


def test_all_tokens_decide_what_a_class_means_for_the_rare_ones():
    assert score_tagging([0, 0, 0], "NNV", [False, False, True]).many_to_one == 0


@pytest.mark.parametrize("arguments", [([], []), ([0], "NV"), ([0], "N", []), ([0], "N", [False])])
def test_nothing_to_score_is_refused(arguments):
    with pytest.raises(InputError):
        score_tagging(*arguments)

from math import log

import pytest

import morphfn as mf
from morphfn.grammar.indexes.tries import along, first_letter_entropy, has_stems, words_with
from morphfn.lattice.cut_features import CUT_FEATURES, cut_features, mirror_image

HEARD = ["walked", "walks", "talked", "walk"]
GRAMMAR = mf.learn_all(mf.initial("default-1"), HEARD).grammar


def test_each_beginning_and_ending_counts_its_types():
    forward, backward = along(GRAMMAR, "walked", range(7))
    assert (forward.types, backward.types) == ((4, 3, 3, 3, 3, 1, 1), (4, 2, 2, 2, 2, 2, 1))
    assert forward.is_word == (False, False, False, False, True, False, True)


def test_an_affix_has_the_known_stems_that_are_long_enough():
    assert words_with(GRAMMAR, "ed", is_prefix=False) == 2
    assert has_stems(GRAMMAR, "ed", False, shortest=4, needed=1)
    assert not has_stems(GRAMMAR, "ed", False, shortest=4, needed=2)
    assert not has_stems(GRAMMAR, "ed", False, shortest=5, needed=1)


def test_the_entropy_of_the_first_letter():
    three_w_and_a_t = -3 / 4 * log(3 / 4) - 1 / 4 * log(1 / 4)
    assert first_letter_entropy(GRAMMAR) == pytest.approx(three_w_and_a_t, abs=1e-4)


def test_a_stem_that_comes_last_still_frees_the_remainders_of_earlier_words():
    before = mf.learn_all(mf.initial("default-1"), HEARD[:-1]).grammar
    (_, early), (_, late) = (along(each, "walked", range(7)) for each in (before, GRAMMAR))
    assert (early.free[2], early.fork[2]) == (0, 1)  # walk- forks, and talk- does not
    assert (late.free[2], late.fork[2]) == (1, 1)


def test_the_mirror_image_is_what_reversed_words_give():
    backwards = mf.learn_all(mf.initial("default-1"), [word[::-1] for word in HEARD]).grammar
    mirrored = map(mirror_image, cut_features(GRAMMAR, "walked", range(7)))
    assert list(mirrored) == cut_features(backwards, "deklaw", range(7))[::-1]


def test_the_evidence_for_a_cut():
    after_walk = dict(zip(CUT_FEATURES, cut_features(GRAMMAR, "walked", range(7))[3], strict=True))
    assert (after_walk["left_length"], after_walk["right_length"]) == (4, 2)
    assert (after_walk["left_word_by_length"], after_walk["right_word_by_length"]) == (4, 0)
    assert (after_walk["left_share"], after_walk["right_share"]) == (3 / 4, 2 / 4)
    assert (after_walk["left_previous_letter"], after_walk["left_free"]) == (1, 1 / 2)
    assert after_walk["left_next_letter"] == pytest.approx(1 / 3)
    # Of two words in -ed, one leaves a word. None in -ked or -d does.
    assert after_walk["left_free_rate_over_previous"] == pytest.approx(1.2 / 4 - 0.2 / 4)
    assert after_walk["left_free_rate_over_next"] == pytest.approx(1.2 / 4 - 0.2 / 4)
    assert after_walk["left_fork_rate"] == pytest.approx((1 + 0.5) / (2 + 2))

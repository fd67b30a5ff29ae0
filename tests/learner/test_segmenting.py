from math import exp

import pytest
from attrs import evolve

import morphfn as mf
from tests.toy import PLAIN, WORDS


@pytest.fixture(scope="module")
def learned():
    return mf.learn_all(mf.initial(), WORDS)


def test_the_default_finds_the_suffixes_of_a_regular_language(learned):
    assert mf.segment(learned, "dorkeping").morphs == ("dorkep", "ing")
    assert mf.segment(learned, "kumpoplix").morphs == ("kumpop", "lix")
    assert mf.segment(learned, "kumpoplix").roles == ("stem", "suffix")
    assert mf.segment(learned, "kumpop").morphs == ("kumpop",)


def test_a_hyphen_is_a_morph_of_its_own(learned):
    result = mf.segment(learned, "kumpop-balvared")
    assert result.morphs == ("kumpop", "-", "balvar", "ed")
    assert result.stems == ("kumpop", "balvar")
    assert mf.segment(learned, "-").morphs == ("-",)


@pytest.mark.parametrize(
    ("stem", "written"),
    [("istek", "İSTEK"), ("straße", "STRAẞE"), ("été", "E\u0301te\u0301"), ("οδος", "ΟΔΟΣ")],
)
def test_morphs_keep_the_letters_as_written(stem, written):
    state = mf.learn_all(mf.initial(PLAIN), [stem])
    assert mf.segment(state, written + "LER").morphs == (written, "LER")


def test_the_margin_is_the_logistic_of_the_gap_in_cost():
    recipe = evolve(
        PLAIN,
        generator=lambda grammar, word: [("abc",), ("a", "bc"), ("ab", "c")],
        criterion=lambda grammar, hypotheses: [3, 1, 4],
    )
    result = mf.segment(mf.initial(recipe), "abc", threshold=0)
    assert result.confidences == pytest.approx([1 / (1 + exp(-2)), 1 / (1 + exp(3))])


@pytest.mark.parametrize("word", ["x" * 200, "".join(chr(0x4E00 + n) for n in range(200))])
def test_the_longest_word_is_learned_and_segmented(learned, word):
    assert "".join(mf.segment(mf.learn(learned, word), word).morphs) == word


def test_what_cannot_be_learned_stays_whole(learned):
    assert mf.segment(learned, "").morphs == ()
    assert mf.segment(learned, "ing" * 70).morphs == ("ing" * 70,)


@pytest.mark.parametrize("threshold", [-0.1, 2, float("nan"), "0.5"])
def test_a_bad_threshold_is_refused(learned, threshold):
    with pytest.raises(mf.InputError, match="from 0 to 1"):
        mf.segment(learned, "balvar", threshold)


def test_a_grammar_that_knows_next_to_nothing_leaves_a_long_word_whole():
    assert mf.segment(mf.learn_all(mf.initial(), ["walk", "walks"]), "elephant").cuts == ()

"""What default-3 adds: its judge, the counts that it weighs, and the bound on a lesson's work."""

import math
from itertools import product

import pytest
from attrs import evolve

import morphfn as mf
from morphfn.chains.features import FEATURES
from morphfn.chains.index import reader_of
from morphfn.judges import Network
from morphfn.learner.policies import KeepUp
from tests.toy import STEMS, WORDS

NAMES = ["baseline", "tried", "letters"]


def features(state, word, offset):
    return dict(
        zip(FEATURES, reader_of(state._whole_view).features(word, True)[offset], strict=False)
    )


def test_the_reasons_add_up_to_the_kernels_verdict():
    state = mf.learn_all(mf.initial("default-3"), WORDS[:300])
    verdicts = reader_of(state._whole_view).log_odds(word := "unkumpoping", True)
    rows = {offset: features(state, word, offset) for offset in verdicts}
    assert {row["tried"] for row in rows.values()} == {0, 1}
    for offset, row in rows.items():
        total = math.fsum(state.recipe.judge(None, row).values())
        assert verdicts[offset] == pytest.approx(total * (0.8 if total > 0 else 1), abs=0.005)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ((NAMES[:2], [0, 0], [[1], [1]], [1]), "needs the features"),
        ((NAMES, [0, 0, 0], [[1], [1], [1, 2]], [1]), "a row of 1 weights"),
        ((NAMES, [0, 0, 0], [[1] * 25] * 3, [1] * 25), "1 to 24 outputs"),
        ((NAMES, [0, 0, 0], [[1], [1], ["x"]], [1]), "list of numbers"),
    ],
)
def test_a_misshapen_network_is_refused(settings, message):
    with pytest.raises(mf.RecipeError, match=message):
        Network(*settings)


@pytest.mark.parametrize(("count", "repeats"), [(1, 0), (2, 1), (5, 3), (6, 5), (100, 95)])
def test_commonness_is_a_words_share_of_the_tokens_rounded_down(count, repeats):
    state = mf.learn_all(mf.initial("default-3"), [mf.Word("the", 8), mf.Word("they", count)])
    # Beside its own repeats, there are the eight tokens of the other word.
    wanted = math.log(1 + 1000 * repeats / (8 + repeats + 3000))
    assert features(state, "they", 3)["commonness"] == pytest.approx(wanted)
    assert (features(state, "they", 3)["heard"], features(state, "them", 3)["heard"]) == (1, 0)


def test_a_common_word_is_less_readily_cut():
    def confidence(count):
        state = mf.learn_all(mf.initial("default-3"), [*WORDS[:200], "zo", mf.Word("zos", count)])
        return mf.segment(state, "zos", 0).confidences[-1]

    assert confidence(500) < confidence(1) / 10


def test_a_lesson_revises_no_more_than_its_stretch_of_the_lexicon():
    recipe = evolve(mf.load_recipe("default-3"), revision=KeepUp(words=1, tolerance=0))
    words = [stem + ending for stem, ending in product(STEMS[:40], ("", "lix", "s", "ed", "ing"))]
    state = mf.learn_all(mf.initial(recipe), words)
    changes = []
    for stem in STEMS[:8]:
        before, state = state, mf.learn(state, mf.Analysis((stem, "i", "ng")))
        old, new = before.grammar.analyses, state.grammar.analyses
        changes.append(sum(old[word] != new[word] for word in words) - 1)
    # The square root of 50,000 over 200 words is 15.
    assert 0 < max(changes) <= 15

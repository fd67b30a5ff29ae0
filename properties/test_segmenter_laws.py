"""Every kind of segmenter keeps law 5, and the mimic, alpha and joining keep their mathematics."""

from functools import cache
from itertools import pairwise, product
from math import exp, fsum

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphfn.mimic import mimic
from morphfn.mimic.tagger import WEIGHT_SCALE, Tagger, marginals, step_odds
from morphfn.mimic.tags import LABELS, TAGS, labels_of
from morphfn.models.alpha import count_above, scaled_threshold
from morphfn.paramor import paramor
from morphfn.segmenters import combine, listed, segment
from morphfn.values import ROLES
from properties.strategies import words
from properties.test_segmenting_laws import grapheme_ends
from tests.graded import Graded

_STEMS = ["walk", "talk", "wal", "Kind", "ab", "İst", "straß", "किता", "e\u0301te"]
_PIECES = list(product(["", "un"], _STEMS, ["", "s", "ed", "ing", "ब", "\u0301"]))


@cache
def model_of(kind):
    heard = list(map("".join, _PIECES))
    return {
        "paramor": lambda: paramor(heard, min_length=1),
        "prefixes": lambda: paramor(heard, min_length=1, prefixes=True),
        "listed": lambda: listed(_PIECES),
        "mimic": lambda: mimic(model_of("listed")),
        "union": lambda: combine(model_of("paramor"), model_of("prefixes"), model_of("mean")),
        "mean": lambda: combine(model_of("mimic"), model_of("listed"), by="mean"),
    }[kind]()


@pytest.mark.parametrize("kind", ["paramor", "prefixes", "listed", "mimic", "union", "mean"])
@given(st.lists(words, min_size=3, max_size=5), st.floats(0, 1))
def test_morphs_spell_the_word_and_a_higher_threshold_only_removes_cuts(kind, asked, threshold):
    for word in asked:
        every, result = segment(model_of(kind), word, 0), segment(model_of(kind), word, threshold)
        assert "".join(every.morphs) == word
        assert all(every.morphs)
        assert set(every.cuts) <= grapheme_ends(word)
        assert all(confidence <= 1 for confidence in every.confidences)
        graded = zip(every.cuts, every.confidences, strict=True)
        assert list(result.cuts) == [cut for cut, confidence in graded if confidence > threshold]
        assert len(result.roles) == len(result.morphs)
        assert "stem" in result.roles or set(result.morphs) == {"-"}
        assert set(result.roles) <= set(ROLES)


def weights(size, most):
    return st.lists(st.integers(-most, most), min_size=size, max_size=size)


def scores_and_steps(most):
    rows = st.lists(weights(len(LABELS), most), min_size=1, max_size=5)
    return st.tuples(rows, st.tuples(*[weights(len(TAGS), most)] * len(LABELS)))


@given(scores_and_steps(900), st.floats(1, 8))
def test_forward_backward_sums_over_all_taggings(drawn, temperature):
    scores, transitions = drawn
    odds = {}
    for tags in map("".join, product("SA", *[TAGS] * (len(scores) - 1))):
        labels = labels_of(tags)
        score = sum(row[LABELS.index(label)] for row, label in zip(scores, labels, strict=True))
        score += sum(transitions[LABELS.index(a)][TAGS.index(b[1])] for a, b in pairwise(labels))
        odds[tags] = exp(score / WEIGHT_SCALE / temperature)
    steps = step_odds(Tagger({}, transitions), temperature)
    for place, shares in enumerate(marginals(scores, steps, temperature)):
        sums = [fsum(each for tags, each in odds.items() if tags[place] == tag) for tag in TAGS]
        assert shares == pytest.approx([each / fsum(sums) for each in sums])


@given(scores_and_steps(10**9))
def test_huge_weights_still_give_probabilities(drawn):
    scores, transitions = drawn
    for shares in marginals(scores * 40, step_odds(Tagger({}, transitions), 1), 1):
        assert fsum(shares) == pytest.approx(1)


confidences = st.one_of(st.floats(0, 1, exclude_min=True), st.integers(1, 20).map(lambda n: n / 20))


@given(st.lists(confidences, min_size=1).map(sorted), st.floats(0.01, 5), st.floats(0, 1))
def test_no_threshold_comes_nearer_to_alpha_times_the_cuts(ranked, alpha, baseline):
    def miss(threshold):
        return abs(count_above(ranked, threshold) - alpha * count_above(ranked, baseline))

    chosen = scaled_threshold(ranked, alpha, baseline)
    assert 0 <= chosen <= 1
    assert miss(chosen) == pytest.approx(min(map(miss, [0, *ranked])))


members = st.lists(
    st.builds(
        Graded,
        st.fixed_dictionaries({"abcde": st.dictionaries(st.integers(1, 4), confidences)}),
        st.one_of(st.just(0.5), st.floats(0, 1)),
    ),
    min_size=2,
    max_size=4,
)


@given(members)
def test_the_union_cuts_just_where_some_member_does(models):
    cuts = {cut for model in models for cut in segment(model, "abcde").cuts}
    assert segment(combine(*models), "abcde").cuts == tuple(sorted(cuts))


@given(members)
def test_the_mean_weighs_members_equally(models):
    joined = combine(*models, by="mean").read("abcde").confidences
    for cut in range(1, 5):
        each = [model.read("abcde").confidences.get(cut, 0) for model in models]
        assert joined.get(cut, 0) == pytest.approx(sum(each) / len(each))

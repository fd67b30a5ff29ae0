"""Paradigms divide the vocabulary whatever its order, and their scores keep their mathematics."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linear_sum_assignment

import morphfn as mf
from morphfn.metrics import Score, b_cubed, best_match
from morphfn.morphemes import morphology_of
from morphfn.paradigms import paradigms_of
from morphfn.paradigms.clustering.merging import merged
from tests.paradigms import lists
from tests.toy import PLAIN

STEMS = st.lists(st.text("bdklmaiu", min_size=2, max_size=6), min_size=2, max_size=7, unique=True)
FRAMES = st.sampled_from(["{}", "{}s", "{}en", "{}ot", "ge{}", "ge{}t"])
GROUPS = st.lists(st.sets(st.sampled_from("abcdefghij"), min_size=1), min_size=1, max_size=6)


@st.composite
def vocabularies(draw):
    forms = [f.format(s) for s in draw(STEMS) for f in draw(st.lists(FRAMES, min_size=2))]
    return list(dict.fromkeys(forms))


def found_in(words):
    return lists.found_in(
        re.sub("(?<=..)(s|en|ot|t)$", r"+\1", w).replace("ge", "ge-") for w in words
    )


@given(vocabularies())
def test_each_word_is_in_one_paradigm_which_one_of_its_forms_names(words):
    found = found_in(words)
    assert sorted(form for each in found for form in each.forms) == sorted(words)
    assert all(word in found.of(word).forms for word in words)
    assert all(found.of(each.name) == each for each in found)


@given(vocabularies(), st.randoms())
def test_the_order_of_the_words_does_not_matter(words, random):
    assert list(found_in(words)) == list(found_in(random.sample(words, len(words))))


@given(vocabularies(), st.text("bdaiens", min_size=1, max_size=7))
def test_what_is_expected_is_unheard_and_ranked(words, invented):
    found = found_in(words)
    for word in (words[0], invented):
        expected = found.expected(word)
        assert {each.form for each in expected}.isdisjoint([word, *words])
        confidences = [1, *[each.confidence for each in expected], 0]
        assert confidences == sorted(confidences, reverse=True)


@given(vocabularies(), STEMS)
def test_words_with_one_supplied_stem_are_together(words, stems):
    stem, roles = stems[0], ["stem", "suffix"]
    supplied = [mf.Analysis([stem, ending], roles) for ending in ("xy", "z")]
    found = paradigms_of(mf.learn_all(mf.initial(PLAIN), [*words, *supplied]))
    assert found.of(stem + "xy") == found.of(stem + "z")
    assert sorted(form for each in found for form in each.forms) == sorted(found.counts)


@given(
    st.dictionaries(st.frozensets(st.integers(0, 7), min_size=2, max_size=2), st.floats(0.01, 1))
)
def test_merging_leaves_no_two_clusters_above_the_threshold(weights):
    links = [{} for _ in range(8)]
    for (one, other), weight in weights.items():
        links[one][other] = links[other][one] = weight
    groups = merged([[node] for node in range(8)], links, 0.7, 0.3, lambda *_: True)
    for place, one in enumerate(groups):
        for other in groups[:place]:
            total = sum(weights.get(frozenset((a, b)), 0) for a in one for b in other)
            assert total / (len(one) * len(other)) ** 0.7 <= 0.3 + 1e-9


@given(GROUPS, GROUPS)
def test_the_best_match_is_scipys(predicted, gold):
    overlaps = [[len(ours & theirs) for theirs in gold] for ours in predicted]
    pairs = zip(*linear_sum_assignment(overlaps, maximize=True), strict=True)
    right = sum(overlaps[row][column] for row, column in pairs)
    assert best_match(predicted, gold).recall == pytest.approx(right / sum(map(len, gold)))


@pytest.mark.parametrize("score", [best_match, b_cubed])
@given(GROUPS)
def test_the_gold_scores_one(score, gold):
    assert score(gold, gold) == Score(1, 1)


@given(vocabularies())
def test_lessons_one_by_one_give_the_paradigms_of_a_run_built_afresh(words):
    state = mf.learn_all(mf.initial(PLAIN), (words * 130)[:128])
    for stem in words[-2:]:
        paradigms_of(state)
        state = mf.learn(state, mf.Parse(words[0], [mf.Morpheme(stem, gloss="it")]))
    stepped = list(paradigms_of(state))
    morphology_of(state).settled.memo.clear()
    assert stepped == list(paradigms_of(mf.at(mf.learn(state, "a"), state.step)))

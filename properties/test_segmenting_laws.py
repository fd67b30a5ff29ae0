"""Law 5: a segmentation spells its word, respects its letters and follows the threshold."""

from itertools import accumulate

import pytest
import regex
from attrs import evolve
from hypothesis import example, given
from hypothesis import strategies as st

import morphfn as mf
from morphfn.learner.segmenting import view_for
from morphfn.parts.decision import contest
from morphfn.values import ROLES
from properties.strategies import (
    RECIPE_NAMES,
    event_lists,
    every_code_point,
    recipes,
    recipes_named,
    word_lists,
    words,
)

ALL_TIED = mf.Recipe(generator=every_code_point, criterion=lambda _, rivals: [0] * len(rivals))


def grapheme_ends(word, vowel_signs=False):
    ends = set(accumulate(map(len, regex.findall(r"\X", word))))
    signs = regex.finditer(r"\p{InSC=Vowel_Dependent}", word) if vowel_signs else ()
    return ends | {sign.start() for sign in signs}


@pytest.mark.parametrize("name", RECIPE_NAMES)
@given(st.data(), event_lists, st.lists(words, min_size=3, max_size=5), st.floats(0, 1))
def test_morphs_spell_the_word_and_never_split_a_grapheme(name, data, events, asked, threshold):
    state = mf.learn_all(mf.initial(data.draw(recipes_named(name))), events)
    vowel_signs = state.recipe.spelling.vowel_signs
    for word in asked:
        result = mf.segment(state, word, threshold)
        assert "".join(result.morphs) == word
        assert all(result.morphs)
        assert set(result.cuts) <= grapheme_ends(word, vowel_signs)
        assert len(result.confidences) == len(result.cuts) == len(result.roles) - 1
        assert all(threshold < confidence <= 1 for confidence in result.confidences)
        assert set(result.roles) <= set(ROLES)
    for word, analysis in state.grammar.analyses.items():
        assert analysis.word == word
        assert all(analysis.morphs)
        assert set(analysis.cuts) <= grapheme_ends(word, vowel_signs)


@pytest.mark.parametrize("name", RECIPE_NAMES)
@given(st.data(), word_lists, words, st.floats(0, 1))
def test_a_higher_threshold_only_removes_cuts(name, data, heard, word, threshold):
    state = mf.learn_all(mf.initial(data.draw(recipes_named(name))), heard)
    every = mf.segment(state, word, 0)
    passing = [cut for cut, p in zip(every.cuts, every.confidences, strict=True) if p > threshold]
    assert list(mf.segment(state, word, threshold).cuts) == passing


@example(ALL_TIED, [], ["abc"])
@given(recipes, word_lists, st.lists(words, min_size=3, max_size=5))
def test_the_margin_read_out_at_one_half_gives_the_winner(recipe, heard, asked):
    state = mf.learn_all(mf.initial(evolve(recipe, readout=mf.Margin())), heard)
    for word in map(recipe.spelling.normalise, asked):
        _, _, winner = contest(recipe.generator, recipe.criterion, view_for(state, word), word)
        assert mf.segment(state, word).morphs == winner.morphs


@given(st.lists(st.sampled_from(["a", "q\u0301", "कि", "e\u0301"]), min_size=1).map("".join))
def test_a_careless_generator_cannot_split_a_grapheme(word):
    state = mf.learn(mf.initial(ALL_TIED), word)
    ((normal, analysis),) = state.grammar.analyses.items()
    assert set(analysis.cuts) <= grapheme_ends(normal)
    assert set(mf.segment(state, word, 0).cuts) <= grapheme_ends(word)

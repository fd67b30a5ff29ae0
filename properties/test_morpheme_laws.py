"""A parse covers its word, and is a function of the state alone."""

from collections import Counter
from tempfile import TemporaryDirectory

from hypothesis import given, settings
from hypothesis import strategies as st

import morphfn as mf
from morphfn.morphemes import morphology_of, settling
from morphfn.paradigms import affixes_of
from properties.strategies import event_lists, recipes, teaching_lists, words
from tests.morphemes.languages import ENGLISH, INFIXING, WEAVING, heard

LANGUAGES = st.sampled_from([ENGLISH, tuple(word[::-1] for word in ENGLISH), INFIXING, WEAVING])
_BITS = "s um su sulat mak e ing ies ed nn kitab a I - ' \u0301 \xad ß gni se"
strings = st.lists(st.sampled_from(_BITS.split()), min_size=1, max_size=6).map("".join)


def assert_covered(state, word):
    parses = morphology_of(state).parses(word)
    assert parses[0] == mf.parse(state, word)
    assert sum(each.confidence for each in parses) <= 1.0001
    for parse in parses:
        spans = [span for each in parse.morphemes for span in each.spans]
        assert sorted(at for span in spans for at in range(*span)) == list(range(len(word)))
        assert all(start < end for start, end in spans)


@settings(max_examples=settings().max_examples // 2)
@given(LANGUAGES, st.lists(st.one_of(strings, words), min_size=8, max_size=8))
def test_spans_lie_in_the_word_and_cover_each_letter_once(language, invented):
    for word in (*invented, *language[len(invented[0]) :: 9]):
        assert_covered(heard(language), word)
        assert mf.parse(heard(language), word).stems


@settings(max_examples=settings().max_examples // 3)
@given(recipes, event_lists, teaching_lists, words)
def test_that_holds_for_any_recipe_and_whatever_was_taught(recipe, events, lessons, word):
    state = mf.learn_all(mf.initial(recipe), [*events, *lessons])
    for each in (word, "walkings", "unwalks", *state.grammar.words):
        assert_covered(state, each)


@settings(max_examples=settings().max_examples // 10)
@given(teaching_lists, st.randoms(use_true_random=False))
def test_a_state_parses_alike_however_it_was_reached_and_whatever_was_asked(events, random):
    state, asked = heard(ENGLISH), [*random.sample(ENGLISH, 12), "walking", "wugs"]
    # A branch that went another way leaves its statistics behind.
    mf.parse(mf.learn_all(state, len(events) * ["mak"]), "making")
    for event in events:
        state = mf.learn(state, event)
        mf.parse(state, random.choice(asked))
    found = {word: mf.parse(state, word) for word in asked}, affixes_of(state)
    settling._recent.clear()
    with TemporaryDirectory() as folder:
        mf.save(state, f"{folder}/my.model")
        loaded = mf.load(f"{folder}/my.model")
    assert ({word: mf.parse(loaded, word) for word in asked[::-1]}, affixes_of(loaded)) == found


@settings(max_examples=settings().max_examples // 3)
@given(st.lists(st.sampled_from(ENGLISH), max_size=60))
def test_the_affixes_are_those_of_the_parses(tokens):
    state, listed = mf.learn_all(mf.initial(), tokens), Counter()
    for use in affixes_of(state):
        listed[use.form, use.role] += use.tokens
    parts = [{(m.form, m.role) for m in mf.parse(state, word).morphemes} for word in tokens]
    assert listed == Counter(part for each in parts for part in each if part[1] != "stem")

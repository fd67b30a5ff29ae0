"""A run that forgets holds just the words that its policy leaves, and no table keeps any other."""

from collections import Counter

import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

import morphfn as mf
from morphfn import history
from morphfn.grammar.grammar import tables_of
from morphfn.learner.policies import Capacity, Decay
from properties.strategies import FORGETTING, FUNCTIONS, SHIPPED, analyses, words

# Pieces of hyphenated words are words too, and words nest in each other.
_few = st.sampled_from(["ab", "abs", "ab-ab", "s-ab", "s", "bab", "abab", "walk", "walks"])
_counted = st.builds(mf.Word, _few, st.integers(1, 9))
heard = st.lists(st.one_of(_few, _few, _counted, words), min_size=10, max_size=30)


def forgetful(name, policy):
    return mf.initial(evolve(mf.load_recipe(name), forgetting=policy))


@pytest.mark.parametrize("name", SHIPPED)
@settings(max_examples=settings().max_examples // 5)
@given(st.sampled_from(FORGETTING), heard, st.lists(analyses(), max_size=1), st.integers(0, 30))
def test_every_state_equals_its_recount_and_its_saved_self(
    tmp_path_factory, name, policy, events, lessons, step
):
    events = [*events[:5], *lessons, *events[5:]]
    early = mf.learn_all(forgetful(name, policy), events[:step])
    run = mf.learn_all(early, events[step:])
    mf.save(run, path := tmp_path_factory.mktemp("law") / "run.model")
    assert mf.load(path, functions=FUNCTIONS) == run
    assert mf.at(run, early.step) == early
    assert early in history.states(run, max(early.step, 1))
    assert set(tables_of(run.grammar)["beliefs"]) <= set(run.grammar.words)


@given(heard, st.integers(1, 6), st.booleans())
def test_the_shipped_policies_do_what_a_plain_model_does(events, size, decays):
    state = forgetful("default-2", Decay(size) if decays else Capacity(size))
    counts, last = Counter(), {}
    for step, event in enumerate(events, 1):
        event = event if isinstance(event, mf.Word) else mf.Word(event)
        word = state.recipe.spelling.normalise(event.text)
        counts[word], last[word] = counts[word] + event.count, step
        for rank, each in enumerate(sorted(counts, key=last.get, reverse=True)):
            if decays and rank and (step - last[each]) % size == 0:
                counts[each] //= 2
            elif not decays and rank >= size:
                counts[each] = 0
        state, counts = mf.learn(state, event), +counts
        assert dict(state.grammar.words) == counts

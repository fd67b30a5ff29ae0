"""Laws 1 to 4: states are values, and a run is the fold of its steps."""

from contextlib import suppress
from functools import reduce
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import morphfn as mf
from morphfn.chains.kernel.counts import Counts
from morphfn.grammar.grammar import tables_of
from morphfn.learner.journal import entries_of
from morphfn.learner.step import Run
from properties.strategies import (
    FUNCTIONS,
    RECIPE_NAMES,
    event_lists,
    is_word,
    landmarks,
    recipes_named,
    words,
)

pytestmark = pytest.mark.parametrize("name", RECIPE_NAMES)


def start(data, name):
    return mf.initial(data.draw(recipes_named(name)))


def copy_of(state):
    tables = {
        name: table.rows() if isinstance(table, Counts) else dict(table)
        for name, table in tables_of(state.grammar).items()
    }
    return state.step, mf.fingerprint(state), tables


@given(st.data(), event_lists, event_lists, event_lists, words)
def test_no_operation_changes_a_state_and_branches_never_meet(name, data, trunk, left, right, word):
    first = start(data, name)
    state = mf.learn_all(first, trunk)
    before = copy_of(state)
    left_branch = mf.learn_all(state, left)
    left_before = copy_of(left_branch)
    right_branch = reduce(mf.learn, right, state)
    mf.segment(state, word)
    mf.at(state, state.step // 2)
    with suppress(mf.InputError):
        mf.learn_all(state, [*left, "two words"])
    assert copy_of(state) == before
    assert copy_of(left_branch) == left_before
    assert right_branch == mf.learn_all(first, trunk + right)


@given(st.data(), event_lists, st.lists(st.integers(0, 45), max_size=3))
def test_learn_all_is_the_fold_of_learn_however_it_is_batched(name, data, events, splits):
    first = start(data, name)
    batches = [events[begin:end] for begin, end in pairwise([0, *sorted(splits), len(events)])]
    assert reduce(mf.learn_all, batches, first) == reduce(mf.learn, events, first)


@given(st.data(), event_lists)
def test_the_state_at_a_step_is_the_run_over_the_words_until_then(name, data, events):
    first = start(data, name)
    places = [place for place, event in enumerate(events) if is_word(event)] + [len(events)]
    step = data.draw(st.integers(0, len(places) - 1))
    assert mf.at(mf.learn_all(first, events), step) == mf.learn_all(first, events[: places[step]])


@given(st.data(), event_lists)
def test_a_journal_gives_its_run_back_whether_applied_or_learned_again(name, data, events):
    first = start(data, name)
    state = mf.learn_all(first, events)
    run = Run(first)
    for entry in entries_of(state.journal):
        run.apply(entry)
    assert run.close() == state
    assert mf.learn_all(first, state.journal.events()) == state


@given(st.data(), event_lists, event_lists)
def test_saving_and_loading_is_as_if_the_run_never_stopped(
    name, tmp_path_factory, data, early, late
):
    path = tmp_path_factory.mktemp("law") / "saved.model"
    state = mf.learn_all(start(data, name), early)
    mf.save(state, path)
    loaded = mf.load(path, functions=FUNCTIONS)
    assert loaded == state
    assert mf.learn_all(loaded, late) == mf.learn_all(state, late)


@given(st.data(), event_lists, landmarks)
def test_a_landmark_is_journalled_and_changes_nothing_else(name, data, events, landmark):
    first, place = start(data, name), data.draw(st.integers(0, len(events)))
    marked = mf.learn_all(first, [*events[:place], landmark, *events[place:]])
    assert list(marked.journal.events())[place] == landmark
    assert copy_of(marked) == copy_of(mf.learn_all(first, events))

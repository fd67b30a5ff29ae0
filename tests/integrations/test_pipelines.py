"""The step in other people's folds, threads and processes."""

import pickle
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial, reduce
from multiprocessing import get_context

import pytest
import toolz

import morphfn as mf
from morphfn.learner.recipe_data import shipped_names

WORDS = [stem + end for end in ("", "ed", "s", "ing") for stem in ("walk", "talk", "jump", "cook")]
BRANCHES = [[stem + end for end in ("", "ed", "er")] for stem in ("kick", "lock", "pull", "rest")]


def grown(name):
    # Word by word, so that the tables hold unmerged changes as well.
    return reduce(mf.learn, WORDS[8:], mf.learn_all(mf.initial(name), WORDS[:8]))


def test_the_step_folds_accumulates_and_pipes():
    start = mf.initial()
    end = mf.learn_all(start, WORDS)
    assert reduce(mf.learn, WORDS, start) == end
    assert list(toolz.accumulate(mf.learn, WORDS, start)) == [mf.at(end, n) for n in range(17)]
    assert toolz.pipe(start, *[partial(mf.learn, word=word) for word in WORDS]) == end
    assert toolz.pipe(WORDS, toolz.curry(mf.learn_all)(start)) == end
    assert toolz.thread_first(start, (mf.learn, WORDS[0]), (mf.learn_all, WORDS[1:])) == end


@pytest.mark.parametrize("name", shipped_names())
def test_threads_share_one_state(name):
    def branch(state, words):
        return reduce(mf.learn, words, state), [mf.segment(state, word) for word in words]

    shared, interval = grown(name), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as threads:
            together = list(threads.map(partial(branch, shared), BRANCHES * 2))
    finally:
        sys.setswitchinterval(interval)
    alone = grown(name)
    assert together == [branch(alone, words) for words in BRANCHES] * 2
    assert shared == grown(name)


def test_states_go_to_a_process_with_another_hash_seed_and_come_back(monkeypatch):
    monkeypatch.setenv("PYTHONHASHSEED", "4321")
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        for state in map(grown, shipped_names()):
            cut = mf.segment(state, "walkers")
            assert pool.submit(mf.segment, state, "walkers").result() == cut
            there = pool.submit(mf.learn_all, state, BRANCHES[0]).result()
            here = mf.learn_all(state, BRANCHES[0])
            assert there == here
            assert mf.learn(there, "kicks") == mf.learn(here, "kicks")


def test_a_long_run_pickles_without_deep_recursion():
    state = reduce(mf.learn, ["walk"] * 3000, mf.initial())
    assert pickle.loads(pickle.dumps(state)) == state

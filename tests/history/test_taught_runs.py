"""The history commands on a run that holds parses, usages and a withdrawal."""

import json

import pytest

import morphfn as mf
from morphfn.learner.state import taught_of
from tests.history.runs import ALIGNING

SENTENCE = mf.Sentence(["went", "3"], label="1")
WENT = mf.Parse("went", [mf.Morpheme("go", gloss="go"), mf.Morpheme("", "suffix", gloss="PST")])
CATS = mf.Parse("cats", [mf.Morpheme("ca"), mf.Morpheme("ts", "suffix")])
EVENTS = [
    *["cat", mf.Usage(WENT, SENTENCE, 0), mf.Usage(mf.Parse("3", [mf.Morpheme("3")]), SENTENCE, 1)],
    *[CATS, WENT, mf.Withdrawal(CATS), "dog", "dogs"],
]


@pytest.fixture(autouse=True)
def model(run):
    mf.save(mf.learn_all(mf.initial(ALIGNING), EVENTS), "m")


def rows(result):
    return [" ".join(line.split()) for line in result.stdout.splitlines()]


def test_a_life_has_each_lesson_once_and_its_withdrawal(run):
    assert rows(run("life", "m", "went", "cats"))[1:] == [
        *["went go-Ø 'go-PST' (taught) 2", "went went 2"],
        *["cats ca-ts (taught) 3", "cats ca -ts (supplied) 3"],
        *["cats ca-ts (withdrawn) 5", "cats cat -s 5"],
    ]


def test_diff_has_the_lessons_that_stand_on_one_side(run):
    found = json.loads(run("diff", "m", "--at", 3, "--json").stdout)
    assert (found["lessons_gained"], found["lessons_lost"]) == ({}, {"ca-ts": 1})
    assert "go-Ø 'go-PST' 2" in rows(run("diff", "m", "--at", 1))


def test_the_timeline_follows_a_withdrawal(run):
    assert rows(run("timeline", "m", "--stems", 1))[1:3] == ["-s cats 5 5 2", "-ts cats 3 never 0"]


@pytest.mark.parametrize("step", range(7))
def test_a_branch_from_any_step_keeps_the_lessons_and_replays(run, step):
    run("branch", "m", "--at", step, "--seed", 1, "-o", "b")
    assert run("replay", "b").exit_code == 0
    assert list(taught_of(mf.load("b"))) == list(taught_of(mf.load("m")))

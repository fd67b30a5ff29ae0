"""Forgetting, on runs short enough to follow."""

import json

import pytest
from attrs import evolve
from click.testing import CliRunner

import morphfn as mf
from morphfn import history
from morphfn.cli import main
from morphfn.formats.saved.model_file import run_from_data, run_to_data
from morphfn.learner.policies import Capacity, Decay
from morphfn.report.words import word_lives


def run(policy, events):
    events = events.split() if isinstance(events, str) else events
    return mf.learn_all(mf.initial(evolve(mf.load_recipe("default-2"), forgetting=policy)), events)


def test_a_repeated_token_keeps_its_word():
    assert sorted(run(Capacity(2), "a b c").grammar.words) == ["b", "c"]
    assert sorted(run(Capacity(2), "a b a c").grammar.words) == ["a", "c"]


def test_a_count_halves_until_the_word_is_gone():
    state = run(Decay(2), [mf.Word("a", 5), *"bbbbbb"])
    counts = [each.grammar.words.get("a") for each in history.states(state, start=1)]
    assert counts == [5, 5, 2, 2, 1, 1, None]


def test_a_supplied_word_is_never_forgotten_until_it_is_withdrawn():
    lesson = mf.Analysis(("walk", "ed"), ("stem", "suffix"))
    state = run(Capacity(1), [lesson, "a", "b"])
    assert sorted(state.grammar.words) == ["b", "walked"]
    assert list(mf.learn_all(state, [mf.Withdrawal(lesson), "c"]).grammar.words) == ["c"]


def test_a_run_may_begin_and_cease_to_forget():
    state = run(None, "a b c a")
    forgetful = mf.learn_all(state, [evolve(state.recipe, forgetting=Capacity(2)), "d"])
    assert sorted(forgetful.grammar.words) == ["a", "d"]
    assert sorted(mf.learn_all(forgetful, [state.recipe, "b"]).grammar.words) == ["a", "b", "d"]


def test_a_forgotten_words_past_stays_open(tmp_path):
    state = run(Capacity(2), "walk talk jump walk")
    lived = [(each.step, each.forgotten) for each in history.life(state, "walk")]
    assert lived == [(1, False), (3, True), (4, False)]
    assert history.explain(state, "talk", 4).recorded
    assert history.diff(mf.at(state, 2), state).words_lost == (("talk", 1),)
    assert "talk 2s4 4s4?" in word_lives(state, 1000)
    mf.save(state, path := str(tmp_path / "run.model"))
    assert "(forgotten)" in CliRunner().invoke(main, ["life", path, "talk"]).stdout
    growth = json.loads(CliRunner().invoke(main, ["timeline", path, "--json"]).stdout)["growth"]
    assert growth[-1]["words"] == 2


@pytest.mark.parametrize("answer", [None, "a", ["z"], [("a", 1)], [mf.Word("z")]])
def test_a_policy_must_name_known_words(answer):
    with pytest.raises(mf.RecipeError, match="forgetting policy <lambda> gave"):
        run(lambda grammar, word: answer, "a")


@pytest.mark.parametrize("forgotten", [{"z": 0}, {"a": -1}, {"a": "0"}, ["a"], {"b": 0}])
def test_a_journal_that_forgets_what_it_cannot_is_refused(forgotten):
    data = json.loads(json.dumps(run_to_data(run(Capacity(1), "a b b"))))
    data["journal"][1][-1]["forgotten"] = forgotten
    with pytest.raises(mf.ModelFileError, match="malformed"):
        run_from_data(data)

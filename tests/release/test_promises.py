"""All that commit 06ea521 released is still there, and compatible. Adding to it is free.

That commit's code wrote `stored/` through `record.py`, and those files must never change.
"""

import json
from pathlib import Path

import pytest

import morphfn as mf
from morphfn.cli import main
from tests.release.surface import broken_calls, broken_flags, callables, flags, parameters

STORED = Path(__file__).parent / "stored"
NAMES, COMMANDS, RUNS = (
    json.loads((STORED / f"{name}.json").read_text("utf-8"))
    for name in ("names", "commands", "runs")
)


@pytest.mark.parametrize("module", NAMES)
def test_every_public_name_takes_the_calls_that_it_took(module):
    old, new = NAMES[module], callables(module)
    assert [name for name in old if name not in new] == []
    assert {name: found for name in old if (found := broken_calls(old[name], new[name]))} == {}


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_takes_the_flags_that_it_took(name):
    assert broken_flags(COMMANDS[name], flags(main.get_command(None, name))) == []


@pytest.mark.parametrize("name", RUNS)
def test_a_stored_model_opens_replays_and_answers_as_it_did(name):
    answers, stored = dict(RUNS[name]), mf.load(STORED / f"{name}.model")
    again = mf.learn_all(mf.initial(stored.journal.first_recipe), stored.journal.events())
    assert mf.fingerprint(stored) == mf.fingerprint(again) == answers.pop("fingerprint")
    for word, (cuts, roles, confidences) in answers.items():
        cut, graded = mf.segment(stored, word), mf.segment(stored, word, 0)
        assert (list(cut.cuts), list(cut.roles)) == (cuts, roles), word
        now = dict(zip(map(str, graded.cuts), graded.confidences, strict=True))
        assert now == pytest.approx(confidences, abs=1e-8), word


@pytest.mark.parametrize("path", sorted(STORED.glob("*.toml")), ids=lambda path: path.stem)
def test_a_named_recipe_is_still_what_its_file_and_its_model_hold(path):
    named = mf.load_recipe("default-1" if path.stem == "default" else path.stem)
    assert named == mf.load_recipe(path) == mf.load(path.with_suffix(".model")).recipe


@pytest.mark.parametrize(
    ("changed", "broken"),
    [
        (lambda a, b=1, c=2, *, d=3: None, []),
        (lambda a, c=2, b=1: None, ["b"]),
        (lambda a, b=2: None, ["b"]),
        (lambda a, *, b=1: None, ["b"]),
        (lambda a, b=1, *, c: None, ["c"]),
        (lambda x, b=1: None, ["a", "x"]),
    ],
)
def test_only_an_optional_trailing_parameter_is_compatible(changed, broken):
    assert broken_calls(parameters(lambda a, b=1: None), parameters(changed)) == broken


def test_a_flag_may_come_but_neither_go_nor_be_required():
    free = {"values": 1, "repeats": False, "required": False, "choices": []}
    assert broken_flags({"-a": free}, {"-a": free, "-b": free}) == []
    assert broken_flags({"-a": free}, {"-b": free | {"required": True}}) == ["-a", "-b"]
    assert broken_flags({"-a": free}, {"-a": free | {"choices": ["x"]}}) == ["-a"]

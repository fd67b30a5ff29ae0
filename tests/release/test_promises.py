"""All that was released is still there, and compatible. Adding to it is free.

Each release's own code wrote the folder named for its commit, and those files must never change.
"""

import json
from pathlib import Path

import pytest

import morphfn as mf
from morphfn.cli import main
from tests.release.runs import answers_of, evidence_of, json_keys, run_of
from tests.release.surface import broken_calls, broken_flags, callables, flags, parameters

HERE = Path(__file__).parent


def pins(kind):
    """Parametrise a test by each release's folder, and each name and pin in its file of a kind."""
    found = [
        pytest.param(path.parent, name, pin, id=f"{path.parent.name}-{name}")
        for path in sorted(HERE.glob(f"*/{kind}.json"))
        for name, pin in json.loads(path.read_text("utf-8")).items()
    ]
    return pytest.mark.parametrize(("release", "name", "old"), found)


@pins("names")
def test_every_public_name_takes_the_calls_that_it_took(release, name, old):
    new = callables(name)
    assert [each for each in old if each not in new] == []
    assert {each: found for each in old if (found := broken_calls(old[each], new[each]))} == {}


@pins("commands")
def test_every_command_takes_the_flags_that_it_took(release, name, old):
    # A release's file leaves out what an earlier one pins.
    for earlier in sorted(HERE.glob("*/commands.json")):
        old = json.loads(earlier.read_text("utf-8")).get(name, {}) | old
    assert broken_flags(old, flags(main.get_command(None, name))) == []


@pins("runs")
def test_a_run_opens_replays_and_answers_as_it_did(release, name, old):
    answers = dict(old)
    if (path := release / f"{name}.model").exists():
        state = mf.load(path)
        again = mf.learn_all(mf.initial(state.journal.first_recipe), state.journal.events())
        assert mf.fingerprint(again) == old["fingerprint"]
    else:
        state, _ = run_of(name)
    assert mf.fingerprint(state) == answers.pop("fingerprint")
    for word, (cuts, roles, confidences) in answers_of(state, answers).items():
        assert [cuts, roles, pytest.approx(confidences, abs=1e-8)] == answers[word], word


@pins("outputs")
def test_json_keeps_its_keys_and_evidence_its_names_and_weight(release, name, old):
    for subject, pin in old.items():
        if name == "keys":
            assert set(pin) - set(json_keys(subject, release / "default-2.model")) == set()
        else:
            assert evidence_of(mf.load(release / f"{subject}.model")) == pytest.approx(
                pin, abs=1e-8
            )


@pytest.mark.parametrize("path", sorted(HERE.glob("*/*.toml")), ids=lambda path: path.stem)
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

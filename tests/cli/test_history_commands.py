import json
from hashlib import sha256
from math import inf
from pathlib import Path

import pytest
from attrs import evolve

import morphfn as mf
from morphfn.cli.commands import explain
from morphfn.formats.saved.model_file import ModelFile
from morphfn.generators import Whole
from morphfn.parts import Reading
from tests.history.runs import ALIGNING, aligned, forged

TEXT = "Walk, walked, talk, talked. Jump and walks\n"


@pytest.fixture(autouse=True)
def model(run):
    Path("story.txt").write_text(TEXT)
    Path("gold.tsv").write_text("walked\twalk ed\njumped\tjump ed\n")
    mf.save_recipe(ALIGNING, "aligning.toml")
    mf.save_recipe(evolve(ALIGNING, generator=Whole()), "whole.toml")
    run("learn", "story.txt", "--recipe", "aligning.toml", "-o", "m")


def rows(result):
    return [" ".join(line.split()) for line in result.stdout.splitlines()]


def test_replay_confirms_the_fingerprint_and_names_the_inputs(run):
    result = run("replay", "m")
    assert result.exit_code == 0
    assert f"story.txt, SHA-256 {sha256(TEXT.encode()).hexdigest()}" in result.stdout
    assert f"Confirmed: 7 steps, fingerprint {mf.fingerprint(mf.load('m'))}" in result.stdout


def test_replay_exits_with_1_at_the_first_step_that_differs(run):
    mf.save(forged(aligned("walk walked talk"), 2, "wal -ked"), "forged")
    result = run("replay", "forged")
    assert result.exit_code == 1
    assert rows(result)[-3:] == [
        *["Differs at step 2, on hearing 'walked':", "recorded: wal -ked", "replayed: walk -ed"]
    ]
    as_json = run("replay", "forged", "--json")
    assert (as_json.exit_code, json.loads(as_json.stdout)["divergence"]["step"]) == (1, 2)
    assert run("replay", "forged", "--at", 1).exit_code == 0


def test_a_branch_replays_and_can_be_compared(run):
    run("branch", "m", "--at", 3, "--recipe", "whole.toml", "-o", "b")
    assert run("replay", "b").exit_code == 0
    printed = rows(run("diff", "m", "b"))
    assert {"The runs share their first 3 steps.", "talked talk -ed talked"} <= set(printed)
    assert json.loads(run("diff", "m", "b", "--json").stdout)["morphs_lost"] == {"s": 1}


def test_a_branch_with_other_words_records_both_inputs(run):
    run("branch", "m", "-", "--at", 1, "--seed", 4, "-o", "b", stdin="walking\n")
    assert set(mf.load("b").grammar.words) == {"walk", "walking"}
    assert mf.load("b").recipe == evolve(ALIGNING, seed=4)
    assert len(json.loads(run("replay", "b", "--json").stdout)["sources"]) == 2


@pytest.mark.parametrize(
    ("arguments", "steps"),
    [("--at 2", (2, 7)), ("--at 4 --at 1", (4, 1)), ("m --at 3", (3, 3)), ("m", (7, 7))],
)
def test_which_steps_diff_compares(run, arguments, steps):
    data = json.loads(run("diff", "m", *arguments.split(), "--json").stdout)
    assert (data["before_step"], data["after_step"]) == steps


def test_diff_says_what_it_leaves_out(run):
    assert rows(run("diff", "m", "--at", 0, "--top", 1))[7:10] == [
        *["morphs gained uses", "walk 3", "… and 5 more; raise --top to see them"]
    ]


def test_explain(run):
    printed = rows(run("explain", "m", "walked", "--at", 5))
    assert printed[:2] == [
        *["walked: walk -ed", "The decision made at step 2, on first hearing the word."]
    ]
    # Seven signs make a letter 2.81 bits: "ed" and its end take 8.42, and two pointers 2.17.
    assert "1 walk -ed (winner) alignment 10.59" in printed
    assert "description_length 1 10.59 (1) 20.65 (2)" in printed
    assert "which has not heard the word" in run("explain", "m", "jumped").stdout


def test_explain_shows_the_evidence_of_the_default(run):
    run("learn", "story.txt", "-o", "default")
    assert "evidence for " in run("explain", "default", "walked").stdout
    assert run("explain", "default", "a").exit_code == 0
    assert "hyphen 1 +1.75" in rows(run("explain", "default", "well-being"))


def test_explain_says_when_segment_would_not_give_the_winner(run, monkeypatch):
    state = mf.initial(evolve(ALIGNING, readout=lambda *_: Reading({1: 0.9})))
    assert "`segment`" not in run("explain", "m", "walked").stdout
    monkeypatch.setattr(explain, "read_model", lambda *_, step: ModelFile(state, (), ""))
    assert "not the winner, and gives a+b." in run("explain", "m", "ab").stdout


def test_a_veto_is_valid_json(run, monkeypatch):
    state = mf.initial(evolve(ALIGNING, criterion=lambda grammar, hypotheses: [inf]))
    monkeypatch.setattr(explain, "read_model", lambda *_, step: ModelFile(state, (), ""))
    assert json.loads(run("explain", "m", "a", "--json").stdout)["candidates"][0]["cost"] == "inf"


def test_life(run):
    result = run("life", "m", "Talked", "walks", "--at", 6)
    assert rows(result) == ["word analysis from step", "Talked talk -ed 4"]
    assert "'walks' was not heard by step 6" in result.stderr
    assert json.loads(run("life", "m", "walks", "--json").stdout)["walks"][0]["step"] == 7


def test_timeline(run):
    printed = rows(run("timeline", "m", "--stems", 2, "--gold", "gold.tsv"))
    assert printed[1:3] == ["-ed walked 2 4 2", "-s walks 7 never 1"]
    assert "1 1 to 7 -ed -s 7 43%" in printed
    assert printed[-1].endswith("100.0% 100.0%")
    data = json.loads(run("timeline", "m", "--at", 2, "--json").stdout)
    assert [each["affix"] for each in data["affixes"]] == ["-ed"]


def test_the_learning_curve_is_what_evaluate_gives_at_each_step(run):
    Path("gold.tsv").write_text("Walked\tWalk ed\ntalks\ttalk s\njump\tjump\n", "utf-16")
    curve = json.loads(run("timeline", "m", "--gold", "gold.tsv", "--json").stdout)["growth"]
    for point in curve[:3]:
        scores = json.loads(
            run("evaluate", "m", "gold.tsv", "--at", point["step"], "--json").stdout
        )
        assert point["bpr_f1"] == pytest.approx(scores["bpr"]["f1"], abs=1e-6)
    assert curve[0]["bpr_f1"] < curve[2]["bpr_f1"]


def test_report_writes_the_page_and_the_tables(run):
    assert run("report", "m", "-o", "r.html", "--csv", "out").exit_code == 0
    assert "story.txt" in Path("r.html").read_text("utf-8")
    assert len(list(Path("out").glob("*.csv"))) == 4


@pytest.mark.parametrize("command", ["replay m", "explain m a", "diff m", "life m a", "timeline m"])
def test_the_state_that_knows_nothing(run, command):
    assert run(*command.split(), "--at", 0).exit_code == 0


def test_a_run_without_phases_prints_no_table_of_them(run):
    assert ["phase" in run("timeline", "m", "--at", at).stdout for at in (0, 1)] == [False, True]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("diff m", "name an OTHER model"),
        ("diff m --at 1 --at 2 --at 3", "once or twice"),
        ("explain m walk --at 8", "no step 8"),
        ("branch m --at 8 --seed 1 -o b", "no step 8"),
        ("branch m --at 1 -o b", "say what is to differ"),
        ("branch m --at 1 --seed 1 -o m", "also an input"),
        ("report m -o m", "also an input"),
        ("report m -o gold.tsv --gold gold.tsv", "also an input"),
        ("report m -o r.html --csv gold.tsv", "name a folder"),
        ("report m -o out --csv out", "a path of its own"),
        ("report m -o r.html --csv no/such", "cannot write"),
        ("report m -o r.html --gold story.txt", "story.txt"),
        ("replay story.txt", "not a morphfn model"),
    ],
)
def test_bad_input_writes_nothing(run, command, message):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    result = run(*command.split())
    assert result.exit_code == 2
    assert message in result.stderr
    assert {path: path.read_bytes() for path in Path().iterdir()} == before

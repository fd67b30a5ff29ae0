import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import morphfn as mf
from tests.conftest import ROOT

SWEEP = ("sweep", "text", "-o", "runs.csv", "-j", 1)


@pytest.fixture(autouse=True)
def _files(tmp_path):
    (tmp_path / "text").write_text("We walk and talk.\nThey walked and talked.\n")
    (tmp_path / "gold").write_text("walked\twalk ed\n")


def test_a_sweep_gives_what_learn_and_evaluate_give_and_resumes(run):
    axes = ("--gold", "gold", "--seed", "1-2", "--set", "spelling.fold_case=true,false")
    rows = json.loads(run(*SWEEP, *axes, "--json").stdout)
    assert [(row["spelling.fold_case"], row["seed"]) for row in rows] == [
        ("true", 1),
        ("true", 2),
        ("false", 1),
        ("false", 2),
    ]
    run("learn", "text", "--seed", 2, "-o", "model")
    scores = json.loads(run("evaluate", "model", "gold", "--json").stdout)
    assert rows[1]["fingerprint"] == mf.fingerprint(mf.load("model"))
    assert rows[1]["bpr_f1"] == pytest.approx(scores["bpr"]["f1"])
    again = run(*SWEEP, *axes)
    assert "0 done now, 4 done before, 0 failed" in again.stderr
    assert rows[1]["fingerprint"][:12] in again.stdout.splitlines()[2]


def test_a_kept_model_names_its_input_as_learn_does(run):
    (row,) = json.loads(run(*SWEEP, "--models", "kept", "--json").stdout)
    run("learn", "text", "-o", "model")
    kept = run("replay", f"kept/{row['key']}.model").stdout
    assert kept.startswith("Input text, SHA-256 ")
    assert kept == run("replay", "model").stdout


def test_a_failed_run_is_told_and_sets_the_exit_status(run, monkeypatch):
    monkeypatch.setattr("morphfn.experiments.sweeping.run_trial", divmod)
    result = run(*SWEEP)
    assert result.exit_code == 1
    assert "Failed: corpus text, recipe default, seed 0, order given: TypeError" in result.stderr
    assert result.stdout.split()[-1] == "failed"


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (("--seed", "3-1"), "0,1,2 or 0-9"),
        (("--set", "weights.cut_bonus"), "has no values"),
        (("--set", "weights.cut_bonus=0,much"), "not 'much'"),
        (("--gold", "gold", "--gold", "gold"), "use --pair"),
        (("--pair", "text", "gold"), "named twice"),
        (("--pair", "missing", "gold"), "missing: cannot read"),
        (("--scheduler", "127.0.0.1:1"), "--jobs is for local"),
        (("-o", "text"), "would be lost"),
    ],
)
def test_bad_flags_stop_it_before_any_run(run, flags, message):
    result = run(*SWEEP, *flags)
    assert (result.exit_code, message in result.stderr) == (2, True), result.stderr
    assert not Path("runs.csv").exists()


def test_ctrl_c_ends_the_running_process_and_keeps_the_finished_run(tmp_path):
    # The second run would take minutes, and its process holds the pipe open while it lives.
    words = [a + b + c for a in "bdfgklmnpr" for b in "aeiou" for c in "stvwxz"]
    (tmp_path / "text").write_text(" ".join(words))
    (tmp_path / "slow.toml").write_text('base = "default"\nrevision = { part = "rehearse" }')
    slow = ["--recipe", "slow.toml", "--set", "revision.words=0,1000"]
    with subprocess.Popen(
        [sys.executable, "-m", "morphfn", *map(str, SWEEP), *slow],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert any("[1/2]" in line for line in process.stderr)
        os.killpg(process.pid, signal.SIGINT)
        assert process.stderr.read().splitlines() == [
            "Stopped. The finished runs are in runs.csv; repeat the command to go on."
        ]
    assert process.returncode == 130
    assert (tmp_path / "runs.csv").read_text("utf-8").count(",ok,") == 1

"""Real processes, stopped by real signals and limits."""

import os
import resource
import shlex
import signal
import subprocess
import sys
from itertools import product
from pathlib import Path

import pytest

import morphfn as mf
from morphfn.cli.learning import long_run
from morphfn.formats.saved.model_file import read_model
from tests.conftest import ROOT

WORDS = [stem + ending for stem, ending in product(["Walk", "talk", "play"], ["", "s", "ed"])]
# More lines than detection looks at, so that learning starts while the pipe is still open.
FIRST = "".join(f"{WORDS[line % 9]} {WORDS[line % 7]}.\n" for line in range(1100))
WHOLE = FIRST + "jumped jumps\n"


def start(*words, before="", **settings):
    program = f"{before}\nfrom morphfn.cli import main; main()"
    return subprocess.Popen(
        [sys.executable, "-B", "-c", program, "learn", *words],
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        **settings,
    )


def stopped(number, *words):
    """Feed a run part of its input, signal it at its first checkpoint, and return its messages."""
    with start("-", "-o", "my model", "--checkpoint", "1500", *words) as process:
        process.stdin.write(FIRST)
        process.stdin.flush()
        messages = "".join(process.stderr.readline() for _ in range(3))
        process.send_signal(number)
        process.wait(60)
        messages += process.stderr.read()
    return process.returncode, messages


def resumed(run, messages, stdin):
    return run(*shlex.split(messages.splitlines()[-1])[1:], stdin=stdin)


@pytest.mark.parametrize(
    ("number", "code"), [(signal.SIGINT, 130), (signal.SIGTERM, 143), (signal.SIGKILL, -9)]
)
def test_the_printed_command_finishes_a_stopped_run_byte_for_byte(run, number, code):
    returned, messages = stopped(number, "--seed", "3")
    assert returned == code
    assert 1500 <= mf.load("my model").step <= 2200
    assert ("Stopped after" in messages) == (number != signal.SIGKILL)
    assert resumed(run, messages, WHOLE).exit_code == 0
    run("learn", "-", "-o", "unbroken", "--seed", "3", stdin=WHOLE)
    assert Path("my model").read_bytes() == Path("unbroken").read_bytes()


def test_an_older_model_stays_until_the_new_one_is_whole(run):
    run("learn", "-", "-o", "my model", stdin="older words")
    old = Path("my model").read_bytes()
    run("learn", "--from", "my model", "-", "-o", "unbroken", stdin=WHOLE)
    _, messages = stopped(signal.SIGTERM, "--from", "my model")
    assert Path("my model").read_bytes() == old
    for other in ("Other " + WHOLE, FIRST[:100]):
        assert "give the same inputs" in resumed(run, messages, other).stderr
    resumed(run, messages, WHOLE)
    assert Path("my model").read_bytes() == Path("unbroken").read_bytes()
    assert not Path("my model.partial").exists()


def test_a_late_fault_keeps_the_work_and_the_mended_input_finishes_it(run, monkeypatch):
    monkeypatch.setattr(long_run, "_WORTH_SAVING", 3)
    Path("known.tsv").write_text("Walks\tWalk s\n")
    Path("affixes").write_text("-ED\n")
    Path("list").write_text("a;4\nB;1\nc;2\nd;?\ne;1\n")
    words = ["learn", "list", "--segmented", "known.tsv", "--affixes", "affixes", "-o"]
    result = run(*words, "m")
    assert (result.exit_code, Path("m").exists()) == (2, False)
    assert read_model("m.partial").unfinished == 5
    Path("list").write_text("a;4\nB;1\nc;2\nd;7\ne;1\n")
    resumed(run, result.stderr.partition("\nError")[0], None)
    run(*words, "unbroken")
    assert Path("m").read_bytes() == Path("unbroken").read_bytes()


def small_files_only():
    resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def test_a_write_that_runs_out_of_room_leaves_the_old_file_and_no_other(run):
    Path("m").write_text("old")
    process = start("-", "-o", "m", "--force", preexec_fn=small_files_only)
    _, messages = process.communicate("some words")
    assert (process.returncode, Path("m").read_text()) == (2, "old")
    assert "m: cannot write it (file too large)" in messages
    assert [path.name for path in Path().iterdir()] == ["m"]


def test_a_kill_in_the_middle_of_a_write_leaves_the_old_file(run):
    Path("m").write_text("old")
    # The kernel then kills the process at the 200th byte.
    fatal = "import signal; signal.signal(signal.SIGXFSZ, signal.SIG_DFL)"
    process = start("-", "-o", "m", "--force", before=fatal, preexec_fn=small_files_only)
    process.communicate("some words")
    assert (process.returncode, Path("m").read_text()) == (-signal.SIGXFSZ, "old")
    assert [path.stat().st_size for path in Path().glob(".m.*.part")] == [200]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs Linux's always-full device")
def test_a_full_disk_is_reported_for_a_model_and_for_standard_output(run, shell):
    result = run("learn", "-", "-o", "/dev/full", stdin="some words")
    assert (result.exit_code, "no space left on device" in result.stderr) == (2, True)
    result = shell("echo a+b | morphfn join > /dev/full")
    assert result.returncode == 2
    assert result.stderr.startswith("Error: cannot write the output (no space left on device)")

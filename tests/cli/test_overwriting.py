"""No command replaces what it reads, and a model replaces only a model."""

import os
from pathlib import Path

import pytest

TEXT = "walk walked talk talked\n"


@pytest.fixture(autouse=True)
def _files(run):
    Path("folder").mkdir()
    for name in ("c.txt", "other.txt", "folder/a.txt", "folder/b.txt"):
        Path(name).write_text(TEXT)
    Path("soft").symlink_to("c.txt")
    Path("folder/linked.txt").symlink_to("../other.txt")
    os.link("c.txt", "hard")
    assert run("learn", "c.txt", "-o", "m").exit_code == 0


@pytest.mark.parametrize(
    "line",
    [
        "learn folder -o folder/b.txt --force",
        "learn folder -o other.txt --force",
        "learn soft -o c.txt --force",
        "learn c.txt -o hard --force",
        "learn other.txt --segmented c.txt -o c.txt --force",
        "learn other.txt --from c.txt -o c.txt --force",
        "count folder -o folder/b.txt",
        "export m --alpha-on c.txt -o c.txt",
        "export m folder -o folder/b.txt",
        "mimic m --words c.txt -o soft --force",
    ],
)
def test_an_input_is_never_replaced(run, line):
    result = run(*line.split())
    assert (result.exit_code, "also an input" in result.stderr) == (2, True)
    assert {Path(each).read_text() for each in ("c.txt", "other.txt", "folder/b.txt")} == {TEXT}


@pytest.mark.parametrize("line", ["learn - -o c.txt --force < c.txt", "count c.txt >> hard"])
def test_nor_through_a_standard_stream(shell, line):
    assert (shell(f"morphfn {line}").returncode, Path("c.txt").read_text()) == (2, TEXT)


@pytest.mark.parametrize("command", ["learn c.txt", "paramor c.txt", "branch m --at 1 --seed 1"])
def test_a_model_replaces_another_kind_of_file_only_by_force(run, command):
    assert "is not a model" in run(*command.split(), "-o", "other.txt").stderr
    assert Path("other.txt").read_text() == TEXT
    assert run(*command.split(), "-o", "other.txt", "--force").exit_code == 0


def test_the_file_for_a_stopped_run_is_guarded_too(run):
    Path("m.partial").write_text(TEXT)
    assert "m.partial: this file is not a model" in run("learn", "c.txt", "-o", "m").stderr


def test_a_model_replaces_an_empty_file_and_a_model(run):
    Path("empty").touch()
    again = ["learn folder -o folder/m"] * 2
    for line in ["learn c.txt -o empty", "learn c.txt --from m -o m", *again]:
        assert run(*line.split()).exit_code == 0

"""Answers in the model's file: after a kill, and beside other writers."""

import errno
import os
from pathlib import Path

import pytest

import morphfn as mf
from morphfn.formats.io.locks import to_replace
from morphfn.formats.saved.container import unpack
from morphfn.formats.saved.model_file import read_model, write_model
from morphfn.workbench.keeping import Keeper

START = mf.learn_all(mf.initial(), ["walk", "talk", "goats"])
SENTENCE = mf.Sentence(["goats", "walked"], label="1")


def answer(position, stem, suffix):
    parse = mf.Parse(stem + suffix, [mf.Morpheme(stem), mf.Morpheme(suffix, "suffix")])
    return mf.Usage(parse, SENTENCE, position)


GOATS, WALKED = answer(0, "goat", "s"), answer(1, "walk", "ed")


@pytest.fixture
def keeper(run):
    mf.save(START, "m")
    keeper = Keeper("m", read_model, print)
    yield keeper
    keeper.close()


def is_saved(path, *events):
    return mf.fingerprint(mf.load(path)) == mf.fingerprint(mf.learn_all(START, events))


def test_every_way_of_opening_sees_an_answer_at_once(keeper, run):
    assert run("segment", "m", stdin="goats").stdout.strip() == "goats"
    keeper.add([GOATS])
    Path("copy").write_bytes(Path("m").read_bytes())
    assert is_saved("copy", GOATS)
    assert run("segment", "copy", stdin="goats").stdout.strip() == "goat+s"
    assert "goat -s (supplied)" in run("life", "copy", "goats").stdout


def test_a_crash_at_any_byte_loses_only_the_answer_that_was_being_written(keeper):
    keeper.add([GOATS])
    before = Path("m").read_bytes()
    keeper.add([WALKED, mf.Withdrawal(GOATS)])
    after = Path("m").read_bytes()
    for end in range(len(before), len(after)):
        assert unpack(after[:end]) == unpack(after[:end].ljust(len(after), b"\0")) == unpack(before)
    Path("crashed").write_bytes(after[:-9])
    again = Keeper("crashed", read_model, print)
    again.add([mf.Withdrawal(GOATS)])
    assert is_saved("crashed", GOATS, mf.Withdrawal(GOATS))
    again.close()


def test_an_altered_answer_is_refused(keeper):
    keeper.add([GOATS])
    with pytest.raises(mf.ModelFileError, match="altered"):
        unpack(Path("m").read_bytes().replace(b'"goat"', b'"boat"'))


def test_undo_restores_the_state_and_the_file(keeper):
    state, content = keeper.state, Path("m").read_bytes()
    keeper.add([GOATS, WALKED])
    keeper.undo()
    assert (keeper.state is state, Path("m").read_bytes()) == (True, content)


def test_a_clean_end_writes_the_model_whole(run):
    mf.save(START, "m")
    keeper = Keeper("m", read_model, print)
    keeper.add([GOATS])
    keeper.close()
    mf.save(mf.learn(START, GOATS), "whole")
    assert Path("m").read_bytes() == Path("whole").read_bytes()


def test_nothing_replaces_a_model_that_takes_answers(keeper, run):
    keeper.add([GOATS])
    result = run("learn", "-", "--from", "m", "-o", "m", stdin="more")
    assert (result.exit_code, "`morphfn serve` is saving" in result.stderr) == (2, True)
    with pytest.raises(mf.FileAccessError, match="stop that first"):
        mf.save(START, "m")
    with pytest.raises(mf.FileAccessError, match="another `morphfn serve` has it"):
        Keeper("m", read_model, print)
    assert is_saved("m", GOATS)


def test_a_model_that_is_being_learned_takes_no_answers(run, monkeypatch):
    def write(*arguments):
        with pytest.raises(mf.FileAccessError, match="rewriting it"):
            Keeper("m", read_model, print)
        write_model(*arguments)

    mf.save(START, "m")
    monkeypatch.setattr("morphfn.cli.learning.long_run.write_model", write)
    assert run("learn", "-", "--from", "m", "-o", "m", stdin="more").exit_code == 0
    with to_replace("m"):
        assert "more" in mf.load("m").grammar.words


@pytest.mark.parametrize(
    "put", [os.replace, lambda a, b: Path(b).write_bytes(Path(a).read_bytes())]
)
def test_answers_outlive_another_program_and_never_reach_its_model(keeper, put):
    keeper.add([GOATS])
    mf.save(mf.initial(), "other")
    put("other", "m")
    keeper.add([WALKED])
    assert (mf.load("m").step, is_saved("m.kept", GOATS, WALKED)) == (0, True)
    assert "is now m.kept" in keeper.warning


def test_a_file_that_was_only_touched_goes_on_taking_answers(keeper):
    os.utime("m", (0, 0))
    keeper.add([GOATS])
    assert is_saved("m", GOATS)


def test_an_answer_that_cannot_be_saved_is_not_taken(keeper, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        with pytest.raises(mf.FileAccessError, match="free some space"):
            keeper.add([GOATS])
    assert is_saved("m")
    keeper.add([WALKED])
    assert is_saved("m", WALKED)


def test_a_stopped_run_must_be_finished_first(run):
    write_model(START, "m", unfinished=1)
    with pytest.raises(mf.InputError, match="--resume"):
        Keeper("m", read_model, print)

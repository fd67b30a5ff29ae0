import gzip
import os
import pty
import subprocess
import sys
import termios
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from unicodedata import normalize

import pytest

import morphfn as mf
from morphfn.formats.saved.model_file import Source, read_model
from tests.conftest import ROOT

TEXT = "The girls walked. Tytöt kävelivät!\nThey walk\n"


@pytest.fixture
def learned(run):
    """Learn the standard input, or files, and return the state."""

    def learn(*words, stdin=None):
        result = run("learn", *words, "-o", "m", stdin=stdin)
        assert (result.exit_code, result.stdout) == (0, ""), result.stderr
        return mf.load("m")

    Path("a.txt").write_text(TEXT, "utf-8")
    return learn


def test_the_command_learns_what_the_library_does_and_says_so(run, learned):
    result = run("learn", "a.txt", "-o", "m")
    end = mf.UtteranceEnd()
    events = ["The", "girls", "walked", end, "Tytöt", "kävelivät", end, "They", "walk", end]
    assert mf.load("m") == mf.learn_all(mf.initial(), [*events, mf.Landmark("a.txt")])
    assert result.stderr.startswith("Reading a.txt as running text.\nWrote m: 7 steps, 7 words")
    assert read_model("m").sources == (Source("a.txt", sha256(TEXT.encode()).hexdigest()),)


@pytest.mark.parametrize(
    "content",
    [
        TEXT.replace("\n", "\r\n").encode("utf-16"),
        normalize("NFD", TEXT).encode("utf-8-sig"),
        gzip.compress(TEXT.replace("\n", "\r").encode("cp1252")),
    ],
    ids=["notepad", "decomposed", "old"],
)
def test_saved_another_way_it_is_the_same_model(learned, content):
    assert mf.fingerprint(learned("-", stdin=content)) == mf.fingerprint(learned("a.txt"))


def test_the_same_run_gives_the_same_bytes_in_another_process(learned, shell):
    learned("a.txt")
    shell("mkdir x; cd x; PYTHONHASHSEED=7 LC_ALL=C morphfn learn ../a.txt -o other")
    assert Path("x/other").read_bytes() == Path("m").read_bytes()


def test_going_on_equals_learning_both_inputs_at_once(learned):
    both = learned("a.txt", "-", stdin="3 talked\n")
    learned("a.txt")
    assert learned("--from", "m", "-", stdin="3 talked\n") == both


def test_the_spelling_is_stored_and_carried_on(run, learned):
    flags = ["--keep-case", "--symbols", "ch,ng", "--word-characters", "7"]
    learned("-", *flags, stdin="T7at t7at")
    state = learned("--from", "m", "--recipe", "default", "-", stdin="a7 b")
    assert state.recipe.spelling == mf.Spelling(False, ["ch", "ng"], "7", False, True, 2)
    assert set(state.grammar.words) == {"T7at", "t7at", "a7", "b"}
    changed = run("learn", "--from", "m", "--dotless-i", "a.txt", "-o", "m")
    assert "cannot change its spelling" in changed.stderr


def test_supplied_affixes_and_analyses_come_first_and_need_no_input(learned):
    Path("known.txt").write_text("1 un/PRE + do/STM\n")
    Path("affixes.txt").write_text("-ing\nun-\n")
    supplied = [
        mf.Affix("ing", "suffix"),
        mf.Affix("un", "prefix"),
        mf.Analysis(("un", "do"), ("prefix", "stem")),
    ]
    flags = ["--segmented", "known.txt", "--affixes", "affixes.txt"]
    first = [*supplied, "walk", mf.Landmark("standard input")]
    assert list(learned("-", *flags, stdin="walk").journal.events()) == first
    assert list(learned("--from", "m", *flags).journal.events()) == [*first, *supplied]


@pytest.mark.parametrize(
    ("words", "stdin", "message"),
    [
        (["a.txt", "missing.txt"], None, "missing.txt: cannot read it"),
        (["a.txt", "-"], "a,2\nb,x\nc,1\n", "standard input, line 2: the count 'x'"),
        (["-"], "walked\twalk ed\n", "segmentation file"),
        (["-"], "", "standard input: it is empty"),
        (["m"], None, "also an input"),
        (["a.txt", "--from", "a.txt"], None, "foreign file"),
        (["a.txt", "--recipe", "defualt"], None, "did you mean 'default'"),
        (["a.txt", "--encoding", "klingon"], None, "no encoding called"),
        (["a.txt", "--resume", "m"], None, "its run is finished"),
        (["a.txt", "--resume", "m", "--seed", "0"], None, "--resume keeps"),
        (["a.txt", "--top", "5"], None, "--top goes with --language"),
        ([], None, "name an INPUT"),
    ],
)
def test_a_failed_run_exits_with_2_and_leaves_the_old_model(run, learned, words, stdin, message):
    learned("a.txt")
    old = Path("m").read_bytes()
    result = run("learn", *words, "-o", "m", stdin=stdin)
    assert (result.exit_code, Path("m").read_bytes()) == (2, old)
    assert message in result.stderr
    assert sorted(path.name for path in Path().iterdir()) == ["a.txt", "m"]


@pytest.mark.parametrize(
    "words",
    [["-o", "nowhere/m"], ["-o", "."], ["-o", "a.txt/m"], ["missing.txt", "-o", "m"]],
    ids=" ".join,
)
def test_a_wrong_path_is_reported_before_any_learning(run, learned, words):
    result = run("learn", "a.txt", *words)
    assert result.exit_code == 2
    assert result.stderr.startswith("Error: ")


def test_a_terminal_shows_a_progress_bar(learned):
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    command = [sys.executable, "-m", "morphfn", "learn", "a.txt", "-o", "m"]
    process = subprocess.Popen(command, stderr=terminal, env=os.environ | {"PYTHONPATH": str(ROOT)})
    os.close(terminal)
    shown = b""
    with suppress(OSError):
        while more := os.read(screen, 4096):
            shown += more
    os.close(screen)
    assert process.wait() == 0
    assert b"Learning:   0%|" in shown


def test_calibrate_writes_a_recipe_from_gold_in_any_format(run):
    stems, endings = ["walk", "talk", "jump", "play"], ["ed", "ing", "s"]
    Path("words").write_text("".join(f"{s}\n{s}{e}\n" for s in stems for e in endings))
    Path("gold").write_text("".join(f"{s}{e}\t{s} @@{e}\n" for s in stems for e in endings))
    result = run("calibrate", "--pair", "words", "gold", "-o", "mine.toml")
    assert "Reading gold as SIGMORPHON" in result.stderr
    assert mf.load_recipe("mine.toml").weights != mf.load_recipe("default").weights
    assert run("calibrate", "--pair", "words", "gold", "-o", "gold").exit_code == 2

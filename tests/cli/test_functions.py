"""`morphfn --functions FILE.py COMMAND`."""

import csv
import runpy
from pathlib import Path

import pytest

import morphfn as mf

THEORY = """\
from functools import partial
from os import system
from attrs import frozen
from morphfn.generators import Whole, union

def ending(grammar, word, size=1):
    return [(word,), (word[:-size], word[-size:])]

def heard_stem(grammar, hypotheses):
    return [-(len(h.morphs) > 1 and h.morphs[0] in grammar.words) for h in hypotheses]

def sized(size):
    return lambda grammar, word: ending(grammar, word, size)

@frozen
class Ending:
    size: int
    def __call__(self, grammar, word):
        return ending(grammar, word, self.size)

closure, other, bound, thing = sized(1), sized(2), partial(ending, size=1), Ending(1)
nested = union(Whole(), lambda grammar, word: ending(grammar, word))

if __name__ == "__main__":
    raise SystemExit("run as a script")
"""
OWN = ("--functions", "theory.py")


def write_recipe(generator):
    Path("own.toml").write_text(
        f'generator = {{ function = "{generator}" }}\ncriterion = {{ function = "heard_stem" }}\n'
    )


def edit(old, new):
    Path("theory.py").write_text(THEORY.replace(old, new))


@pytest.fixture(autouse=True)
def model(run):
    Path("theory.py").write_text(THEORY)
    Path("text.txt").write_text("We jump and she jumps.\nOne cat sees cats.\n")
    Path("gold.tsv").write_text("jumps\tjump s\n")
    write_recipe("ending")
    assert run(*OWN, "learn", "text.txt", "--recipe", "own.toml", "-o", "m").exit_code == 0


@pytest.mark.parametrize(
    "command",
    [
        *["segment m text.txt", "affixes m", "paradigms m", "grammar m", "signatures m"],
        *["explain m jumps", "timeline m", "life m jumps", "diff m --at 2", "replay m"],
        *["branch m --at 2 --seed 1 -o b", "evaluate m gold.tsv", "suggest m", "combine m m -o b"],
        "learn --from m text.txt -o b",
    ],
)
def test_a_command_needs_the_file_and_works_with_it(run, command):
    refused = run(*command.split())
    assert (refused.exit_code, "--functions FILE.py" in refused.stderr) == (2, True)
    result = run(*OWN, *command.split())
    assert (result.exit_code, "Warning" in result.stderr) == (0, False)


@pytest.mark.parametrize("name", ["closure", "bound", "thing", "nested"])
def test_any_callable_reopens_under_its_name_in_the_file(run, name):
    write_recipe(name)
    run(*OWN, "learn", "text.txt", "--recipe", "own.toml", "-o", "m")
    result = run(*OWN, "segment", "m", stdin="jumps\n")
    assert (result.stdout, "Warning" in result.stderr) == ("jump+s\n", False)
    assert run(*OWN, "replay", "m").exit_code == 0


def test_a_model_that_python_saved_opens_with_no_warning(run):
    own = runpy.run_path("theory.py")
    mf.save(
        mf.learn_all(
            mf.initial(mf.Recipe(generator=own["thing"], criterion=own["heard_stem"])), ["go"]
        ),
        "p",
    )
    result = run(*OWN, "replay", "p")
    assert (result.exit_code, result.stderr) == (0, "")


def test_an_edit_is_named_and_learning_on_does_not_hide_it(run):
    edit("[-(len", "[+(len")
    result = run(*OWN, "segment", "m", stdin="jumps\n")
    assert (result.exit_code, result.stdout) == (0, "jumps\n")
    assert result.stderr.startswith("Warning: the function 'heard_stem' has changed since this")
    assert "'ending'" not in result.stderr
    run(*OWN, "branch", "m", "text.txt", "--at", 3, "-o", "b")
    assert "'heard_stem' has changed since part of this" in run(*OWN, "affixes", "b").stderr
    with pytest.warns(UserWarning, match="'heard_stem' has changed"):
        mf.load("m", functions=runpy.run_path("theory.py"))


def test_workers_get_the_functions_and_a_sweep_notices_an_edit(run):
    write_recipe("closure")
    sweep = [*OWN, "sweep", "text.txt", "--gold", "gold.tsv", "--recipe", "own.toml", "-j", 1]

    def row():
        run(*sweep, "-o", "runs.csv", "--models", "kept")
        (found,) = csv.DictReader(Path("runs.csv").read_text("utf-8-sig").splitlines())
        return found

    assert (first := row())["pooled_f1"] == "1.0"
    assert run(*OWN, "replay", f"kept/{first['key']}.model").stderr == ""
    edit("[-(len", "[1 / 0 + (len")
    assert row()["error"].startswith("theory.py, line 10, in ")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("def sized(size):", "def sized(size)", "theory.py, line 12: this is not Python"),
        ("from os", "from nowhere", "theory.py, line 2: ModuleNotFoundError"),
        ('== "__main__"', '!= ""', "theory.py, line 25: SystemExit"),
        ("grammar.words", "grammar.wrods", "AttributeError"),
        ("heard_stem(grammar, ", "heard_stem(", "theory.py, line 9: TypeError"),
        ("heard_stem", "renamed", "it was given only: "),
    ],
)
def test_a_fault_in_the_file_is_placed(run, old, new, message):
    edit(old, new)
    result = run(*OWN, "replay", "m")
    assert (result.exit_code, message in result.stderr) == (2, True)


def test_a_recipe_cannot_name_what_the_file_took_from_pythons_library(run):
    write_recipe("system")
    result = run(*OWN, "learn", "text.txt", "--recipe", "own.toml", "-o", "b")
    assert (result.exit_code, "never imports" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["replay", "m", *OWN], "--functions goes first"),
        (["--functions", "none.py", "replay", "m"], "none.py"),
        ([*OWN, "report", "m", "-o", "theory.py"], "also an input"),
        ([*OWN, "--functions", "./theory.py", "replay", "m"], "rename one"),
    ],
)
def test_a_misused_flag(run, words, message):
    result = run(*words)
    assert (result.exit_code, message in result.stderr) == (2, True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_as_windows_saves_it_is_the_same_file(run, encoding):
    Path("theory.py").write_text(f"# é\n{THEORY}", encoding, newline="\r\n")
    result = run(*OWN, "replay", "m")
    assert (result.exit_code, result.stderr) == (0, "")

import json
import sys
from pathlib import Path

import pytest

import morphfn as mf
from tests.categories.signature_collapse.test_collapsing import MIXED
from tests.categories.toy import RECIPE, SENTENCES, TAGGED, heard

SEVEN = ("--classes", 7)


@pytest.fixture(autouse=True)
def files(run):
    mf.save(heard(SENTENCES), "m")
    mf.save(mf.learn_all(mf.initial(RECIPE), ["dog", "dogs"]), "listed")
    Path("text").write_text("\n".join(SENTENCES).replace("+", ""))
    Path("gold").write_text("\n".join(" ".join(map("/".join, each)) for each in TAGGED))


def data(result):
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


def test_tag_prints_the_numbers_that_categories_shows(run):
    classes = data(run("categories", "m", *SEVEN, "--json"))["classes"]
    number = {word: each["number"] for each in classes for word in each["words"]}
    we, kick, a, dog = (number[word] for word in ("we", "kick", "a", "dog"))
    line = "We  kick a zzz, 2!\n"
    assert (
        run("tag", "m", *SEVEN, stdin=line).stdout == f"We/{we}  kick/{kick} a/{a} zzz/{dog}, 2!\n"
    )
    tsv = run("tag", "m", "-", *SEVEN, "--tsv", stdin=line).stdout
    assert tsv == f"We\t{we}\nkick\t{kick}\na\t{a}\nzzz\t{dog}\n"
    assert run("tag", "m", *SEVEN, stdin="3 dog\n2 we\n").stdout == f"dog/{dog}\nwe/{we}\n"
    assert run("tag", "m", "gold", *SEVEN).stdout.endswith(f"a/{a} pig/{dog}\n")
    assert data(run("tag", "m", *SEVEN, "--json", stdin="a\n")) == [{"word": "a", "class": a}]


def test_no_input_gives_no_lines(run):
    result = run("tag", "m", "--tsv", stdin="")
    assert (result.exit_code, result.stdout) == (0, "")
    assert "holds no words" in result.stderr


def test_scores_follow_the_tag_map(run):
    assert data(run("tag", "m", *SEVEN, "--gold", "gold", "--json"))["overall"]["many_to_one"] == 1
    Path("map").write_text("noun\tOPEN\nverb\tOPEN\n")
    result = run("categories", "m", *SEVEN, "--gold", "gold", "--tag-map", "map")
    assert result.stdout.count("OPEN") == 4
    assert "leaves 3 tags unmapped: A, THE, WE" in result.stderr


@pytest.mark.parametrize("command", ["categories", "tag", "collapse", "cues"])
def test_a_word_lists_model_needs_a_text(run, command):
    refused = run(command, "listed", stdin="we go")
    assert refused.exit_code == 2
    assert "no contexts" in refused.stderr
    assert "--text" in refused.stderr
    assert run(command, "listed", "--text", "text", stdin="we go").exit_code == 0


def test_at_uses_only_the_words_heard_by_then(run):
    classes = data(run("categories", "m", "--at", 5, "--json"))["classes"]
    assert sum(each["tokens"] for each in classes) == 5


def test_collapse_prints_its_lengths_and_collapses(run):
    frames = sorted({word for each in MIXED for word in each.split()[::2]})
    mf.save(heard([*MIXED, *frames * 10]), "verbs")
    flags = ("collapse", "verbs", "--frequent", len(frames), "--theta", 0.5, "--draws", 3)
    start, after = data(run(*flags, "--json"))["stages"]
    assert (len(start["signatures"]), len(after["signatures"]), len(after["random"])) == (3, 2, 3)
    lines = [line.split() for line in run(*flags).stdout.splitlines()]
    assert lines[2][-1] == f"{after['length']['total'] - start['length']['total']:+.0f}"
    assert lines[-1] == ["Ø.ed.ing.s", "Ø.ed.ing.s", "Ø.ed.ing", "4"]


@pytest.mark.parametrize("gold", [(), ("--gold", "gold")])
def test_without_cues_the_kernel_comes_first(run, gold):
    assert run("cues", "m", "--affixes", 0, "--signatures", 0, *gold).stdout.startswith("set ")


def test_cues_are_scored_with_the_users_own(run):
    flags = ("cues", "m", "--gold", "gold", "--cue", "we *")
    assert data(run(*flags, "--json"))["cues"][-1] == {
        "cue": "we *",
        "tokens": 36,
        "shares": {"VERB": 1},
    }
    lines = [line.split() for line in run(*flags).stdout.splitlines()]
    assert ["*ed", "108", "0.0%", "100.0%", "VERB", "100.0%"] in lines


@pytest.mark.parametrize("gold", ["we/PRP kicked/VBD", "we/PRON kicked/VERB"])
def test_cues_give_no_share_where_nothing_could_be_scored(run, gold):
    Path("small").write_text(gold)
    cells = run("cues", "m", "--gold", "small").stdout.split()
    assert "100.0%" in cells
    assert "0.0%" not in cells


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("categories m --tag-map gold", "goes with --gold"),
        ("categories m --gold text", "text, line 1"),
        ("categories m --gold absent", "absent"),
        ("categories m --text -", "a word list has no contexts"),
        ("tag m text --gold gold", "leave out INPUT"),
        ("tag m --tsv --json", "choose one"),
        ("tag m --text -", "only once"),
        ("collapse m --theta nan", "theta must be"),
        ("cues m --cue *s", "goes with --gold"),
        ("cues m --gold gold --cue s", "is not a cue"),
    ],
)
def test_bad_input_exits_with_2(run, line, message):
    result = run(*line.split(), stdin="dog\ncat\n")
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_a_missing_extra_is_named(run, monkeypatch):
    for name in [name for name in sys.modules if name.startswith("morphfn.categories")]:
        monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, "networkx", None)
    result = run("categories", "m")
    assert result.exit_code == 2
    assert "morphfn[categories]" in result.stderr

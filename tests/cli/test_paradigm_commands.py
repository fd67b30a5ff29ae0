import csv
import json
from pathlib import Path

import pytest

import morphfn as mf
from tests.paradigms.lists import ENGLISH, WORDS
from tests.toy import PLAIN

STATE = mf.learn_all(mf.initial(), [*WORDS, "=sum", "=sums"])


@pytest.fixture(autouse=True)
def _files(run):
    mf.save(STATE, "model")
    Path("gold").write_text("\n\n".join(each.replace(" ", "\n") for each in ENGLISH))


def rows_in(path):
    return list(csv.DictReader(Path(path).read_text("utf-8-sig").splitlines()))


def test_the_largest_paradigms_are_a_table(run):
    assert run("paradigms", "model", "--top", 2).stdout.splitlines()[:3] == [
        "stem  ∅     -ed     -ing     -s",
        "jump  jump  jumped  jumping  jumps",
        "play  play  played  playing  plays",
    ]


def test_a_word_shows_its_paradigm_and_what_is_expected(run):
    shown = run("paradigms", "model", "making", "wugs").stdout
    assert "make  make  making  makes" in shown
    assert "wugs (not heard) is a form of wug" in shown
    (wug,) = json.loads(run("paradigms", "model", "wug", "--json").stdout)["paradigms"]
    assert (wug["heard"], wug["expected"][0]["form"]) == (False, "wugs")


def test_the_base_form_is_the_first_column(run):
    assert "city  city  cities" in run("paradigms", "model", "cities").stdout


def test_the_stem_shown_is_the_one_supplied(run):
    lessons = [
        mf.Analysis(["ku", "la", "ni"], ["prefix", "stem", "suffix"]),
        mf.Analysis(["la", "kuma"], ["stem", "suffix"]),
    ]
    mf.save(mf.learn_all(mf.initial(PLAIN), lessons), "taught")
    assert run("paradigms", "taught").stdout.split() == [
        *["stem", "ku-…-ni", "-kuma"],
        *["la", "kulani", "lakuma"],
    ]


def test_a_wug_is_inflected_like_an_example(run):
    asked = ("paradigms", "model", "wug", "--like", "walk", "walks")
    assert run(*asked).stdout.splitlines()[1].split()[:2] == ["wug", "wugs"]
    assert run(*asked, "--tsv", "--csv", "out.csv").stdout == "wug\twugs\n"
    assert rows_in("out.csv")[0]["form"] == "wugs"
    assert (
        json.loads(run(*asked, "--json").stdout)["paradigms"][0]["inflected"][0]["form"] == "wugs"
    )
    early = run(*asked, "--at", 1)
    assert (early.exit_code, early.stdout, "cannot yet" in early.stderr) == (0, "", True)


def test_with_no_lumping_each_word_names_itself(run):
    assert run("paradigms", "model", "walks", "--tsv", "--lumping", 0).stdout == "walks\twalks\n"


def test_a_capital_does_not_make_a_base_form_another(run):
    assert run("paradigms", "model", "Walk").stdout.startswith("Walk is a base form")


def test_a_csv_has_what_is_expected_of_each_word_of_one_paradigm(run):
    run("paradigms", "model", "wug", "wugs", "--csv", "out.csv")
    forms = [row["word"] for row in rows_in("out.csv")]
    assert (forms.count("wug"), forms.count("wugs")) == (1, 1)


def test_tsv_names_every_word_heard_by_then(run):
    names = dict(row.split("\t") for row in run("paradigms", "model", "--tsv").stdout.splitlines())
    assert (len(names), names["cities"]) == (len(WORDS) + 2, "city")
    assert run("paradigms", "model", "--tsv", "--at", 1).stdout == "walk\twalk\n"


@pytest.mark.parametrize(
    ("command", "message"), [("paradigms", "not yet"), ("affixes", "no affix")]
)
def test_an_empty_model_says_so(run, command, message):
    result = run(command, "model", "--at", 0)
    assert (result.exit_code, result.stdout, message in result.stderr) == (0, "", True)


def test_no_cell_of_a_csv_is_a_formula(run):
    for command in ("paradigms", "affixes"):
        run(command, "model", "--csv", "out.csv")
        cells = [cell for row in rows_in("out.csv") for cell in row.values()]
        assert any(cell.endswith(("=sums", "-ed")) for cell in cells)
        assert not any(cell.startswith(("=", "-", "+")) for cell in cells)
        assert run(command, "model", "--csv", "model").exit_code != 0


def test_affixes_are_what_segment_says(run):
    listed = {
        a["affix"]: a for a in json.loads(run("affixes", "model", "--json").stdout)["affixes"]
    }
    words = [word for word in WORDS if mf.segment(STATE, word).morphs[1:] == ("ed",)]
    assert listed["-ed"]["words"] == len(words) == 4


def test_evaluate_knows_blocks_for_paradigms(run):
    assert run("evaluate", "model", "gold").stdout.splitlines() == [
        "41 words, 16 paradigms  precision  recall      F1",
        "best match                 100.0%  100.0%  100.0%",
        "B-cubed                    100.0%  100.0%  100.0%",
    ]


def test_evaluate_places_words_not_heard_and_says_so(run):
    Path("lemmas").write_text("Climb\tclimb\nclimbed\tclimb\nclomb\tclimb\n")
    result = run("evaluate", "model", "lemmas", "--paradigms", "--json")
    assert json.loads(result.stdout)["best_match"]["recall"] == pytest.approx(2 / 3)
    assert "lacks 2 of the 3 gold words" in result.stderr


def test_evaluate_reads_back_what_paradigms_writes(run):
    Path("ours.tsv").write_text(run("paradigms", "model", "--tsv", "--csv", "ours.csv").stdout)
    for name in ("ours.tsv", "ours.csv"):
        assert run("evaluate", name, "gold").stdout == run("evaluate", "model", "gold").stdout


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("paradigms model --tsv --json", "not both"),
        ("paradigms model --like walk walks", "needs a WORD"),
        ("affixes model --csv -", "name a file"),
        ("affixes model --csv model", "use another name"),
        ("evaluate model gold --curve", "--curve is for scoring cuts"),
        ("evaluate model gold --threshold 0", "--threshold is for scoring cuts"),
        ("evaluate gold gold --at 3", "leave out --at"),
    ],
)
def test_flags_that_do_not_fit_are_refused(run, line, message):
    result = run(*line.split())
    assert (result.exit_code != 0, message in result.stderr) == (True, True)

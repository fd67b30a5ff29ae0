"""The commands on a run over dated sessions."""

import csv
import json
from pathlib import Path

import pytest

import morphfn as mf
from morphfn import history
from tests.history.runs import VISITS, dated


@pytest.fixture(autouse=True)
def model(run):
    mf.save(dated(*VISITS), "m")
    Path("gold.tsv").write_text("talks\ttalk s\njumping\tjump ing\n")


def rows(result):
    return [" ".join(line.split()) for line in result.stdout.splitlines()]


def records(path):
    return list(csv.DictReader(Path(path).read_text("utf-8-sig").splitlines()))


@pytest.mark.parametrize(
    "command",
    [
        *["segment m gold.tsv", "evaluate m gold.tsv", "explain m talks", "life m talks jumping"],
        *["grammar m", "signatures m", "suggest m", "replay m", "timeline m", "diff m"],
    ],
)
def test_an_age_works_as_its_step_does(run, command):
    by_age, by_step = (run(*command.split(), "--at", moment) for moment in ("2;7", 4))
    assert (by_age.exit_code, by_age.output) == (0, by_step.output)


@pytest.mark.parametrize(
    ("moment", "message"),
    [
        ("2;01", "its first is at 2;03"),
        ("2.6", "in quotes"),
        ("2;13", "neither"),
        ("-1", "neither"),
    ],
)
def test_a_bad_moment(run, moment, message):
    result = run("timeline", "m", "--at", moment)
    assert (result.exit_code, message in result.stderr) == (2, True)


def test_the_tables_show_ages_and_sessions(run):
    printed = rows(run("timeline", "m", "--stems", 2, "--csv", "out"))
    assert printed[1] == "-ed walked 2 2;03 visit1 7 3;00 visit3 2"
    assert "1 1 to 7 2;03 to 3;00 -ed -s -ing 7 57%" in printed
    assert any(row.startswith("4 2;06.15 visit2 4 ") for row in printed)
    last = records("out/growth.csv")[-1]
    assert (last["session"], last["age"], last["months"]) == ("visit3", "3;00", "36.0")
    assert [each["end"] for each in records("out/sessions.csv")] == ["2", "4", "7"]
    assert rows(run("life", "m", "talks"))[1] == "talks talk -s 4 2;06.15 visit2"
    assert json.loads(run("life", "m", "talks", "--json").stdout)["talks"][0]["age"] == "2;06.15"
    assert "step 2 (age 2;03) to m at step 7 (age 3;00)" in run("diff", "m", "--at", "2;3").stdout


def test_a_session_that_is_cut_short_keeps_its_age(run):
    assert rows(run("life", "m", "talk", "--at", 3))[1] == "talk talk 3 2;06.15 visit2"
    run("branch", "m", "-", "--at", 3, "-o", "b", stdin="walking\n")
    assert history.sessions(mf.load("b"))[1] == history.Session("visit2", "2;06.15", 3, 3)


def test_a_branch_at_an_age(run):
    assert "4 steps of m and 3" in run("branch", "m", "--at", "2;7", "--seed", 1, "-o", "b").stderr


def test_seeds_and_an_order(run):
    Path("order.txt").write_text("-s\n-ed\n-ing\n-'s\n")
    flags = ["--stems", 1, "--seeds", 3, "--jobs", 1, "--order", "order.txt", "--csv", "out"]
    printed = rows(run("timeline", "m", *flags))
    assert "-s 4 2;06.15 4 2;06.15 3 of 3 2" in printed
    assert printed[-3:] == [
        "Rank correlation of this run with the given order: Spearman's rho is 0.80.",
        "Of the medians with that order: Spearman's rho is 0.80 (single seeds give 0.80 to 0.80).",
        "Never used in this run, and so ranked last: -'s",
    ]
    assert [each["rho"] for each in records("out/correlations.csv")] == ["1.0", "0.8", "0.8"]
    assert {each["seed"] for each in records("out/affix_seeds.csv")} == {"0", "1", "2"}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("# Brown\r\n\r\n1. –ING  # first\r\n2) ’s\r\ned", "utf-16"),
        ("'-ing,,\n\"-'s\";\n-ed\t\n,,\n", "utf-8-sig"),
    ],
)
def test_an_order_as_people_save_it(run, text, encoding):
    Path("order.txt").write_bytes(text.encode(encoding))
    order = json.loads(run("timeline", "m", "--order", "order.txt", "--json").stdout)["order"]
    assert [each["affix"] for each in order] == ["-ing", "-'s", "-ed"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("-s\n-ing\n-S\n", "line 3: '-s' is on line 1 too"),
        ("-s, -ing\n-ed\n", "line 1: '-s, -ing' is not one affix"),
        ("-s\n-\n", "line 2"),
        ("-s\n", "two affixes or more"),
    ],
)
def test_a_bad_order(run, text, message):
    Path("order.txt").write_text(text)
    result = run("timeline", "m", "--order", "order.txt")
    assert (result.exit_code, message in result.stderr) == (2, True)


def test_two_runs_share_their_tables(run):
    Path("child").mkdir()
    mf.save(dated("? walk walks"), "child/m")
    assert run("report", "m", "child/m", "-o", "r.html", "--csv", "out").exit_code == 0
    found = [(each["run"], each["affix"], each["first_age"]) for each in records("out/affixes.csv")]
    assert found[::3] == [("m", "'-ed", "2;03"), ("child/m", "'-s", "")]
    assert run("report", "m", "child/m", "-o", "child/m").exit_code == 2


def test_a_sweep_keeps_the_sessions_of_a_run_in_the_given_order(run):
    Path("visits").mkdir()
    for name, age in (("a", "3;00."), ("b", "2;06.")):
        heading = f"@Begin\n@ID:\teng|x|CHI|{age}||||Target_Child|||"
        Path(f"visits/{name}.cha").write_text(f"{heading}\n*MOT:\tgo {name} .\n@End\n")
    run("sweep", "visits", "--order", "given,reversed", "--jobs", 1, "--models", "kept", "-o", "t")
    kept = [history.sessions(mf.load(f"kept/{row['key']}.model")) for row in records("t")]
    assert [[each.age for each in found] for found in kept] == [["2;06", "3;00"], []]

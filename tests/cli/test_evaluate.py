import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

import morphfn as mf
from tests.paradigm_words import ANALYSES

GOLD = "cats\tcat s\nunkindly\tun kind ly\ndog\tdog\n"
# Precision is (1 + 1 + 0) / 3 by word and 2 / 3 pooled; recall is (1 + 1/2 + 1) / 3 and 2 / 3.
THEIRS = [["cat", "s"], ["unkind", "ly"], ["do", "g"]]


@pytest.fixture
def run(run):
    Path("gold.tsv").write_text(GOLD)
    Path("theirs.tsv").write_text("".join(f"{''.join(m)}\t{' '.join(m)}\n" for m in THEIRS))
    Path("verbs.tsv").write_text("".join(f"{''.join(m)}\t{' '.join(m)}\n" for m in ANALYSES))
    return run


def scored(run, *arguments, **settings):
    result = run("evaluate", *arguments, "--json", **settings)
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


def test_a_model_is_scored_at_any_step(run):
    mf.save(mf.learn_all(mf.initial(), map(mf.Analysis, THEIRS)), "m")
    result = scored(run, "m", "gold.tsv")
    assert (result["words"], result["threshold"]) == (3, 0.5)
    assert list(result["bpr"]) == ["precision", "recall", "f1", "f1_interval"]
    assert list(result["bpr"].values())[:3] == pytest.approx([2 / 3, 5 / 6, 20 / 27])
    assert list(result["pooled"].values())[:3] == pytest.approx([2 / 3] * 3)
    assert scored(run, "m", "gold.tsv", "--threshold", 1)["pooled"]["recall"] == 0
    assert scored(run, "m", "gold.tsv", "--at", 0, "--threshold", 0.9999)["pooled"]["recall"] == 0


def test_the_papers_scores_come_on_request(run):
    mf.save(mf.learn_all(mf.initial(), [mf.Analysis(["cat", "s"]), "cat", *["cats"] * 39]), "m")
    assert "papers" not in scored(run, "m", "gold.tsv")
    papers = scored(run, "m", "gold.tsv", "--papers")["papers"]
    assert papers["alignable"] == {"words": 1, "recall": 1}
    assert papers["running_distance"] == [[41, 0]]
    lines = run("evaluate", "gold.tsv", "gold.tsv", "--papers").stdout.splitlines()
    assert lines[5].split() == ["grammar", "rules", "100.0%", "100.0%", "100.0%"]


def test_the_table(run):
    assert run("evaluate", "gold.tsv", "gold.tsv").stdout == (
        "3 words  precision  recall      F1  95% interval of F1\n"
        "BPR         100.0%  100.0%  100.0%    100.0% to 100.0%\n"
        "pooled      100.0%  100.0%  100.0%    100.0% to 100.0%\n"
    )


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("cats\tcat s\nunkindly\tunkind ly\ndog\tdo g, dog\nother\tother\n", []),
        ("3 cat + s\n1 unkind + ly\n1 do + g\n", []),
        ("Cat s\nunkind ly\n\ndo g\n", ["--model-format", "morphs"]),
    ],
)
def test_another_tools_file_is_scored(run, text, flags):
    result = scored(run, "-", "gold.tsv", *flags, stdin=text)
    assert (result["bpr"]["f1"], result["missing"]) == (pytest.approx(20 / 27), 0)


def test_a_files_rows_count_just_as_written(run):
    Path("gold.tsv").write_text("Polish\tPol ish\npolish\tpolish\nकिताब\tक िताब\n", "utf-8")
    assert scored(run, "gold.tsv", "gold.tsv")["pooled"]["f1"] == 1


def test_the_tools_file_has_an_encoding_of_its_own(run):
    Path("gold.tsv").write_text("çöpler\tçöp ler\n", "utf-8")
    Path("theirs.tsv").write_text("çöpler\tçöp ler\n", "cp1252")
    assert scored(run, "theirs.tsv", "gold.tsv", "--model-encoding", "cp1252")["bpr"]["f1"] == 1
    refusal = run("evaluate", "theirs.tsv", "gold.tsv", "--model-encoding", "utf-8").stderr
    assert "with --model-encoding" in refusal


def test_words_that_a_file_lacks_are_counted_and_left_whole(run):
    result = run("evaluate", "-", "gold.tsv", "--json", stdin="cats\tcat s\n")
    assert "lacks 2 of the 3 gold words, such as 'unkindly'" in result.stderr
    assert json.loads(result.stdout)["pooled"]["recall"] == pytest.approx(1 / 3)


def test_each_point_of_the_curve_is_what_its_alpha_and_its_threshold_score(run):
    run("mimic", "verbs.tsv", "-o", "m")
    curve = scored(run, "m", "verbs.tsv", "--curve")["curve"]
    recalls = [point["pooled"]["recall"] for point in curve]
    assert recalls == sorted(recalls)
    assert recalls[0] < 0.5 < recalls[-1]
    for point in (curve[1], curve[-2]):
        for flag in ("alpha", "threshold"):
            alone = scored(run, "m", "verbs.tsv", f"--{flag}", point[flag])
            assert alone["bpr"]["f1"] == point["bpr"]["f1"]


def test_the_curve_is_drawn_in_the_terminal_and_as_a_picture(run):
    run("mimic", "verbs.tsv", "-o", "<b>&")
    lines = run("evaluate", "<b>&", "verbs.tsv", "--curve", "--plot", "c.svg").stdout.splitlines()
    assert lines[4] == "BPR precision"
    assert lines[5].startswith("100% │")
    assert "a" in lines[5]
    rows = [line for line in lines if line[:1].islower() and line[1] == " "]
    picture = ElementTree.parse("c.svg")
    assert len(picture.findall("{*}circle")) == 2 * len(rows) > 10
    assert picture.find("{*}text").text == "<b>& on verbs.tsv"


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("verbs.tsv gold.tsv", "none of the gold words"),
        ("theirs.tsv gold.tsv --curve", "morphfn mimic"),
        ("theirs.tsv gold.tsv --at 1", "leave out --at"),
        ("theirs.tsv gold.tsv --plot c.png", ".svg"),
        ("theirs.tsv gold.tsv --plot nowhere/c.svg", "cannot write"),
        ("gold.tsv short", "name the model first"),
        ("short gold.tsv", "truncated"),
        ("junk gold.tsv", "not a morphfn model"),
        ("theirs.tsv gold.tsv --model-encoding runes", "runes"),
        ("nowhere gold.tsv", "nowhere: cannot read"),
    ],
)
def test_bad_input_is_explained(run, line, message):
    mf.save(mf.initial(), "short")
    Path("short").write_bytes(Path("short").read_bytes()[:-9])
    Path("junk").write_bytes(b"\x80\x04\x00pickle")
    result = run("evaluate", *line.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_a_model_may_come_through_a_pipe(run, shell):
    mf.save(mf.learn_all(mf.initial(), map(mf.Analysis, THEIRS)), "m")
    expected, content = scored(run, "m", "gold.tsv"), Path("m").read_bytes()
    assert scored(run, "-", "gold.tsv", stdin=content) == expected
    assert json.loads(shell("morphfn evaluate <(cat m) gold.tsv --json").stdout) == expected
    refusal = run("evaluate", "-", "gold.tsv", stdin=content[:-9]).stderr
    assert "standard input: the model is truncated" in refusal

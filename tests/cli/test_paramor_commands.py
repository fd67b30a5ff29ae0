import json
import re
from pathlib import Path

import pytest

from morphfn.formats.saved.container import read_container
from morphfn.segmenters import load, segment
from tests.paradigm_words import ANALYSES, VERBS, WORDS


@pytest.fixture
def run(run):
    Path("words.txt").write_text("\n".join(WORDS), "utf-8")
    Path("theirs.tsv").write_text("".join(f"{''.join(m)}\t{' '.join(m)}\n" for m in ANALYSES))
    return run


def cut(run, model, *flags, words=WORDS):
    result = run("segment", model, "--tsv", *flags, stdin="\n".join(words))
    assert result.exit_code == 0, result.stderr
    return [line.split("\t")[1].split() for line in result.stdout.splitlines()]


def count_cuts(analyses):
    return sum(len(morphs) - 1 for morphs in analyses)


def test_paramor_prints_its_paradigms_and_its_model_segments(run):
    result = run("paramor", "words.txt", "-o", "p")
    assert result.stdout == (
        "1. 32 words, 8 stems\n"
        "   suffixes Ø ed ing s\n"
        "   stems    accept attack demand follow listen repair …\n"
    )
    assert "Wrote p: 1 paradigm in 32 words." in result.stderr
    assert cut(run, "p") == ANALYSES
    assert [source["name"] for source in read_container("p")["sources"]] == ["words.txt"]


def test_a_paramor_model_is_printed_as_it_was_made(run):
    words = "\n".join(prefix + verb for verb in VERBS for prefix in ("", "un"))
    run("paramor", "-", "--prefixes", "-o", "p", stdin=words)
    assert json.loads(run("paramor", "p", "--json").stdout) == {
        "prefixes": True,
        "paradigms": [{"affixes": ["", "un"], "stems": sorted(VERBS), "types": 16}],
    }


def test_paramor_searches_a_run_at_any_step(run):
    run("learn", "words.txt", "-o", "m")
    assert run("paramor", "m", "--at", 20).stdout.startswith("1. 20 words, 5 stems\n")
    early = run("paramor", "m", "--at", 4)
    assert (early.exit_code, early.stdout) == (0, "")
    assert "give more words" in early.stderr


def test_the_spanish_ar_verbs_are_found(run):
    result = run("paramor", "--language", "es", "--json")
    wanted = {"a", "aba", "aban", "acion", "aciones", "ación", "ada", "adas", "ado", "ador"}
    assert any(wanted <= set(each["affixes"]) for each in json.loads(result.stdout)["paradigms"])


@pytest.mark.parametrize("source", ["p", "theirs.tsv"])
def test_a_mimic_repeats_its_source_and_takes_alpha(run, source):
    run("paramor", "words.txt", "-o", "p")
    assert "Wrote m: 32 words" in run("mimic", source, "-o", "m").stderr
    assert cut(run, "m") == ANALYSES
    assert count_cuts(cut(run, "m", "--alpha", "1/2")) == pytest.approx(12, abs=1)
    assert count_cuts(cut(run, "m", "--alpha", "2")) == pytest.approx(48, abs=1)


def test_a_mimic_takes_flatcats_roles_and_bare_morphs(run):
    Path("flatcat.txt").write_text("".join(f"1 re/PRE + {verb}/STM\n" for verb in VERBS))
    Path("bare.txt").write_text("".join(f"re {verb}\n" for verb in VERBS))
    run("mimic", "flatcat.txt", "-o", "tagged")
    assert "--format morphs" in run("mimic", "bare.txt", "-o", "bare").stderr
    run("mimic", "bare.txt", "--format", "morphs", "-o", "bare")
    assert segment(load("tagged"), "retravel").roles == ("prefix", "stem")
    assert segment(load("bare"), "retravel").roles == ("stem", "suffix")


def test_alpha_works_for_the_default_recipe_and_names_its_threshold(run):
    run("learn", "words.txt", "-o", "m")
    more = cut(run, "m", "--threshold", 0.9, "--alpha", 1.5)
    assert count_cuts(more) == pytest.approx(
        1.5 * count_cuts(cut(run, "m", "--threshold", 0.9)), abs=2
    )
    told = run("segment", "m", "--threshold", 0.9, "--alpha", 1.5, stdin="a").stderr
    assert cut(run, "m", "--threshold", re.search(r"--threshold (\S+):", told)[1]) == more


def test_alpha_can_be_counted_on_other_words_and_warns_when_out_of_reach(run):
    run("mimic", "theirs.tsv", "-o", "m")
    Path("few.txt").write_text("travels\nlistening\n")
    few = cut(run, "m", "--alpha", 3, "--alpha-on", "few.txt", words=["travels", "listening"])
    assert count_cuts(few) == 6
    assert "no threshold comes nearer" in run("segment", "m", "--alpha", 99, stdin="a").stderr


def test_a_union_holds_its_members(run):
    run("paramor", "words.txt", "-o", "p")
    Path("other.tsv").write_text("repairs\tre pairs\n")
    assert "cuts only its own 1 word" in run("combine", "p", "other.tsv", "-o", "u").stderr
    Path("p").unlink()
    Path("other.tsv").unlink()
    assert cut(run, "u", words=["Repairs", "travels"]) == [["Re", "pair", "s"], ["travel", "s"]]


def test_models_can_take_the_spelling_of_the_one_they_will_join(run):
    run("learn", "words.txt", "--keep-case", "-o", "cased")
    for command, source in (("paramor", "words.txt"), ("mimic", "theirs.tsv")):
        run(command, source, "-o", "m")
        assert "--spelling-of" in run("combine", "cased", "m", "-o", "u").stderr
        run(command, source, "--spelling-of", "cased", "-o", "m")
        assert run("combine", "cased", "m", "theirs.tsv", "-o", "u").exit_code == 0


def test_a_mean_keeps_the_threshold_that_alpha_came_to(run):
    run("mimic", "theirs.tsv", "-o", "m")
    assert "threshold 0.49." in run("combine", "m", "m", "--by", "mean", "-o", "j").stderr
    run("combine", "m", "m", "--by", "mean", "--alpha", "3/2", "-o", "j")
    assert count_cuts(cut(run, "j")) == pytest.approx(36, abs=1)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("paramor", "name an INPUT"),
        ("paramor p words.txt", "the only INPUT"),
        ("paramor words.txt --at 3", "leave out --at"),
        ("paramor words.txt -o words.txt", "also an input"),
        ("segment p words.txt --alpha 2", "p: this model is equally sure"),
        ("segment p words.txt --alpha 1/0", "above 0"),
        ("segment p words.txt --alpha nan", "above 0"),
        ("segment p words.txt --alpha-on words.txt", "goes with --alpha"),
        ("segment p words.txt --at 1", "leave out --at"),
        ("mimic nowhere -o m", "nowhere: cannot read"),
        ("mimic p --spelling-of p -o m", "its own spelling"),
        ("mimic p -o p", "also an input"),
        ("mimic theirs.tsv --words words.txt -o m", "leave out --words"),
        ("mimic words.txt --format morphs -o m", "nothing to imitate"),
        ("combine p -o m", "two or more"),
        ("combine p theirs.tsv -o theirs.tsv", "also an input"),
    ],
)
def test_bad_input_is_explained(run, line, message):
    run("paramor", "words.txt", "-o", "p")
    result = run(*line.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert not Path("m").exists()


def test_models_are_the_same_bytes_under_any_hash_seed(run, shell):
    line = "morphfn paramor words.txt -o p && morphfn mimic p -o m && cksum p m"
    first, second = [shell(f"export PYTHONHASHSEED={seed}; {line}") for seed in (1, 2)]
    assert (first.returncode, first.stdout) == (0, second.stdout)

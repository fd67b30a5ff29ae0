from pathlib import Path

import pytest

import morphfn as mf
from morphfn.calibration import calibrate
from tests.toy import GOLD, WORDS

ROWS = "".join(f"{word}\t{' '.join(morphs)}\n" for word, (morphs,) in GOLD.items())


@pytest.fixture
def run(run):
    Path("words").write_text("\n".join(WORDS))
    Path("gold").write_text(ROWS)
    return run


def test_the_recipe_is_the_librarys_and_can_be_learned_with(run):
    assert run("calibrate", "--pair", "words", "gold", "-o", "r.toml").exit_code == 0
    assert run("learn", "-", "--recipe", "r.toml", "-o", "m", stdin="cats\n").exit_code == 0
    assert mf.load("m").recipe == calibrate([(WORDS, GOLD)])


def test_gold_that_cuts_inside_a_letter_is_left_out_and_counted(run):
    Path("gold").write_text(ROWS + "किताबें\tकिताबे ं\n", "utf-8")
    result = run("calibrate", "--pair", "words", "gold", "-o", "r.toml")
    assert "left out 1 word of gold, such as 'किताबें'" in result.stderr
    assert mf.load_recipe("r.toml") == calibrate([(WORDS, GOLD)])


def test_the_words_may_be_those_of_the_gold(run):
    run("calibrate", "--pair", "gold", "gold", "--format", "segmentations", "-o", "r.toml")
    assert mf.load_recipe("r.toml") == calibrate([(list(GOLD), GOLD)])


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("--pair gold words -o r.toml", "gold: this is a segmentation file"),
        ("--pair words gold -o gold", "it is also an input"),
        ("--pair words gold -o r.toml --recipe cavar2004", "no weights to fit"),
    ],
)
def test_bad_input_is_explained_and_nothing_is_written(run, line, message):
    result = run("calibrate", *line.split())
    assert result.exit_code == 2
    assert message in result.stderr
    assert not Path("r.toml").exists()
    assert Path("gold").read_text() == ROWS

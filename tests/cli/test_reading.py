"""What `learn` and `count` guess about their inputs, and what they say of it."""

from pathlib import Path

import pytest

import morphfn as mf
from tests.formats.corpora.test_sessions import chat

SEVENS = "ba7a ke7e di7i mo7o nu7u in 1977\n"
TOOLBOX = "\\ref 1\n\\tx talot palaa\n\\mb talo -t palaa\n\\ge house -PL burn\n\\ft Houses burn\n"


def learned(run, *words, stdin=None):
    result = run("learn", *words, "-o", "m", stdin=stdin)
    assert result.exit_code == 0, result.stderr
    return mf.load("m"), result.stderr


def test_a_plain_letter_is_adopted_said_and_stored(run):
    state, said = learned(run, "-", stdin=SEVENS)
    assert "Taking 7 as a letter, as in ba7a, ke7e, di7i;" in said
    assert state.recipe.spelling.word_characters == "7"
    assert set(state.grammar.words) == set(SEVENS.split()[:-1])
    assert run("count", "-", stdin=SEVENS).stdout.split()[1::2] == sorted(state.grammar.words)


@pytest.mark.parametrize("named", ["", ":"])
def test_the_flag_overrules_the_guess(run, named):
    state, said = learned(run, "-", "--word-characters", named, stdin=SEVENS)
    assert (state.recipe.spelling.word_characters, "Taking" in said) == (named, False)
    assert "1 ba\n" in run("count", "-", "--word-characters", named, stdin=SEVENS).stdout


def test_going_on_does_not_guess_again(run):
    learned(run, "-", stdin="plain words")
    state, _ = learned(run, "--from", "m", "-", stdin=SEVENS)
    assert state.recipe.spelling.word_characters == ""


def test_a_doubtful_letter_gets_a_count_examples_and_the_flag(run):
    state, said = learned(run, "-", stdin="ba7a ke7e and so on")
    assert "2 of the 5 tokens looked at lose 7 or are split there, as in ba7a, ke7e" in said
    assert "use --word-characters 7\n" in said
    assert state.recipe.spelling.word_characters == ""


def test_a_field_file_gives_its_own_tier_or_the_named_one(run):
    state, said = learned(run, "-", stdin=TOOLBOX)
    assert (set(state.grammar.words), "Taking the tier \\tx" in said) == ({"talot", "palaa"}, True)
    assert run("count", "-", "--tier", "f*", stdin=TOOLBOX).stdout == "1 burn\n1 houses\n"


def test_listed_inputs_keep_their_order_and_each_gets_a_landmark(run):
    Path("late.cha").write_text(chat("late", "3;01."))
    Path("early.cha").write_text(chat("early", "2;01."))
    state, said = learned(run, "late.cha", "early.cha")
    marks = [event for event in state.journal.events() if isinstance(event, mf.Landmark)]
    assert marks == [mf.Landmark("late.cha", "3;01"), mf.Landmark("early.cha", "2;01")]
    assert "Reading the 2 inputs in the order given." in said
    assert "name their folder to have them read by age" in said


def test_a_run_that_the_first_release_stopped_goes_on_as_it_read(run):
    """It took 10 before 2, split words at a middle dot, and left no landmarks."""
    stored = Path(__file__).parents[1] / "data" / "unfinished-1.model"
    Path("texts").mkdir()
    Path("texts/10.txt").write_text("cha7 cha7s\ncha7\n")
    Path("texts/2.txt").write_text("col·le goes\n")
    state, _ = learned(run, "texts", "--resume", stored)
    assert list(state.journal.events())[-4:] == ["col", "le", "goes", mf.UtteranceEnd()]


def test_the_closing_message_names_the_commonest_affixes_and_what_to_do_next(run):
    Path("known").write_text("1 un/PRE + do/STM\n1 cat/STM + s/SUF\n1 dog/STM + s/SUF\n")
    assert learned(run, "--segmented", "known")[1].splitlines()[-2:] == [
        "Commonest affixes: -s un-",
        "See more with `morphfn affixes m` and `morphfn paradigms m`.",
    ]


def test_a_recipe_over_the_default_is_told_which_that_is(run):
    Path("mine.toml").write_text('base = "default"\n')
    state, said = learned(run, "-", "--recipe", "mine.toml", stdin="cats")
    assert said.count('base = "default" means default-1') == 1
    assert state.recipe == mf.load_recipe("default-1")

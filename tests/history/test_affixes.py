from morphfn import Affix
from morphfn.history import Emergence, emergence
from tests.history.runs import supplied

S, UN, ED = Affix("s", "suffix"), Affix("un", "prefix"), Affix("ed", "suffix")


def test_an_affix_is_productive_once_its_stems_also_occur_without_it():
    run = supplied("un- do", "cat -s", "dog -s", "cat", "hat -s", "dog", "un- tie")
    assert emergence(run, stems=2) == (
        Emergence(S, 2, "cats", 6, 3),
        Emergence(UN, 1, "undo", None, 2),
    )


def test_another_affix_is_contrast_enough_but_a_second_word_with_the_same_is_not():
    assert emergence(supplied("lov -ed", "lov -s"), stems=1)[0].productive_step == 2
    assert emergence(supplied("lov -ed", "un- lov -ed"), stems=1) == (
        Emergence(UN, 2, "unloved", 2, 1),
        Emergence(ED, 1, "loved", None, 1),
    )


def test_an_affix_that_was_given_up_keeps_its_history():
    assert emergence(supplied("bu", "bu -s", "bus"), stems=1) == (Emergence(S, 2, "bus", 2, 0),)


def test_a_prefix_and_a_suffix_of_one_spelling_are_two():
    assert [each.label for each in emergence(supplied("en- act", "ox -en"))] == ["en-", "-en"]

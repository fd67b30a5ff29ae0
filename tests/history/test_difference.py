from morphfn.grammar.signatures import Frame
from morphfn.history import diff
from tests.history.runs import supplied, written

BARE, ED = Frame((), ()), Frame((), ("ed",))


def test_everything_that_differs():
    before = supplied("walk", "walked", "ran")
    after = supplied("walk", "walk -ed", "talk", "talk -ed", "talk")
    difference = diff(before, after)
    assert difference.shared_steps == 1
    assert difference.words_gained == (("talk", 2), ("talked", 1))
    assert difference.words_lost == (("ran", 1),)
    assert difference.morphs_gained == (("ed", 2), ("talk", 2))
    assert difference.morphs_lost == (("ran", 1), ("walked", 1))
    assert difference.signatures_gained == (((BARE, ED), 2),)
    assert difference.signatures_lost == (((BARE,), 3),)
    assert difference.reanalysed == ((written("walked"), written("walk -ed")),)
    assert repr(difference) == (
        "<Difference: words +2 -1, morphs +2 -2, signatures +1 -1, 1 reanalysed>"
    )


def test_roles_alone_make_a_difference():
    assert len(diff(supplied("over -all"), supplied("over- all")).reanalysed) == 1


def test_a_run_shares_all_its_steps_with_itself_and_its_future():
    short, long = supplied("a", "b"), supplied("a", "b", "c")
    assert [
        diff(*pair).shared_steps for pair in [(short, short), (short, long), (long, short)]
    ] == [2] * 3

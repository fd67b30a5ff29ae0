import morphfn as mf
from morphfn.history import Change, life
from tests.history.runs import revising, written


def test_a_life_has_each_change_and_no_decision_that_changed_nothing():
    run = mf.learn(revising("walked walked walk walked walked"), written("wal -ked"))
    assert life(run, "Walked") == (
        Change(1, written("walked")),
        Change(4, written("walk -ed")),
        Change(6, written("wal -ked"), supplied=True),
    )
    assert life(run, "ran") == ()

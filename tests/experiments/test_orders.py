import pytest

import morphfn as mf
from morphfn.experiments.orders import in_order

END = mf.UtteranceEnd()
TEXT = ["a", "dog", END, "A", END, "cat", "a", END, "cat"]


def ordered(events, order, seed=0):
    return in_order(events, order, seed, mf.Spelling())


@pytest.mark.parametrize(
    ("order", "expected"),
    [
        ("given", "a dog . A . cat a . cat"),
        ("reversed", "cat . cat a . A . a dog ."),
        ("frequent-first", "A . cat a . cat . a dog ."),
        ("rare-first", "a dog . cat a . cat . A ."),
    ],
)
def test_utterances_move_whole(order, expected):
    assert " ".join("." if each == END else each for each in ordered(TEXT, order)) == expected


def test_a_list_goes_by_its_counts():
    entries = [mf.Word("b", 2), mf.Word("a", 9), "c"]
    assert ordered(entries, "rare-first") == ["c", mf.Word("b", 2), mf.Word("a", 9)]


def test_a_shuffle_follows_the_seed_alone():
    shuffles = ["".join(ordered(list("abcdefgh"), "shuffled", seed)) for seed in (0, 1)]
    assert shuffles == ["fhbecagd", "ghafbdce"]


def test_only_the_given_order_keeps_its_landmarks():
    events = ["a", END, mf.Landmark("one", "2;0"), "b", END, mf.Landmark("two", "2;1")]
    assert ordered(events, "given") == events
    assert ordered(events, "reversed") == ["b", END, "a", END]


def test_a_withdrawal_never_comes_before_its_lesson():
    lesson = mf.Parse("Cats", [mf.Morpheme("cat"), mf.Morpheme("s", "suffix")])
    events = ["a", lesson, "b", mf.Withdrawal(lesson)]
    assert ordered(events, "reversed") == [lesson, "b", mf.Withdrawal(lesson), "a"]

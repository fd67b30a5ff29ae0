import pytest

import morphfn as mf
from morphfn.metrics import Score, bpr, evaluate, pooled

GOLD = {"unkindly": [("un", "kind", "ly")], "cat": [("cat",)], "dogs": [("dog", "s")]}
OURS = {"unkindly": ("unkind", "ly"), "cat": ("c", "at"), "dogs": ("dogs",)}


def test_bpr_averages_over_words():
    assert bpr(OURS, GOLD) == Score(precision=(1 + 0 + 1) / 3, recall=(0.5 + 1 + 0) / 3)


def test_pooled_counts_cuts():
    assert pooled(OURS, GOLD) == Score(precision=1 / 2, recall=1 / 3)
    assert pooled(OURS, GOLD).f1 == pytest.approx(0.4)


def test_bpr_takes_the_best_alternative_twice_and_pooled_the_closest_once():
    ours, gold = {"abcde": ("a", "b", "cde")}, {"abcde": [("a", "bcde"), tuple("abcde")]}
    assert bpr(ours, gold) == Score(1, 1)
    assert pooled(ours, gold) == Score(0.5, 1)


def test_the_interval_narrows_with_more_words():
    def width(size):
        gold = {"a" * n + "bs": [("a" * n + "b", "s")] for n in range(size)}
        ours = {word: each[0] if len(word) % 2 else (word,) for word, each in gold.items()}
        low, high = evaluate(ours, gold).pooled_interval
        assert low < 2 / 3 < high
        return high - low

    assert width(160) < width(10) / 2


@pytest.mark.parametrize("ours", [{}, {"dogs": ("cat", "s")}, {"dogs": "dogs"}])
def test_a_missing_or_misspelled_prediction_is_refused(ours):
    with pytest.raises(mf.InputError, match="dogs"):
        bpr(ours, {"dogs": GOLD["dogs"]})

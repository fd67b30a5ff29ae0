import pytest

from morphfn import InputError
from morphfn.metrics import Score, b_cubed, best_match


def test_the_best_match_is_not_the_greedy_one():
    # Pairing the largest overlap first would give 3, and crossing over gives 2 + 2.
    predicted, gold = [[*"abcde"], [*"fg"]], [[*"abcfg"], [*"de"]]
    assert best_match(predicted, gold) == Score(4 / 7, 4 / 7)


def test_a_lump_costs_b_cubed_precision():
    score = b_cubed([[*"abcd"]], [[*"abc"], ["d"]])
    assert (score.precision, score.recall) == ((3 * 3 / 4 + 1 / 4) / 4, 1)


@pytest.mark.parametrize("score", [best_match, b_cubed])
@pytest.mark.parametrize(("gold", "message"), [([], "no gold"), (["walk"], "not one string")])
def test_what_is_no_gold_is_refused(score, gold, message):
    with pytest.raises(InputError, match=message):
        score([["walk"]], gold)

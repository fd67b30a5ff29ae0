from math import log

import pytest

import morphfn as mf
from morphfn.grammar.edges import entropy
from morphfn.grammar.evidence import CUT_FEATURES, cut_features
from morphfn.grammar.grammar import table

HEARD = ["walked", "walks", "talked", "walk"]
GRAMMAR = mf.learn_all(mf.initial(), HEARD).grammar


def test_a_node_counts_its_types_and_continuations():
    node = table(GRAMMAR, "forward")["walk"]
    assert (node[0], node[1], node[3]) == (3, ("e", "s"), True)
    assert entropy(node) == pytest.approx(log(3), abs=1e-4)  # -ed, -s, or the end
    assert entropy(table(GRAMMAR, "forward")["wal"]) == 0


def test_a_stem_that_comes_last_still_frees_the_remainders_of_earlier_words():
    before = mf.learn_all(mf.initial(), HEARD[:-1]).grammar
    assert table(before, "backward")["de"][4:6] == (0, 1)  # walk- forks, and talk- does not
    assert table(GRAMMAR, "backward")["de"][4:6] == (1, 1)


def test_the_evidence_for_a_cut():
    after_walk = dict(zip(CUT_FEATURES, cut_features(GRAMMAR, "walked", range(7))[3], strict=True))
    assert (after_walk["left_length"], after_walk["right_length"]) == (4, 2)
    assert after_walk["left_variety"] == 3
    assert after_walk["left_next_letter"] == pytest.approx(1 / 3)
    assert after_walk["left_free_rate"] == pytest.approx((1 + 0.2) / (2 + 2))
    assert after_walk["left_fork_rate"] == pytest.approx((1 + 0.5) / (2 + 2))

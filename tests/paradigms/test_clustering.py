from collections import Counter
from math import log

import pytest

from morphfn.paradigms.clustering import clusters
from morphfn.paradigms.clustering.alternations import edge_of
from morphfn.paradigms.clustering.linking import features
from tests import toy
from tests.paradigms.lists import ENGLISH, WORDS, as_sets, found_in


def test_forms_come_together_where_the_stem_changes_and_rhymes_stay_apart():
    assert as_sets(found_in(WORDS)) == as_sets(ENGLISH)


def test_beginnings_are_found_as_endings_are():
    assert as_sets(found_in(w[::-1] for w in WORDS)) == as_sets(each[::-1] for each in ENGLISH)


def test_prefixes_that_replace_each_other():
    nouns = [f"ki{s} vi{s}" for s in ("tabu", "ti", "su", "kombe")]
    nouns += [f"m{s} wa{s}" for s in ("toto", "geni", "pishi")]
    assert as_sets(found_in(" ".join(nouns).split())) == as_sets(nouns)


def test_both_edges_at_once_do_not_make_a_lump():
    words = [prefix + word for word in toy.WORDS for prefix in ("", "ki", "vi")]
    sizes = Counter(map(len, clusters(words)))
    assert min(sizes) == 12
    assert sizes[12] > 0.8 * len(toy.STEMS)


def test_a_rare_prefix_makes_a_new_word():
    words = toy.WORDS + [f"un{word}" for word in toy.WORDS[:40]]
    assert set(map(len, clusters(words))) == {4}


def test_any_doubled_letter_is_the_same_alternation():
    pairs = ["stop stopping", "grab grabbing", "swim swimming"]
    assert as_sets(found_in(" ".join(pairs).split())) == as_sets(pairs)


def test_an_alternation_seen_once_is_no_evidence():
    assert clusters(["walk", "walked"]) == [[0], [1]]
    assert clusters([]) == []


def test_the_features_of_an_alternation():
    edge = edge_of(["walk", "walks", "jump", "jumps", "grip", "grips", "chess", "bus"])
    assert edge.counts == {("", "s"): 3}
    assert list(features(edge)) == [(("", "s"), 1, pytest.approx(log(3 / 8)), 1 / 3)]


def test_what_follows_an_apostrophe_does_not_join_plain_words():
    words = [f"{word}'{clitic}" for word in toy.STEMS for clitic in ("s", "ll")]
    assert found_in([*toy.WORDS, *words, "bus", "bull"]).of("bus").forms == ("bus",)

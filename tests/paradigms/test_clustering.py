from collections import Counter

import pytest

import morphfn as mf
from morphfn import segmenters
from morphfn.paradigms import paradigms_of
from morphfn.paradigms.clustering.alternations import edge_of
from tests import toy
from tests.paradigms.lists import CUT, ENGLISH, as_sets, found_in


def test_forms_come_together_where_the_stem_changes_and_rhymes_stay_apart():
    assert as_sets(found_in(CUT)) == as_sets(ENGLISH)


def test_beginnings_are_found_as_endings_are():
    mirrored = [word[::-1].replace("+", "-") for word in CUT]
    assert as_sets(found_in(mirrored)) == as_sets(each[::-1] for each in ENGLISH)


def test_a_grammar_that_knows_no_s_has_no_plurals():
    found = found_in([word.replace("+", "") if word.endswith("s") else word for word in CUT])
    assert found.of("walk").forms == ("walk", "walked", "walking")
    assert found.inflect("wug", like=("walk", "walks")) == ()
    assert found.inflect("wug", like=("walk", "walked"))[0].form == "wuged"


def test_a_grammar_that_cuts_nothing_has_no_paradigms():
    assert {len(each.forms) for each in found_in(" ".join(ENGLISH).split())} == {1}


def test_a_word_left_whole_goes_with_its_like_that_are_cut():
    assert "talks" in found_in([word.replace("talk+s", "talks") for word in CUT]).of("talk").forms


def test_prefixes_that_replace_each_other():
    nouns = [f"ki-{s} vi-{s}" for s in ("tabu", "ti", "su", "kombe")]
    nouns += [f"m-{s} wa-{s}" for s in ("toto", "geni", "pishi")]
    assert as_sets(found_in(" ".join(nouns).split())) == as_sets(n.replace("-", "") for n in nouns)


def toy_words(prefix, stems):
    return [f"{prefix}{stem}+{end}".rstrip("+") for stem in stems for end in toy.SUFFIXES]


def test_both_edges_at_once_do_not_make_a_lump():
    words = [word for prefix in ("", "ki-", "vi-") for word in toy_words(prefix, toy.STEMS[:40])]
    assert Counter(len(each.forms) for each in found_in(words))[12] > 30


def test_a_rare_prefix_makes_a_new_word():
    words = toy_words("", toy.STEMS[:60]) + toy_words("un-", toy.STEMS[:5])
    assert {len(each.forms) for each in found_in(words)} == {4}


def test_any_doubled_letter_is_the_same_alternation():
    words = ["stop", "stopp+ing", "grab", "grabb+ing", "swim", "swimm+ing"]
    assert as_sets(found_in(words)) == as_sets(["stop stopping", "grab grabbing", "swim swimming"])


def test_the_alternations_of_an_edge():
    edge = edge_of(["walk", "walks", "jump", "jumps", "grip", "grips", "chess", "bus"])
    assert edge.counts == {("", "s"): 3}


def test_the_dial_goes_from_single_words_to_families():
    model = segmenters.listed(word.split("+") for word in [*CUT, "walk+ership"])
    sizes = [len(paradigms_of(model, lumping).of("walk").forms) for lumping in (0, 0.5, 1)]
    assert sizes == [1, 4, 5]


@pytest.mark.parametrize("lumping", [-0.1, 2, "much", float("nan"), True])
def test_a_lumping_out_of_range_is_refused(lumping):
    with pytest.raises(mf.InputError, match="from 0 to 1"):
        paradigms_of(mf.initial(), lumping)

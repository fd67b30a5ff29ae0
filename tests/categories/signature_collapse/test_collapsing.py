from math import log2

import numpy as np
import pytest
from attrs import astuple

import morphfn as mf
from morphfn.categories import collapse, split_transforms
from morphfn.categories.signature_collapse.length import description_length
from morphfn.categories.signature_collapse.transforms import simplified
from morphfn.categories.signatures import Affixation, forms_of, most_reliable
from tests.categories.toy import analysed, heard

BARE, S = Affixation("", ""), Affixation("", "s")
VERB = {"": "we {} it", "+s": "he {} us", "+ed": "i {} you", "+ing": "am {} them"}
NOUN = {"": "a {} of", "+s": "two {} are", "+ed": "a {} of"}


def uses(frames, stems, suffixes):
    return [frames[each].format(stem + each) for stem in stems.split() for each in suffixes] * 3


def collapsed(sentences, theta=0.5, **settings):
    frames = {word for each in sentences for word in each.split()[::2]}
    # Repeating the frames' words makes them the most frequent ones.
    state = heard([*sentences, *sorted(frames) * 10])
    return collapse(state, theta, frequent=len(frames), **settings)


def members(signatures):
    return {each.label: set(each.members) for each in signatures}


FULL = uses(VERB, "walk talk", VERB)
MIXED = FULL + uses(VERB, "jump kick", ["", "+ed", "+ing"]) + uses(NOUN, "dog cat", ["", "+s"])


def test_a_subset_collapses_only_if_its_contexts_are_alike():
    assert members(collapsed(MIXED).signatures) == {
        "Ø.ed.ing.s": {"Ø.ed.ing.s", "Ø.ed.ing"},
        "Ø.s": {"Ø.s"},
    }


def test_a_high_threshold_or_no_rounds_collapse_nothing():
    assert len(collapsed(MIXED, theta=5).stages) == len(collapsed(MIXED, rounds=0).stages) == 1


def test_one_side_alike_is_not_enough():
    other = {"": "we {} up", "+ed": "i {} off"}
    assert len(collapsed(FULL + uses(other, "jump kick", other)).signatures) == 2


def test_signatures_three_affixes_apart_stay_apart():
    five, two = VERB | {"+er": "an {} is"}, uses(VERB, "jump kick", ["", "+s"])
    assert len(collapsed(FULL + two).signatures) == 1
    assert len(collapsed(uses(five, "walk talk", five) + two).signatures) == 2


def test_the_control_collapses_as_many_at_random():
    start, after = collapsed(MIXED, draws=12).stages
    assert (start.random, len(after.random)) == ((), 12)
    totals = {each.total for each in after.random}
    assert len(totals) == 3  # the three ways to choose two signatures of three
    assert after.length.total in totals


def test_tags_add_their_terms_and_change_no_collapse():
    tagged = [[("walks", "N"), ("talks", "V")]]
    plain, scored = collapsed(MIXED), collapsed(MIXED, tagged=tagged)
    assert plain.signatures == scored.signatures
    assert (plain.stages[0].length.tags, scored.stages[0].length.tags) == (0, 2)


def test_spelling_variants_collapse_when_spelling_and_contexts_agree():
    spelled = dict(zip(["+e", "+es", "+ed", "+ing"], VERB.values(), strict=True))
    result = collapsed(FULL + uses(spelled, "mov lov", spelled))
    (variant,) = result.variants
    assert {variant.signature, variant.of} == {"e.ed.es.ing", "Ø.ed.ing.s"}
    assert {frozenset(pair) for pair in variant.pairs if len(set(pair)) > 1} == {
        frozenset(["e", "Ø"]),
        frozenset(["es", "s"]),
    }
    assert [each.stems for each in result.signatures] == [("lov", "mov", "talk", "walk")]
    for endings in (["+es", "+e", "+ing", "+ed"], ["+o", "+at", "+ed", "+ing"]):
        unlike = dict(zip(endings, VERB.values(), strict=True))
        assert collapsed(FULL + uses(unlike, "mov lov", unlike)).variants == ()


def test_each_word_is_in_one_signature():
    words = {w.replace("+", ""): analysed(w) for w in ["art", "art+s", "art+ist", "art+ist+s"]}
    forms = forms_of(words.get, dict.fromkeys(words, 1))
    assert forms == {"art": {BARE: 1, S: 1}, "artist": {BARE: 1, S: 1}}


def test_a_prefixing_language_has_signatures_of_prefixes():
    pairs = [(prefix, stem) for prefix in ("ki", "vi") for stem in ("tabu", "su")]
    words = {"".join(pair): mf.Analysis(pair, ("prefix", "stem")) for pair in pairs}
    (signature,) = most_reliable(forms_of(words.get, dict.fromkeys(words, 1)), 5)
    assert (signature.label, signature.stems) == ("ki-.vi-", ("su", "tabu"))


def test_the_length_on_paper():
    forms = {"a": {BARE: 3, S: 1}, "b": {BARE: 3, S: 1}}
    length = description_length(most_reliable(forms, 1), forms, {"as": {"N": 1}, "bs": {"V": 1}})
    bare, plural = log2(8 / 6), log2(8 / 2)
    # Each of four words takes a bit for its stem, and two of them a bit for their tag.
    data = 4 + 2 * bare + 2 * plural + 2
    assert astuple(length) == pytest.approx((3 * log2(3), 0, 2 * (bare + plural), 2, data))


def test_a_vector_keeps_the_ten_neighbours_of_highest_mutual_information():
    # All twelve neighbours are seen once here, so the two that are commonest elsewhere go.
    marks = simplified(np.ones((1, 12)), np.array([50, *range(1, 11), 60]))
    assert marks.tolist() == [[False, *[True] * 10, False]]


def test_an_ambiguous_transform_splits_into_its_noun_and_its_verb():
    frames = {
        "N": ["the {} of", "two {} are", "the {} are"],
        "V": ["he {} it", "she {} us", "he {} us"],
    }
    tagged = [
        [(word, tag if "+" in word else "X") for word in frame.format(f"{stem}+s").split()]
        for tag, times in (("N", 6), ("V", 4))
        for frame in frames[tag] * times
        for stem in ("walk", "talk")
    ]
    sentences = [" ".join(word for word, _ in each) for each in tagged]
    state = heard([*sentences, "walk", "talk", *["the of two are he it she us"] * 40])
    gold = [[(word.replace("+", ""), tag) for word, tag in each] for each in tagged]
    (split,) = split_transforms(state, frequent=8, tagged=gold)
    assert (split.transform, split.purity) == ("Ø.s_s", (0.6, 1.0))
    assert [(use.tag, use.tokens, use.left) for use in split.uses] == [
        ("N", 36, ("the", "two")),
        ("V", 24, ("he", "she")),
    ]
    assert split.cut < split.chance


@pytest.mark.parametrize("bad", [{"theta": float("nan")}, {"theta": -1}, {"draws": -1}])
def test_bad_settings_are_refused(bad):
    with pytest.raises(mf.InputError):
        collapse(heard(["we go"]), **bad)

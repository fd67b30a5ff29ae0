import pytest

import morphfn as mf
from morphfn import segmenters
from morphfn.morphemes import morphology_of
from morphfn.morphemes.explaining import reasons
from tests.morphemes.languages import ENGLISH, INFIXING, WEAVING, heard


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("making", "make-ing"),
        ("cities", "city-s"),
        ("running", "run-ing"),
        ("boxes", "box-s"),
        ("moved", "move-ed"),
        ("make", "make"),
        ("wugs", "wug-s"),
    ],
)
def test_stems_are_restored_and_variants_have_one_form(word, expected):
    assert str(mf.parse(heard(ENGLISH), word)) == expected


def test_spans_are_offsets_in_the_word_as_it_is_written():
    stem, suffix = mf.parse(heard(ENGLISH), "Ma\xadking").morphemes
    assert (stem.form, suffix.spans) == ("make", ((4, 7),))


def test_an_affix_is_attached_with_its_variant_and_its_alternation():
    attach = morphology_of(heard(ENGLISH)).attach
    made = [attach(base, form, "suffix")[0][0] for base, form in [("gox", "s"), ("zake", "ing")]]
    assert made == ["goxes", "zaking"]
    assert attach("wug", "ness", "suffix") == []


def test_a_grammar_that_cuts_nothing_has_no_plurals():
    uncut = segmenters.listed([[word] for word in ENGLISH])
    assert [str(mf.parse(uncut, word)) for word in ENGLISH] == list(ENGLISH)


def test_prefixes_have_variants_and_alternations_too():
    mirror = heard(tuple(word[::-1] for word in ENGLISH))
    assert [str(mf.parse(mirror, word)) for word in ("gnikam", "sexob")] == ["gni-ekam", "s-xob"]


def test_infixes_and_copies_are_found_only_where_the_vocabulary_has_them():
    words = ("sumulat", "susulat", "sumusulat")
    found = [str(mf.parse(heard(INFIXING), word)) for word in words]
    assert found == ["s<um>ulat", "su~sulat", "s<um>u~sulat"]
    elsewhere = [mf.parse(heard((*ENGLISH, "sulat", *words)), word) for word in words]
    assert not set("<~") & set("".join(map(str, elsewhere)))


def test_roots_are_found_only_where_the_vocabulary_has_them():
    root, pattern = mf.parse(heard(WEAVING), "kitab").morphemes
    assert (root.form, root.role, root.spans) == ("ktb", "root", ((0, 1), (2, 3), (4, 5)))
    assert (pattern.form, pattern.role) == ("_i_a_", "pattern")
    assert str(mf.parse(heard(INFIXING), "sulat")) == "sulat"


def test_a_taught_word_stands_and_is_a_parent_at_once():
    lesson = mf.Parse("cook", [mf.Morpheme("co", "prefix", gloss="WITH"), mf.Morpheme("ok")])
    state = mf.learn(heard(ENGLISH), lesson)
    assert mf.parse(state, "Cook").glosses == "WITH-?"
    assert str(mf.parse(state, "cooking")) == "co-ok-ing"


def test_one_more_event_reuses_the_statistics():
    state = mf.at(heard(ENGLISH), 120)
    before = morphology_of(state).evidence
    assert morphology_of(mf.learn(state, "sing")).evidence is before


def test_rivals_follow_the_best_parse():
    best, *rivals = morphology_of(heard(ENGLISH)).parses("making")
    assert str(best) == "make-ing"
    assert str(rivals[0]) == "mak-ing"
    assert best.confidence > rivals[0].confidence


def test_the_reason_for_a_restored_stem_names_its_evidence():
    (reason,) = reasons(morphology_of(heard(ENGLISH)), "making")
    assert reason.startswith("make is restored: it is a heard word")
    assert "e is lost before -ing in 7 other words" in reason

import pytest

import morphfn as mf
from morphfn.paradigms import paradigms_of
from morphfn.paradigms.grouping import patterns_in
from tests.paradigms.lists import CUT, WORDS, found_in

HISSING = ["church", "watch", "branch", "glass", "class", "dress"]
FOUND = found_in([*CUT, *HISSING, *[f"{stem}+es" for stem in HISSING]])


@pytest.mark.parametrize(
    ("word", "like", "form"),
    [
        ("wug", "dog dogs", "wugs"),
        ("gutch", "dog dogs", "gutches"),
        ("Tass", "Dog Dogs", "tasses"),
        ("spow", "walk walked", "spowed"),
        ("blive", "walk walking", "bliving"),
        ("wugs", "walks walk", "wug"),
        ("wug", "sheep sheep", "wug"),
    ],
)
def test_the_variant_suits_the_word(word, like, form):
    assert FOUND.inflect(word, like=like.split())[0].form == form


def test_vowels_agree():
    stems = {
        "a": "kanat tavuk sokak masa kutu kapak tabak somun oda yumak koyun sabun pazar boya",
        "e": "bilet kedi sepet gemi temiz bebek ipek sinek pide kemik zemin nehir tepe bilim",
    }
    endings = ("", "+l{}r", "+d{}", "+d{}n")
    found = found_in(s + e.format(v) for v in stems for s in stems[v].split() for e in endings)
    made = [found.inflect(word, like=("masa", "masalar"))[0].form for word in ("zemik", "barut")]
    assert made == ["zemikler", "barutlar"]


def test_both_edges_change_at_once():
    stems = ["mach", "sag", "lern", "spiel", "kauf", "wohn"]
    found = found_in(frame.format(s) for s in stems for frame in ("{}+en", "{}+t", "ge-{}+t"))
    assert found.inflect("blicken", like=("machen", "gemacht"))[0].form == "geblickt"


def test_a_taught_infix_is_put_after_the_onset():
    wrote = mf.Parse("sumulat", [mf.Morpheme("sulat"), mf.Morpheme("um", "infix")])
    state = mf.learn_all(mf.initial(), ["sulat", "basa", "bili", "lakad", "tawag", "pili", wrote])
    assert paradigms_of(state).inflect("bilat", like=("sulat", "sumulat"))[0].form == "bumilat"


def test_a_form_cannot_be_made_before_its_affix_is_heard():
    state = mf.learn_all(mf.initial(), ["walk", "jump", "talk", *WORDS])
    early, late = (paradigms_of(each) for each in (mf.at(state, 3), state))
    assert early.inflect("wug", like=("dog", "dogs")) == ()
    assert late.inflect("wug", like=("dog", "dogs"))[0].form == "wugs"


@pytest.mark.parametrize("like", ["ab", ("dog",), None, ("dog", 3)])
def test_an_example_is_two_words(like):
    with pytest.raises(mf.InputError):
        FOUND.inflect("wug", like=like)


def test_a_rhyme_is_not_expected():
    found = found_in([*CUT, *[f"{c}-{rest}" for c in "wt" for rest in ("all", "ake", "ell", "in")]])
    assert {"ug", "tug"}.isdisjoint(each.form for each in found.expected("wug"))


def test_variants_share_a_column():
    (table,) = patterns_in(FOUND, [FOUND.of("church"), FOUND.of("climb"), FOUND.of("city")])
    assert [row[2:] for row in table.rows] == [["churches"], ["climbs"], ["cities"]]

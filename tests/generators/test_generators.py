import pytest

import morphfn as mf
from morphfn import generators
from morphfn.criteria import BoundaryFrequency
from morphfn.generators import (
    Alignment,
    Coarse,
    CommonEdges,
    Gate,
    Interdigitation,
    KnownMorphs,
    Nested,
    Repetition,
    Whole,
    Words,
    keep,
)
from morphfn.grammar.indexes.root_patterns import words_to_layers
from morphfn.learner.segmenting import view_for
from tests.lexicons import WALKS, proposals, state_of


def test_whole_proposes_no_cut():
    assert proposals(Whole(), WALKS, "talks") == ["talks"]


def test_alignment_finds_known_words_anywhere_and_the_longest_first():
    assert proposals(Alignment(), "kind unkind ness in", "unkindness") == [
        "unkindness",
        "unkind+ness",
        "un+kind+ness",
        "unkind+ness",
    ]


def test_alignment_calls_the_known_word_the_stem():
    view = view_for(state_of("do"), "undoing")
    assert list(Alignment(2)(view, "undoing"))[1].roles == ("prefix", "stem", "suffix")


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("abxab", ["ab+x+ab"]),
        ("abxyabz", ["ab+xy+ab+z"]),
        ("orangorang", ["orang+orang", "or+ang+or+ang", "ora+ng+ora+ng", "oran+g+oran+g"]),
        ("axa", []),
        ("walked", []),
    ],
)
def test_repetition(word, expected):
    assert proposals(Repetition(), "", word) == expected


def test_known_morphs_checks_each_piece_in_its_class():
    text = "un+lock lock+s lock+er+s"
    assert proposals(KnownMorphs(), text, "unlockers") == []
    assert proposals(KnownMorphs(), f"{text} lock", "unlockers") == ["un+lock+er+s"]
    assert proposals(KnownMorphs(), f"{text} lock", "slock") == []


def test_known_morphs_keeps_the_most_used():
    assert proposals(KnownMorphs(1), "a+x a+y a+z ab+x x+bc y+c", "abc") == ["a+bc"]


@pytest.mark.parametrize(
    "generator",
    [Alignment(1), KnownMorphs(), Repetition(1), CommonEdges(), Interdigitation(1), Words()],
    ids=repr,
)
def test_the_longest_word_cannot_blow_up(generator):
    assert 0 < len(proposals(generator, "a aa aaa", "a" * 200)) < 1000


def test_common_edges_cuts_where_no_stem_ever_stands_alone():
    assert proposals(CommonEdges(), "amicus dominos", "amicos") == ["amic+os"]
    assert proposals(CommonEdges(), "amicus dominorum", "servorum") == ["serv+orum"]


def test_common_edges_compares_with_each_recent_word_and_no_older_one():
    text = "singing dancing walkong"
    assert proposals(CommonEdges(span=4, most=3), text, "longing") == [
        "lo+nging",
        "long+ing",
        "longi+ng",
    ]
    assert proposals(CommonEdges(span=3, most=3), text, "longing") == ["long+ing", "longi+ng"]


def test_nested_cuts_a_stem_as_it_was_cut_before():
    assert proposals(Nested(Alignment(6)), "walk+er", "walkers") == [
        "walkers",
        "walker+s",
        "walk+er+s",
    ]


@pytest.mark.parametrize(
    ("text", "is_cut"),
    [
        ("cat dog cow cats dogs", True),
        ("cat dog cow cats", False),
        # A stem of two letters does not count.
        ("cat ox cow cats oxs", False),
        # Three of fifteen words that end in s are a fifth, and three of sixteen are not.
        ("cat dog cow cats dogs " + " ".join(f"{letter}us" for letter in "abcdefghijkl"), True),
        ("cat dog cow cats dogs " + " ".join(f"{letter}us" for letter in "abcdefghijklm"), False),
    ],
)
def test_the_gate_wants_three_stems_and_a_fifth_of_the_words(text, is_cut):
    assert proposals(keep(Gate(), Alignment()), text, "cows") == ["cows", "cow+s"][: 1 + is_cut]


def test_the_gate_wants_a_long_known_stem_and_more_of_a_prefix():
    text = "tie lock pack do untie unlock"
    gated = keep(Gate(), lambda grammar, word: [mf.Analysis(("un", word[2:]), ("prefix", "stem"))])
    assert proposals(gated, text, "unpack") == ["un+pack"]
    assert proposals(gated, f"{text} uncle under", "unpack") == []
    assert proposals(gated, f"{text} unpack", "undo") == []
    assert proposals(gated, f"{text} unpack", "uncle") == []


def test_coarse_bounds_the_morphs_and_wants_a_long_one():
    assert proposals(keep(Coarse(), Alignment(2)), "he", "the") == ["the"]
    assert proposals(keep(Coarse(), Alignment(2)), "he", "heart") == ["heart", "he+art"]
    assert proposals(keep(Coarse(2), Alignment()), "kind", "unkindly") == ["unkindly"]


ROOTS = ["ktb", "drs", "lbs", "fth", "qbl", "jld"]
WOVEN = " ".join(
    f.format(*root) for root in ROOTS for f in ("{}a{}a{}a", "mu{}{}i{}un", "{}u{}i{}a")
)


def test_roots_and_patterns_are_found_with_no_list_of_vowels():
    layers = words_to_layers(state_of(f"{WOVEN} xy").grammar)
    assert (layers["kataba"].root, layers["kataba"].pattern) == ("ktb", "_a_a_a")
    assert [each.root for each in layers.values()] == [root for root in ROOTS for _ in range(3)]


def test_a_root_may_hold_a_letter_that_is_commoner_than_the_patterns():
    assert words_to_layers(state_of(f"{WOVEN} nunina").grammar)["nunina"].root == "nnn"


def test_interdigitation_cuts_off_what_lies_outside_the_root():
    assert proposals(Interdigitation(), WOVEN, "muzrigun") == ["mu+zrig+un"]
    assert proposals(Interdigitation(), WOVEN, "ozorog") == []


def test_words_finds_known_words_and_one_new_one_but_no_stray_letter():
    assert proposals(Words(1), "see the dog", "seethecat") == ["see+the+cat"]
    assert proposals(Words(1), "see the dog", "thedogs") == ["the+dogs"]


def test_the_public_names():
    assert " ".join(generators.__all__) == (
        "Alignment Chains Coarse CommonEdges Gate Interdigitation KnownMorphs Lattice Nested "
        "Repetition Whole Words keep limit union"
    )


def test_a_bound_only_for_learning_leaves_segment_free():
    generator = keep(Coarse(only_learning=True), Alignment())
    state = mf.learn(
        state_of("kind", generator=generator, criterion=BoundaryFrequency()), "unkindly"
    )
    assert state.grammar.analyses["unkindly"].morphs == ("unkindly",)
    assert mf.segment(state, "unkindly").morphs == ("un", "kind", "ly")

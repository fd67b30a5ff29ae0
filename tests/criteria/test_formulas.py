"""Each criterion on the five words of WALKS, worked out on paper, and deciding a contest."""

from math import log2 as lg

import pytest

import morphfn as mf
from morphfn import criteria as c
from tests.lexicons import WALKS, costs, state_of

ENTROPY = 3 / 8 * lg(8 / 3) + 2 * (2 / 8 * lg(8 / 2)) + 1 / 8 * lg(8)
# Half of talk's uses come before ed, and the one s comes after walk.
RIGHT_OF_TALK = 1 / 2 * lg((1 / 3) / (2 / 8 * 2 / 8))
LEFT_OF_S = 1 * lg((1 / 3) / (3 / 8 * 1 / 8))

# The costs of talks and of talk+s.
ON_PAPER = [
    (c.SideInformation("right"), [0, -RIGHT_OF_TALK]),
    (c.SideInformation("left"), [0, -LEFT_OF_S]),
    (c.SideInformation(), [0, -RIGHT_OF_TALK - LEFT_OF_S]),
    (c.AddedLength("entropy"), [5 * 3, 2 * ENTROPY]),
    # talk shares rank 2, and s has rank 4.
    (c.AddedLength("rank"), [5 * 3, 0 + 1]),
    (
        c.RelativeEntropy(),
        [
            1 / 9 * lg(9) + 8 / 9 * lg(8 / 9),
            0.3 * lg(0.3 / (2 / 8)) + 0.2 * lg(0.2 / (1 / 8)) + 0.5 * lg(8 / 10),
        ],
    ),
    (c.BoundaryFrequency(), [0, -1]),
    (c.FewerBoundaries(), [0, 1]),
    (c.LongerMorphs("mean"), [-5, -2.5]),
    (c.LongerMorphs("shortest"), [-5, -1]),
    (c.LongerMorphs("longest"), [-5, -4]),
    # Of two stems, none is only bare, and walk has the signature that talk would get.
    (c.SignatureLikelihood(), [lg(3 / 1), lg(3 / 2)]),
    (c.Divergence("morphs"), [1 / 9 * lg(9), 0.3 * lg(0.3 / (2 / 8)) + 0.2 * lg(0.2 / (1 / 8))]),
    (c.Divergence("classes"), [1 / 9 * lg(9), 2 * 0.2 * lg(0.2 / (1 / 8))]),
    (c.Divergence("bigrams"), [0, 1 / 4 * lg(4)]),
    (c.Divergence("multigrams"), [1 / 6 * lg(6), 2 / 7 * lg((2 / 7) / (1 / 5)) + 1 / 7 * lg(7)]),
    (c.BigramInformation(), [0, -1 / 4 * lg((1 / 4) / (0.3 * 0.2))]),
    (c.ConditionalEntropy(), [0, 0.2 * lg(0.2 / (1 / 3))]),
    (c.Unfamiliar(), [5, 0]),
    # Pairs of walk, talk, ed and s, each count raised by a half, among nine outcomes:
    # #t 1 of 4, ta 1 of 1, al 2 of 2, lk 2 of 2, ks 0 of 2, s# 1 of 1.
    (
        c.WordBits(),
        [
            lg(16 / 8) - lg(1.5 / 8.5 * (1.5 / 5.5) ** 2 * (2.5 / 6.5) ** 2 * 0.5 / 6.5),
            lg(16 / 2) + lg(16 / 1),
        ],
    ),
    (c.DescriptionLength(), [lg(9) + 6 * lg(9), lg(10 / 3) + lg(10 / 2)]),
]


@pytest.mark.parametrize(("criterion", "expected"), ON_PAPER, ids=repr)
def test_the_formula_on_paper(criterion, expected):
    assert costs(criterion, WALKS, "talks talk+s") == pytest.approx(expected)


@pytest.mark.parametrize(("criterion", "expected"), ON_PAPER, ids=repr)
def test_the_criterion_changes_the_winner_of_a_vote(criterion, expected):
    rivals = [("talks",), ("talk", "s")]
    favoured, other = rivals if expected[0] < expected[1] else rivals[::-1]

    def winner(weight):
        def contrary(grammar, hypotheses):
            return [each.morphs != other for each in hypotheses]

        panel = c.vote(contrary, criterion, weights=[1, weight])
        state = state_of(WALKS, generator=lambda grammar, word: rivals, criterion=panel)
        return mf.learn(state, "talks").grammar.analyses["talks"].morphs

    assert (winner(0), winner(2)) == (other, favoured)


def test_at_cuts_leaves_out_the_sides_that_face_a_word_edge():
    assert costs(c.SideInformation(), WALKS, "s+talk") == pytest.approx(
        [-RIGHT_OF_TALK - LEFT_OF_S]
    )
    assert costs(c.SideInformation(at_cuts=True), WALKS, "s+talk talk+s") == pytest.approx(
        [0, -RIGHT_OF_TALK - LEFT_OF_S]
    )


def test_the_pointer_to_the_commonest_morph_is_free_and_not_negative():
    assert costs(c.AddedLength("rank"), WALKS, "walk+walk") == [0]


def test_a_cut_earns_a_point_from_every_hypothesis_that_makes_it():
    rivals = "walker+s walk+er+s walk+ers wal+kers"
    assert costs(c.BoundaryFrequency(), "", rivals) == [-2, -4, -2, -1]


def test_one_string_has_two_roles():
    """ed is known only at a word's end, but talk stands alone and so may stand anywhere."""
    assert costs(c.Unfamiliar(), WALKS, "ed+talk") == [2]
    assert costs(c.Unfamiliar(), WALKS, "talk+talk+ed") == [0]


def test_lengths_are_in_letters_and_not_code_points():
    assert costs(c.LongerMorphs(), "", "किताब") == [-3]


def test_a_setting_outside_its_choices_is_refused():
    with pytest.raises(mf.RecipeError, match="pointers must be one of 'entropy', 'rank'"):
        c.AddedLength("morse")

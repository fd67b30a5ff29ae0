from math import inf

import pytest

import morphfn as mf
from morphfn import criteria
from morphfn.criteria import AdaptiveVote, Blame, FewerBoundaries, GrowingVote, vote, weighted
from morphfn.formats.saved.recipe_file import recipe_from_toml, recipe_to_toml
from morphfn.generators import Alignment, keep
from morphfn.learner.policies import Clean, SurvivesCleaning
from morphfn.learner.segmenting import view_for
from tests.lexicons import WALKS, costs, state_of, written

RIVALS = "abc a+bc a+b+c"


def saying(*given):
    return lambda grammar, hypotheses: given


def test_a_vote_sums_ranks_whatever_the_scale():
    assert costs(vote(saying(1, 2, 3), saying(9000, 10, 20)), "", RIVALS) == [4, 3, 5]


def test_a_vote_multiplies_ranks_by_weights_and_ties_share_a_rank():
    panel = vote(saying(5, 5, 1), saying(1, 2, 3), weights=[2, 0.5])
    assert costs(panel, "", RIVALS) == [5.5, 6, 3.5]


def test_first_in_eight_criteria_scores_8_and_second_16():
    assert costs(vote(*[saying(0.1, 0.2)] * 8), "", "ab a+b") == [8, 16]


def test_weighted_sums_costs_and_a_veto_stands():
    panel = weighted(saying(1, 2, inf), saying(10, 0, -inf), weights=[3, 1])
    assert costs(panel, "", RIVALS) == [13, 6, inf]


def test_a_criterion_of_weight_zero_is_never_asked():
    assert costs(weighted(saying(1), saying(), weights=[1, 0]), "", "a") == [1]


def test_panels_nest():
    inner = weighted(saying(1, 2, 3), saying(5, 0, 0))
    assert costs(vote(inner, FewerBoundaries()), "", RIVALS) == [4, 3, 5]


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: vote(), "one or more functions"),
        (lambda: vote(FewerBoundaries), "made by calling their classes"),
        (lambda: vote(FewerBoundaries(), weights=[1, 2]), "give one weight for each"),
        (lambda: vote(FewerBoundaries(), weights=[-1]), "from 0 to a million"),
        (lambda: GrowingVote([FewerBoundaries()], half_at=[1, 2]), "give one for each"),
        (lambda: costs(vote(saying(1)), "", RIVALS), "one number for each"),
        (lambda: Blame(vote(FewerBoundaries())), "must be an adaptive_vote"),
        (lambda: state_of("", criterion=AdaptiveVote([FewerBoundaries()])), "needs one memory"),
    ],
)
def test_a_bad_panel_says_what_is_wrong(make, message):
    with pytest.raises(mf.RecipeError, match=message):
        make()


def test_a_growing_weight_is_half_grown_at_its_size_and_in_time_changes_the_winner():
    panel = GrowingVote([saying(1, 2), saying(2, 1)], [1, 3], half_at=[0, 6])
    assert panel.weights_now(view_for(state_of(WALKS), "ab")) == [1, 1.5]
    early, late = (costs(panel, text, "ab a+b") for text in ("walk", WALKS))
    assert early[0] < early[1]
    assert late[0] > late[1]


def more_cuts(grammar, hypotheses):
    return [-len(each.morphs) for each in hypotheses]


def test_a_criterion_loses_weight_when_its_cut_is_cleaned_out_and_then_loses_the_vote():
    panel = AdaptiveVote([more_cuts, FewerBoundaries()], [1.5, 1], patience=1)
    recipe = mf.Recipe(
        generator=keep(SurvivesCleaning(every=3), Alignment()),
        criterion=panel,
        revision=Clean(every=3),
        memories=[Blame(panel)],
    )
    cut = mf.learn_all(mf.initial(recipe), ["car", "carpet"])
    assert written(cut, "carpet") == "car+pet"
    assert panel.weights_now(view_for(cut, "cargo")) == [1.5, 1]
    cleaned = mf.learn(cut, "the")
    assert written(cleaned, "carpet") == "carpet"
    # It backed one cut and lost it: 1 - 1 / (1 + 1).
    assert panel.weights_now(view_for(cleaned, "cargo")) == [0.75, 1]
    assert written(mf.learn(cleaned, "cargo"), "cargo") == "cargo"


def test_a_recipe_file_names_the_blamed_vote_once():
    recipe = recipe_from_toml("""
        generator = { part = "alignment" }
        criterion = { part = "adaptive_vote", criteria = [{ part = "fewer_boundaries" }] }
        memories = [{ part = "blame", vote = { same_as = "criterion" } }]
    """)
    assert recipe.memories == (Blame(recipe.criterion),)
    assert recipe_from_toml(recipe_to_toml(recipe)) == recipe
    with pytest.raises(mf.RecipeError, match="same_as stands for"):
        recipe_from_toml('base = "cavar2004"\nmemories = [{ same_as = "memories" }]')


def test_the_public_names():
    assert " ".join(criteria.__all__) == (
        "AdaptiveVote AddedLength BigramInformation Blame BoundaryFrequency ConditionalEntropy "
        "CutOdds DescriptionLength Divergence FewerBoundaries GrowingVote Likelihood LongerMorphs "
        "RelativeEntropy SideInformation SignatureLikelihood Unfamiliar WordBits vote weighted"
    )

from itertools import repeat
from math import fsum, log

import pytest
from attrs import evolve

import morphfn as mf
from morphfn.criteria import SideInformation, vote, weighted
from morphfn.criteria.changing_votes import GrowingVote
from morphfn.generators import Alignment, Whole, keep, limit, union
from morphfn.history import explain
from morphfn.history.credit import Verdict
from morphfn.lattice.cut_features import cut_features
from morphfn.learner.segmenting import view_for
from tests.history.runs import ALIGNING, aligned, forged, revising, written


def last_letter(grammar, word):
    return [(word[:-1], word[-1])]


def fewer(grammar, hypotheses):
    return [len(each.morphs) for each in hypotheses]


def short_start(grammar, hypotheses):
    return [len(each.morphs[0]) for each in hypotheses]


def explained(**parts):
    return explain(mf.learn(aligned("walk"), evolve(ALIGNING, **parts)), "walked")


def test_each_hypothesis_has_its_generators_and_each_criterion_its_say():
    why = explained(
        generator=union(Whole(), limit(5, Alignment()), last_letter),
        criterion=vote(fewer, short_start, weights=[1, 2]),
    )
    assert [(each.analysis, each.generators, each.cost) for each in why.candidates] == [
        (written("walk -ed"), ("alignment",), 2.5 + 2 * 1),
        (written("walke -d"), ("last_letter",), 2.5 + 2 * 2),
        (written("walked"), ("whole", "alignment"), 1 + 2 * 3),
    ]
    assert why.candidates[0].verdicts == (
        Verdict("fewer", cost=2, rank=2.5, weight=1),
        Verdict("short_start", cost=4, rank=1, weight=2),
    )
    assert repr(why) == "<Explanation at step 1: walk -ed, best of 3>"


def test_nested_and_repeated_criteria_are_told_apart():
    why = explained(criterion=weighted(fewer, vote(fewer, short_start), fewer))
    assert [each.criterion for each in why.candidates[0].verdicts] == [
        *["fewer", "vote", "vote/fewer", "vote/short_start", "fewer#2"]
    ]


def test_shipped_namesakes_are_told_apart_by_their_settings():
    why = explained(criterion=vote(SideInformation(side="left"), SideInformation(side="right")))
    assert [each.criterion for each in why.candidates[0].verdicts] == [
        "side_information(side=left)",
        "side_information(side=right)",
    ]


def test_a_weight_is_the_one_that_held_at_the_step():
    growing = GrowingVote([fewer], [1.0], half_at=[2])
    run = mf.learn_all(
        mf.initial(evolve(ALIGNING, criterion=growing)), ["a", "b", "c", "d", "e", "f"]
    )
    weights = [explain(run, word, 6).candidates[0].verdicts[0].weight for word in "bf"]
    assert weights == [2 / (2 + 2), 6 / (6 + 2)]


def test_a_generator_gets_no_credit_for_what_was_filtered_out_of_it():
    cut_only = keep(lambda grammar, each: len(each.morphs) > 1, Alignment())
    why = explained(generator=union(cut_only, Whole()), criterion=fewer)
    assert [each.generators for each in why.candidates] == [("whole",), ("alignment",)]


def test_what_a_filter_refused_is_listed_unless_it_got_through_another_way():
    def is_whole(grammar, hypothesis):
        return not hypothesis.cuts

    gated = keep(is_whole, union(Alignment(), last_letter))
    why = explained(generator=union(gated, last_letter), criterion=fewer)
    assert why.refused == ((written("walk -ed"), "is_whole"),)


def test_a_word_that_nothing_is_proposed_for():
    assert explained(generator=lambda grammar, word: []).candidates[0].generators == ()


def test_an_endless_generator_under_a_limit():
    def endless(grammar, word):
        return repeat((word,))

    why = explained(generator=limit(2, union(last_letter, endless)), criterion=fewer)
    assert [each.generators for each in why.candidates] == [("endless",), ("last_letter",)]


def test_a_past_step_shows_the_last_decision_by_then_and_not_what_was_known_then():
    run = revising("walked walk talk walked")
    then, later, now = (explain(run, "Walked", step) for step in (3, 4, None))
    assert (then.step, then.recorded, then.winner) == (1, True, written("walked"))
    assert (later.step, later.previous, later.winner) == (4, then.winner, written("walk -ed"))
    assert (now.step, now.recorded, now.winner) == (4, False, later.winner)


def test_a_word_not_yet_heard_is_decided_with_the_grammar_of_that_step():
    run = aligned("talk walk walked")
    assert not explain(run, "walked", 2).recorded
    assert [explain(run, "walked", step).winner.cuts for step in (1, 2)] == [(), (4,)]


def test_a_supplied_analysis_has_no_contest():
    why = explain(mf.learn_all(aligned("walked"), [written("wal -ked"), "talk"]), "walked")
    assert (why.step, why.winner, why.candidates) == (2, written("wal -ked"), ())


def test_a_step_that_does_not_replay_is_not_explained_away():
    with pytest.raises(mf.RecipeError, match="step 2 does not come out as its journal records"):
        explain(forged(aligned("walk walked"), 2, "wal -ked"), "walked", 2)


def test_the_evidence_for_a_cut_adds_up_to_what_the_default_uses():
    state = mf.learn_all(mf.initial(), ["walk", "walked", "talk", "talks", mf.Analysis(["a", "s"])])
    for word in ("talked", "walked", "walk-talks"):
        cuts = explain(state, word).cuts
        assert len(cuts) == len(word) - 1
        for cut in cuts:
            log_odds = fsum(each.log_odds for each in cut.evidence)
            assert log_odds == pytest.approx(log(cut.confidence / (1 - cut.confidence)))


def test_the_evidence_is_that_of_gen_and_eval_and_not_of_the_other_parts():
    def features(**parts):
        state = mf.learn_all(mf.initial(evolve(mf.load_recipe("default"), **parts)), ["walk"])
        return {each.feature for cut in explain(state, "walked").cuts for each in cut.evidence}

    first = mf.load_recipe("default-1")
    assert features(generator=Alignment(), criterion=fewer) == set()
    assert features(generator=first.generator, criterion=first.criterion) == {
        "baseline",
        *[table.feature for table in first.weights.cut_tables],
    }


def test_the_evidence_for_a_cut_adds_up_to_what_the_step_tables_give():
    state = mf.learn_all(mf.initial("default-1"), ["walk", "walked", "talk", "talks"])
    cuts = explain(state, "talked").cuts
    rows = cut_features(view_for(state, "talked"), "talked", range(7))
    assert [cut.offset for cut in cuts] == [1, 2, 3, 4, 5]
    assert [fsum(each.log_odds for each in cut.evidence) for cut in cuts] == pytest.approx(
        state.recipe.weights.cut_log_odds(rows)
    )
    assert [cut.evidence for cut in explained().cuts] == [()]

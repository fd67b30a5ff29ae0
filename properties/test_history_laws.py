"""What is read from a run's journal agrees with what happened, for any recipe."""

from itertools import groupby, pairwise

import pytest
from attrs import evolve
from hypothesis import assume, example, given
from hypothesis import strategies as st
from scipy.stats import spearmanr
from toolz import concat

import morphfn as mf
from morphfn import history
from morphfn.grammar.signatures import description_length, stems_to_signatures
from morphfn.history.comparing.ranks import spearman
from morphfn.history.notation import affixes_in
from morphfn.learner.policies import Capacity
from morphfn.learner.step import Run
from properties.strategies import (
    CHAINS,
    FUNCTIONS,
    RECIPE_NAMES,
    event_lists,
    landmarks,
    recipes,
    recipes_named,
    word_lists,
    words,
)
from tests.history.runs import supplied

runs = st.builds(mf.learn_all, recipes.map(mf.initial), event_lists)

# Few words, each supplied in several ways, so that affixes are often taken back.
_ways = [f"{stem}{rest}" for stem in ("do", "go", "be") for rest in ("", "s", " -s", " -s -s")]
wavering_runs = st.lists(st.sampled_from(_ways), min_size=6).map(lambda ways: supplied(*ways))
# The stems with -s are forgotten one by one, so that it never has three.
_FORGETFUL = mf.learn_all(
    mf.initial(evolve(CHAINS, forgetting=Capacity(3))),
    [stem + end for stem in ("walk", "jump", "play", "look") for end in ("", "s", "ed")],
)


def steps_of(run):
    return st.integers(0, run.step)


@given(runs, st.integers(1, 7))
def test_the_stream_holds_the_states_that_at_gives(run, every):
    steps = [*range(0, run.step, every), run.step]
    assert list(history.states(run, every)) == [mf.at(run, step) for step in steps]


@given(st.data(), runs, recipes, st.none() | word_lists)
def test_a_branch_keeps_the_past_and_saves_and_replays(tmp_path_factory, data, run, recipe, words):
    step, path = data.draw(steps_of(run)), tmp_path_factory.mktemp("law") / "branch.model"
    assert history.branch(run, step) == run
    mf.save(history.branch(run, step, recipe=recipe, words=words), path)
    other = mf.load(path, functions=FUNCTIONS)
    assert other.recipe == evolve(recipe, spelling=run.recipe.spelling)
    assert history.diff(run, other).shared_steps >= step
    assert history.replay(other) is None


@pytest.mark.parametrize("name", RECIPE_NAMES)
@given(st.data(), event_lists)
def test_explain_shows_the_decision_that_was_really_made(name, data, events):
    made = {}

    def watch(view, decision):
        made[view.step, decision.word] = decision

    live = Run(mf.initial(data.draw(recipes_named(name))), watch)
    for event in events:
        live.learn(event)
    run = live.close()
    assume(made)
    step, word = data.draw(st.sampled_from(sorted(made)))
    decision, why = made[step, word], history.explain(run, word, step)
    assert (why.recorded, why.step, why.previous) == (True, step, decision.previous)
    assert why.candidates[0].analysis == why.winner
    assert mf.at(run, step).grammar.analyses.get(word, why.winner) == why.winner
    assert {each.analysis: each.cost for each in why.candidates} == {
        mf.Analysis(each.morphs, each.roles): cost
        for each, cost in zip(decision.hypotheses, decision.costs, strict=True)
    }


@given(recipes, word_lists, words)
def test_explain_gives_the_confidences_that_segment_goes_by(recipe, heard, word):
    run = mf.learn_all(mf.initial(recipe), heard)
    why = history.explain(run, word)
    cut = mf.segment(run, why.word, threshold=0)
    assert [(each.offset, each.confidence) for each in why.cuts if each.confidence] == list(
        zip(cut.cuts, cut.confidences, strict=True)
    )


@given(recipes, word_lists)
def test_a_life_is_the_word_followed_through_every_state(recipe, heard):
    run = mf.learn_all(mf.initial(evolve(recipe, revision=mf.Rehearse(3))), heard)
    past = list(history.states(run))
    for word in {word for state in past for word in state.grammar.words}:
        spells = groupby(past, key=lambda state: state.grammar.analyses.get(word))
        expected = [(next(states).step, analysis) for analysis, states in spells]
        life = {
            each.step: None if each.forgotten else each.analysis for each in history.life(run, word)
        }
        spells = groupby([(0, None), *life.items()], key=lambda pair: pair[1])
        assert [next(pairs) for _, pairs in spells] == expected


@given(runs, st.integers(0, 20))
def test_bisect_finds_what_a_search_of_every_state_finds(run, size):
    def is_large(state):
        return len(state.grammar.words) >= size

    first = next((state.step for state in history.states(run) if is_large(state)), None)
    assert history.bisect(run, is_large) == first


@given(runs | wavering_runs, st.integers(1, 2))
@example(_FORGETFUL, 3)
def test_emergence_agrees_with_the_signatures_of_every_state(run, stems):
    first, productive = {}, {}
    for state in history.states(run):
        signatures = stems_to_signatures(state.grammar).values()
        forms = [[set(affixes_in(frame)) for frame in signature] for signature in signatures]
        contrasts = [set.union(*each) - set.intersection(*each) for each in forms]
        for affix in set().union(*[frame for each in forms for frame in each]):
            first.setdefault(affix, state.step)
            if sum(affix in each for each in contrasts) >= stems:
                productive.setdefault(affix, state.step)
    assert {
        each.affix: (each.first_step, each.productive_step)
        for each in history.emergence(run, stems=stems)
    } == {affix: (step, productive.get(affix)) for affix, step in first.items()}


@given(
    st.lists(
        st.tuples(st.sampled_from(["", "s", "ed"]), st.integers(1, 40)), min_size=1, max_size=4
    )
)
def test_phases_cover_the_run_once(stretches):
    endings = [ending for ending, length in stretches for _ in range(length)]
    heard = [mf.Analysis(filter(None, [f"stem{n}", ending])) for n, ending in enumerate(endings)]
    # Every analysis is supplied, so a recipe that fits its lessons would only take longer.
    run = mf.learn_all(mf.initial("default-1"), [each for word in heard for each in (word, word)])
    phases = history.phases(run)
    assert (phases[0].start, phases[-1].end) == (1, run.step)
    assert all(one.end + 1 == other.start for one, other in pairwise(phases))
    assert sum(each.affixed for each in phases) == sum(map(bool, endings))


@given(runs | wavering_runs, st.integers(1, 5))
@example(_FORGETFUL, 1)
def test_growth_equals_a_count_of_each_state(run, every):
    states = list(history.states(run, every))
    for state, measure in zip(states, history.growth(run, [s.step for s in states]), strict=True):
        grammar, signatures = state.grammar, stems_to_signatures(state.grammar)
        affixes = {each for frames in signatures.values() for f in frames for each in affixes_in(f)}
        sizes = grammar.words, grammar.morphs, signatures, affixes, set(signatures.values())
        assert measure == history.Measure(state.step, *map(len, sizes), description_length(grammar))


def without_landmarks(events):
    return [event for event in events if not isinstance(event, mf.Landmark)]


@given(recipes, st.lists(event_lists, min_size=1, max_size=3))
def test_an_age_gives_the_run_over_the_sessions_until_then(recipe, sessions):
    sessions = [without_landmarks(each) for each in sessions]
    # A state takes in all that precedes its next word, so each session starts with one.
    marked = [["a", *each, mf.Landmark("", f"{age};06")] for age, each in enumerate(sessions)]
    run = mf.learn_all(mf.initial(recipe), concat(marked))
    for age in range(len(sessions)):
        until = mf.learn_all(mf.initial(recipe), concat(marked[: age + 1]))
        assert mf.at(run, f"{age};06") == mf.at(run, f"{age + 1};05") == until
    assert history.replay(run) is None


@given(recipes, event_lists, landmarks, st.data())
def test_a_landmark_is_kept_and_changes_nothing_else(recipe, events, landmark, data):
    events = without_landmarks(events)
    place = data.draw(st.integers(0, len(events)))
    before = mf.learn_all(mf.initial(recipe), events[:place])
    plain = mf.learn_all(before, events[place:])
    marked = mf.learn_all(before, [landmark, *events[place:]])
    assert (marked.step, marked.grammar) == (plain.step, plain.grammar)
    assert mf.fingerprint(marked) == mf.fingerprint(plain)
    session = history.Session(landmark.label, landmark.age, 1, before.step)
    assert history.sessions(marked) == history.sessions(mf.at(marked, before.step)) == (session,)
    assert history.sessions(history.branch(marked, 0)) == (session,)
    assert before.step == 0 or history.sessions(mf.at(marked, before.step - 1)) == ()


@given(st.lists(st.tuples(*[st.none() | st.integers(1, 4)] * 2), min_size=2))
def test_rank_correlation_is_what_scipy_gives(pairs):
    ours, theirs = zip(*pairs, strict=True)
    if len(set(ours)) == 1 or len(set(theirs)) == 1:
        assert spearman(ours, theirs) is None
    else:
        expected = spearmanr([[step or 9 for step in pair] for pair in pairs]).statistic
        assert spearman(ours, theirs) == pytest.approx(expected, abs=1e-9)

import pytest
from attrs import evolve
from attrs.exceptions import FrozenInstanceError

import morphfn as mf
from morphfn.grammar.grammar import tables_of
from morphfn.learner.policies import Spaced
from tests.toy import PLAIN, WORDS


def morphs(state, word):
    return state.grammar.analyses[word].morphs


def test_a_step_is_one_word_whatever_its_count():
    events = ["Walk", mf.Word("walk", 5), mf.UtteranceEnd(), mf.Affix("s", "suffix"), "talk"]
    state = mf.learn_all(mf.initial(), events)
    assert state.step == 3
    assert dict(state.grammar.words) == {"walk": 6, "talk": 1}


def test_a_repeated_token_decides_nothing():
    asked = []

    def spy(grammar, word):
        asked.append((word, grammar.step, grammar.revision))
        return []

    state = mf.learn_all(
        mf.initial(evolve(PLAIN, generator=spy, revision=mf.Rehearse(1))), [*"aab"]
    )
    assert asked == [("a", 1, 0), ("b", 3, 0), ("a", 3, 1)]
    assert morphs(state, "b") == ("b",)


def test_revision_lets_a_late_stem_recut_an_early_word():
    assert morphs(mf.learn_all(mf.initial(PLAIN), ["walked", "walk"]), "walked") == ("walked",)
    revised = mf.learn_all(mf.initial(evolve(PLAIN, revision=mf.Rehearse(1))), ["walked", "walk"])
    assert morphs(revised, "walked") == ("walk", "ed")


def test_spaced_revision_returns_to_a_word_each_time_the_vocabulary_has_tripled():
    again = []

    def spy(grammar, word):
        again.extend([(len(grammar.words), word)] * (grammar.revision > 0))
        return []

    mf.learn_all(mf.initial(evolve(PLAIN, generator=spy, revision=Spaced(3))), [*"abcccdefghij"])
    assert again == [(3, "a"), (6, "b"), (9, "c"), (9, "a")]


def test_a_tie_goes_to_fewer_morphs_and_then_to_code_point_order():
    recipe = evolve(
        PLAIN,
        generator=lambda grammar, word: [("a", "b", "c"), ("ab", "c"), ("a", "bc")],
        criterion=lambda grammar, hypotheses: [0] * len(hypotheses),
    )
    assert morphs(mf.learn(mf.initial(recipe), "abc"), "abc") == ("a", "bc")


def test_a_supplied_analysis_survives_revision():
    state = mf.learn_all(mf.initial(), [mf.Analysis(("Ba", "lvaring")), *WORDS[:60]])
    assert morphs(state, "balvaring") == mf.segment(state, "balvaring").morphs == ("ba", "lvaring")


def test_a_new_recipe_takes_over_from_its_step():
    state = mf.learn_all(mf.initial(PLAIN), ["walk", mf.load_recipe("default"), "walks"])
    assert mf.at(state, 0).recipe == PLAIN
    assert state.recipe == evolve(mf.load_recipe("default"), spelling=PLAIN.spelling)
    with pytest.raises(mf.RecipeError, match="spelling"):
        mf.learn(state, evolve(PLAIN, spelling=mf.Spelling(fold_case=False)))


def test_the_fingerprint_covers_words_counts_utterances_and_outcomes():
    runs = [
        ["walks"],
        ["walk"],
        [mf.Word("walks", 2)],
        ["walks", "walks"],
        ["walks", mf.UtteranceEnd()],
        ["walks", mf.Affix("s", "suffix")],
        [mf.Analysis(("walks",))],
        [mf.Analysis(("walk", "s"))],
    ]
    assert len({mf.fingerprint(mf.learn_all(mf.initial(PLAIN), run)) for run in runs}) == len(runs)


def test_nothing_in_a_state_or_a_view_can_be_changed():
    state = mf.learn(mf.initial(), "walk")
    with pytest.raises(FrozenInstanceError):
        state.step = 0
    with pytest.raises(TypeError):
        state.grammar.words["walk"] = 9

    def meddle(grammar, word):
        grammar.words[word] = 9

    with pytest.raises(TypeError):
        mf.learn(mf.initial(evolve(PLAIN, generator=meddle)), "walk")


def test_one_more_word_shares_the_big_tables():
    before = mf.learn_all(mf.initial("default-1"), WORDS)
    after = mf.learn(before, "balvarings")
    assert tables_of(after.grammar)["forward"]._base is tables_of(before.grammar)["forward"]._base


@pytest.mark.parametrize(
    ("event", "cause"),
    [
        ("", "empty"),
        ("two words", "split it"),
        ("a" * 201, "limit is 200"),
        (b"walk", "cannot learn"),
        (["walk"], "learn_all"),
        (mf.Analysis(("e", "\u0301t")), "inside a letter"),
        (mf.Analysis(("walk", "")), "empty morph"),
        (mf.Analysis(("walk", "s"), ("stem", "plural")), "roles"),
    ],
)
def test_a_bad_event_is_refused(event, cause):
    with pytest.raises(mf.InputError, match=cause):
        mf.learn(mf.initial(), event)


def test_slips_in_the_call_are_named():
    with pytest.raises(mf.InputError, match="split the string"):
        mf.learn_all(mf.initial(), "some text")
    with pytest.raises(mf.InputError, match=r"Word\(text, count\)"):
        mf.learn_all(mf.initial(), {"cat": 5})
    with pytest.raises(mf.InputError, match="expected a state"):
        mf.learn("walk", mf.initial())


@pytest.mark.parametrize("step", [-1, 2, 0.5, "1"])
def test_a_step_outside_the_run_is_refused(step):
    with pytest.raises(mf.StepError):
        mf.at(mf.learn(mf.initial(), "walk"), step)

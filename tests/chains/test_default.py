"""What the default recipe makes of corpora small enough to read."""

from itertools import chain, product
from math import exp

import pytest
from attrs import evolve

import morphfn as mf
from morphfn.chains.features import CUT_FEATURES as FEATURES
from morphfn.chains.index import reader_of
from morphfn.generators import keep, union
from tests.toy import STEMS, WORDS

VERBS = ["walk", "talk", "jump", "play", "look", "help", "call", "open"]
ENGLISH = [verb + ending for verb in VERBS for ending in ("", "s", "ed", "ing")]
ENGLISH += ["any", "some", "one", "thing", "things", "anyone", "someone", "something"]
ENGLISH += ["go", "do", "kind", "dark", "darkness", "sadness"]


def cut(state, words):
    return " ".join("+".join(mf.segment(state, word).morphs) for word in words.split())


def learned(words, recipe="default"):
    return mf.learn_all(mf.initial(recipe), words)


def test_two_letters_can_be_a_stem_and_a_small_grammar_does_not_chop():
    state = learned(ENGLISH)
    assert cut(state, "going doing anything kindness") == "go+ing do+ing any+thing kind+ness"
    assert mf.segment(state, "going").stems == ("go",)


def test_prefixes_are_found_where_no_stem_stands_alone():
    words = [a + b + stem for stem in STEMS[:30] for a in ("ni", "gu", "wi") for b in ("ci", "jy")]
    found = mf.segment(learned(words[1:]), words[0])
    assert (found.morphs, found.stems) == (("ni", "ci", "kumpop"), ("kumpop",))


def test_a_cut_falls_before_a_vowel_sign_only_under_the_new_spelling():
    stems = ["किताब", "कमल", "नगर", "बालक", "समय", "जंगल", "चावल", "मकान"]
    words = [stem + ending for stem in stems for ending in ("", "ों", "ात")]
    assert cut(learned(words), "नगरों") == "नगर+ों"
    assert "+ो" not in cut(learned(words, "default-1"), "नगरों")


def test_features_leave_the_word_itself_out():
    def features(words):
        state = learned(words)
        row = reader_of(state._whole_view).features("walked")[4]
        return dict(zip(FEATURES, row, strict=False))

    others = ["walk", "walks", "talk", "talked"]
    for found in (features(others), features([*others, "walked"])):
        assert found["left_is_word"] == 1
        assert found["right_is_word"] == 0
        # Of the four other words two begin with "walk", which then ends or goes on with "s".
        assert exp(found["left_share"]) == pytest.approx((2 + 1) / (4 + 1))
        assert exp(found["left_variety"]) == pytest.approx(2 + 1)


def no_ing(grammar, hypothesis):
    return hypothesis.morphs[-1] != "ing"


def test_a_test_added_to_gen_changes_what_segment_gives():
    state = learned(ENGLISH)
    strict = mf.learn(state, evolve(state.recipe, generator=keep(no_ing, state.recipe.generator)))
    assert cut(state, "walking walked") == "walk+ing walk+ed"
    assert mf.segment(strict, "walking").morphs[-1] != "ing"
    assert cut(strict, "walked") == "walk+ed"


def test_a_strict_test_leaves_the_surest_cut_that_it_allows():
    def at_most_two(grammar, hypothesis):
        return len(hypothesis.morphs) <= 2

    state, word = learned(ENGLISH), "walked-talking-jumps"
    strict = evolve(state.recipe, generator=keep(at_most_two, state.recipe.generator))
    free = mf.segment(state, word)
    sureness = dict(zip(free.cuts, free.confidences, strict=True))
    (kept,) = mf.segment(mf.learn(state, strict), word).cuts
    assert len(sureness) == 7
    assert sureness[kept] == max(sureness.values())


def test_the_marginals_warn_of_a_part_that_they_ignore(recwarn):
    first = mf.load_recipe("default-1")
    mf.segment(learned(ENGLISH, first), "walking")
    assert not recwarn
    state = learned(ENGLISH, evolve(first, generator=keep(no_ing, first.generator)))
    with pytest.warns(UserWarning, match="marginals ignores keep"):
        mf.segment(state, "walking")


def test_lessons_reach_the_stored_analyses_of_other_words_at_once():
    lessons = [mf.Analysis((stem, "li", "x")) for stem in STEMS[10:25]]
    taught = mf.learn_all(before := learned(WORDS), lessons)
    assert before.grammar.analyses["kumpoplix"].morphs == ("kumpop", "lix")
    assert taught.grammar.analyses["kumpoplix"].morphs == ("kumpop", "li", "x")
    alike = [mf.segment(taught, w).cuts == each.cuts for w, each in taught.grammar.analyses.items()]
    assert sum(alike) >= 0.9 * len(WORDS)


@pytest.mark.parametrize("order", [1, -1], ids=["lessons first", "lessons last"])
def test_the_roles_of_lessons_pass_to_other_words(order):
    # So few verbs, in so many forms, look like suffixes.
    verbs = ("soma", "pika", "lala", "cheza", "fika")
    forms = list(product(("ni", "u", "a", "tu", "wa"), ("na", "li", "ta"), verbs))
    roles = ("prefix", "prefix", "stem")
    lessons = [mf.Analysis(morphs, roles) for morphs in forms[::7]]
    state = learned(chain(*[lessons, map("".join, forms)][::order]))
    assert {mf.segment(state, "".join(morphs)).roles for morphs in forms} == {roles}


def test_a_lesson_without_roles_gets_the_models():
    taught = mf.learn(learned(ENGLISH), mf.Analysis(("be", "ing")))
    assert taught.grammar.analyses["being"].roles == ("stem", "suffix")


def test_a_run_that_changes_to_the_chains_decides_its_earlier_words_again():
    whole = mf.Recipe(generator=lambda _, word: [(word,)], criterion=lambda _, rivals: [0])
    state = mf.learn_all(learned(ENGLISH, whole), [mf.load_recipe("default"), "cat"])
    assert state.grammar.analyses["walked"].morphs == ("walk", "ed")


def test_a_run_that_changes_to_the_chains_segments_by_them_before_its_next_word():
    first = learned([*ENGLISH, mf.Analysis(("sad", "ness"))], "default-1")
    recipe = mf.load_recipe("default")
    for each in (recipe, evolve(recipe, generator=union(recipe.generator))):
        state = mf.learn(first, each)
        assert cut(state, "walked going kindness") == "walk+ed go+ing kind+ness"
        assert state == mf.learn(first, each)


def test_the_seed_changes_the_order_of_revision():
    recipes = [evolve(mf.load_recipe("default"), seed=seed) for seed in range(3)]
    assert len({mf.fingerprint(learned(WORDS, each)) for each in recipes}) == 3


def test_the_untrained_recipe_holds_nothing_fitted():
    weights = mf.load_recipe("untrained").weights
    assert (weights.cut_tables, weights.place_weights, weights.cut_weights) == ((), None, None)


def test_weights_for_other_features_are_refused():
    recipe = mf.load_recipe("default")
    with pytest.raises(
        mf.RecipeError, match=f"cut_weights has 2 numbers and needs {len(FEATURES)}"
    ):
        evolve(recipe, weights=evolve(recipe.weights, cut_weights=[1, 2]))

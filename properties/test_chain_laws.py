"""The default's short cuts give what its GEN and EVAL would, and those have the last word."""

from math import inf

from attrs import evolve
from hypothesis import example, given
from hypothesis import strategies as st

import morphfn as mf
from morphfn.chains.kernel.counts import Counts, Cursor
from morphfn.criteria import weighted
from morphfn.formats.saved.segmenter_file import read_to_segment
from morphfn.generators import keep, union
from morphfn.learner.segmenting import read_word
from properties.strategies import CHAINS, event_lists, word_lists, words

recipes = st.sampled_from([CHAINS, mf.load_recipe("untrained")])
lessons_and_words = event_lists.map(lambda es: [e for e in es if not isinstance(e, mf.Recipe)])
asked = st.lists(words, min_size=3, max_size=5)
# Generated runs seldom have a lesson and no affix.
TAUGHT_LAST = [
    *[stem + end for stem in ("walk", "talk", "kind", "ab") for end in ("", "s", "ed", "ing")],
    mf.Analysis(("wal", "k", "er")),
]


@given(recipes, lessons_and_words, asked)
def test_the_direct_way_equals_a_contest_of_hypotheses(recipe, events, asked):
    direct = mf.learn_all(mf.initial(recipe), events)
    general = mf.learn_all(mf.initial(evolve(recipe, generator=union(recipe.generator))), events)
    assert direct.recipe._model.read(direct._whole_view, "a") is not None
    assert general.recipe._model.read(general._whole_view, "a") is None
    assert mf.fingerprint(direct) == mf.fingerprint(general)
    for word in [*asked, *direct.grammar.words]:
        for threshold in (0, 0.5):
            assert mf.segment(direct, word, threshold) == mf.segment(general, word, threshold)


@given(word_lists, asked, st.integers(1, 4))
def test_segment_gives_nothing_that_gen_rules_out_or_eval_vetoes(heard, asked, length):
    def passes(grammar, hypothesis):
        return not hypothesis.cuts or len(hypothesis.morphs[-1]) != length

    def veto(grammar, hypotheses):
        return [0 if passes(grammar, each) else inf for each in hypotheses]

    for recipe in (
        evolve(CHAINS, generator=keep(passes, CHAINS.generator)),
        evolve(CHAINS, criterion=weighted(CHAINS.criterion, veto)),
    ):
        state = mf.learn_all(mf.initial(recipe), heard)
        for word in map(recipe.spelling.normalise, heard + asked):
            assert passes(None, mf.segment(state, word))
        assert all(passes(None, each) for each in state.grammar.analyses.values())


@given(recipes, word_lists | event_lists, asked)
@example(recipe=CHAINS, events=TAUGHT_LAST, asked=[])
def test_a_model_opened_only_to_segment_reads_as_the_whole_run(
    tmp_path_factory, recipe, events, asked
):
    path = tmp_path_factory.mktemp("law") / "run.model"
    events = [each for each in events if not isinstance(each, mf.Recipe)]
    mf.save(state := mf.learn_all(mf.initial(recipe), events), path)
    opened = read_to_segment(path)
    for word in [*state.grammar.words, *map(recipe.spelling.normalise, asked)]:
        assert opened.read(word).confidences == read_word(state, word).confidences


_changes = st.lists(st.tuples(st.integers(1, 400), st.integers(-2, 2)), max_size=200)


@given(st.lists(st.tuples(st.integers(0, 3), _changes), max_size=12))
def test_counts_behave_as_a_dict_that_is_copied_before_each_change(drafts):
    versions, cursor = [(Counts(None, 0).closed(), {})], Cursor()
    for back, changes in drafts:
        counts, plain = versions[max(len(versions) - 1 - back, 0)]
        cursor.use(draft := counts.opened())
        plain = plain.copy()
        for key, change in changes:
            cursor.open(key)
            plain[key] = plain.get(key, 0) + change
            assert cursor.add(3, change) == plain[key]
        versions.append((draft.closed(), plain))
    for counts, plain in versions:
        cursor.use(counts)
        for key in {key for _, changes in drafts for key, _ in changes}:
            cursor.seek(key)
            assert cursor.get(3) == plain.get(key, 0)

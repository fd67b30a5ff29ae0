"""The papers' parts read incremental indexes, and must agree with brute force all the same."""

from itertools import combinations, permutations
from statistics import fmean

import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

import morphfn as mf
from morphfn import criteria as c
from morphfn import generators as g
from morphfn.grammar.indexes.root_patterns import layers_of, words_to_layers
from morphfn.learner.journal import entries_of
from morphfn.learner.policies import Clean, RememberLosers, SurvivesCleaning
from morphfn.learner.segmenting import view_for
from morphfn.learner.state import rebuild
from morphfn.metrics import Score
from morphfn.metrics.papers import parse_distance, rule_score
from morphfn.values import cut_at, cuts_of, guess_roles
from properties import plain_formulas as plain
from properties.strategies import event_lists

# So few morphs that some become common, and one word often gets a second analysis.
segmentations = st.lists(
    st.sampled_from(["a", "a", "b", "ab", "ba", "c", "abc"]), min_size=1, max_size=4
).map(tuple)
histories = st.one_of(
    st.lists(segmentations, max_size=8), st.lists(segmentations, min_size=25, max_size=40)
)
words = st.text("abc", min_size=1, max_size=6)


def all_segmentations(word):
    places = range(1, len(word))
    return [cut_at(word, cuts) for size in range(len(word)) for cuts in combinations(places, size)]


def learned(history, generator=None, criterion=None):
    parts = {"generator": generator or g.Whole(), "criterion": criterion or c.FewerBoundaries()}
    return mf.learn_all(mf.initial(mf.Recipe(**parts)), map(mf.Analysis, history))


def lexicon_without(word, history):
    return [morphs for key, morphs in {"".join(m): m for m in history}.items() if key != word]


def shared(word, other):
    return max(size for size in range(len(word) + 1) if other.startswith(word[:size]))


def leading_runs(morphs):
    return [morphs[:size] for size in range(1, len(morphs) + 1)]


def divergence_over(items_in, over_all=False):
    return lambda old, new: plain.divergence(items_in(old), items_in([new]), over_all)


FORMULAS = {
    c.SideInformation("right"): lambda old, new: plain.side_information(old, new, 0),
    c.SideInformation("left"): lambda old, new: plain.side_information(old, new, 1),
    c.SideInformation(at_cuts=True): lambda old, new: (
        plain.side_information(old, new[:-1], 0) + plain.side_information(old, new[1:], 1)
    ),
    c.AddedLength("entropy"): lambda old, new: plain.added_length(old, new, "entropy"),
    c.AddedLength("rank"): lambda old, new: plain.added_length(old, new, "rank"),
    c.RelativeEntropy(): divergence_over(plain.morphs_in, over_all=True),
    c.Divergence("morphs"): divergence_over(plain.morphs_in),
    c.Divergence("classes"): divergence_over(plain.classes_in),
    c.Divergence("bigrams"): divergence_over(plain.bigrams_in),
    c.Divergence("multigrams"): lambda old, new: plain.divergence(old, leading_runs(new)),
    c.BigramInformation(): plain.bigram_information,
    c.ConditionalEntropy(): plain.conditional_entropy,
    c.SignatureLikelihood(): plain.signature_likelihood,
    c.WordBits(): plain.word_bits,
    c.Unfamiliar(): lambda old, new: sum(
        len(morph) for morph, known in zip(new, plain.familiar(old, new), strict=True) if not known
    ),
}


@given(histories, st.lists(segmentations, min_size=1, max_size=3))
def test_each_criterion_equals_its_formula(history, asked):
    state = learned(history, criterion=c.vote(*FORMULAS))
    for morphs in asked:
        hypothesis = mf.Hypothesis(morphs, guess_roles(morphs))
        view, lexicon = view_for(state, hypothesis.word), lexicon_without(hypothesis.word, history)
        for criterion, formula in FORMULAS.items():
            expected = pytest.approx([formula(lexicon, morphs)], abs=1e-6)
            assert criterion(view, [hypothesis]) == expected, criterion


@given(st.data(), words)
def test_the_criteria_of_shape_and_the_vote_equal_their_definitions(data, word):
    rivals = data.draw(st.lists(st.sampled_from(all_segmentations(word)), min_size=1, unique=True))
    view, hypotheses = view_for(learned([]), word), list(map(mf.Hypothesis, rivals))
    cuts = [set(cuts_of(each)) for each in rivals]
    expected = {
        c.BoundaryFrequency(): [-sum(len(own & other) for other in cuts) for own in cuts],
        c.FewerBoundaries(): list(map(len, cuts)),
        c.LongerMorphs("mean"): [-len(word) / len(each) for each in rivals],
        c.LongerMorphs("shortest"): [-len(min(each, key=len)) for each in rivals],
        c.LongerMorphs("longest"): [-len(max(each, key=len)) for each in rivals],
    }
    totals = [0] * len(rivals)
    for weight, (criterion, costs) in enumerate(expected.items()):
        assert criterion(view, hypotheses) == pytest.approx(costs)
        for at, cost in enumerate(costs):
            totals[at] += weight * fmean(n for n, x in enumerate(sorted(costs), 1) if x == cost)
    assert c.vote(*expected, weights=range(5))(view, hypotheses) == pytest.approx(totals)


@given(histories, words)
def test_known_morphs_is_all_segmentations_checked_against_memory(history, word):
    generator, lexicon = g.KnownMorphs(1000), lexicon_without(word, history)
    expected = [each for each in all_segmentations(word) if all(plain.familiar(lexicon, each))]
    assert sorted(generator(view_for(learned(history, generator), word), word)) == sorted(expected)


@given(st.lists(words, unique=True, max_size=15), words, st.integers(1, 10))
def test_common_edges_is_a_comparison_with_each_recent_word(heard, word, span):
    generator = g.CommonEdges(span, shortest=1, most=100)
    recent = list(dict.fromkeys([*heard, word]))[-span:]
    cuts = {shared(word, other) for other in recent}
    cuts |= {len(word) - shared(word[::-1], other[::-1]) for other in recent}
    view = view_for(learned([(each,) for each in heard], generator), word)
    assert {len(left) for left, _ in generator(view, word)} == cuts - {0, len(word)}


@given(st.text("ab", min_size=1, max_size=9))
def test_repetition_finds_every_place_where_the_beginning_comes_again(word):
    def repeats(morphs):
        return len(morphs) in (3, 4) and morphs[0] == morphs[2]

    found = [m for m in g.Repetition(1)(view_for(learned([]), word), word) if len(m) > 2]
    assert all(map(repeats, found))
    possible = filter(repeats, all_segmentations(word))
    assert {cuts_of(each)[1] for each in found} == {cuts_of(each)[1] for each in possible}


@given(
    st.lists(st.text("ab", min_size=1, max_size=5), min_size=15, max_size=40, unique=True),
    st.builds(g.Gate, st.integers(2, 4), st.integers(1, 3), st.floats(0, 0.6), st.floats(0, 0.6)),
)
def test_the_gate_counts_what_it_says(heard, gate):
    view = view_for(learned([(each,) for each in heard], g.keep(gate, g.Whole())), heard[0])
    for word in heard:
        for cut in range(1, len(word)):
            left, right = word[:cut], word[cut:]
            before = [w[: -len(right)] for w in heard if w.endswith(right) and w != right]
            after = [w[cut:] for w in heard if w.startswith(left) and w != left]
            for roles, stem, rests, share in (
                (("stem", "suffix"), left, before, gate.suffix_share),
                (("prefix", "stem"), right, after, gate.prefix_share),
            ):
                stems = [rest for rest in rests if rest in heard and len(rest) >= gate.shortest]
                passes = stem in stems and len(stems) >= max(gate.stems, share * len(rests))
                assert gate(view, mf.Hypothesis((left, right), roles)) == passes


@given(st.lists(st.text("ktbai", min_size=3, max_size=8), min_size=1, max_size=12, unique=True))
def test_root_and_pattern_weave_back_into_the_word_with_or_without_the_index(heard):
    grammar = learned([(each,) for each in heard], g.Interdigitation()).grammar
    for word, layers in words_to_layers(grammar).items():
        assert layers.pattern.replace("_", "{}").format(*layers.root) == word
        assert layers == layers_of(grammar, word)


@settings(max_examples=20)
@given(event_lists, histories)
def test_every_part_at_once_keeps_its_tables_and_notes_equal_to_their_recount(events, history):
    panel = c.AdaptiveVote([*FORMULAS, c.BoundaryFrequency()], [*[1] * len(FORMULAS), 9])
    generators = (g.Alignment(2), g.KnownMorphs(), g.CommonEdges(5), g.Interdigitation(1))
    recipe = evolve(
        mf.load_recipe("cavar2004"),
        generator=g.keep(SurvivesCleaning(4), g.Nested(g.union(*generators, g.Repetition()))),
        criterion=panel,
        revision=Clean(4),
        memories=[RememberLosers(3), c.Blame(panel)],
    )
    state = mf.learn_all(mf.initial(recipe), [*map(mf.Analysis, history), *events])
    assert rebuild(recipe, entries_of(state.journal)) == state


@given(st.data(), st.text("ab", min_size=1, max_size=7))
def test_parse_distance_is_the_cheapest_pairing_of_cuts(data, word):
    few = st.sampled_from([each for each in all_segmentations(word) if len(each) < 5])
    ours, theirs = data.draw(few), data.draw(few)
    a, b = cuts_of(ours), cuts_of(theirs)
    cheapest = min(
        sum(abs(x - y) for x, y in zip(left, right, strict=True)) + 2 * (len(a + b) - 2 * size)
        for size in range(min(len(a), len(b)) + 1)
        for left in combinations(a, size)
        for right in permutations(b, size)
    )
    assert parse_distance(ours, theirs) == parse_distance(theirs, ours) == cheapest


@given(st.data(), st.lists(words, unique=True, max_size=6))
def test_rule_scores_are_perfect_on_identity_and_swap_with_their_arguments(data, heard):
    one, other = (
        {w: data.draw(st.sampled_from(all_segmentations(w))) for w in heard} for _ in "12"
    )

    def score(ours, theirs):
        return rule_score(ours, {word: [morphs] for word, morphs in theirs.items()})

    assert score(one, one) == Score(1, 1)
    assert 0 <= score(one, other).precision == score(other, one).recall <= 1

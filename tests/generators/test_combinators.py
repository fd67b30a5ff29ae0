from itertools import count

import pytest

import morphfn as mf
from morphfn.criteria import DescriptionLength, Likelihood, RelativeEntropy, vote, weighted
from morphfn.generators import Alignment, CommonEdges, Lattice, Whole, keep, limit, union
from tests.lexicons import WALKS, proposals, state_of


def every_cut(grammar, word):
    return [(word[:cut], word[cut:]) for cut in range(1, len(word))]


def ends_in_a_known_morph(grammar, hypothesis):
    return hypothesis.morphs[-1] in grammar.morphs


def unknown_morphs(grammar, hypotheses):
    return [sum(morph not in grammar.morphs for morph in each.morphs) for each in hypotheses]


def test_union_keeps_order_and_drops_repeats():
    both = union(Alignment(), Whole(), every_cut)
    assert proposals(both, WALKS, "talks") == ["talks", "talk+s", "t+alks", "ta+lks", "tal+ks"]


def test_keep_asks_the_test_about_each_hypothesis():
    assert proposals(keep(ends_in_a_known_morph, every_cut), WALKS, "jumped") == ["jump+ed"]


def test_limit_takes_the_first_even_of_an_endless_generator():
    def endless(grammar, word):
        return ((word[: 1 + n % 3], word[1 + n % 3 :]) for n in count())

    assert proposals(limit(2, endless), "", "abcd") == ["a+bcd", "ab+cd"]


def test_with_nothing_proposed_the_word_stays_whole():
    state = state_of("", generator=keep(ends_in_a_known_morph, every_cut))
    assert mf.segment(state, "cats").morphs == ("cats",)


@pytest.mark.parametrize(
    ("generator", "message"),
    [
        (lambda grammar, word: None, "must return a list"),
        (lambda grammar, word: [word], "tuples of morphs"),
        (lambda grammar, word: [("c", "t")], "spell the word"),
        (lambda grammar, word: [(word,)] * 10_001, "wrap it in `limit`"),
    ],
)
def test_a_generator_that_breaks_the_contract_is_named(generator, message):
    with pytest.raises(mf.RecipeError, match=f"<lambda>.*{message}"):
        proposals(union(generator), "", "cat")


@pytest.mark.parametrize(
    "generator",
    [
        Alignment(),
        every_cut,
        CommonEdges(),
        union(Lattice(), Alignment()),
        limit(20, union(Whole(), Lattice(), keep(ends_in_a_known_morph, every_cut))),
    ],
)
@pytest.mark.parametrize(
    "criterion",
    [
        DescriptionLength(),
        unknown_morphs,
        vote(Likelihood(), RelativeEntropy(), unknown_morphs),
        weighted(Likelihood(), vote(DescriptionLength(), unknown_morphs), weights=[1, 100]),
    ],
)
def test_any_generator_works_with_any_criterion(generator, criterion):
    parts = {"generator": generator, "criterion": criterion}
    text = f"{WALKS} jump jump+s jump+ed talk+s play play+s"
    state = state_of(text, **parts, weights=mf.load_recipe("default").weights)
    assert mf.learn(state, "played").grammar.analyses["played"].morphs == ("play", "ed")

"""The lattice's sums agree with listing every path."""

from collections import Counter
from itertools import combinations, pairwise, product
from math import exp, inf, sqrt

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import morphfn as mf
from morphfn.lattice.factors import MOVES, Factors
from morphfn.lattice.paths import Lattice
from morphfn.learner.segmenting import view_for
from morphfn.parts.random_keys import uniforms
from morphfn.values import cut_at
from properties.strategies import word_lists

short_words = st.one_of(
    st.text("walks", min_size=1, max_size=6), st.sampled_from(["walks", "abings", "reabed"])
)


def every_path(model):
    word = model.word
    for count in range(len(word)):
        for cuts in combinations(range(1, len(word)), count):
            morphs = cut_at(word, cuts)
            for roles in product(["prefix", "stem", "suffix"], repeat=len(morphs)):
                fits = all(
                    len(morph) >= min(model.shortest_stem, len(word))
                    if role == "stem"
                    else len(morph) <= model.longest_affix
                    for morph, role in zip(morphs, roles, strict=True)
                )
                if fits and all(b in MOVES[a] for a, b in pairwise(["link", *roles, "link"])):
                    yield mf.Analysis(morphs, roles)


def odds_and_weights(heard, word):
    model = Factors(view_for(mf.learn_all(mf.initial("default-1"), heard), word), word)
    return model, {path: exp(model.log_weight(path)) for path in every_path(model)}


# Long enough for a stem after a suffix, under moves that all differ.
@example([mf.Analysis(("wal", "s", "s", "s")), mf.Analysis(("aba",))], "walsaba")
@given(word_lists, short_words)
def test_marginals_are_shares_of_the_weight_of_all_paths(heard, word):
    model, weights = odds_and_weights(heard, word)
    lattice, total = Lattice(model, 0, len(word), -inf), sum(weights.values())
    assert lattice.total == pytest.approx(total, rel=1e-9, abs=0)
    for place, marginal in lattice.marginals().items():
        through = sum(weight for path, weight in weights.items() if place in path.cuts)
        assert marginal == pytest.approx(through / total, rel=1e-9, abs=0)


@given(word_lists, short_words)
def test_paths_are_drawn_in_proportion_to_their_weight(heard, word):
    model, weights = odds_and_weights(heard, word)
    lattice, draws, times = Lattice(model, 0, len(word), -inf), uniforms(0), 1000
    drawn = Counter(lattice.sample(draws) for _ in range(times))
    for (morphs, roles, log_weight), count in drawn.items():
        weight = weights[mf.Analysis(morphs, roles)]
        assert exp(log_weight) == pytest.approx(weight, rel=1e-9, abs=0)
        expected = times * weight / lattice.total
        assert abs(count - expected) <= 5 * sqrt(expected) + 3

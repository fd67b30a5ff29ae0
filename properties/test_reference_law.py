"""The kernel gives the numbers of the plain reference, which lists every chain."""

from functools import cache
from itertools import product

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import morphfn as mf
from morphfn.chains import reference
from morphfn.chains.features import CUT_FEATURES
from morphfn.chains.index import reader_of
from morphfn.chains.parts import plain_rivals
from morphfn.generators import Chains
from morphfn.grammar.grammar import tables_of
from properties.strategies import CHAINS, word_lists, words

# Short words, as the chains are many. Two stems make a compound.
_stems = st.sampled_from(["cat", "go", "dog", "tat", "a"])
_built = st.tuples(
    st.sampled_from(["", "", "un"]) | _stems, _stems, st.sampled_from(["", "s", "ed"])
)
short_words = _built.map("".join) | _stems | st.text("ats", min_size=1, max_size=5)


@cache
def plain_belief(text, size):
    """Read a belief's text, as `kernel/belief.py` describes it."""
    _, inner_stems, free_stems, *numbers = [ord(each) - ord("0") for each in text]
    flags = dict(enumerate(numbers[: 2 * size - 2 : 2], 1))
    morphs = zip(*[iter(numbers[2 * size - 2 :])] * 3, strict=True)

    def sides(left, right):
        bits = {"left": left, "right": right}
        return {(side, at) for at in flags for side in bits if flags[at] & bits[side]}

    return reference.Belief(
        dict(enumerate(numbers[1 : 2 * size - 2 : 2], 1)),
        {(a, b, ("prefix", "stem", "suffix")[n // 24]): n % 24 + 1 for a, b, n in morphs},
        sides(1, 2),
        sides(4, 8),
        inner_stems,
        free_stems,
    )


@given(st.lists(short_words, min_size=4, max_size=25), short_words)
def test_the_kernel_reads_a_word_as_the_reference_does(heard, asked):
    state = mf.learn_all(mf.initial(CHAINS), heard)
    texts, kernel = tables_of(state.grammar)["beliefs"], reader_of(state._whole_view)
    beliefs = {word: plain_belief(text, len(word)) for word, text in texts.items()}
    for word in (asked, heard[0]):
        plain = reference.read(word, beliefs, CHAINS.weights)
        rows = kernel.features(word)
        assert rows.keys() == plain.features.keys()
        for place, row in rows.items():
            named = dict(zip(CUT_FEATURES, row, strict=False))
            assert named == pytest.approx(plain.features[place], abs=1e-9), (word, place)
        # The kernel rounds log-odds to a grain.
        assert kernel.log_odds(word, False) == pytest.approx(plain.log_odds, abs=1 / 500)
        morphs, roles, belief = kernel.decide(word)
        assert list(zip(morphs, roles, strict=True)) == plain.morphs
        assert plain_belief(belief, len(word)) == plain.belief


_MANY_CUTS = [
    "".join(morphs)
    for morphs in product(("walk", "talk", "jump", "kind"), ("", "er", "ing"), ("", "s"))
]


@given(word_lists, words, st.sampled_from([1, 12, 64]))
@example(_MANY_CUTS, "walkerstalkings", 1)
def test_the_kernel_lists_the_rivals_that_plain_python_does(heard, word, best):
    view, word = (
        mf.learn_all(mf.initial(CHAINS), heard)._whole_view,
        CHAINS.spelling.normalise(word),
    )
    assert list(plain_rivals(view, word, best)) == list(Chains(best)(view, word))

"""A resample is made of its own run, and the Tolerance Principle is applied at each step."""

from collections import Counter
from math import log

from hypothesis import assume, given
from hypothesis import strategies as st
from toolz import concat

import morphfn as mf
from morphfn import history
from morphfn.history.comparing.samples import sample, utterances_of
from tests.history.runs import ALIGNING, supplied

_utterances = st.lists(st.sampled_from(["a", "b", "c"]), min_size=1, max_size=3).map(tuple)
corpora = st.lists(st.lists(_utterances, max_size=6), min_size=1, max_size=4).filter(any)
keys = st.integers(0, 2**64 - 1)


def drawn(corpus, key, tokens=None):
    """Resample sessions of utterances, and return the sample in that shape."""
    events = concat(
        [*concat((*each, mf.UtteranceEnd()) for each in session), mf.Landmark("")]
        for session in corpus
    )
    run, sessions, words = mf.learn_all(mf.initial(ALIGNING), events), [[]], []
    heard = list(concat(concat(corpus)))
    for step, event in sample(utterances_of(run), key, tokens):
        if isinstance(event, str):
            assert heard[step - 1] == event
            words.append((step, event))
        elif isinstance(event, mf.Landmark):
            sessions.append([])
        else:
            sessions[-1].append(tuple(words))
            words = []
    return sessions[:-1]


@given(corpora, keys)
def test_each_session_draws_as_many_of_its_own_utterances_in_their_order(corpus, key):
    for session, again in zip(corpus, drawn(corpus, key), strict=True):
        assert len(again) == len(session)
        assert again == sorted(again)
        assert {tuple(word for _, word in each) for each in again} <= set(session)


@given(st.lists(st.integers(0, 9), min_size=1, max_size=5), st.integers(1, 45), keys)
def test_thinning_keeps_each_session_its_share(sizes, tokens, key):
    assume(tokens <= sum(sizes))
    kept = list(map(len, drawn([[("a",)] * size for size in sizes], key, tokens)))
    assert sum(kept) == tokens
    assert all(abs(n - tokens * size / sum(sizes)) < 1 for n, size in zip(kept, sizes, strict=True))


_ways = [stem + rest for stem in ("do", "go", "be", "a") for rest in ("s", " -s", " -es", "ses")]


@given(st.lists(st.sampled_from(_ways), min_size=8, max_size=25), st.integers(1, 2))
def test_tolerance_agrees_with_a_count_of_every_state(ways, stems):
    run, since = supplied("x -s", *ways), None
    for state in history.states(run):
        analyses = state.grammar.analyses.values()
        kinds = Counter(each.morphs[1:] for each in analyses if each.word.endswith("s"))
        followers, exceptions = kinds["s",], kinds[()]
        words = followers + exceptions
        holds = followers >= stems and (not exceptions or exceptions <= words / log(words))
        since = (since or state.step) if holds else None
    (rule,) = [each for each in history.tolerance(run, stems=stems) if each.label == "-s"]
    assert (rule.words, len(rule.exceptions), rule.productive_step) == (words, exceptions, since)

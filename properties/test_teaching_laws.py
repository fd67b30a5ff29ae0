"""What is taught is kept whole, and the laws of a run hold for withdrawals too."""

from functools import reduce

from hypothesis import given
from hypothesis import strategies as st

import morphfn as mf
from morphfn.alignment import with_spans
from morphfn.history import replay, states
from morphfn.learner.state import taught_of
from properties.strategies import SHIPPED, parses, teaching_lists


@given(parses)
def test_aligned_spans_cover_each_letter_once(parse):
    spans = [span for each in with_spans(parse).morphemes for span in each.spans]
    assert sorted(at for start, end in spans for at in range(start, end)) == [
        *range(len(parse.word))
    ]


@given(st.sampled_from(SHIPPED), teaching_lists)
def test_a_taught_run_folds_loads_walks_and_replays(tmp_path_factory, name, events):
    state = mf.learn_all(mf.initial(name), events)
    mf.save(state, path := tmp_path_factory.mktemp("law") / "taught.model")
    assert mf.load(path) == state == reduce(mf.learn, events, mf.initial(name))
    assert list(states(mf.learn(state, "more")))[-2] == state
    assert replay(state) is None


@given(teaching_lists, parses)
def test_a_parse_stands_as_taught_until_it_is_withdrawn(events, parse):
    state = mf.learn_all(mf.initial(), [*events, parse])
    assert list(taught_of(state))[-1] == with_spans(parse)
    assert with_spans(parse) not in list(taught_of(mf.learn(state, mf.Withdrawal(parse))))

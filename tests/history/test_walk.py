import numpy as np
import pytest
from toolz import take

import morphfn as mf
from morphfn import history
from morphfn.learner.step import Run
from tests.history.runs import aligned

RUN = aligned("walk walked talk walk talked jump jumped")


def test_the_public_surface():
    assert set(history.__all__) == {
        *["Change", "Difference", "Divergence", "Emergence", "Explanation", "Measure", "Phase"],
        *["Session", "Spread", "Stability", "Interval", "Resampling", "Tolerance"],
        *["bisect", "branch", "diff", "emergence", "explain", "growth", "life", "phases"],
        *["rank_correlation", "replay", "sessions", "stability", "states"],
        *["resample", "tolerance"],
    }


@pytest.fixture
def applied(monkeypatch):
    entries, apply = [], Run.apply
    monkeypatch.setattr(Run, "apply", lambda run, each: (entries.append(each), apply(run, each)))
    return entries


def test_states_end_with_the_run():
    assert [each.step for each in history.states(RUN)] == list(range(8))
    assert [each.step for each in history.states(RUN, np.int64(3))] == [0, 3, 6, 7]
    assert [each.step for each in history.states(RUN, 3, start=4)] == [4, 7]
    assert [each.step for each in history.states(aligned(""))] == [0]


def test_states_are_lazy_and_take_one_pass(applied):
    stream = history.states(RUN)
    list(take(3, stream))
    assert len(applied) == 2
    list(stream)
    assert len(applied) == 6  # the last state is the run itself


@pytest.mark.parametrize("settings", [{"every": 0}, {"every": 1.5}, {"start": 8}])
def test_a_bad_stream_is_refused_before_it_is_read(settings):
    with pytest.raises(mf.MorphfnError, match=r"every must be|has no step 8"):
        history.states(RUN, **settings)


def test_bisect(applied):
    assert history.bisect(RUN, lambda state: state.grammar.morphs.get("ed", 0) >= 2) == 5
    assert len(applied) <= RUN.step
    assert history.bisect(RUN, lambda state: True) == 0
    assert history.bisect(RUN, lambda state: "ran" in state.grammar.words) is None

import pytest

import morphfn as mf
from morphfn import history
from morphfn.history import Session
from morphfn.history.landmarks import session_at
from morphfn.history.measures import stops
from tests.history.runs import VISITS, aligned, dated

RUN = dated(*VISITS)


def test_a_session_is_what_its_landmark_closes():
    found = history.sessions(mf.learn(dated("2;3 a b", "2;4", "? c"), "d"))
    assert found == (
        Session("visit1", "2;03", 1, 2),
        Session("visit2", "2;04", 3, 2),
        Session("visit3", None, 3, 3),
    )
    labels = [each and each.label for each in (session_at(found, step) for step in range(5))]
    assert labels == [None, "visit1", "visit1", "visit3", None]


@pytest.mark.parametrize(
    ("age", "step"), [("2;3", 2), ("2;06", 2), ("2;06.14", 2), ("2;6.15", 4), ("3;", 7), ("9;", 7)]
)
def test_an_age_names_the_end_of_the_last_session_by_then(age, step):
    assert mf.at(RUN, age) == mf.at(RUN, step)
    assert next(history.states(RUN, start=age)).step == step
    assert next(history.growth(RUN, [age])).step == step
    assert history.branch(RUN, age, words=["x"]).step == step + 1


@pytest.mark.parametrize(
    ("run", "age", "message"),
    [
        (RUN, "2;02", "its first is at 2;03"),
        (RUN, "2;12", "not an age"),
        (RUN, "30", "not an age"),
        (dated("? a"), "2;06", "knows no ages"),
    ],
)
def test_an_age_that_names_no_state_is_refused(run, age, message):
    with pytest.raises(mf.StepError, match=message):
        mf.at(run, age)


def test_landmarks_change_nothing_that_is_learned():
    plain = aligned("walk walked talk talks jump jumping talked")
    assert mf.fingerprint(RUN) == mf.fingerprint(plain)
    assert history.diff(RUN, plain).shared_steps == 7
    assert history.replay(RUN) is None


def test_a_branch_over_the_same_words_keeps_the_ages():
    assert history.sessions(history.branch(RUN, 3, recipe="cavar2004")) == history.sessions(RUN)


@pytest.mark.parametrize(("count", "ends"), [(1, [90]), (3, [10, 50, 90]), (6, range(10, 91, 10))])
def test_a_run_with_ages_is_measured_where_its_sessions_end(count, ends):
    sessions = [Session("", f"{n};", 10 * n - 9, 10 * n) for n in range(1, 10)]
    assert stops(90, count, sessions) == list(ends)
    assert len(stops(90, count, sessions, scored=True)) == count

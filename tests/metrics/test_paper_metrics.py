import pytest

import morphfn as mf
from morphfn.cli.printing.paper_scores import paper_scores, paper_scores_text
from morphfn.metrics import Score, papers
from morphfn.metrics.papers import alignable, parse_distance, rule_score, running_distance
from morphfn.models.lookup import listed
from tests.lexicons import state_of, supplied


def predicted(text):
    return {each.word: each.morphs for each in supplied(text)}


def gold(text):
    return {word: [morphs] for word, morphs in predicted(text).items()}


def test_rules_on_paper():
    """Our marks: walk 2, singer 1 (not a true stem), corn 0. Gold's: walk 2, sing 0, cat 0."""
    ours = predicted("walk+ed walk+s singer+s corn+er cats the")
    theirs = gold("walk+ed walk+s sing+er+s corner cat+s the")
    assert rule_score(ours, theirs) == Score(3 / 6, 2 / 6)


def test_one_wrong_affix_spoils_its_rule():
    assert rule_score(predicted("car+s car+go"), gold("car+s cargo")) == Score(0, 1)


@pytest.mark.parametrize(
    ("ours", "theirs", "distance"),
    [
        ("walk+ed", "walk+ed", 0),
        ("wa+lked", "walk+ed", 2),
        ("walk+ers", "walk+er+s", 2),
        ("un+kindn+ess", "un+kind+ness", 1),
        # Two cuts without partners cost less than a pair seven letters apart.
        ("u+nkindness", "unkindne+ss", 4),
    ],
)
def test_parse_distance_on_paper(ours, theirs, distance):
    assert parse_distance(ours.split("+"), theirs.split("+")) == distance


def test_the_running_distance_uses_each_word_as_it_was_cut_then():
    state = mf.learn(state_of("cats the dog+s ca+ts"), "dogs")
    truth = gold("Cat+s dog+s")
    assert running_distance(state, truth, window=1) == [(1, 2), (3, 0), (4, 1), (5, 0)]
    assert running_distance(state, truth, window=2) == [(3, 1), (4, 0.5), (5, 0.5)]
    assert running_distance(state, truth) == []
    with pytest.raises(mf.InputError, match="window must be"):
        running_distance(state, truth, window=0)


def test_a_word_that_gold_may_leave_whole_is_not_alignable():
    truth = {"cats": [["cat", "s"]], "news": [["new", "s"], ["news"]]}
    assert list(alignable(truth, {"cat", "new"})) == ["cats"]


def test_what_evaluate_prints():
    state = state_of("Cat " + "cat+s dogs " * 20)
    scores = paper_scores(state, predicted("Cat+s dogs"), gold("Cat+s dog+s"))
    assert scores == {
        "rules": {"precision": 1, "recall": 0.5, "f1": pytest.approx(2 / 3)},
        "alignable": {"words": 1, "recall": 1},
        "window": 40,
        "running_distance": [(41, 1.0)],
    }
    assert [" ".join(line.split()) for line in paper_scores_text(scores).splitlines()] == [
        "the papers' scores precision recall F1",
        "grammar rules 100.0% 50.0% 66.7%",
        "1 alignable word 100.0%",
        "",
        "steps parse distance over 40 words best worst",
        "41 to 41 1.00 1.00 1.00",
    ]


def test_a_model_with_no_run_or_too_short_a_one_says_why_it_has_no_distance():
    ours, theirs = predicted("cat+s"), gold("cat+s")
    assert "not learned word" in paper_scores_text(
        paper_scores(listed(supplied("cat+s")), ours, theirs)
    )
    assert "under 40 steps" in paper_scores_text(paper_scores(state_of("cat+s"), ours, theirs))


def test_the_public_names():
    assert papers.__all__ == ["alignable", "parse_distance", "rule_score", "running_distance"]

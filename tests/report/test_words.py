from morphfn.report import write_report
from morphfn.report.words import word_lives
from tests.history.runs import revising

RUN = revising("talk walked walk walked")


def test_the_most_heard_words_are_kept_when_room_runs_out():
    assert word_lives(RUN, 1000) == ["walked 2s6 4s4x2", "talk 1s4", "walk 3s4"]
    assert word_lives(RUN, 30) == ["walked 2s6 4s4x2", "talk 1s4"]


def test_the_same_run_gives_the_same_page(tmp_path):
    for name in "ab":
        write_report(RUN, tmp_path / name)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()

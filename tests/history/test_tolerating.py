import json

import pytest

import morphfn as mf
from morphfn import history
from tests.history.runs import supplied

FOLLOWERS = ["walk -ed", "talk -ed", "jump -ed", "look -ed", "pull -ed"]
EXCEPTIONS = ["red", "bed", "need", "shed", "seed"]


def judged(*analyses, label="-ed", **settings):
    found = history.tolerance(supplied(*analyses), **settings)
    return next(each for each in found if each.label == label)


def test_nine_words_tolerate_four_exceptions_and_ten_do_not_tolerate_five():
    rule = judged(*FOLLOWERS, *EXCEPTIONS[:4])
    assert (rule.words, rule.exceptions) == (9, ("bed", "need", "red", "shed"))
    assert (rule.limit, rule.productive_step) == (pytest.approx(4.096, abs=1e-3), 5)
    assert judged(*FOLLOWERS, *EXCEPTIONS).productive_step is None


def test_a_rule_that_was_lost_dates_from_its_return():
    assert judged(*FOLLOWERS, *EXCEPTIONS, "kick -ed", "lick -ed", "pick -ed").productive_step == 13


def test_a_word_stops_being_an_exception_once_it_is_cut():
    rule = judged("walked", "talk -ed", "walk -ed", stems=2)
    assert (rule.words, rule.exceptions, rule.productive_step) == (2, (), 3)


def test_another_affix_is_no_exception_and_nor_is_the_affix_as_a_word():
    assert judged("cat -s", "box -es", "cat -'s", "s", "bus", label="-s").exceptions == ("bus",)
    assert judged("un- do", "under", "run", label="un-").exceptions == ("under",)


def test_the_timeline_can_go_by_it(run):
    mf.save(supplied(*FOLLOWERS, "red"), "m")
    by_stems, tables = (
        json.loads(run("timeline", "m", "--json", *f).stdout) for f in ([], ["--tolerance"])
    )
    assert [each["affixes"][0]["productive_step"] for each in (by_stems, tables)] == [None, 5]
    assert "-ed red 6 1 3.3 5" in " ".join(run("timeline", "m", "--tolerance").stdout.split())

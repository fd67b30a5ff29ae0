import pickle

import pytest

import morphfn as mf
from morphfn.paradigms import Paradigm, Paradigms, paradigms_of
from morphfn.paradigms.grouping import patterns_in
from tests.paradigms.lists import CUT, WORDS, found_in
from tests.toy import PLAIN

FOUND = found_in(CUT)


def test_a_paradigm_is_named_after_its_base_form_and_the_largest_come_first():
    assert FOUND.of("Making") == Paradigm("make", ("make", "makes", "making"))
    assert FOUND.of("cities").name == "city"
    assert [len(each.forms) for each in FOUND] == [4] * 4 + [3] * 4 + [2] * 5 + [1] * 3


@pytest.mark.parametrize(
    ("word", "name", "size"),
    [("climbed", "climb", 2), ("wugs", "wug", 0), ("wuggies", "wuggy", 0), ("wug", "wug", 0)],
)
def test_the_paradigm_of_a_word_not_heard(word, name, size):
    assert (FOUND.of(word).name, len(FOUND.of(word).forms)) == (name, size)


@pytest.mark.parametrize("word", ["", "x" * 5000], ids=["empty", "overlong"])
def test_what_cannot_be_learned_stands_alone(word):
    assert (FOUND.of(word), FOUND.expected(word)) == (Paradigm(word, ()), ())


def test_the_wug_test():
    assert {each.form for each in FOUND.expected("climb")[:2]} == {"climbed", "climbing"}
    assert FOUND.expected("wug")[0].form == "wugs"
    assert FOUND.expected("wuggy")[0].form == "wuggies"


def test_a_heard_form_blocks_its_rival():
    found = found_in([*CUT, "danc+ing"])
    chances = {e.form: e.confidence for word in ("making", "dancing") for e in found.expected(word)}
    assert chances.get("mak", 0) < chances["danc"] / 2


def test_paradigms_exist_at_every_step():
    state = mf.learn_all(mf.initial(PLAIN), ["walk", "walks", "jump", "jumps"])
    sizes = [[len(each.forms) for each in paradigms_of(mf.at(state, n))] for n in (0, 3, 4)]
    assert sizes == [[], [1, 1, 1], [2, 2]]


def test_supplied_analyses_join_and_part():
    heard = mf.learn_all(mf.initial(PLAIN), [*WORDS, "new", "news", "ox", "oxen"])
    assert [paradigms_of(heard).of(word).name for word in ("news", "oxen")] == ["new", "oxen"]
    taught = mf.learn_all(
        heard, [mf.Analysis(["news"]), mf.Analysis(["ox", "en"], ["stem", "suffix"])]
    )
    assert [paradigms_of(taught).of(word).name for word in ("news", "oxen")] == ["news", "ox"]


def test_a_supplied_bound_stem_keeps_its_free_form():
    lessons = [mf.Analysis(["mak", "ing"]), mf.Analysis(["make", "s"])]
    taught = mf.learn_all(mf.initial(PLAIN), [*WORDS, *lessons])
    assert paradigms_of(taught).of("making").forms == ("make", "makes", "making")


def test_a_used_value_survives_pickling():
    assert FOUND.expected("wug") == pickle.loads(pickle.dumps(FOUND)).expected("wug")


def test_a_notebook_shows_tables_of_text():
    html = found_in([*CUT, "<b>old", "<b>old+s"])._repr_html_()
    assert "<th><bdi>-ing</bdi></th>" in html
    assert "&lt;b&gt;olds" in html


def lesson(word, stem, gloss, *suffix):
    ending = [mf.Morpheme(suffix[0], "suffix", gloss=suffix[1])] if suffix else []
    return mf.Parse(word, [mf.Morpheme(stem, gloss=gloss), *ending])


def test_taught_glosses_are_shown_and_tell_homonyms_apart():
    lessons = [
        lesson("wanit", "wani", "sing", "t", "PST"),
        lesson("wanu", "wani", "sing", "u", "FUT"),
        lesson("wanix", "wani", "goat", "x", "PL"),
    ]
    found = paradigms_of(mf.learn_all(mf.initial(), lessons))
    (table,) = patterns_in(found, [found.of("wanit")])
    assert dict(zip(table.header, *table.rows, strict=True)) == {
        "stem": "wani 'sing'",
        "-t PST": "wanit",
        "-u FUT": "wanu",
    }


def test_copies_share_a_column_and_a_clitic_keeps_its_sign():
    lessons = []
    for stem in ("kalo", "seko"):
        host, copy = mf.Morpheme(stem), mf.Morpheme(stem[:2], "reduplicant")
        clitic = mf.Morpheme("ni", "suffix", is_clitic=True)
        lessons += [mf.Parse(stem[:2] + stem, [copy, host]), mf.Parse(stem + "ni", [host, clitic])]
    found = paradigms_of(mf.learn_all(mf.initial(), lessons))
    assert [set(each.header) for each in patterns_in(found, found)] == [{"stem", "RED~", "=ni"}]


def test_a_withdrawn_lesson_no_longer_joins():
    oxen = lesson("oxen", "ox", "ox", "en", "PL")
    taught = mf.learn_all(mf.initial(PLAIN), [*WORDS, "ox", oxen])
    names = [
        paradigms_of(s).of("oxen").name for s in (taught, mf.learn(taught, mf.Withdrawal(oxen)))
    ]
    assert names == ["ox", "oxen"]


def test_one_more_lesson_does_not_group_the_words_again():
    state = mf.learn_all(mf.initial(PLAIN), [*WORDS * 7, "the", "of"])
    taught = mf.learn(state, lesson("oxen", "ox", "ox", "en", "PL"))
    assert paradigms_of(state)._ground is paradigms_of(taught)._ground


def test_a_dot_is_only_for_a_form_that_was_not_heard():
    found = found_in([*CUT, "climb+ing"])
    (table,) = patterns_in(found, [found.of(word) for word in ("walk", "climb")])
    assert table.rows[1] == ["climb", "climb", "·", "climbing", "climbs"]
    heard = mf.learn_all(mf.initial(), [*WORDS, "climbing", mf.Analysis(["climbed"])])
    found = paradigms_of(heard)
    (table,) = patterns_in(found, [found.of(word) for word in ("walk", "climb")])
    assert table.rows[1] == ["climb", "climb", "(climbed)", "climbing", "climbs"]


def test_paradigms_can_be_put_together_by_hand():
    found = Paradigms(tuple(FOUND), mf.Spelling(), dict(FOUND.counts), {})
    assert (found, found.of("wugs").name) == (FOUND, "wug")

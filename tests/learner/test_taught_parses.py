from unicodedata import normalize

import pytest

import morphfn as mf
from morphfn import Morpheme, Parse, Sentence, Usage, Withdrawal
from morphfn.alignment import with_spans
from morphfn.learner.state import taught_of

HEARD = mf.learn_all(mf.initial(), ["walk", "talk", "making"])
SENTENCE = Sentence(["Walks", "3"], "Three walks.", "1")


def parse(word, stem, *suffixes, gloss=None):
    return Parse(word, [Morpheme(stem, gloss=gloss), *[Morpheme(s, "suffix") for s in suffixes]])


@pytest.mark.parametrize(
    ("taught", "spans"),
    [
        (parse("baked", "bake", "ed"), [((0, 3),), ((3, 5),)]),
        (parse("running", "run", "ing"), [((0, 4),), ((4, 7),)]),
        (parse("Pal", "pal", ""), [((0, 3),), ()]),
        (
            Parse("kitab", [Morpheme("ktb", "root"), Morpheme("ia", "pattern")]),
            [((0, 1), (2, 3), (4, 5)), ((1, 2), (3, 4))],
        ),
    ],
)
def test_morphemes_find_their_letters(taught, spans):
    assert [each.spans for each in with_spans(taught).morphemes] == spans


def test_sure_cuts_teach_the_learner_until_they_are_withdrawn():
    making = parse("making", "make", "ing")
    taught = mf.learn(HEARD, making)
    assert repr(mf.segment(taught, "making")) == "<Segmentation 'mak+ing', cuts 3:1.00>"
    withdrawn = mf.learn(taught, Withdrawal(making))
    assert mf.segment(withdrawn, "making").morphs == ("making",)
    assert (withdrawn.grammar.words["making"], list(taught_of(withdrawn))) == (2, [])


def test_a_parse_whose_cuts_are_in_doubt_is_kept_all_the_same():
    state = mf.learn(HEARD, parse("went", "go", "ed"))
    assert [str(each) for each in taught_of(state).parses_of("Went")] == ["go-ed"]
    assert mf.segment(state, "went").morphs == ("went",)


def test_a_word_has_its_commonest_parse_first_and_that_one_s_cuts():
    cut, whole = parse("walks", "walk", "s"), parse("walks", "walks")
    state = mf.learn_all(HEARD, [whole, cut, cut, cut])
    found = taught_of(state).parses_of("walks")
    assert [(str(each), each.confidence) for each in found] == [("walk-s", 0.75), ("walks", 0.25)]
    assert mf.segment(state, "walks").morphs == ("walk", "s")
    assert mf.segment(mf.learn(state, Withdrawal(cut)), "walks").morphs == ("walks",)


def test_an_answer_replaces_the_earlier_one_at_its_place():
    answers = [Usage(parse("Walks", "walk", "s", gloss=g), SENTENCE, 0) for g in ("go", "stroll")]
    taught = taught_of(mf.learn_all(HEARD, answers))
    assert [each.parse.glosses for each in taught] == ["stroll-?"]
    assert taught.usage_at(SENTENCE, 0).glosses == "stroll-?"


def test_a_numeral_is_kept_but_not_heard(tmp_path):
    state = mf.learn(HEARD, Usage(parse("3", "3", gloss="three"), SENTENCE, 1))
    mf.save(state, tmp_path / "m")
    assert mf.load(tmp_path / "m") == state
    assert (state.step, taught_of(state).parses_of("3")[0].glosses) == (3, "three")


@pytest.mark.parametrize(
    ("event", "message"),
    [
        (Withdrawal(parse("walk", "walk")), "does not stand"),
        (Parse("walk", []), "one Morpheme or more"),
        (Parse("walk", [Morpheme("walk", "verb")]), "one of the roles"),
        (Usage(parse("walk", "walk"), SENTENCE, 2), "no position 2"),
    ],
)
def test_a_bad_lesson_is_refused(event, message):
    with pytest.raises(mf.InputError, match=message):
        mf.learn(HEARD, event)


def test_a_lesson_is_kept_in_nfc_and_comes_back_on_a_token_in_nfd():
    def usage(form):
        word, host, gloss = (normalize(form, each) for each in ("édumá", "édá", "mangé"))
        morphemes = [Morpheme(host, gloss=gloss), Morpheme("um", "infix", gloss="AV")]
        return Usage(Parse(word, morphemes), Sentence([word], gloss, "1"), 0)

    state, theirs = mf.learn(HEARD, usage("NFD")), usage("NFD").sentence
    assert list(taught_of(state)) == list(taught_of(mf.learn(HEARD, usage("NFC"))))
    assert mf.parse(state, "édumá").cuts == (2, 4)
    for found in (
        taught_of(state).answer_at(theirs, 0),
        mf.parse(state, theirs.words[0]),
        mf.parse_sentence(state, [f"«{theirs.words[0]}»"])[0][0],
    ):
        assert (found.word, found.cuts) == (theirs.words[0], (3, 5))
        assert (normalize("NFC", str(found)), found.glosses) == ("éd<um>á", "<AV>mangé")
    assert not taught_of(mf.learn(state, Withdrawal(usage("NFD"))))

import pytest

import morphfn as mf
from morphfn.categories.analyses import analyser
from morphfn.categories.contexts import contexts_of, heard_utterances
from tests.categories.toy import END, RECIPE, heard, text

LONG_LIST = [a + b + c for a in "abcdefghi" for b in "abcdefghi" for c in "abcdefg"]


def learned(events):
    return mf.learn_all(mf.initial(RECIPE), events)


@pytest.mark.parametrize("events", [["walk", "talk"], [mf.Word("walk", 3), "talk", "go"]])
def test_a_word_list_has_no_contexts_until_a_text_is_supplied(events):
    with pytest.raises(mf.InputError, match=r"word list.*; supply running text"):
        contexts_of(learned(events))
    assert contexts_of(learned(events), text("We GO", "we")).words == ("we", "go")


def test_a_list_learned_before_or_after_a_text_adds_no_contexts():
    state = learned([*LONG_LIST, *text("lost", "we go"), "walk", "talk"])
    assert list(heard_utterances(state)) == [["we", "go"]]


def test_words_that_repeat_are_a_text_even_without_utterance_ends():
    words = ["we", "go", "we", "go"]
    assert list(heard_utterances(learned(words))) == [words]


def test_an_earlier_step_has_only_the_earlier_contexts():
    state = heard(["we go", "you stay"])
    assert contexts_of(mf.at(state, 3)).words == ("go", "we")
    with pytest.raises(mf.InputError, match="heard no word yet"):
        contexts_of(mf.at(state, 0))
    with pytest.raises(mf.InputError, match="no utterance of two words"):
        contexts_of(heard(["go"]))


@pytest.mark.parametrize("bad", ["we go", ["we go"], ["we", 3], ["", "a"], ["a", END, "b"]])
def test_a_bad_text_is_refused(bad):
    with pytest.raises(mf.InputError):
        contexts_of(heard(["we go"]), bad)


def test_a_stem_that_always_leans_on_another_is_read_as_an_affix():
    hosts = ["walk", "talk", "jump", "look", "call"]
    pairs = [pair for host in hosts for pair in ((host, "ing"), ("over", host), (host, "man"))]
    pairs += [("man", "hole"), ("man", "kind")]
    analyse = analyser(learned([mf.Analysis(pair, ("stem", "stem")) for pair in pairs]))
    assert analyse("walking").roles == ("stem", "suffix")
    assert analyse("overwalk").roles == ("prefix", "stem")
    assert analyse("walkman").roles == ("stem", "stem")

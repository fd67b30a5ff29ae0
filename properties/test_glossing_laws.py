"""Glossing depends on the state alone, ranks soundly, and gives back what was taught."""

from unittest.mock import patch

from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st
from toolz import concat

import morphfn as mf
from morphfn.alignment import is_placed
from morphfn.glossing import schooling
from morphfn.learner.state import taught_of
from properties.strategies import parses

briefly = settings(max_examples=settings.default.max_examples // 4)
_glosses = st.sampled_from([None, "go", "stone", "PL", "PST"])
_translations = st.sampled_from([None, "Stones go.", "He went home"])
_tokens = st.text("abcA-'1. é", min_size=1, max_size=6)


@st.composite
def _usages(draw):
    glossed = [
        evolve(parse, morphemes=[evolve(each, gloss=draw(_glosses)) for each in parse.morphemes])
        for parse in draw(st.lists(parses, min_size=1, max_size=3))
    ]
    sentence = mf.Sentence([each.word for each in glossed], draw(_translations), "1")
    return [mf.Usage(parse, sentence, at) for at, parse in enumerate(glossed)]


lessons = st.lists(_usages(), min_size=2, max_size=5).map(lambda runs: list(concat(runs)))


def _glossed(state, events):
    words = [each.parse.word + end for each in events[:3] for end in ("", "a")]
    return mf.parse_sentence(state, words, "Stones go home.")


@settings(max_examples=settings.default.max_examples // 8)
@given(lessons, st.data())
def test_a_stepped_state_glosses_as_a_loaded_one_does(tmp_path_factory, events, data):
    # Tests by an examiner would otherwise begin only after dozens of lessons.
    with patch.object(schooling, "_LEAST_GROWTH", 2):
        schooling._recent.clear()
        state, seen = mf.initial(), []
        for event in [*events, None]:
            standing = st.sampled_from(list(taught_of(state)) or events)
            state = mf.learn(state, event or mf.Withdrawal(data.draw(standing)))
            seen.append((state, _glossed(state, events)))
        for state, glossed in (data.draw(st.sampled_from(seen)), seen[-1]):
            mf.save(state, path := tmp_path_factory.mktemp("law") / "taught.model")
            assert _glossed(mf.load(path), events) == glossed
            schooling._recent.clear()
            assert _glossed(mf.load(path), events) == glossed
        schooling._recent.clear()


@briefly
@given(lessons, st.lists(_tokens, max_size=4), _translations)
def test_each_token_has_placed_parses_whose_chances_fall(events, words, translation):
    words += [each.parse.word for each in events[:2]]
    found = mf.parse_sentence(mf.learn_all(mf.initial(), events), words, translation)
    for word, ranked in zip(words, found, strict=True):
        chances = [each.confidence for each in ranked]
        assert chances == sorted(chances, reverse=True)
        assert 0 <= chances[-1] <= sum(chances) <= 1 + 1e-9
        assert all(is_placed(each) and each.word in word for each in ranked)


@briefly
@given(lessons, _translations)
def test_a_word_taught_one_way_comes_back_so_and_is_not_asked(events, translation):
    state = mf.learn_all(mf.initial(), events)
    for word in (teaching := taught_of(state)).words():
        first, *others = teaching.parses_of(word)
        if not others and all(each.gloss for each in first.morphemes):
            best = mf.parse_sentence(state, [word], translation)[0][0]
            assert evolve(best, confidence=1.0) == first
    assert mf.suggest(state) == ()


@briefly
@given(st.lists(st.text("abcA", min_size=1, max_size=6), min_size=1, max_size=8))
def test_with_nothing_taught_it_agrees_with_parse(words):
    state = mf.learn_all(mf.initial(), words[1:])
    found = mf.parse_sentence(state, words, "Stones go.")
    assert [each[0] for each in found] == [mf.parse(state, word) for word in words]

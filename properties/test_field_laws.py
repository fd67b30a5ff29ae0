"""Field files: what is written is read back, and no damage ends in a traceback."""

import re
from contextlib import suppress
from unicodedata import normalize

import pytest
from hypothesis import given
from hypothesis import strategies as st

import morphfn as mf
from morphfn.formats.interlinear.alignment import surface_morphs
from morphfn.formats.interlinear.glossary import read_glossary
from morphfn.formats.interlinear.reading import AUTOMATIC, field_utterances
from morphfn.formats.interlinear.words import Morph
from morphfn.formats.interlinear.writers.columns import Analyser
from morphfn.formats.interlinear.writers.tiered import new_file, with_morphs
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.segmentations.notation import marked_analysis
from morphfn.formats.segmentations.readers import segmented_rows
from tests.formats.interlinear.samples import CHAT, LIFT, TEXTS

morphs = st.lists(st.text("abä猫", min_size=1, max_size=3), min_size=1, max_size=4)
STATE = mf.learn(mf.initial(), mf.Analysis(("tomi", "ka")))


def stream(text):
    return TextStream("file", [text], Notes())


def analyser(state):
    return Analyser(lambda word: mf.segment(state, word), mf.Spelling(), None)


@given(morphs, st.data())
def test_any_marks_give_the_same_cuts(parts, data):
    marks = st.sampled_from(["-", "+", " ", "=", "- ", " -", " + "])
    text = parts[0] + "".join(data.draw(marks) + each for each in parts[1:])
    word = "".join(parts).capitalize()
    assert marked_analysis(word, text).cuts == mf.Analysis(parts).cuts


@given(st.text("abä-\u0303", min_size=1, max_size=8), morphs)
def test_aligned_morphs_spell_the_word(word, forms):
    found = surface_morphs(word, list(map(Morph, forms)))
    if found is not None:
        assert all(each.form for each in found)
        assert "".join(each.form for each in found) == normalize("NFC", word)


@pytest.mark.parametrize("format", TEXTS)
@given(st.lists(morphs, min_size=1, max_size=4, unique_by="".join))
def test_guesses_that_a_person_accepts_are_read_back(format, words):
    state = mf.learn_all(mf.initial(), map(mf.Analysis, words))
    line = analyser(state).text(", ".join(map("".join, words)))
    accepted = new_file(format, [line], "title", False).replace("guess", "checked")
    assert [list(row.analyses[0].morphs) for row in segmented_rows(stream(accepted))] == words


@pytest.mark.parametrize(
    ("format", "text"), {**TEXTS, "lift": LIFT, "chat": CHAT}.items(), ids="abcde"
)
@given(st.data())
def test_a_damaged_file_gives_a_result_or_our_own_error(format, text, data):
    pieces = re.split(r'(<[^>]*/>|"[^"]*"|\n|(?<=>)[^<]+| )', text)
    for place in data.draw(st.lists(st.integers(0, len(pieces) - 1), min_size=1, max_size=4)):
        pieces[place] = data.draw(st.sampled_from(["", '""', '"a1"', "-", "\n", *pieces]))
    text = "".join(pieces)
    with suppress(mf.MorphfnError):
        assert all(
            each.word == row.word for row in segmented_rows(stream(text)) for each in row.analyses
        )
    with suppress(mf.MorphfnError):
        assert len(read_glossary(stream(text)).glosses(mf.segment(STATE, "tomika"))) == 2
    with suppress(mf.MorphfnError):
        assert format == "chat" or all(field_utterances(stream(text), format))
        assert format == "lift" or with_morphs(stream(text), format, AUTOMATIC, analyser(STATE))

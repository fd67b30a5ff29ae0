"""Field files: what is written is read back, and no damage ends in a traceback."""

import re
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

import morphfn as mf
from morphfn.formats.corpora.read_as import DETECTED
from morphfn.formats.interlinear.notation import typed_parse
from morphfn.formats.interlinear.passages import Answer, Labels, plain_passages
from morphfn.formats.interlinear.reading import AUTOMATIC, field_utterances
from morphfn.formats.interlinear.texts import SUFFIXES, Text, text_in
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.segmentations.lessons import supplied_glosses
from morphfn.formats.segmentations.notation import marked_analysis
from morphfn.formats.segmentations.readers import segmented_rows
from tests.formats.interlinear.samples import CHAT, LIFT, TEXTS

morphs = st.lists(st.text("abä猫", min_size=1, max_size=3), min_size=1, max_size=4)


def stream(text):
    return TextStream("file", [text], Notes())


def opened(text, format):
    return text_in(stream(text), format, mf.Spelling(), DETECTED)


def lines(parse):
    return parse and (str(parse), parse.glosses)


@st.composite
def parses(draw):
    """A word with a stem, and any affixes, clitic, copy, infix and zero."""
    stem = draw(st.text("abä", min_size=2, max_size=3))
    before = draw(st.sampled_from([("", ""), ("ne-", "3-"), ("ko=", "Q="), (f"{stem}~", "PL~")]))
    after = draw(st.sampled_from([("", ""), ("-ka", "-DU"), ("-Ø", "-SG"), ("-t=ni", "-PST=Q")]))
    host = draw(st.sampled_from([(stem, "go"), (f"{stem[0]}<um>{stem[1:]}", "<AV>eat.up")]))
    forms, glosses = map("".join, zip(before, host, after, strict=True))
    return typed_parse(re.sub("[-=~<>Ø]", "", forms), forms, glosses)


@given(morphs, st.data())
def test_any_marks_give_the_same_cuts(parts, data):
    marks = st.sampled_from(["-", "+", " ", "=", "- ", " -", " + "])
    text = parts[0] + "".join(data.draw(marks) + each for each in parts[1:])
    word = "".join(parts).capitalize()
    assert marked_analysis(word, text).cuts == mf.Analysis(parts).cuts


@given(morphs, st.data())
def test_typed_lines_come_back_as_they_were(parts, data):
    def line(items):
        return items[0] + "".join(data.draw(st.sampled_from("-=~")) + each for each in items[1:])

    labels = [data.draw(st.sampled_from(["go", "PL", "?", "3sg", "???"])) for _ in parts]
    typed = line(parts), line(labels)
    assert lines(typed_parse("".join(parts), *typed))[0] == typed[0]
    assert labels == ["?"] or lines(typed_parse("".join(parts), *typed))[1] == typed[1]


@pytest.mark.parametrize("format", SUFFIXES)
@given(st.lists(st.tuples(parses(), st.sampled_from([0, 1, 2])), min_size=1, max_size=4))
def test_what_a_person_accepts_in_any_round_is_read_back_and_no_guess_is(format, words):
    def answers(round):
        given = iter([Answer(parse, accepted_in == round) for parse, accepted_in in words])
        return lambda passage: [
            next(given) if w.isalpha() else None for w in passage.sentence.words
        ]

    line = ", ".join(parse.word for parse, _ in words)
    text = Text("title", list(plain_passages([line], mf.Spelling(), Labels())), format)
    for round in (1, 2):
        text = opened(text.written(answers(round)), format)
    (passage,) = text.passages
    found = [p for p, w in zip(passage.parses, passage.sentence.words, strict=True) if w != ","]
    # FLEx has no type for a copy.
    expected = [lines(parse) if accepted_in else None for parse, accepted_in in words]
    assert str(list(map(lines, found))) == str(expected).replace("~", "~-"[format == "flextext"])
    assert passage.text == (line.replace(",", "") if format == "chat" else line)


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
        assert supplied_glosses(stream(text), mf.Spelling(), AUTOMATIC, Labels())
    with suppress(mf.MorphfnError):
        assert format == "chat" or all(field_utterances(stream(text), format))
        answer = Answer(typed_parse("tomika", "tomi-ka", "dog-PL"), data.draw(st.booleans()))
        assert format == "lift" or opened(text, format).written(lambda p: [answer] * len(p.starts))

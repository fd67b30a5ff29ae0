"""Only the language's own tier is learned, and a damaged file is refused with its place."""

import gzip
import tracemalloc
from collections import deque
from unicodedata import normalize

import pytest
from toolz import partition_all

import morphfn as mf
from morphfn.formats.interlinear.reading import field_utterances
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.notes import Notes
from tests.formats.interlinear.samples import EAF, FLEXTEXT, LIFT, TEXTS, below, elan, timed
from tests.formats.resaving import notes, read

SPEECH = "Tomika nesal | Puraka sal |"
each_text = pytest.mark.parametrize("content", TEXTS.values(), ids=TEXTS)


@each_text
def test_the_speech_is_read_in_order_however_it_was_saved(tmp_path, content):
    windows = content.replace("\n", "\r\n")
    for saved in (content, windows.encode("utf-16"), gzip.compress(windows.encode("utf-8-sig"))):
        assert read(tmp_path, saved) == SPEECH
    decomposed = normalize("NFD", content.replace("sal", "säl"))
    assert normalize("NFC", read(tmp_path, decomposed)) == SPEECH.replace("sal", "säl")


@each_text
def test_speakers_are_chosen(tmp_path, content):
    assert read(tmp_path, content, speakers=["ben"]) == "Puraka sal |"


def test_the_tiers_that_were_taken_are_named(tmp_path):
    assert "Taking the tiers Ben-tx, Ana-tx of" in notes(tmp_path, EAF)


@pytest.mark.parametrize(
    ("name", "tiers", "expected"),
    [
        ("eaf", ["*-ft", "gestures"], "points to the door | Run cats |"),
        ("flextext", ["xx-fonipa"], "Tomikaə nesalə |"),
        ("toolbox", ["\\ft"], "The dogs run | Run cats |"),
    ],
)
def test_a_named_tier_overrules(tmp_path, name, tiers, expected):
    assert read(tmp_path, TEXTS[name], tiers=tiers) == expected


@each_text
def test_a_wrong_name_gets_the_tiers_with_a_line_of_each(tmp_path, content):
    with pytest.raises(mf.InputError, match=r"(?s)no tier is called 'nope'.*\n .* Tomika"):
        read(tmp_path, content, tiers=["nope"])


def test_tiers_that_cannot_be_told_apart_are_listed(tmp_path):
    content = elan(timed("one", ("a1", 0, "tomika nesal")), timed("two", ("a2", 0, "dogs run")))
    with pytest.raises(mf.InputError, match=r"--tier.*\n  one  tomika nesal\n  two  dogs run"):
        read(tmp_path, content)


@pytest.mark.parametrize(
    "tiers",
    [
        (timed("ref@A", ("a1", 0, "story.001")), below("tx@A", "ref@A", ("a2", "a1", "tomika"))),
        (timed("Ana", ("a1", 0, "tomika")), below("English", "Ana", ("a2", "a1", "dogs"))),
        (timed("Notes", ("a1", 0, "noise")), timed("A_Transcription-txt-xx", ("a2", 0, "tomika"))),
        (timed("A-tx", ("a1", 0, "tomika")), below("A-ipa", "A-tx", ("a2", "a1", "tomikə"))),
    ],
)
def test_the_usual_layouts_of_elan(tmp_path, tiers):
    assert read(tmp_path, elan(*tiers)) == "tomika |"


@pytest.mark.parametrize(
    "content",
    [
        "\\t tomika nesal\n\\m tomi-ka ne-sal\n\\g dog-PL 3-run\n\\l The dogs run\n",
        "\\ref 1\n\\tx tomika\n\\mb tomi -ka\n\n\\tx nesal\n\\mb ne- sal\n\\ft The dogs\nrun\n",
        "\\zz 1\n\\aa tomika nesal\n\\bb tomi-ka ne-sal\n\\cc the dogs run\n",
    ],
)
def test_toolbox_markers_vary_and_lines_wrap(tmp_path, content):
    assert read(tmp_path, content) == "tomika nesal |"


@pytest.mark.parametrize(
    "content", [LIFT, "\\lx tomi\n\\ge dog\n\n\\lx -ka\n\\ge PL\n\n\\lx sal\n"]
)
def test_a_lexicon_gives_its_headwords_but_not_its_affixes(tmp_path, content):
    assert read(tmp_path, content) == "tomi | sal |"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (FLEXTEXT[:-30], r"line 10, column \d+: the XML is damaged \(it is cut short"),
        (EAF.replace("Run, cats", "Run & cats"), r"line 11, column \d+: the XML is damaged"),
        (EAF.replace('REF1="t3"', 'REF1="t9"'), "tier 'Ben-tx', annotation a1: .* missing"),
        (EAF.replace('"900"', '"soon"'), "time slot t1: 'soon' is not a time"),
        ('<!DOCTYPE lift [<!ENTITY a "b">]>\n' + LIFT, "line 1: .* never expanded"),
        (LIFT.replace("tomi", "&a;"), r"line 2, column \d+: .*undefined entity"),
        ("<lift>" + "<a>" * 500, "over 100 deep"),
    ],
    ids=range(7),
)
def test_damage_is_reported_with_its_place(tmp_path, content, message):
    with pytest.raises(mf.InputError, match=f"input.txt.*{message}"):
        read(tmp_path, content)


def peak_memory(format, start, record, end, hundreds):
    records = (record.replace('"a1"', f'"c{n}"') for n in range(100 * hundreds))
    chunks = [start, *map("".join, partition_all(100, records)), end]
    tracemalloc.start()
    deque(field_utterances(TextStream("big", chunks, Notes()), format), 0)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


@pytest.mark.parametrize(
    ("format", "first", "last"),
    [("flextext", '<phrase speaker="Ben"', "</phrases>"), ("eaf", "<ANNOTATION>", "</TIER>")],
)
def test_memory_does_not_grow_with_the_file(format, first, last):
    text = TEXTS[format]
    start, end = text.index(first), text.index(last)
    parts = (format, text[:start], text[start:end], text[end:])
    assert peak_memory(*parts, 20) < 1.5 * peak_memory(*parts, 3)

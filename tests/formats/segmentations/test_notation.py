"""The notations that linguists type, and rows that must not be taken for headings."""

import pytest

import morphfn as mf
from morphfn.formats import read_segmentations
from morphfn.formats.segmentations.lessons import supplied_lessons
from tests.formats.resaving import save
from tests.formats.segmentations.test_readers import stream

GOLD = {"xtok": (("x", "t", "ok"),), "rixoqiil": (("r", "ixoq", "iil"),), "ja'": (("ja'",),)}


def gold(folder, content):
    return read_segmentations(save(folder, content), tell=lambda message: None)


@pytest.mark.parametrize("delimiter", ["\t", ",", ";", " "])
@pytest.mark.parametrize(
    "cells",
    [
        ("x-t-ok", "r-ixoq-iil"),
        ("x+t+ok", "r+ixoq+iil"),
        ("x + t + ok", "r + ixoq + iil"),
        ("x- t- ok", "r- ixoq -iil"),
        ("x=t-ok", "r= ixoq =iil"),
        ("x–t–ok", "r-ixoq-iil-Ø"),
        ("x@@ t@@ ok", "r|ixoq|iil"),
        ("X t ok", "r ixoq-iil"),
    ],
)
def test_any_mark_is_a_cut(tmp_path, cells, delimiter):
    rows = zip(GOLD, [*cells, "ja’"], strict=True)
    assert gold(tmp_path, "\n".join(map(delimiter.join, rows))) == GOLD


@pytest.mark.parametrize("delimiter", "\t,;")
@pytest.mark.parametrize("header", ["", "word,m1,m2,m3\n", "Word,Prefix,Stem,Suffix\n"])
@pytest.mark.parametrize(
    "rows",
    [
        "xtok,x,t,ok\nrixoqiil,r,ixoq,iil\nja',ja'\n",
        "xtok,x-,t-,ok\nrixoqiil,r-,ixoq,-iil\nja',,ja',\n",
    ],
)
def test_a_morph_to_a_column(tmp_path, header, rows, delimiter):
    assert gold(tmp_path, (header + rows).replace(",", delimiter)) == GOLD


@pytest.mark.parametrize("content", ["x+t+ok\nr+ixoq+iil\nja'\n", "x-t-ok\nr- ixoq -iil\nja'\n"])
def test_the_marked_words_alone_will_do(tmp_path, content):
    assert gold(tmp_path, content) == GOLD


def test_a_capital_may_stand_for_either_i(tmp_path):
    found = gold(tmp_path, "Işıklar\tışık-lar\nİşler\tiş-ler\nInks\tink-s\n")
    assert [each[0] for each in found.values()] == [("Işık", "lar"), ("İş", "ler"), ("Ink", "s")]


def test_a_words_own_signs_are_not_marks(tmp_path):
    assert gold(tmp_path, "a+bs\ta+b s\ntie-ons\ttie-on s\n") == {
        "a+bs": (("a+b", "s"),),
        "tie-ons": (("tie-on", "s"),),
    }
    assert gold(tmp_path, "tie-ons\ttie-on-s\n") == {"tie-ons": (("tie", "-", "on", "s"),)}


def test_hyphens_on_the_side_of_the_stem_give_roles():
    (found,) = supplied_lessons(stream("Unrelock\tun- re- lock\n"), mf.Spelling())
    assert found == mf.Analysis(("un", "re", "lock"), ("prefix", "prefix", "stem"))


@pytest.mark.parametrize("header", ["", "word,segmentation\n", "My words\n\nTzij,Jachoj\n"])
@pytest.mark.parametrize(
    "row", ["mice,mouse PL", "feet,foot", "roots,root PL", "types,typ-s", "Went,Go.PST", "mice,"]
)
def test_a_faulty_first_row_is_an_error_and_no_heading(tmp_path, header, row):
    line = header.count("\n") + 1
    with pytest.raises(mf.InputError, match=f"line {line}: '{row}' is not a word with morphs"):
        gold(tmp_path, f"{header}{row}\ncups,cup s\nundo,un do\n")


def test_a_first_word_that_names_a_column_is_kept(tmp_path):
    assert list(gold(tmp_path, "word\tword\nforms\tform-s\n")) == ["word", "forms"]


def test_a_phrase_is_left_out_for_its_space(tmp_path):
    with pytest.warns(UserWarning, match=r"1 row with a space in the word .* line 1"):
        found = read_segmentations(save(tmp_path, "tea cups\ttea cup-s\ncups\tcup-s\n"))
    assert list(found) == ["cups"]


def test_an_endless_word_is_counted_before_it_is_normalised(tmp_path):
    word = "a" + "\u0301\u0323" * 200_000
    with pytest.warns(UserWarning, match="1 word of more than 200 characters"):
        assert list(read_segmentations(save(tmp_path, f"{word}\t{word}\nas\ta s\n"))) == ["as"]


@pytest.mark.parametrize(
    "flags", [[], ["--separator", "-"], ["--separator", "@@ "], ["--to", "flatcat"]]
)
def test_what_segment_prints_of_a_list_is_read_back(run, tmp_path, flags):
    mf.save(mf.learn_all(mf.initial(), [mf.Analysis(each[0]) for each in GOLD.values()]), "m")
    assert gold(tmp_path, run("segment", "m", *flags, stdin="\n".join(GOLD)).stdout) == GOLD


def test_a_suggestion_that_looks_like_a_formula_stays_text(run):
    mf.save(mf.learn_all(mf.initial(), ["=sum", "=sums"]), "m")
    printed = run("suggest", "m").stdout
    assert all(cell.startswith("'=") for row in printed.splitlines() for cell in row.split("\t"))
    assert {each.word for each in supplied_lessons(stream(printed), mf.Spelling())} <= {
        "=sum",
        "=sums",
    }

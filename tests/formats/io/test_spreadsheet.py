import pytest

from morphfn.formats.io.spreadsheet import csv_text, guarded, unguarded


@pytest.mark.parametrize("text", ["=1+1", "-ing", "+s", "@home", " =1", "\tx", "\rx", "＝1", "'=1"])
def test_a_formula_is_guarded_and_comes_back(text):
    assert guarded(text) == "'" + text
    assert unguarded(guarded(text)) == text


@pytest.mark.parametrize("text", ["", "walk", "well-fed", "'s", "a=b"])
def test_other_text_is_left_alone(text):
    assert guarded(text) == unguarded(text) == text


def test_only_strings_are_guarded():
    rows = [["-ing", -3, None], ['a,"b"', 0.5, "x\ry"]]
    assert csv_text(["=morph", "n", "note"], rows) == (
        '\'=morph,n,note\r\n\'-ing,-3,\r\n"a,""b""",0.5,"x\ry"\r\n'
    )

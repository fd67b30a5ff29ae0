"""A partly glossed text is taught, and goes back with guesses where nobody has analysed."""

import csv
import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import morphfn as mf
from morphfn.formats.interlinear.notation import typed_parse
from morphfn.formats.interlinear.passages import Answer
from morphfn.formats.interlinear.texts import read_text
from morphfn.learner.state import taught_of
from tests.formats.interlinear.test_lessons import flex, items, shown

STORY = """\\ref 1
\\tx tómes    sal    püras
\\mb tómi -s  sal -Ø püra -s
\\ge dog   -PL run -3  cat   -PL
\\ft Dogs run, cats.

\\ref 2
\\tx Püras, tómes sal!
\\ft Cats, dogs run!
"""


@pytest.fixture
def printed(run):
    Path("story").write_text(STORY, "utf-8")
    assert run("learn", "story", "--segmented", "story", "-o", "m").exit_code == 0

    def segment(*flags, text=None):
        result = run("segment", "m", *flags, stdin=text)
        assert result.exit_code == 0, result.stderr
        return result.stdout

    return segment


def starts(line):
    """The offset in bytes of each token of a field."""
    return [each.start() for each in re.finditer(rb"\S+", line.split(" ", 1)[1].encode())]


def test_guesses_start_under_their_words_and_only_padding_changes(printed):
    lines = printed("story", "--to", "toolbox").splitlines()
    assert lines[:7] + lines[-1:] == [*STORY.splitlines()[:7], "\\ft Cats, dogs run!"]
    text, morphs, glosses, sure = lines[7:11]
    assert text.split() == ["\\tx", "Püras,", "tómes", "sal!"]
    assert morphs.split() == ["\\mb_guess", "püra", "-s", "tómi", "-s", "sal", "-Ø"]
    assert glosses.split() == ["\\ge_guess", "cat", "-PL", "dog", "-PL", "run", "-3"]
    assert starts(text) == starts(morphs)[::2] == starts(sure)
    assert starts(morphs) == starts(glosses)


def test_any_line_in_columns_stays_in_them_and_a_tie_is_no_padding(printed):
    content = "\\ref 1\n\\tx sal    tómes\xa0!\n\\zz sa:l:: to\xa0mes\n\\nt a b\n"
    text, own, morphs, *_, note = printed("--to", "toolbox", text=content).splitlines()[1:]
    assert [re.sub(" +", " ", each) for each in (text, own, note)] == [
        *["\\tx sal tómes\xa0 !", "\\zz sa:l:: to\xa0 mes", "\\nt a b"]
    ]
    assert starts(text)[1] == starts(own)[1] == starts(morphs)[2]


def test_a_half_analysed_line_gains_only_what_it_lacks_and_can_be_checked(printed):
    half = "\\ref 1\n\\tx tómes sal\n\\mb to-mes ***\n\\ge my-own ***\n"
    written = printed("--to", "toolbox", text=half)
    assert [each.split()[1:] for each in written.splitlines()[2:6]] == [
        *[["to-mes", "***"], ["my-own", "***"], ["*", "sal-Ø"], ["*", "run-3"]]
    ]
    assert shown(written) == "tómes:to-mes:my-own"
    assert shown(written.replace("_guess", "")) == "tómes:to-mes:my-own sal:sal-Ø:run-3"


def test_a_new_files_guesses_count_only_once_the_note_is_gone(printed):
    written = printed("--to", "toolbox", text="sal\ntómes\n")
    with pytest.raises(mf.InputError, match="Guesses count once"):
        shown(written)
    assert shown(written.replace("\\nt The morphs are", "\\nt Checked", 1)) == "sal:sal-Ø:run-3"


@pytest.mark.parametrize("format", ["toolbox", "flextext", "eaf"])
def test_a_transcription_comes_back_character_for_character(printed, format):
    line = "Sal and/or U.S.A.—püras,tómes <b> &c."
    Path("out").write_text(printed("--to", format, text=line), "utf-8")
    assert [each.text for each in read_text("out", mf.Spelling()).passages] == [line]


def test_a_correction_replaces_the_cells_of_its_word_alone(tmp_path):
    (tmp_path / "story").write_text(STORY.replace("\\ft", "\\ps n -n v -v n -n\n\\ft", 1), "utf-8")
    answer = Answer(typed_parse("sal", "sal", "walk"), is_accepted=True)
    text = read_text(tmp_path / "story", mf.Spelling())
    written = text.written(lambda p: [answer if w == "sal" else None for w in p.sentence.words])
    assert [" ".join(each.split()) for each in written.splitlines() if each[1:3] != "ft"][2:] == [
        *["\\mb tómi -s sal püra -s", "\\ge dog -PL walk cat -PL", "\\ps n -n * n -n", ""],
        *["\\ref 2", "\\tx Püras, tómes sal!", "\\mb * * sal", "\\ge * * walk"],
    ]


def test_a_proposed_gloss_is_marked(tmp_path):
    (tmp_path / "text").write_text("zu\n", "utf-8")
    guess = Answer(mf.Parse("zu", [mf.Morpheme("zu", gloss="goat", is_proposed=True)], 0.25))
    written = read_text(tmp_path / "text", mf.Spelling()).written(lambda passage: [guess])
    assert "\\ge goat?\n\\conf_guess 0.25\n" in written


STEM = items(txt="tom", cf="tomi", hn="2") + items("pt", gls="cão", msa="n")
ENDING = items(txt="-e", cf="-e") + items("pt", gls="LOC", msa="n:case")
MORPHS = f'<morph type="root">{STEM}</morph><morph type="suffix">{ENDING}</morph>'
OWN = items("pt", gls="lá", pos="n")
FLEX = flex(
    f"<word>{items(txt='tome')}<morphemes>{MORPHS}</morphemes>{OWN}</word>",
    f"<word>{items(txt='Tome')}</word>",
    f"<word>{items(txt='tome')}{items('pt', gls='meu')}</word>",
)


def contents(word):
    return [(each.get("type"), each.get("lang"), (each.text or "").strip()) for each in word.iter()]


def test_flex_gets_all_that_links_a_morph_and_keeps_a_persons_gloss(run):
    Path("text").write_text(FLEX.replace("meu", "lá"), "utf-8")
    Path("taught").write_text(FLEX.replace(items("pt", gls="meu"), ""), "utf-8")
    run("learn", "--segmented", "taught", "-o", "m")
    result = run("segment", "m", "text", "--to", "flextext")
    own, guessed, glossed = ElementTree.fromstring(result.stdout).iter("word")
    assert contents(guessed)[2:] == contents(own)[2:]
    assert {each.get("analysisStatus") for each in guessed[1:]} == {"guess"}
    assert glossed.find("morphemes") is None
    assert "FLEx will pass over 1 guess" in result.stderr

    approved = run("segment", "m", "--to", "flextext", "--approve", "0.1", stdin=result.stdout)
    guessed = list(ElementTree.fromstring(approved.stdout).iter("word"))[1]
    assert [each.get("analysisStatus") for each in guessed[1:]] == ["humanApproved", None, None]
    assert "FLEx will pass over" not in approved.stderr
    assert shown(approved.stdout) == shown(Path("text").read_text("utf-8"))


def test_a_persons_work_goes_into_another_format_as_approved(printed):
    written = printed("story", "--to", "flextext", "--writing-systems", "xx,pt")
    statuses = [
        each.get("analysisStatus") for each in ElementTree.fromstring(written).iter("morphemes")
    ]
    assert statuses == ["humanApproved"] * 3 + ["guess"] * 3
    assert set(re.findall('lang="(.*?)"', written)) == {"xx", "pt"}
    assert shown(written) == shown(STORY)


def test_an_answer_is_a_persons_work_but_another_texts_equal_sentence_is_not(run, printed):
    def written():
        return printed("--to", "toolbox", text="\\tx tómes sal püras\n\\ft Dogs run, cats.\n")

    assert written().split().count("\\mb_guess") == 1
    assert "\\mb " not in written()
    rows = "word,morphemes,glosses,sentence,translation\n"
    rows += 'sal,sal,walk,tómes sal püras,"Dogs run, cats."\n'
    run("learn", "--from", "m", "--segmented", "-", "-o", "m", stdin=rows)
    assert shown(written()) == "sal:sal:walk"


def test_the_morphemes_go_out_with_their_variants_and_come_back(run, printed):
    Path("more").write_text("zuzu\n", "utf-8")
    for name in ("out.csv", "out.lift"):
        assert run("export", "m", "more", "-o", name).exit_code == 0
        back = shown(Path(name).read_text("utf-8-sig")).split()
        assert {"tóme:tómi:dog", "s:s:PL"} < set(back)
        assert "zuzu" not in str(back)
    rows = list(csv.reader(Path("out.csv").read_text("utf-8-sig").splitlines()))
    assert rows[1] == ["'-s", "suffix", "", "PL", "", "", "2", "taught"]
    assert rows[-1][::7] == ["zuzu", "guess"]
    entries = ElementTree.parse("out.lift").iter("entry")
    assert ["tómi", "tóme", "dog"] in [
        [text.text for text in each.iter("text")] for each in entries
    ]


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ([], "Tómi+s, sal+Ø\n"),
        (["--tsv"], "Tómes\tTómi s\nsal\tsal Ø\n"),
        (["--to", "sigmorphon"], "Tómes\tTómi @@s\nsal\tsal @@Ø\n"),
        (["--to", "flatcat"], "1 Tómi/STM + s/SUF\n1 sal/STM + Ø/SUF\n"),
        (
            ["--to", "morpho-challenge-gold"],
            "Tómes\tTóme:Tómi_stem s:s_s\nsal\tsal:sal_stem ~:Ø_s\n",
        ),
        (["--to", "interlinear"], "Tómes,  sal\ntómi-s  sal-Ø\ndog-PL  run-3\n"),
    ],
)
def test_morphemes_stand_for_cuts_in_every_format(printed, flags, expected):
    assert printed("--morphemes", "--format", "text", *flags, text="Tómes, sal\n") == expected


def test_json_gains_the_morphemes_with_their_places(printed):
    (word,) = json.loads(printed("--morphemes", "--json", text="- tómes"))["words"]
    assert (word["parse"], word["gloss"], word["glosses"]) == ("tómi-s", "dog-PL", ["dog", "PL"])
    assert [each["spans"] for each in word["morphemes"]] == [[[2, 6]], [[6, 7]]]


def test_each_file_of_glosses_counts(run):
    run("learn", "-", "-o", "m", stdin="ab cd")
    Path("one").write_text("\\t ab\n\\m a-b\n\\g go-PL\n", "utf-8")
    Path("two").write_text("cd\tdog\n", "utf-8")
    result = run("segment", "m", "--glosses", "one", "--glosses", "two", stdin="ab cd.")
    assert result.stdout.split()[-2:] == ["go-PL", "dog"]


def taught(word):
    return [each.glosses for each in taught_of(mf.load("m")).parses_of(word)]


def test_files_taught_together_add_up_and_a_corrected_one_replaces(run):
    for name, gloss in (("one", "go"), ("two", "run"), ("mended", "walk")):
        Path(name).write_text(f"\\t sal\n\\m sal\n\\g {gloss}\n", "utf-8")
    run("learn", "--segmented", "one", "--segmented", "two", "-o", "m")
    assert taught("sal") == ["run", "go"]
    run("learn", "--from", "m", "--segmented", "mended", "-o", "m")
    assert taught("sal") == ["walk", "run"]


@pytest.mark.parametrize(
    "named", ["tómes", "tómes tómi-s", "tómes tómi-s dog-PL", "sheet", "story"]
)
def test_an_analysis_can_be_withdrawn(run, printed, named):
    Path("sheet").write_text("tómes\ttómi s\n", "utf-8")
    assert run("learn", "--from", "m", "--withdraw", named, "-o", "m").exit_code == 0
    assert (taught("tómes"), taught("sal")) == ([], ["run-3"] * (named != "story"))
    again = run("learn", "--from", "m", "--withdraw", named, "-o", "m")
    assert (again.exit_code, "holds no such analysis" in again.stderr) == (2, True)

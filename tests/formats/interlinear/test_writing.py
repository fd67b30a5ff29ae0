"""What `segment` writes, as independent readers see it."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import morphfn as mf
from tests.formats.interlinear.samples import CHAT, EAF, FLEXTEXT, LIFT, TEXTS, TOOLBOX
from tests.formats.resaving import read

WORDS = [
    mf.Analysis(("tomi", "ka"), ("stem", "suffix")),
    mf.Analysis(("pura", "ka"), ("stem", "suffix")),
    mf.Analysis(("ne", "sal"), ("prefix", "stem")),
    mf.Analysis(("猫", "ka"), ("stem", "suffix")),
    mf.Analysis(("sal",)),
    mf.Analysis(("q\u0303a",)),
]
TEXT = "Tomika nesal.\nPuraka <&> sal!\n"
INPUTS = {**TEXTS, "chat": CHAT}


@pytest.fixture
def segment(run):
    mf.save(mf.learn_all(mf.initial(), WORDS), "m")
    Path("lexicon").write_text(LIFT, "utf-8")

    def printed(content, *flags):
        Path("input").write_bytes(content.encode())
        result = run("segment", "m", "input", *flags)
        assert result.exit_code == 0, result.stderr
        assert Path("input").read_bytes() == content.encode()
        Path("output").write_bytes(result.stdout_bytes)
        return result.stdout_bytes.decode()

    return printed


def test_wide_and_combining_characters_line_up(segment):
    assert segment("猫ka q\u0303a, nesal.\n", "--to", "interlinear").splitlines() == [
        "猫ka   q\u0303a,  nesal.",
        "猫-ka  q\u0303a   ne-sal",
    ]


@pytest.mark.parametrize(
    "glosses",
    [
        *TEXTS.values(),
        LIFT,
        "Gloss,Morph\nPL,-ka\n3,ne-\nrun,sal\n",
        "ka\tPL\nne\t3\nsal\trun",
    ],
    ids=range(6),
)
def test_glosses_come_from_a_text_a_lexicon_or_a_table(segment, glosses):
    Path("glosses").write_text(glosses, "utf-8")
    printed = segment("Puraka nesal\n", "--to", "interlinear", "--glosses", "glosses")
    assert printed.splitlines()[2].split() == ["?-PL", "3-run"]


def test_a_morphs_gloss_in_the_same_word_outranks_its_commonest(segment):
    text = "\\t tomika tomika puraka\n\\m tomi-ka tomi-ka pura-ka\n\\g dog-PL dog-PL cat-DIM\n"
    Path("glosses").write_text(text, "utf-8")
    printed = segment("puraka 猫ka\n", "--glosses", "glosses")
    assert printed.splitlines()[2].split() == ["cat-DIM", "?-PL"]


def test_a_known_words_glosses_are_shared_among_cuts_at_a_threshold(segment):
    text = "\\t tomika puraka\n\\m tomi-k-a puraka\n\\g dog-PL-ERG kitten\n"
    Path("glosses").write_text(text, "utf-8")
    printed = segment("tomika puraka\n", "--glosses", "glosses", "--threshold", "0.5")
    assert printed.splitlines()[2].split() == ["dog-PL.ERG", "kitten-?"]


def test_the_inputs_tier_is_not_asked_of_the_glosses(segment):
    assert "dog-PL" in segment(EAF, "--tier", "*-tx", "--glosses", "lexicon")


def test_json_has_a_line_for_each_line(segment):
    first, blank, last = map(json.loads, segment("2 Tomika!\r\n\r\nsal", "--json").splitlines())
    assert first["words"] == [
        {
            **{"word": "Tomika", "start": 2, "end": 8, "morphs": ["Tomi", "ka"]},
            **{"spans": [[2, 6], [6, 8]], "roles": ["stem", "suffix"], "confidences": [1.0]},
        }
    ]
    assert (blank["words"], last["line"], last["text"]) == ([], 3, "sal")


@pytest.mark.parametrize("end", ["\n", "\r\n"], ids=["lf", "crlf"])
@pytest.mark.parametrize("format", INPUTS)
def test_all_that_was_in_the_file_stays(segment, tmp_path, format, end):
    content = INPUTS[format].replace("\n", end)
    once = segment(content, "--to", format, "--glosses", "lexicon")
    rest = iter(once)
    assert all(character in rest for character in content.replace("<words/>", ""))
    assert read(tmp_path, once) == read(tmp_path, content)
    assert set(re.findall(r"\r?\n", once)) == {end}


@pytest.mark.parametrize("is_new", [False, True])
@pytest.mark.parametrize("format", INPUTS)
def test_a_new_run_replaces_the_old_guesses(segment, format, is_new):
    content = TEXT if is_new else INPUTS[format]
    cuts = segment(content, "--to", format)
    again = segment(segment(content, "--to", format, "--glosses", "lexicon"), "--to", format)
    assert [again.count(each) for each in ("Pura", "PL")] == [cuts.count(e) for e in ("Pura", "PL")]
    assert segment(again, "--to", format) == again


@pytest.mark.parametrize("format", TEXTS)
def test_our_guesses_are_not_taken_for_a_persons_work(segment, format):
    segment(TEXTS[format], "--to", format)
    assert list(mf.formats.read_segmentations("output", tell=print)) == ["Tomika", "nesal"]


def test_a_guess_counts_once_its_marker_is_renamed(segment):
    Path("checked").write_text(segment(TOOLBOX, "--to", "toolbox").replace("_guess", ""), "utf-8")
    assert mf.formats.read_segmentations("checked", tell=print)["Puraka"] == (("Pura", "ka"),)


@pytest.mark.parametrize("format", INPUTS)
def test_a_new_file_holds_the_same_speech(segment, tmp_path, format):
    assert read(tmp_path, segment(TEXT, "--to", format)) == "Tomika nesal | Puraka sal |"


@pytest.mark.parametrize(("content", "tier"), [(EAF, "Ben-tx"), (TEXT, "transcription")], ids="ab")
def test_pympi_reads_our_tiers(segment, content, tier):
    from pympi import Eaf

    segment(content, "--to", "eaf", "--glosses", "lexicon")
    file = Eaf("output", suppress_version_warning=True)

    def values(level):
        return [each[1] for each in file.tiers[f"guess-{level}-{tier}"][1].values()][-3:]

    assert (values("morphs"), values("glosses")[1:]) == (["pura", "-ka", "sal"], ["PL", "run"])
    ids = re.findall(r'ANNOTATION_ID="(.*?)"', Path("output").read_text("utf-8"))
    assert len(ids) == len(set(ids))


@pytest.mark.parametrize(
    ("content", "marker", "line"),
    [(TOOLBOX, "mb_guess", "Pura -ka sal"), (TEXT, "mb", "Tomi -ka ne- sal Pura -ka <&> sal")],
    ids="ab",
)
def test_nltk_reads_our_fields(segment, content, marker, line):
    from nltk.toolbox import StandardFormat

    file = StandardFormat()
    file.open_string(segment(content, "--to", "toolbox"))
    assert " ".join(text for name, text in file.fields() if name == marker).split() == line.split()


@pytest.mark.parametrize("content", [CHAT, TEXT], ids="ab")
def test_pylangacq_reads_our_tier(segment, content):
    from pylangacq import CHAT as Transcript  # noqa: N811

    chat = Transcript.from_strs([segment(content, "--to", "chat")], parallel=False, strict=False)
    found = [each.tiers["%xseg"] for each in chat.utterances() if each.participant]
    assert found == ["Tomi-ka ne-sal", "Pura-ka sal"]


def test_flex_keeps_its_analyses_and_marks_ours(segment):
    root = ElementTree.fromstring(segment(FLEXTEXT.replace("tomi<", "to<"), "--to", "flextext"))
    found = [
        (each.get("analysisStatus"), [morph.findtext("item") for morph in each])
        for each in root.iter("morphemes")
    ]
    assert found == [
        *[(None, ["to", "-ka"]), (None, ["ne-", "sal"])],
        *[("guess", ["Pura", "-ka"]), ("guess", ["sal"])],
    ]


@pytest.mark.parametrize("format", ["flextext", "eaf"])
def test_a_damaged_file_prints_nothing(segment, run, format):
    result = run("segment", "m", "--to", format, stdin=TEXTS[format][:-15])
    assert (result.exit_code, result.stdout) == (2, "")
    assert "the XML is damaged" in result.stderr


def test_the_output_may_not_be_added_to_the_input(segment, shell):
    segment(TOOLBOX)
    assert (
        "the output goes to the input"
        in shell("morphfn segment m input --to toolbox >>input").stderr
    )
    assert Path("input").read_text("utf-8") == TOOLBOX


def test_plain_segmenting_loads_no_field_reader_or_writer(segment, shell):
    loaded = shell("echo sal | python -X importtime -m morphfn segment m").stderr
    assert "morphfn.cli" in loaded
    assert not re.search(r"interlinear\.(words|readers|writers)|sqlite|xml\.etree", loaded)

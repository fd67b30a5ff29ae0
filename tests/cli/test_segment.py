import os
import subprocess
import sys
from pathlib import Path
from select import select

import pytest

import morphfn as mf
from morphfn.formats import read_segmentations, segment_text
from morphfn.formats.segmentations import segmented_text
from morphfn.formats.segmentations.writers import WRITERS
from tests.conftest import ROOT

KNOWN = [
    mf.Analysis(("un", "kind"), ("prefix", "stem")),
    mf.Analysis(("cat", "s")),
    mf.Analysis(("accent", "s", "'")),
    mf.Analysis(("çaba", "mız")),
    mf.Analysis(("t7a", "t")),
    mf.Analysis(("go",)),
]
STATE = mf.learn_all(mf.initial(), KNOWN)


@pytest.fixture
def segment(run):
    mf.save(STATE, "m")

    def segment(stdin, *flags):
        result = run("segment", "m", *flags, stdin=stdin)
        assert result.exit_code == 0, result.stderr
        return result.stdout_bytes.decode()

    return segment


@pytest.mark.parametrize(
    ("text", "flags", "cut"),
    [
        ("  UNKIND Cats,\t2 go!\r\n\r\n…cats", [], "  UN+KIND Cat+s,\t2 go!\r\n\r\n…cat+s"),
        ("go 1+1 \\+ \\ cats\n", [], "go 1\\+1 \\\\\\+ \\ cat+s\n"),
        ("cats @@ go+ go\n", ["--separator", "@@ "], "cat@@ s \\@@ go+ go\n"),
        ("accents'\n\n cats\n", [], "accent+s+'\n\n cat+s\n"),
        ("12;accents'\n3;cats\n", [], "12;accent+s+'\n3;cat+s\n"),
        ("12 + 30\n", [], "12 \\+ 30\n"),
        ("Unkind/jj cats/cats ./.\n", [], "Un+kind/jj cat+s/cats ./.\n"),
        ("", [], ""),
    ],
)
def test_all_but_the_cuts_stays_and_join_gives_the_input(run, segment, text, flags, cut):
    assert segment(text, *flags) == cut
    assert run("join", *flags, stdin=cut).stdout_bytes.decode() == text


def test_escaping_can_be_turned_off(segment):
    assert segment("unkind cats", "--separator", " ", "--no-escape") == "un kind cat s"


def test_tsv_has_a_line_for_each_word_in_order(segment):
    long = "x" * 300
    expected = f"Cats\tCat s\naccents'\taccent s '\n{long}\t{long}\nCats\tCat s\n"
    assert segment(f"Cats\naccents'\n{long}\nCats\n", "--tsv") == expected
    assert segment("Go, 2 cats, go!", "--tsv") == "Go\tGo\ncats\tcat s\ngo\tgo\n"


def test_marked_up_files_give_their_words(segment):
    assert segment("@Begin\n*MOT:\tUnkind cats .\n*MOT:\tgo !\n") == "Un+kind cat+s\ngo\n"
    assert segment("cats\tca ts\ngo\tgo\n") == "cat+s\ngo\n"
    assert segment("CabamIz\tCabam:x Iz:+y\n", "--tsv") == "CabamIz\tCaba mIz\n"


def test_the_files_of_a_folder_stay_apart(segment):
    Path("texts").mkdir()
    Path("texts/a").write_text("go cats")
    Path("texts/b").write_text("go go\n")
    assert segment(None, "texts") == "go cat+s\ngo go\n"


def test_the_models_word_characters_are_used(run):
    Path("known").write_text("t7at\tt7a t\n")
    run("learn", "--segmented", "known", "--word-characters", "7", "-o", "m")
    assert run("segment", "m", stdin="t7at, t7at 77").stdout == "t7a+t, t7a+t 77"


@pytest.mark.parametrize(
    ("writer", "written"),
    [
        ("morfessor", "5 un + kind\n1 go\n"),
        ("flatcat", "5 un/PRE + kind/STM\n1 go/STM\n"),
        ("morpho-challenge", "unkind\tun kind\ngo\tgo\n"),
        ("morpho-challenge-gold", "unkind\tun:un_p kind:kind_stem\ngo\tgo:go_stem\n"),
        ("sigmorphon", "unkind\tun @@kind\ngo\tgo\nunkind\tun @@kind\n"),
    ],
)
def test_each_writer(segment, writer, written):
    assert segment("3 unkind\n1 go\n2 unkind\n", "--to", writer) == written


@pytest.mark.parametrize("writer", WRITERS)
def test_what_is_written_is_detected_and_read_back(segment, writer):
    Path("out").write_text(segment("go\nçabamız\n", "--to", writer), "utf-8")
    assert read_segmentations("out") == {"go": (("go",),), "çabamız": (("çaba", "mız"),)}


def test_the_real_morfessor_loads_the_model_and_the_annotations(segment):
    import morfessor

    files, model = morfessor.MorfessorIO(encoding="utf-8"), morfessor.BaselineModel()
    Path("model").write_text(segment("3 çabamız\n2 cats\n", "--to", "morfessor"), "utf-8")
    Path("annotations").write_text(segment("cats\n", "--tsv"), "utf-8")
    model.load_segmentations(files.read_segmentation_file("model"))
    assert (model.segment("çabamız"), model.tokens) == (["çaba", "mız"], 10)
    assert files.read_annotations_file("annotations") == {"cats": [["cat", "s"]]}
    files.write_segmentation_file("theirs", model.get_segmentations())
    assert read_segmentations("theirs") == read_segmentations("model")


def test_the_real_morphoeval_scores_the_results(segment):
    from morphoeval import AnalysisSet, bpr

    ours = segment("unkind cats, cats", "--to", "morpho-challenge").splitlines()
    gold = AnalysisSet.from_file(["unkind\tun kin d", "cats\tcat s"])
    assert bpr(gold, AnalysisSet.from_file(ours)) == (1, 0.75)


def test_the_library_gives_offsets_and_cuts_a_repeated_word_once(monkeypatch):
    asked = []
    monkeypatch.setattr(
        segmented_text, "segment", lambda *given: asked.append(given[1]) or mf.segment(*given)
    )
    spans = [word.spans for word in segment_text(STATE, "cats, go cats")]
    assert spans == [((0, 3), (3, 4)), ((6, 8),), ((9, 12), (12, 13))]
    assert asked == ["cats", "go"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["m", "empty"], "empty: it is empty"),
        (["m", "m"], "this is a morphfn model"),
        (["cut"], "cut: the model is truncated"),
        (["m", "--at", "99"], "no step 99"),
        (["m", "--separator", ""], "the separator '' must be"),
        (["m", "--tsv", "--to", "morfessor"], "either --tsv or --to"),
    ],
)
def test_bad_input_exits_with_2(run, segment, words, message):
    Path("empty").touch()
    Path("cut").write_bytes(Path("m").read_bytes()[:-1])
    result = run("segment", *words, stdin="cats")
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_the_format_is_said(run, segment):
    assert run("segment", "m", stdin="cats").stderr == "Reading standard input as a word list.\n"


def test_endless_input_is_streamed_as_utf8_and_a_closed_pipe_is_silent(segment, shell):
    ascii_locale = "LC_ALL=C PYTHONUTF8=0 PYTHONCOERCECLOCALE=0"
    result = shell(f"{ascii_locale} morphfn segment m < <(yes çabamız cats) | head -1")
    assert (result.returncode, result.stdout, result.stderr) == (0, "çaba+mız cat+s\n", "")


@pytest.mark.parametrize(
    ("flags", "answer"), [(["text"], b"cat+s\n"), (["words", "--tsv"], b"cats\tcat s\n")]
)
def test_with_a_named_format_each_line_is_answered_at_once(segment, flags, answer):
    with subprocess.Popen(
        [sys.executable, "-m", "morphfn", "segment", "m", "--format", *flags],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        bufsize=0,
    ) as process:
        for _ in range(2):
            process.stdin.write(b"cats\n")
            assert select([process.stdout], [], [], 60)[0]
            assert process.stdout.readline() == answer

import pytest

from morphfn import InputError
from morphfn.formats.paradigm_files import read_paradigms

CONLLU = "".join(
    f"1\t{each}\t_\t_\t_\t_\t_\t_\t_\n" for each in ("go\tgo", "went\tgo", ".\t.", "ox\tox")
)


@pytest.fixture
def read(tmp_path):
    def reading(text):
        (tmp_path / "gold").write_bytes(text.encode())
        return read_paradigms(tmp_path / "gold")

    return reading


@pytest.mark.parametrize(
    "text",
    [
        "go\nwent\n\nox\n",
        '\ufeff# lemmas\r\n"go",,\r\nwent ,,\r\n,,\r\n\r\nox,,',
        "go\tgo\nwent\tgo\nox\tox\n",
        "go\tgo\ngo\twent\n\nox\tox\n",
        "My lemmas\nid;Lemma;Word\n1;go;go\n2;go;went\n3;ox;ox\n",
        "go\tgo\tV;NFIN\ngo\twent\tV;PST\nox\tox\tN;SG\n",
        "# sent_id = 1\n" + CONLLU,
    ],
)
def test_each_layout_gives_the_same_paradigms(read, text):
    assert read(text) == [["go", "went"], ["ox"]]


def test_a_lemma_is_the_same_however_its_accents_are_typed(read):
    assert read("ädla\tädel\nädelt\ta\u0308del\n") == [["ädla", "ädelt"]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n", "holds no paradigm"),
        ("go\nwent\n", "one list of words"),
        ("walked\twalk ed\nwalks\twalk s\n", "segmentations, not paradigms"),
        ("go\tgo\nwent\ngoes\tgo\nox\tox\n", "line 2: a form or its lemma is missing"),
        ("1,go,go\n2,went,go\n", "line 1: it is not clear which columns"),
    ],
)
def test_bad_files_are_explained(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_an_endless_token_is_passed_over_before_it_is_composed(tmp_path):
    endless, told = "o" + "\u0300\u0324" * 5000, []
    (tmp_path / "gold").write_text(f"ox\noxen\n{endless}\n\ngo\nwent\n", "utf-8")
    assert read_paradigms(tmp_path / "gold", tell=told.append) == [["ox", "oxen"], ["go", "went"]]
    assert "passed over 1 word" in told[-1]


def test_a_form_of_several_words_is_left_out_and_counted(tmp_path):
    rows = ["go\twent\tV;PST", "go\twill go\tV;FUT", "be\twill be\tV;FUT", "go\tgoes\tV;PRS"]
    (tmp_path / "gold").write_text("\n".join(rows))
    told = []
    assert read_paradigms(tmp_path / "gold", tell=told.append) == [["went", "goes"]]
    assert "left out 2 forms of more than one word" in told[-1]


def test_unimorph_may_have_a_column_of_morphs(read):
    assert read("ox\toxen\tN;PL\tox|en\nox\tox\tN;SG\tox\n") == [["oxen", "ox"]]


def test_conllu_plus_names_its_columns(read):
    rows = "1\tV\tgo\twent\n2-3\t_\tgo\tgonna\n2\tV\tgo\tgoes\n"
    assert read(f"# global.columns = ID UPOS LEMMA FORM\n{rows}") == [["went", "goes"]]
    with pytest.raises(InputError, match="lacks FORM or LEMMA"):
        read(f"# global.columns = ID UPOS XPOS FORM\n{rows}")

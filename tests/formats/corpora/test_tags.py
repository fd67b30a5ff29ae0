import pytest

from morphfn import InputError
from morphfn.formats.corpora.tags import read_tag_map, read_tagged

CONLLU = """# text = Don't go.
1-2\tDon't\t_\t_
1\tDo\tdo\tAUX
2\tn't\tnot\tPART
2.1\tyou\tyou\tPRON
3\tgo\tgo\tVERB
4\t.\t.\tPUNCT

1\tCafé\tcafé\tNOUN
"""


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8"):
        (tmp_path / "gold").write_bytes(text.encode(encoding))
        return tmp_path / "gold"

    return save


def test_slashed_text_loses_its_punctuation_and_numerals(saved):
    path = saved("# a note\nMr./np and/or/cc 1/2/cd ./.\n\n''/''\nGo/vb\n")
    assert read_tagged(path) == [[("Mr.", "np"), ("and/or", "cc")], [("Go", "vb")]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_contraction_is_one_word_with_its_first_parts_tag(saved, encoding, end):
    sentences = read_tagged(saved(CONLLU.replace("\n", end), encoding))
    assert sentences == [[("Don't", "AUX"), ("go", "VERB")], [("Café", "NOUN")]]


def test_a_word_without_a_tag_is_left_out(saved):
    assert read_tagged(saved("1\ta\ta\t_\n2\tb\tb\tX\n")) == [[("b", "X")]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a/D\nb/N c\n", "line 2: 'c' is not a word with a tag"),
        ("a/\n", "line 1"),
        ("1\ta\ta\tX\nx\tb\tb\tX\n", "line 2: .* is not a CoNLL-U row"),
        ("1\ta\n", "line 1: .* is not a CoNLL-U row"),
        ("1\ta\ta\t_\n", "no tagged word"),
        ("", "no tagged word"),
    ],
)
def test_a_bad_file_is_refused_by_line(saved, text, message):
    with pytest.raises(InputError, match=message):
        read_tagged(saved(text))


@pytest.mark.parametrize(
    "text",
    [
        "NN\tNOUN\ta remark\n,\t.\n",
        "# my map\nNN NOUN\n\n, .\n",
        'NN,NOUN\n",",.\n',
        "NN; NOUN\n;;\n,;.\n",
    ],
)
def test_a_tag_map_as_people_save_it(saved, text):
    assert read_tag_map(saved(text)) == {"NN": "NOUN", ",": "."}


@pytest.mark.parametrize(
    ("text", "message"), [("NN\n", "line 1"), ("A B\nA C\n", "line 2: .* both"), ("", "no tag")]
)
def test_a_bad_tag_map_is_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        read_tag_map(saved(text))

import re
from pathlib import Path
from unicodedata import normalize

import pytest

import morphfn as mf
from morphfn.formats import read_segmentations
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.segmentations.lessons import supplied_lessons
from morphfn.formats.segmentations.supplied import supplied_affixes
from tests.formats.resaving import read, save

CLEAN = {"unkind": (("un", "kind"),), "käsi": (("käsi",),), "tie-ons": (("tie", "-", "on", "s"),)}
FILES = [
    "unkind\tun kind\nkäsi\tkäsi\ntie-ons\ttie - on s\n",
    normalize("NFD", "# gold\r\nunkind\tun  kind \r\n\r\nkäsi\tkäsi\r\ntie-ons\ttie - on s"),
    "unkind un kind\nkäsi käsi\ntie-ons tie - on s\n",
    "Gold set;\n;\nmorphs;word;note\nun kind;unkind;x\nkäsi;käsi;\ntie - on s;tie-ons;\n;;\n",
    '"word","analysis"\n"unkind","un kind"\n"käsi","käsi"\n"tie-ons","tie - on s"\n',
    "unkind:un-kind\nkäsi:käsi\ntie-ons:tie-on-s\n",
    "3 un + kind\n1 käsi\n1 tie + - + on + s\n",
    "un + kind\nkäsi\ntie + - + on + s\n",
    "3 un/PRE + kind/STM\n1 käsi/STM\n1 tie/STM + -/ZZZ + on/STM + s/SUF\n",
    "unkind un/PRE kind/STM\nkäsi käsi/STM\ntie-ons tie/STM -/ZZZ on/STM s/SUF\n",
    "unkind\tun:un_p kind:kind_A\nkäsi\tkäsi:käsi_N ~:+NOM\ntie-ons\ttie:tie_V -:~ on:on_P s:+PL\n",
    "unkind\tun @@kind\t010\nkäsi\tkäsi\t000\ntie-ons\ttie @@- @@on @@s\t101\n",
]


def gold(folder, content, **settings):
    return read_segmentations(save(folder, content), **settings)


def stream(text):
    return TextStream("mine.txt", [text], Notes())


@pytest.mark.parametrize("content", FILES)
def test_every_format_gives_the_same_gold(tmp_path, content):
    assert gold(tmp_path, content) == CLEAN


@pytest.mark.parametrize("content", FILES)
def test_no_segmentation_file_is_silently_a_corpus(tmp_path, content):
    with pytest.raises(mf.InputError, match=r"segmentation file .*--segmented.*--format text"):
        read(tmp_path, content)


def test_a_segmentation_files_words_are_learned_on_request(tmp_path):
    assert read(tmp_path, FILES[0], format="segmentations") == "unkind käsi tie-ons"


@pytest.mark.parametrize("uncut", [150, 2000])
def test_a_model_with_few_cuts_is_not_a_word_list(tmp_path, uncut):
    with pytest.raises(mf.InputError, match="Morfessor"):
        read(tmp_path, "1 walk\n" * uncut + "1 walk + ed\n")


@pytest.mark.parametrize(
    "content",
    ["abs\ta bs, ab s\n", "abs a bs,ab s\n", "abs\ta bs\nabs\tab s, a bs\n", "abs:a-bs ab-s\n"],
)
def test_alternatives(tmp_path, content):
    assert gold(tmp_path, content) == {"abs": (("a", "bs"), ("ab", "s"))}


@pytest.mark.parametrize("line", [1, 3])
def test_a_row_that_does_not_spell_its_word_is_reported(tmp_path, line):
    rows = ["walks\twalk s", "talks\ttalk s"]
    rows.insert(line - 1, "flies\tfly s")
    with pytest.raises(mf.InputError, match=f"input.txt, line {line}: 'flies"):
        gold(tmp_path, "\n".join(rows))


def test_a_word_list_is_not_gold(tmp_path):
    with pytest.raises(mf.InputError, match="line 1: '3 walk' is not a word with morphs"):
        gold(tmp_path, "3 walk\n2 talk\n")


def test_canonical_rows_are_left_out_and_counted(tmp_path):
    content = "flies\tfly @@s\t100\nice creams\tice cream @@s\t101\ndanes\tDane @@s\t100\n"
    told = []
    assert gold(tmp_path, content, tell=told.append) == {"danes": (("dane", "s"),)}
    assert re.search(r"1 row whose morphs do not spell the word .* line 1", told[1])
    assert re.search(r"1 row with a space in the word .* line 2", told[2])


def test_morpho_challenges_escapes_encodings_and_capitals(tmp_path):
    finnish = "usa:n\tusa:usa_N \\:n:+GEN\nkäsiä\tkäsi:käsi_N ä:+PTV\n".encode("latin-1")
    assert gold(tmp_path, finnish) == {"usa:n": (("usa", ":n"),), "käsiä": (("käsi", "ä"),)}
    assert gold(tmp_path, "CabamIz\tCaba:Caba mIz:+POS1P\n") == {"çabamız": (("çaba", "mız"),)}
    assert list(gold(tmp_path, "Oslo's\tOslo:oslo_N 's:+GEN\n")) == ["Oslo's"]


@pytest.mark.parametrize(
    ("content", "roles"),
    [
        ("Overdos\tOver do s\noverdos\tover-do-s\n", ()),
        ("1 over/PRE + do/STM + s/SUF\n", ("prefix", "stem", "suffix")),
        ("overdos\tover:over_p do:do_V s:+3SG\n", ("prefix", "stem", "suffix")),
    ],
)
def test_supplied_analyses_that_spell_their_word_are_cuts_with_the_formats_roles(content, roles):
    expected = mf.Analysis(("over", "do", "s"), roles)
    assert supplied_lessons(stream(content), mf.Spelling()) == [expected]


def test_a_supplied_cut_inside_a_symbol_is_reported_by_its_line():
    with pytest.raises(mf.InputError, match=r"mine.txt, line 2: .* cuts inside a letter"):
        supplied_lessons(stream("# mine\nacha\tac ha\n"), mf.Spelling(symbols=["ch"]))


def test_affixes_may_have_glosses_and_comments():
    content = "# known\n-ING\tprogressive -x\nun-, re- # two\n=ka\n–ing\n"
    found = [(each.text, each.role) for each in supplied_affixes(stream(content), mf.Spelling())]
    assert found == [("ing", "suffix"), ("un", "prefix"), ("re", "prefix"), ("ka", "suffix")]


@pytest.mark.parametrize("entry", ["ing", "-um-", "-"])
def test_what_is_no_prefix_or_suffix_is_reported_by_its_line(entry):
    with pytest.raises(mf.InputError, match=r"line 2: .* is not a prefix or a suffix"):
        supplied_affixes(stream(f"-s\n{entry}\n"), mf.Spelling())


@pytest.mark.parametrize(
    "content",
    [
        "My affixes\n\naffix;gloss\nun-;not\n-s;plural\n-es;plural\n",
        'gloss\tform\nnot\t"un-"\nplural\t-s, -es\n',
        "un-\n-s/-es\n",
        "un-\n'-s\n'-es\n",
    ],
)
def test_affixes_are_read_as_spreadsheets_and_grammars_write_them(content):
    expected = [mf.Affix("un", "prefix"), mf.Affix("s", "suffix"), mf.Affix("es", "suffix")]
    assert supplied_affixes(stream(content), mf.Spelling()) == expected


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("-(e)s", "several forms"),
        ("-lar/ler", "several forms"),
        ("#NAME?", "for a formula"),
        ("-um-", "not a prefix or a suffix"),
    ],
)
def test_a_faulty_first_affix_is_no_heading(entry, cause):
    with pytest.raises(mf.InputError, match=f"line 1: .*{cause}"):
        supplied_affixes(stream(f"{entry}\nun-\n"), mf.Spelling())


def test_a_first_row_that_differs_in_case_is_no_heading():
    found = supplied_lessons(stream("Walked\twalk ed\ncats\tcat s\n"), mf.Spelling())
    assert [each.morphs for each in found] == [("walk", "ed"), ("cat", "s")]


@pytest.mark.parametrize("word", [",", ";", '"', '""', '"quoted"', '"a,b"', "#tag"])
@pytest.mark.parametrize("place", [0, 2])
def test_what_segment_writes_is_read_back(run, word, place):
    words = ["walk", "walked", "talk"]
    words.insert(place, word)
    mf.save(mf.learn(mf.initial(), mf.Analysis(('"quot', 'ed"'))), "m")
    tsv = run("segment", "m", "--tsv", "--format", "words", stdin="\n".join(words)).stdout
    rows = [line.split("\t") for line in tsv.splitlines()]
    assert [each for each, _ in rows] == words
    assert gold(Path(), tsv) == {each: (tuple(morphs.split()),) for each, morphs in rows}


@pytest.mark.parametrize(
    "content",
    [
        '"cats"\t"cat s"\n""\t""\n"dog"\t"dog"\n"""a"""\t"""a"""\n',
        'cats\t"cat s"\n\t\ndog\tdog\n"""a"""\t"""a"""\n',
    ],
)
def test_a_spreadsheets_own_quotes_are_taken_off(tmp_path, content):
    assert list(gold(tmp_path, content)) == ["cats", "dog", '"a"']

"""Headers, ids, and the published formats that look like plainer ones."""

import pytest

import morphfn as mf
from morphfn.formats import read_corpus
from tests.formats.resaving import notes, read, save, shown


@pytest.mark.parametrize(
    ("content", "events"),
    [
        ("word\tgloss\ntalo\thouse\nkissa\tcat\n", "talo kissa"),
        ("Meaning;Form\nbig house;talo\ncat;kissa\n", "talo kissa"),
        ("English,Finnish\nhouse,talo\ncat,kissa\n", "talo kissa"),
        ("lemma,form,freq\ntalo,talot,4\nkissa,kissan,9\n", "talot*4 kissan*9"),
        ('word,note\ntalo,"one line,\nand another"\nkissa,x\n', "talo kissa"),
        ("id,text\n7,We ran. So did he\n9,Go on\n", "We ran | So did he | Go on |"),
        ("Word\ntalo\nkissa\n", "talo kissa"),
        ("My field notes\n\nword\ntalo\nkissa\n", "talo kissa"),
        ("```\nword\ntalo\nkissa\n```\n", "talo kissa"),
        ("Entry\ntalo\nkissa\n", "talo kissa"),
        ("word\nwords\nworked\n", "word words worked"),
    ],
)
def test_a_header_chooses_the_words(tmp_path, content, events):
    assert read(tmp_path, content) == events


@pytest.mark.parametrize(
    ("content", "events"),
    [
        ("id,word\n17,talo\n4,kissa\n", "talo kissa"),
        ("Sana_ID;Sana;Määrä\n17;talo;4\n4;kissa;9\n", "talo*4 kissa*9"),
        ("1\ta\n2\tb\n3\tc\n4\td\n", "a b c d"),
        ("11\ttalo\t90\n25\tkissa\t7\n31\tpuu\t40\n", "talo*90 kissa*7 puu*40"),
        ("7\ttalo\t90\n3\tkissa\t40\n99\tpuu\t7\n", "talo*90 kissa*40 puu*7"),
        ("90\ttalo\t7\n40\tkissa\t3\n7\tpuu\t99\n", "talo*90 kissa*40 puu*7"),
        ("11.0,talo,90.0\n12.0,kissa,7.0\n13.0,puu,40.0\n", "talo*90 kissa*7 puu*40"),
        ("1 a\n2 b\n3 c\n", "a*1 b*2 c*3"),
    ],
)
def test_ids_are_not_counts(tmp_path, content, events):
    assert read(tmp_path, content) == events


@pytest.mark.parametrize("content", ["word\tgloss\n", "ID,Form,Gloss\n", "word\tgloss\n\tcat\n"])
def test_a_header_with_no_words_below_is_refused(tmp_path, content):
    with pytest.raises(mf.InputError, match="no words below its first line"):
        read(tmp_path, content)


def test_between_tabs_a_lone_quote_is_a_character(tmp_path):
    content = '1\t?\t5\n2\t"\t9\n3\t"so\t8\n4\tis\t7\n5\tit"\t6\n6\tLa Paz\t2\n'
    assert read(tmp_path, content) == '?*5 "*9 "so*8 is*7 it"*6 La*2 Paz*2'


@pytest.mark.parametrize("column", ["võro", 2, "2"])
def test_a_column_is_chosen_by_heading_or_number(tmp_path, column):
    content = "word\tVõro\nhouse\tmaja\ncat\tkass\n"
    assert read(tmp_path, content, column=column) == "maja kass"


def test_a_wrong_column_shows_the_first_row(tmp_path):
    with pytest.raises(mf.InputError, match="no column 'lemma', as its first row is 'a', 'b'"):
        read(tmp_path, "a,b\nc,d\n", column="lemma")


def test_a_table_without_a_header_names_the_flag(tmp_path):
    assert "--column" in notes(tmp_path, "talo\thouse\nkissa\tcat\n")


@pytest.mark.parametrize(
    ("content", "events"),
    [
        ("talo\ttalot\tN;NOM;PL\n\npuu\tpuun\tN;GEN;SG\n", "talot puun"),
        ("talo\ttalot\tN|PL\ttalo|t\npuu\tpuut\tN|PL\tpuu|t\n", "talot puut"),
        ("sad\tsadly\tADJ:ADV\t-ly\nrun\trunner\tV:N\t-er\n", "sadly runner"),
        ("ID,Language_ID,Form,Segments\n1,fi,talo,t a l o\n2,fi,puu,p uu\n", "talo puu"),
        ("2\nwalk/DG\nand\\/or\tpo:conj\n", "walk and/or"),
        ("2 # stems\nwalk\ntalk\n", "walk talk"),
        ("# global.columns = FORM ID HEAD\nwe\t1\t2\nran\t2\t0\n\ngo\t1\t0\n", "we ran | go |"),
        ('{"id": 1, "text": "Caf\\u00e9s shut.\\nGo"}\n{}\n', "Cafés shut | Go |"),
        ('// an export\n{"tokens": ["U.S.", "!"]}\n', "U.S. |"),
        ('{"word": "talo", "count": 3}\n', "talo*3"),
    ],
)
def test_published_formats_give_only_their_words(tmp_path, content, events):
    assert read(tmp_path, content) == events


def test_a_field_of_json_lines_can_be_named(tmp_path):
    content = '{"pair": {"en": "a cat", "fi": "kissa"}}\n'
    assert read(tmp_path, content, column="pair.fi") == "kissa |"
    with pytest.raises(mf.InputError, match=r"give --column one of: pair\.en, pair\.fi"):
        read(tmp_path, content)
    with pytest.raises(mf.InputError, match=r"line 2: .* is not a JSON object"):
        read(tmp_path, '{"text": "a"}\n{"text": \n')


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ('<?xml version="1.0"?>\n<a>cats</a>', "XML"),
        ("<TEI><p>cats</p></TEI>", "XML"),
        ("<html>\n<body>cats", "HTML"),
        pytest.param("<corpus>\n" + "two cats\n" * 2000 + "</corpus>", "XML", id="long root"),
        ('{\n  "text": "cats"\n}\n', "JSON"),
        ('[[1, "cats"]]', "JSON"),
        ('"cats"\n"caf\\u00e9s"\n', "JSON"),
        ("SET UTF-8\nSFX S Y 1\nSFX S 0 s . cats\n", "Hunspell affix file"),
        ("ID,Language_ID,Value\n1,fi,cats\n2,et,dogs\n", "CLDF table"),
    ],
)
def test_markup_is_refused_by_name_unless_it_is_called_text(tmp_path, content, name):
    with pytest.raises(mf.InputError, match=f"this is .*{name}"):
        read(tmp_path, content)
    assert "cats" in read(tmp_path, content, format="text")


@pytest.mark.parametrize("content", ["<unk> cats sat\n", "[laughs] cats sat\n", '"Oh," cats sat\n'])
def test_text_may_start_with_a_bracket_or_a_quote(tmp_path, content):
    assert read(tmp_path, content).endswith("cats sat |")


def test_markup_in_a_folder_is_passed_over(tmp_path):
    save(tmp_path, "two cats", "a.txt")
    save(tmp_path, '{\n"title": "Cats"}', "about.json")
    corpus = read_corpus(tmp_path)
    assert shown(corpus.events) == "two cats |"
    assert "passed over 1 file of XML, JSON" in corpus.notes[-1]

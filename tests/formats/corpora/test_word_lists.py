import pytest

import morphfn as mf
from morphfn.formats.corpora.tables.counts import decimal_mark, parse_count
from tests.formats.resaving import notes, read

CLEAN = "the*1234 walked*120 accents'*7"


@pytest.mark.parametrize(
    "content",
    [
        "1234 the\n120 walked\n7 accents'\n",
        "the 1234\nwalked 120\naccents' 7",
        "# counted with uniq\n   1234 the\r\n\r\n    120 walked \r\n0007 accents'\r\n\x1a",
        "1,234 the\n120 walked\n7 accents'\n",
        "1 234 the\n120 walked\n7 accents'\n",
        "the 1\xa0234\nwalked 120\naccents' 7\n",
        "the\t1234.0\nwalked\t120.0\naccents'\t7.0\n",
        "the\t1.234E+03\nwalked\t1.2E+02\naccents'\t7\n",
        "the 1234 DH AH0\nwalked 120 W AO1 K T\naccents' 7 AE1 K S EH0 N T S\n",
        'word,count\nthe,"1,234"\nwalked,120\naccents\',7\n',
        "word,count\nthe,1,234\nwalked,120\naccents',7\n",
        "Sanalista 2024;\n;\nmäärä;sana\n1.234;the\n120;walked\n;\n7;accents'\n",
        "sana;määrä\nthe;1.234,0\nwalked;120,0\naccents';7,0\n",
        'sep=,\n"Word", "Freq",\n"the", "1234",\n"walked", "120",\n"accents\'", "7",\n,,\n',
        "Exported,2024\nword,count\nthe,1234\nwalked,120\naccents',7\nTotal,1361\n",
        "rank\tpos\tword\tlength\tfreq\n1\td\tthe\t3\t1234\n2\tv\twalked\t6\t120\n3\tn\taccents'\t8\t7",
        "1 the 1234\n2 walked 120\n3 accents' 7\n",
        ",word,count\n0,the,1234\n1,walked,120\n2,accents',7\n",
        "word,count\nthe,1234\nwalked,120\n\ufeffword,count\naccents',7\n",
    ],
)
def test_a_list_reads_the_same_however_it_was_saved(tmp_path, content):
    assert read(tmp_path, content) == CLEAN


def test_one_token_a_line_is_a_word_as_it_stands(tmp_path):
    content = "# my list\naccents'\n\n e.g. \nR2D2\nand/or\n42\n"
    assert read(tmp_path, content) == "accents' e.g. R2D2 and/or 42"


@pytest.mark.parametrize("content", ['"walk"\n"talk"\n', "walk;\ntalk;\n", ",walk\n,talk\n"])
def test_a_spreadsheets_single_column_loses_its_dressing(tmp_path, content):
    assert read(tmp_path, content) == "walk talk"


def test_punctuation_and_numbers_may_be_entries(tmp_path):
    content = 'the\t9\n,\t8\n"\t7\n#\t6\n1984\t5\nof\t4\nto\t3\nin\t2\nit\t2\nis\t1\n'
    assert read(tmp_path, content) == 'the*9 ,*8 "*7 #*6 1984*5 of*4 to*3 in*2 it*2 is*1'


def test_a_word_called_total_stays(tmp_path):
    assert read(tmp_path, "the 9\nof 5\ntotal 2\n") == "the*9 of*5 total*2"


def test_a_line_without_a_count_is_heard_once(tmp_path):
    assert read(tmp_path, "3 walk\n2 talk\nrun\n") == "walk*3 talk*2 run*1"


@pytest.mark.parametrize(
    "count", ["n/a", "", "2.5", "-3", "1,23,4", "9" * 20, pytest.param("9" * 5000, id="huge")]
)
@pytest.mark.parametrize("line", [2, 4])
def test_a_faulty_count_is_reported_by_its_line(tmp_path, count, line):
    rows = ["word;count", "the;12", "of;9", "to;5", "in;3"]
    rows[line - 1] = f"walk;{count}"
    with pytest.raises(mf.InputError, match=f"input.txt, line {line}: the .*count"):
        read(tmp_path, "\n".join(rows))


@pytest.mark.parametrize(
    ("content", "note"),
    [
        ("My list\nword,count\na,2\nb,1\n", "start on line 3, below the heading 'My list'"),
        ("1 a 20\n2 b 10\n", "from column 2, and the counts from column 3"),
        ("a,2\nNew York,1\nb,1\n", "split 1 row of several words"),
        ("a,2\nb,0\nc,0\n", "took the count 0 as 1 for 2 words (the first is in"),
        ("a,2\n,5\nb,1\n", "left out 1 row with a total or no word"),
        ("a\n#tag\nb\n", "1 word starting with #"),
    ],
)
def test_whatever_is_assumed_or_left_out_is_said(tmp_path, content, note):
    assert note in notes(tmp_path, content)


def test_a_control_character_is_reported_by_its_line(tmp_path):
    with pytest.raises(mf.InputError, match=r"line 2: .* holds a control character"):
        read(tmp_path, "walk\n\x1b[1mtalk\n")


def test_morpho_challenges_turkish_capitals_become_letters(tmp_path):
    content = "3 CabalarIm\n2 gOrUS\n1 ev\n"
    assert read(tmp_path, content) == "çabalarım*3 görüş*2 ev*1"
    assert read(tmp_path, "3 Oslo\n2 iOS\n") == "Oslo*3 iOS*2"


@pytest.mark.parametrize(
    ("column", "counts"),
    [
        (["12.000", "5"], [12000, 5]),
        (["12.000", "5.000"], [12, 5]),
        (["1.234", "5.678"], [None, None]),
        (["1.234", "0.567"], [None, None]),
        (["1,234", "12,34,567", "1'000", "１２"], [1234, 1234567, 1000, 12]),
        (["1,234.0", "1e3"], [1234, 1000]),
    ],
)
def test_a_column_decides_what_a_point_means(column, counts):
    assert [parse_count(cell, decimal_mark(column)) for cell in column] == counts


def test_hashtags_are_comments_unless_the_format_says_words(tmp_path):
    content = "# my tags\ncats\n#top10\n"
    assert read(tmp_path, content) == "cats"
    assert "--format words keeps" in notes(tmp_path, content)
    assert read(tmp_path, content, format="words") == "cats #top10"

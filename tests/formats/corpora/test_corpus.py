import gzip
import re
import sys
from itertools import islice, repeat
from unicodedata import normalize

import pytest

import morphfn as mf
from morphfn import formats
from morphfn.formats import read_corpus
from morphfn.formats.corpora.text import stream_events, text_events
from tests.formats.resaving import notes, read, save, shown

CHAT = """@UTF8
@Begin
@Participants:\tEVE Eve Target_Child, MOT Mother
*EVE:\tmore cookie . [+ IMP]
%mor:\tqn|more n|out n|of n|line .
*MOT:\txxx how_about &-uh (an)other
\tice+cream ?
*MOT:\txxx .
*MOT:\tno: mi:lk , doggie@c !
@End
"""


def conllu(*rows):
    return "".join(("\t".join(row.split(" ", 1)) + "\t_" * 8 if row else "") + "\n" for row in rows)


def test_the_public_names_are_pinned():
    expected = [
        "Corpus",
        "WordInText",
        "guess_orthography",
        "read_corpus",
        "read_segmentations",
        "segment_text",
    ]
    assert formats.__all__ == expected


@pytest.mark.parametrize(
    ("text", "events"),
    [
        ("Don’t go! 2 well-fed cats -- 'tis so", "Don’t go | well-fed cats tis so |"),
        ("one\r\ntwo\rthree\u2028four\n\n", "one | two | three | four |"),
        ("किताबें पढ़ो। שָׁלוֹם น้ำ", "किताबें पढ़ो | שָׁלוֹם น้ำ |"),
        ("می\u200cروم wal\xadked", "می\u200cروم wal\xadked |"),
        ("see e.g.this 3.5 x_y", "see e g this x y |"),
    ],
)
def test_words_and_utterances(text, events):
    assert shown(text_events(text)) == events


def test_named_characters_and_symbols_belong_to_words():
    text = "t7at ka:l 77 k'ak' 1977"
    assert shown(text_events(text)) == "t at ka l k'ak |"
    spelling = mf.Spelling(word_characters="7:", symbols=["K'"])
    assert shown(text_events(text, spelling)) == "t7at ka:l k'ak' |"


@pytest.mark.parametrize("unit", ["walked ", "walked,", "走了，"])
def test_text_without_line_breaks_is_streamed(unit):
    events = stream_events(repeat(unit * 1000))
    assert set(islice(events, 40_000)) == {unit[:-1]}


@pytest.mark.parametrize(
    "token",
    [
        "ACGT" * 60,
        "ACGT" * 100_000,
        "https://a.org/" + "b/" * 120,
        "a-" * 200_000,
        "a" + "\u0301\u0323" * 200_000,
    ],
    ids=["long", "endless", "address", "hyphens", "accents"],
)
def test_an_overlong_token_is_passed_over_and_counted_once(tmp_path, token):
    corpus = read_corpus(save(tmp_path, f"one {token} two\n"))
    assert (shown(corpus.events), corpus.overlong) == ("one two |", 1)
    assert "passed over 1 token of more than 200 characters" in corpus.notes[-1]


def test_length_is_measured_after_normalising(tmp_path):
    assert read_corpus(save(tmp_path, normalize("NFD", "ä" * 200))).overlong == 0


@pytest.mark.parametrize(
    "text",
    [
        "bye bye\n",
        "I have 3 cats\n",
        "Hello, world, 3\n",
        "It began well.\nThen it rained.\nChapter 2\n",
        "1\tIn the beginning\n2\tAnd then more\n3\tAt the end\n",
        "John 1 In the beginning\nJohn 2 And then more\nJohn 3 At the end\n",
        "1,good,I liked it\n2,good,So did we\n3,good,All was well\n",
        "# A title\nand/or then some\n",
        "@anna hello there\n@Bob good day\n",
        "Note: this is text\nMore: and so on\n",
    ],
)
def test_text_that_looks_a_little_like_something_else_is_text(tmp_path, text):
    assert read(tmp_path, text) == shown(text_events(text))


@pytest.mark.parametrize(
    ("content", "both"),
    [
        ("a\nb\nNew York\nc\nd\n", "running text. It could also be a word list .* line 3 "),
        ("the/at\ndog/nn\n", "a word list. It could also be tagged text"),
        ("dog,koira\ncat,kissa\n", "a word list. It could also be a table"),
    ],
)
def test_a_file_that_could_be_two_things_names_both(tmp_path, content, both):
    assert re.search(both, notes(tmp_path, content))


@pytest.mark.parametrize(
    ("format", "events"),
    [("text", "a | b |"), ("list", "a*2 b*1"), ("words", "a,2 b,1"), (None, "a*2 b*1")],
)
def test_the_format_can_be_forced(tmp_path, format, events):
    assert read(tmp_path, "a,2\nb,1\n", format=format) == events


def test_a_list_that_turns_into_text_far_down_says_so(tmp_path):
    corpus = read_corpus(save(tmp_path, "yes\n" * 2000 + "Oh, no!\n"))
    assert corpus.events[-2:] == ("Oh", "no")
    assert "--format text (in " in corpus.notes[-1]


def test_tagged_text_loses_only_its_tags(tmp_path):
    content = "The/at and/or/cc Atlanta's/np$ 1/2/cd ./.\nGo/vb-hl ''/''\n"
    assert read(tmp_path, content) == "The and/or Atlanta's | Go |"


@pytest.mark.parametrize("delimiter", ["\t", ";"])
def test_conllu_gives_the_written_words(tmp_path, delimiter):
    first = conllu("1-2 Don't", "1 Do", "2 n't", "2.1 you", "3 go", "4 .", "")
    second = conllu("1-2 du", "1 de", "2 le", "", "1 Mr.", "2 X")
    content = f"# text = Don't go.\n{first}{second}".replace("\t", delimiter)
    assert read(tmp_path, content) == "Don't go | du | Mr. X |"


def test_a_broken_conllu_row_is_reported_by_its_line(tmp_path):
    with pytest.raises(mf.InputError, match=r"line 3: .* is not a CoNLL-U row"):
        read(tmp_path, conllu("1 a", "2 b") + "3 c\n")


@pytest.mark.parametrize(
    ("speakers", "events"),
    [
        ((), "how_about another icecream | no milk doggie |"),
        ("eve", "more cookie |"),
        (["all"], "more cookie | how_about another icecream | no milk doggie |"),
    ],
)
def test_chat_gives_the_chosen_speakers_words(tmp_path, speakers, events):
    assert read(tmp_path, CHAT, speakers=speakers) == events


def test_joined_transcripts_each_have_their_own_child(tmp_path):
    other = CHAT.replace("Eve Target_Child", "Eve Sister")
    assert read(tmp_path, CHAT + other).count("more cookie") == 1
    assert "Leaving out the speech of EVE" in notes(tmp_path, CHAT)


def test_faults_in_chat_are_reported_by_their_line(tmp_path):
    assert "1 line outside CHAT's tiers (in " in notes(tmp_path, CHAT + "stray words\n")
    with pytest.raises(mf.InputError, match="line 11: it has a ] without"):
        read(tmp_path, CHAT + "*MOT:\t] oh .\n")


def test_a_missing_reader_names_its_extra(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pylangacq", None)
    with pytest.raises(mf.MissingExtraError, match=r"morphfn\[chat\]"):
        read(tmp_path, CHAT)


def test_a_folder_is_its_text_files_in_order(tmp_path):
    files = {
        "b.txt": "b b",
        "a/z.gz": gzip.compress(b"2 z"),
        "c.wav": b"\0\1\2",
        ".x": "x",
        "e": "",
    }
    for name, content in files.items():
        save(tmp_path / "corpus", content, name)
    corpus = read_corpus(tmp_path / "corpus")
    assert (shown(corpus.events), corpus.source.name) == ("z*2 b b |", "corpus")
    assert "passed over 1 file that held no plain text" in corpus.notes[-1]


def test_a_folder_of_transcripts_is_read_without_its_notes(tmp_path):
    save(tmp_path, CHAT, "eve/01.cha")
    save(tmp_path, "Title: the corpus", "0metadata.cdc")
    corpus = read_corpus(tmp_path)
    assert "Title" not in corpus.events
    assert "0metadata.cdc" in corpus.notes[-1]


def test_an_empty_folder_is_refused(tmp_path):
    with pytest.raises(mf.InputError, match="the folder holds no files"):
        read_corpus(tmp_path)

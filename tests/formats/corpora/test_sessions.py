"""Transcripts: their words, their order and the landmarks that close them."""

import pytest

import morphfn as mf
from morphfn.formats import read_corpus
from tests.formats.resaving import read, save


def chat(speech, age="2;00.", name="Ann"):
    return (
        f"@Begin\n@Participants:\tCHI {name} Target_Child, MOT Mother\n"
        f"@ID:\teng|Own|CHI|{age}||||Target_Child|||\n*MOT:\t{speech} .\n@End\n"
    )


def words(corpus):
    return " ".join(event for event in corpus.events if isinstance(event, str))


@pytest.fixture
def sessions(tmp_path):
    for name, speech, age in (
        ("s1", "old", "2;10."),
        ("s2", "young", "2;9.3"),
        ("s10", "mid", "2;09.20"),
    ):
        save(tmp_path, chat(speech, age), f"{name}.cha")
    return tmp_path


def test_the_spoken_form_is_kept_unless_replacements_are_asked_for(tmp_path):
    content = chat("he runned [: ran] [*] <a mouses> [: mice] dat [:: that]")
    assert read(tmp_path, content) == "he runned a mouses dat |"
    assert read(tmp_path, content, replacements=True) == "he ran mice that |"


def test_no_mark_inside_a_word_splits_it(tmp_path):
    content = chat("ba:na^na wa∙ter gigἩgle ∆quick∆ly cup$n ta\x02\x01b\x02\x02le o⌈2ver⌉ ma7a")
    assert read(tmp_path, content) == "banana water giggle quickly cup table over ma7a |"


def test_endless_speech_ends_in_a_result_or_an_error(tmp_path):
    with pytest.raises(mf.InputError, match="line 4: its <groups> lie more than 20 deep"):
        read(tmp_path, chat("<" * 50_000 + "cat" + "> [/] " * 50_000))
    corpus = read_corpus(save(tmp_path, chat("(" * 200_000 + "cat a" + "\u0301\u0323" * 200_000)))
    assert (words(corpus), corpus.overlong) == ("cat", 1)


@pytest.mark.parametrize(
    ("order", "said", "expected"),
    [
        ("age", "by the target child's age, from 2;09.03 to 2;10", "young mid old"),
        ("natural", "in natural order", "old young mid"),
        ("path", "by path", "old mid young"),
    ],
)
def test_a_folders_order_is_chosen_and_said(sessions, order, said, expected):
    corpus = read_corpus(sessions, file_order=order)
    assert words(corpus) == expected
    assert said in corpus.notes[0]
    assert not any("Warning" in note for note in corpus.notes)


def test_other_files_are_read_in_natural_order(tmp_path):
    for name, word in (("10.txt", "ten"), ("2.txt", "two"), ("B1.txt", "b"), ("a/1.txt", "a")):
        save(tmp_path, word, name)
    assert words(read_corpus(tmp_path)) == "two ten a b"


def test_landmarks_come_only_when_asked_for(sessions):
    assert not any(isinstance(event, mf.Landmark) for event in read_corpus(sessions).events)
    first = ("young", mf.UtteranceEnd(), mf.Landmark("s2.cha", "2;09.03"))
    assert read_corpus(sessions, landmarks=True).events[:3] == first


@pytest.mark.parametrize(("age", "fault"), [("", "gives no age"), ("two", "gives the age 'two'")])
def test_a_file_with_a_bad_age_is_named_once_and_read_last(sessions, age, fault):
    save(sessions, chat("undated", age), "s0.cha")
    corpus = read_corpus(sessions, landmarks=True)
    assert corpus.events[-3:] == ("undated", mf.UtteranceEnd(), mf.Landmark("s0.cha"))
    assert sum(f"s0.cha {fault}" in note for note in corpus.notes) == 1


def test_several_children_get_a_warning(sessions):
    save(sessions, chat("hi", name="Bob"), "s3.cha")
    warning = "several children (the name is 'Ann' in s1.cha and 'Bob' in s3.cha)"
    assert any(warning in note for note in read_corpus(sessions).notes)

import gzip
import tracemalloc
from concurrent.futures import Future, ThreadPoolExecutor

import pytest

import morphfn as mf
from morphfn.experiments import count_words, counting
from morphfn.experiments.executors import finished
from tests.experiments.mishaps import Serial


@pytest.fixture
def text(tmp_path, monkeypatch):
    monkeypatch.setattr(counting, "BLOCK_CHARACTERS", 1)
    return tmp_path / "text"


def test_words_are_normalised_and_the_most_frequent_come_first(text):
    text.write_text("The cafe\u0301 isn’t the CAFÉ, 2 a the.", "utf-8")
    counts = count_words(text, Serial())
    assert list(counts.items()) == [("the", 3), ("café", 2), ("a", 1), ("isn't", 1)]


def test_a_folder_of_several_formats_is_added_up(tmp_path):
    (tmp_path / "a.txt").write_text("cats and dogs")
    (tmp_path / "b.gz").write_bytes(gzip.compress("s cats".encode("utf-16")))
    (tmp_path / "c.csv").write_text("word,count\nCats,10\nand,5\n")
    (tmp_path / "d.pos").write_text("dogs/NNS and/CC cats/NNS")
    (tmp_path / "e.txt").write_text("")
    executor = Serial()
    assert count_words(tmp_path, executor) == {"cats": 13, "and": 7, "dogs": 2, "s": 1}
    assert executor.submitted == 1


@pytest.mark.parametrize("length", [201, 2**17 + 50, 2**17 - 1950])
def test_no_piece_of_an_overlong_token_is_a_word(text, length):
    text.write_text(f"a {'x' * length} b c")
    messages = []
    counts = count_words(text, Serial(), format="text", tell=messages.append)
    assert counts == {"a": 1, "b": 1, "c": 1}
    assert "passed over" in messages[-1]


def test_a_text_with_no_spaces_loses_no_word_between_blocks(text):
    text.write_text("walked,talks;" * 20_000)
    assert count_words(text, Serial()) == {"talks": 20_000, "walked": 20_000}


def test_the_corpus_is_never_whole_in_memory(text):
    text.write_text(("word" + " " * 995 + "x\n") * 8000)
    tracemalloc.start()
    try:
        counts = count_words(text, Serial(), workers=1, format="text")
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert counts["word"] == 8000
    assert peak < text.stat().st_size / 4


def test_closing_cancels_the_tasks_that_wait():
    class OnlyTheFirst(Serial):
        def submit(self, function, task):
            futures.append(Future() if task else super().submit(function, task))
            return futures[-1]

    futures = []
    ended = finished(OnlyTheFirst(), str, range(100), ahead=3)
    assert next(ended)[0] == 0
    ended.close()
    assert [future.cancelled() for future in futures] == [False, True, True]


def test_a_lost_block_is_an_error_and_not_a_smaller_count(text):
    text.write_text("some words")
    with ThreadPoolExecutor() as closed:
        pass
    with pytest.raises(mf.MorphfnError, match="could not be counted"):
        count_words(text, closed)


def test_a_missing_input_is_refused_before_any_work(text):
    text.write_text("some words")
    executor = Serial()
    with pytest.raises(FileNotFoundError, match="missing"):
        count_words([text, text.with_name("missing")], executor)
    assert executor.submitted == 0


@pytest.mark.parametrize(
    ("content", "message"),
    [("", "is empty"), ("1 2 3 4.", "holds no words"), ("cats\tcat s\n", "segmentation file")],
)
def test_what_learn_refuses_is_refused(text, content, message):
    text.write_text(content)
    with pytest.raises(mf.InputError, match=f"text: .*{message}"):
        count_words(text, Serial())


def test_the_command_writes_a_list_that_learn_reads(run):
    spelling = ("--dotless-i", "--word-characters", "7")
    run("count", "-", *spelling, "--min-count", 2, "-o", "list", stdin="Ilık ılık a7 a7 a7 bir")
    run("learn", "list", "-o", "model")
    assert dict(mf.load("model").grammar.words) == {"a7": 3, "ılık": 2}
    assert run("count", "-", "--keep-case", "--top", 1, stdin="A\nb\nA\n").stdout == "2 A\n"


def test_an_earlier_list_in_the_folder_is_not_counted_into_the_next(run, tmp_path):
    (tmp_path / "list").write_text("2 cats\n")
    assert "also an input" in run("count", ".", "-o", "list").stderr

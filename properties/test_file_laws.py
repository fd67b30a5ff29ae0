"""What is written is read back, however it is saved and however it arrives."""

import bz2
import csv
import gzip
import io
import lzma
from itertools import pairwise
from unicodedata import normalize

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import morphfn as mf
from morphfn.formats import read_corpus, read_segmentations
from morphfn.formats.corpora import text
from morphfn.formats.io import streams
from morphfn.formats.io.decoding import numbered_lines, read_text
from morphfn.formats.segmentations.separators import CUT, joined, separated
from morphfn.formats.segmentations.writers import WRITERS, segmentation_lines
from morphfn.values import cuts_of, guess_roles

MANY = settings(max_examples=max(300, settings().max_examples))

words = st.text("abeäıßწकि", min_size=1, max_size=6).map("x{}".format)
sentences = st.lists(st.lists(words, min_size=2, max_size=5), min_size=1, max_size=5)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("laws") / "input"


@st.composite
def parted(draw, whole):
    """The same text in chunks that end anywhere."""
    cuts = draw(st.lists(st.integers(0, len(whole)), max_size=6))
    return [whole[a:b] for a, b in pairwise([0, *sorted(cuts), len(whole)]) if a < b]


@st.composite
def saved(draw, content):
    """The same text as some editor saved it."""
    content = content.replace("\n", draw(st.sampled_from(["\n", "\r\n", "\r"])))
    content = normalize(draw(st.sampled_from(["NFC", "NFD"])), content)
    encoded = content.encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"])))
    return draw(st.sampled_from([bytes, bytes, gzip.compress, bz2.compress, lzma.compress]))(
        encoded
    )


def events_in(path):
    normal = mf.Spelling().normalise
    return [
        normal(e) if type(e) is str else (normal(e.text), e.count) if type(e) is mf.Word else None
        for e in read_corpus(path).events
    ]


@MANY
@given(st.text(f"a@ +\\{CUT}", max_size=12), st.text("a@ +", min_size=1, max_size=3), st.data())
def test_join_undoes_any_separator(marked, separator, data):
    written = "".join(separated(data.draw(parted(marked)), separator))
    assert "".join(joined(data.draw(parted(written)), separator)) == marked.replace(CUT, "")
    assert written.count(separator) >= marked.count(CUT)


@MANY
@given(st.lists(st.sampled_from([*"aB'-.! \n\r1\u0301", "\r\n"])).map("".join), st.data())
def test_where_chunks_end_changes_no_word_and_no_line(whole, data):
    chunks = data.draw(parted(whole))
    assert list(text.stream_events(chunks)) == list(text.text_events(whole))
    assert list(numbered_lines(chunks, "")) == list(enumerate(whole.splitlines(), 1))


@given(
    st.lists(st.sampled_from([1, 9, 200, 999, 1001, 3000, 70_000]), max_size=9), st.integers(0, 999)
)
def test_text_without_spaces_keeps_every_word_and_counts_each_overlong_one(lengths, shift):
    lengths = [*[99] * 620, *[1] * shift, *lengths, *[99] * 700]
    found = text.text_events(",".join("a" * length for length in lengths))
    assert [min(len(word), 201) for word in found if type(word) is str] == [
        min(length, 201) for length in lengths
    ]


@given(sentences, st.integers(1, 9), st.data())
def test_bytes_may_arrive_in_any_portions(path, lines, size, data):
    whole = "".join(" ".join(line) + "\n" for line in lines)
    path.write_bytes(data.draw(saved(whole)))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(streams, "CHUNK", size)
        assert normalize("NFC", read_text(path)).splitlines() == whole.splitlines()


def as_text(lines):
    return "".join(" ".join(line) + " .\n" for line in lines)


def as_tagged(lines):
    return "".join(" ".join(f"{word}/nn" for word in line) + " ./.\n" for line in lines)


def as_conllu(lines):
    row = "{}\t{}\t_\tNOUN\t_\t_\t0\troot\t_\t_\n".format
    return "".join("".join(map(row, range(1, 9), line)) + "\n" for line in lines)


def as_chat(lines):
    speech = "".join(f"*MOT:\t{' '.join(line)} .\n*CHI:\tno .\n" for line in lines)
    return f"@UTF8\n@Begin\n@Participants:\tCHI Target_Child, MOT Mother\n{speech}@End\n"


@pytest.mark.parametrize("write", [as_text, as_tagged, as_conllu, as_chat])
@given(lines=sentences, data=st.data())
def test_every_corpus_format_gives_the_same_events(path, write, lines, data):
    path.write_bytes(data.draw(saved(write(lines))))
    assert events_in(path) == [event for line in lines for event in (*line, None)]


@MANY
@given(
    entries=st.lists(st.tuples(words, st.integers(1, 10**7)), min_size=2, max_size=8),
    delimiter=st.sampled_from(",;\t"),
    order=st.sampled_from([1, -1]),
    number=st.sampled_from(["{}", "{:,}", "{:.1f}", "{:8}", "{:05}"]),
    top=st.sampled_from([[], [["word", "count"]], [["My list"], [], ["sana", "määrä"]]]),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    data=st.data(),
)
def test_a_spreadsheets_list_is_read_back(
    path, entries, delimiter, order, number, top, quoting, data
):
    sheet, rows = io.StringIO(), [[word, number.format(count)] for word, count in entries]
    writer = csv.writer(sheet, delimiter=delimiter, quoting=quoting, lineterminator="\n")
    writer.writerows(row[::order] for row in top + rows)
    path.write_bytes(data.draw(saved(sheet.getvalue())))
    assert events_in(path) == entries


morphs = st.one_of(
    words, words, st.sampled_from(["-", ":", "'s", "+", "~", "a/b", "\\", "@@", "7"])
)


@pytest.mark.parametrize("writer", WRITERS)
@given(
    analyses=st.lists(st.tuples(words, st.lists(morphs, max_size=3)), max_size=6), data=st.data()
)
def test_written_segmentations_are_read_back(path, writer, analyses, data):
    cut = {
        "".join(each): mf.Segmentation("".join(each), cuts_of(each), (), guess_roles(each))
        for each in [("walk", "ed"), *[(first, *rest) for first, rest in analyses]]
    }
    lines = segmentation_lines(writer, [(word, 2) for word in cut], cut.__getitem__)
    path.write_bytes(data.draw(saved("".join(f"{line}\n" for line in lines))))
    assert read_segmentations(path) == {word: (each.morphs,) for word, each in cut.items()}

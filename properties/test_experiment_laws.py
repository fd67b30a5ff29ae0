"""Counting in blocks finds the words that `learn` hears, and an order loses none of them."""

from collections import Counter
from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

import morphfn as mf
from morphfn.experiments import count_words, counting
from morphfn.experiments.orders import ORDERS, in_order
from morphfn.formats.corpora.corpus import read_corpus
from morphfn.formats.io import streams
from morphfn.formats.io.spreadsheet import guarded, unguarded
from properties.strategies import words
from tests.experiments.mishaps import Serial

_between = st.sampled_from([" ", " ", "\n", "\r\n", ". ", ",", "-", "'", "7", "x" * 201])
texts = st.lists(st.tuples(words, _between).map("".join), max_size=30).map("".join)
spellings = st.builds(mf.Spelling, st.booleans(), word_characters=st.sampled_from(["", "7"]))


@given(texts, spellings, st.integers(4, 40), st.integers(1, 60))
def test_blocks_of_any_size_count_what_learn_hears(tmp_path_factory, text, spelling, chunk, size):
    path = tmp_path_factory.mktemp("corpus") / "text"
    # Only what follows the lines from which a format is told is read in small chunks.
    path.write_bytes(b"one word" + b"\n" * 1000 + text.encode())
    events = read_corpus(path, format="text", spelling=spelling).events
    heard = Counter(spelling.normalise(event) for event in events if isinstance(event, str))
    with patch.object(streams, "CHUNK", chunk), patch.object(counting, "BLOCK_CHARACTERS", size):
        assert count_words(path, Serial(), format="text", spelling=spelling) == heard


@given(st.lists(st.lists(words, min_size=1, max_size=3)), st.sampled_from(ORDERS), st.integers(0))
def test_an_order_keeps_every_utterance_whole(utterances, order, seed):
    events = [event for utterance in utterances for event in (*utterance, mf.UtteranceEnd())]
    ordered = in_order(events, order, seed, mf.Spelling())
    lines = " ".join(each if isinstance(each, str) else "\n" for each in ordered).split("\n")
    assert sorted(line.split() for line in lines[:-1]) == sorted(utterances)


@given(st.text("'=-+@ \ta"))
def test_a_guarded_cell_is_no_formula_and_comes_back(text):
    assert not guarded(text).lstrip(" ").startswith(tuple("=-+@\t"))
    assert unguarded(guarded(text)) == text

"""An exported tokenizer gives back any text, and cuts as its fit assumed."""

from hypothesis import given, settings
from hypothesis import strategies as st

import morphfn as mf
from morphfn.integrations import export_tokenizer
from morphfn.integrations.tokenizer_json import tokenizer_json
from morphfn.integrations.unigram import SCALE, best_pieces
from properties.strategies import words
from tests.integrations.exported import loaded, tokens

_TRAPS = ["<0x41>", "<unk>", "<s>", "▁", " ", "  ", "\n", "\r", "\0", "\ufffd", "‿", "‿!", '"']
texts = st.lists(st.one_of(words, st.sampled_from(_TRAPS), st.text()), max_size=8).map("".join)


@settings(max_examples=15)
@given(st.lists(words | st.just("<unk>"), max_size=20), st.lists(texts), st.integers(400, 450))
def test_any_text_round_trips_within_the_size(tmp_path_factory, learned, samples, size):
    path = tmp_path_factory.mktemp("tokenizer") / "tokenizer.json"
    written = export_tokenizer(mf.learn_all(mf.initial(), ["a", *learned]), path, size)
    tokenizer = loaded(path)
    assert written == len(tokenizer.get_vocab()) <= size
    for text in (*samples, *_TRAPS, " ".join(learned)):
        assert tokenizer.decode(tokenizer.encode(text).ids) == text


_scores = st.integers(-20, -1)


@given(
    st.dictionaries(st.text("ab", min_size=2, max_size=4), _scores),
    st.fixed_dictionaries({"a": _scores, "b": _scores}),
    st.text("ab", min_size=1, max_size=12),
)
def test_the_fit_cuts_as_tokenizers_does(tmp_path_factory, longer, letters, text):
    scores = longer | letters
    path = tmp_path_factory.getbasetemp() / "unigram.json"
    # Whole nats, so that ties are exact on both sides.
    path.write_text(tokenizer_json({p: SCALE * s for p, s in scores.items()} | {" ": 0}), "utf-8")
    assert tokens(path, text).split("|") == [" ", *best_pieces(text, scores)]

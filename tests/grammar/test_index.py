from attrs import evolve

from morphfn.grammar.index import in_order
from morphfn.grammar.indexes.neighbours import NEIGHBOURS
from morphfn.grammar.lexicon import LEXICON
from morphfn.grammar.ngrams import BIGRAMS


def test_an_index_brings_what_it_needs_and_follows_it_whatever_their_names():
    pairs = evolve(BIGRAMS, name="pairs")
    neighbours = evolve(NEIGHBOURS, needs=(LEXICON, pairs))
    assert in_order([neighbours]) == in_order([neighbours, pairs]) == (LEXICON, pairs, neighbours)

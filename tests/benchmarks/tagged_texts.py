"""The two tagged corpora, each learned and read once for all the experiments on categories."""

from functools import cache

import morphfn as mf
from morphfn.formats.corpora.corpus import read_corpus
from morphfn.formats.corpora.tags import map_tags, read_tag_map, read_tagged
from morphfn.formats.io.garbage_collection import collector_paused

CORPORA = {"Brown": "text/brown.txt.gz", "childes": "text/childes.txt"}


@cache
def state_of(data, name):
    with collector_paused():
        return mf.learn_all(mf.initial(), read_corpus(data / CORPORA[name]).events)


@cache
def tags_of(data, name):
    """Brown's tags as the twelve universal ones, and childes' UPOS as they stand."""
    with collector_paused():
        if name == "childes":
            return read_tagged(data / "text/childes.conllu.gz")
        tagged = read_tagged(data / "text/brown.tagged.txt.gz")
        return map_tags(tagged, read_tag_map(data / "text/brown.tagmap.tsv"))[0]

"""Files in and out: corpora, segmentation files, and running text with offsets."""

from morphfn.formats.corpora.corpus import Corpus, read_corpus
from morphfn.formats.corpora.orthography.guessing import guess_orthography
from morphfn.formats.segmentations.readers import read_segmentations
from morphfn.formats.segmentations.segmented_text import WordInText, segment_text

__all__ = [
    "Corpus",
    "WordInText",
    "guess_orthography",
    "read_corpus",
    "read_segmentations",
    "segment_text",
]

"""Files in and out: corpora, segmentation files, and running text with offsets."""

from morphfn.formats.corpus import Corpus, read_corpus
from morphfn.formats.segmentations import read_segmentations
from morphfn.formats.segmented_text import WordInText, segment_text

__all__ = ["Corpus", "WordInText", "read_corpus", "read_segmentations", "segment_text"]

"""Every kind of model through one protocol: segment, tune, combine, save and load.

>>> from morphfn import segmenters
>>> one, other = segmenters.listed([["un", "kindly"]]), segmenters.listed([["unkind", "ly"]])
>>> segmenters.segment(segmenters.combine(one, other), "Unkindly").morphs
('Un', 'kind', 'ly')
"""

from morphfn.formats.segmenter_file import load, save
from morphfn.learner.alpha import threshold_for
from morphfn.learner.combining import combine
from morphfn.learner.listed import listed
from morphfn.learner.readouts import Reading
from morphfn.learner.segmenter import Segmenter, segment
from morphfn.metrics.curve import precision_recall_curve

__all__ = [
    "Reading",
    "Segmenter",
    "combine",
    "listed",
    "load",
    "precision_recall_curve",
    "save",
    "segment",
    "threshold_for",
]

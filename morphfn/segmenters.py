"""Every kind of model through one protocol: segment, tune, combine, save and load.

>>> from morphfn import segmenters
>>> one, other = segmenters.listed([["un", "kindly"]]), segmenters.listed([["unkind", "ly"]])
>>> segmenters.segment(segmenters.combine(one, other), "Unkindly").morphs
('Un', 'kind', 'ly')
"""

from morphfn.formats.saved.segmenter_file import load, save
from morphfn.metrics.curve import precision_recall_curve
from morphfn.models.alpha import threshold_for
from morphfn.models.combining import combine
from morphfn.models.lookup import listed
from morphfn.models.protocol import Segmenter, segment
from morphfn.parts import Reading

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

"""A tagger that gives any segmenter confidences by imitating it (Monson and others, 2009)."""

from morphfn.mimic.model import Mimic
from morphfn.mimic.training import mimic

__all__ = ["Mimic", "mimic"]

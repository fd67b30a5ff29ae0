"""A segmenter of a user's own, whose confidences are written out."""

from attrs import frozen

from morphfn import Spelling
from morphfn.segmenters import Reading


@frozen
class Graded:
    confidences: dict
    threshold: float = 0.5
    spelling = Spelling()

    @property
    def vocabulary(self):
        return list(self.confidences)

    def read(self, word):
        return Reading(self.confidences.get(word, {}))

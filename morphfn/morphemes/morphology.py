"""A model's words as morphemes."""

from itertools import pairwise

from morphfn.models.protocol import Model, as_segmenter, segment
from morphfn.parses import Morpheme, Parse


class Morphology:
    """The morphemes of one model."""

    def __init__(self, model: Model) -> None:
        self._segmenter = as_segmenter(model)
        self.spelling = self._segmenter.spelling

    def parses(self, word: str) -> tuple[Parse, ...]:
        """Return the rival parses of a word, heard or not, the best first."""
        cut = segment(self._segmenter, word)
        spans = pairwise((0, *cut.cuts, len(word)))
        morphemes = [
            Morpheme(self.spelling.normalise(morph), role, (span,))
            for morph, role, span in zip(cut.morphs, cut.roles, spans, strict=False)
        ]
        return (Parse(word, morphemes, min(cut.confidences, default=1.0)),)

    def parse(self, word: str) -> Parse:
        """Return the best parse of a word."""
        return self.parses(word)[0]

    def stem(self, word: str) -> str:
        """Return a word without its affixes, in its underlying form."""
        return "".join(self.parse(word).stems)


def morphology_of(model: Model) -> Morphology:
    """Return the morphemes of any model, such as a state at any step."""
    return Morphology(model)


def parse(model: Model, word: str) -> Parse:
    """Parse a word, heard or not, into morphemes."""
    return morphology_of(model).parse(word)

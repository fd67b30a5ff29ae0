"""The one protocol behind every kind of model, and segmenting through it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Final, Protocol, TypeGuard

from attrs import frozen

from morphfn.errors import InputError
from morphfn.learner.segmenting import check_threshold, read_word, segmentations
from morphfn.learner.state import State
from morphfn.parts.reading import Reading
from morphfn.spelling import Spelling
from morphfn.values import Segmentation

EVEN_ODDS: Final = 0.5


class Segmenter(Protocol):
    """Anything that gives the cuts of a word confidences."""

    @property
    def spelling(self) -> Spelling:
        """How words are normalised before they are read."""

    @property
    def vocabulary(self) -> Sequence[str]:
        """The normalised words that it was made from, the most frequent first if that is known."""

    @property
    def threshold(self) -> float:
        """The confidence above which it cuts, unless told otherwise."""

    def read(self, word: str) -> Reading:
        """Grade the places at which a normalised word might be cut."""


Model = State | Segmenter


def by_frequency(counts: Mapping[str, int]) -> tuple[str, ...]:
    """Order words from the most frequent down, and equally frequent ones alphabetically.

    >>> by_frequency({"cats": 1, "the": 9, "bats": 1})
    ('the', 'bats', 'cats')
    """
    return tuple(sorted(sorted(counts), key=counts.__getitem__, reverse=True))


def evenly(words: Sequence[str], most: int) -> Sequence[str]:
    """Take at most so many words, at even distances.

    >>> evenly("abcdef", 3)
    ['a', 'c', 'e']
    """
    size = min(most, len(words))
    return [words[place * len(words) // size] for place in range(size)]


@frozen
class RunSegmenter:
    """A state of the incremental learner, as a segmenter."""

    state: State
    threshold = EVEN_ODDS

    @property
    def spelling(self) -> Spelling:
        return self.state.recipe.spelling

    @property
    def vocabulary(self) -> Sequence[str]:
        return by_frequency(dict(self.state.grammar.words.items()))

    def read(self, word: str) -> Reading:
        return read_word(self.state, word)


def is_segmenter(model: object) -> TypeGuard[Segmenter]:
    """Say whether something follows the protocol, without computing its vocabulary."""
    return hasattr(model, "read") and hasattr(model, "spelling") and hasattr(model, "threshold")


def as_segmenter(model: Model) -> Segmenter:
    """Return a model as a segmenter. Swapped arguments are the usual reason that it is none."""
    if isinstance(model, State):
        return RunSegmenter(model)
    if not is_segmenter(model):
        raise InputError(f"expected a state or another segmenter, not {model!r:.60}")
    return model


def segment(model: Model, word: str, threshold: float | None = None) -> Segmentation:
    """Cut a word with any model, wherever the confidence exceeds the threshold.

    The threshold is the model's own unless one is given. The morphs keep the word's own letters
    and case. A word too long to learn stays whole.
    """
    segmenter = as_segmenter(model)
    threshold = segmenter.threshold if threshold is None else check_threshold(threshold)
    return segment_at(segmenter, word, [threshold])[0]


def segment_at(segmenter: Segmenter, word: str, thresholds: Iterable[float]) -> list[Segmentation]:
    """Cut a word at each of several thresholds, reading it once."""
    return segmentations(word, segmenter.spelling, segmenter.read, thresholds)

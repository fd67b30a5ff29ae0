"""Opening a model to cut words with, under the flags that say how readily it cuts."""

from collections.abc import Callable
from typing import Any

from attrs import frozen

from morphfn.cli.options import at_option, threshold_option
from morphfn.formats.model_file import read_model
from morphfn.learner.segmenting import segment
from morphfn.spelling import Spelling
from morphfn.values import Segmentation


@frozen
class OpenSegmenter:
    """A function from a word to its segmentation, and the spelling of the model behind it."""

    _cut: Callable[[str], Segmentation]
    spelling: Spelling

    def __call__(self, word: str) -> Segmentation:
        return self._cut(word)


def segmenter_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Give a command the flags that `open_segmenter` takes."""
    return at_option(threshold_option(command))


def open_segmenter(model: str, step: int | None, threshold: float) -> OpenSegmenter:
    """Open a model file for segmenting."""
    state = read_model(model, step=step).state
    return OpenSegmenter(lambda word: segment(state, word, threshold), state.recipe.spelling)

"""The views that say more than a decision's."""

from collections.abc import Callable, Mapping

from attrs import frozen

from morphfn.parts.view import View

Correction = Callable[[str, Mapping[int, float]], Mapping[int, float]]


@frozen(repr=False)
class Query(View):
    """The grammar while a word is segmented.

    It also says whether the run has heard the word, and how supplied analyses, if there are any,
    would `correct` a word's confidences.
    """

    is_heard: bool = False
    correct: Correction | None = None


@frozen(repr=False)
class Taught(View):
    """The grammar that a revision policy sees in a step that supplies an analysis."""

"""Opening a run of the default model only to segment with it, which needs none of its history."""

from collections.abc import Callable, Sequence

from attrs import frozen

from morphfn.formats.saved.container import LAST_BELIEFS, unpack_until
from morphfn.formats.saved.model_file import RUN
from morphfn.learner.queries import whole_view
from morphfn.learner.recipe_data import recipe_from_data
from morphfn.models.protocol import EVEN_ODDS, Segmenter
from morphfn.parts.reading import Reading
from morphfn.parts.view import View
from morphfn.parts.word_model import WordModel
from morphfn.spelling import Spelling


@frozen
class LastStep:
    """A word model as a run left it. The `whole` run is opened only if more is asked for."""

    model: WordModel
    view: View
    spelling: Spelling
    whole: Callable[[], Segmenter]
    threshold = EVEN_ODDS

    @property
    def vocabulary(self) -> Sequence[str]:
        return self.whole().vocabulary

    def read(self, word: str) -> Reading:
        return self.model.read(self.view, word) or self.whole().read(word)


def last_step(content: bytes, whole: Callable[[], Segmenter]) -> Segmenter:
    """Return a segmenter from the start of a model file's bytes, or else the whole model."""
    try:
        data = unpack_until(content, "journal")
        if data["kind"] == RUN:
            recipe = recipe_from_data(data["recipe"])
            if grammar := recipe._model.reopened(data[LAST_BELIEFS]):
                view = whole_view(recipe, grammar, 0)
                return LastStep(recipe._model, view, recipe.spelling, whole)
    except (AttributeError, LookupError, TypeError, ValueError):
        pass  # if that is a fault, the whole reading names it
    return whole()

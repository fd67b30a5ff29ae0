"""Opening a run of the default model only to segment with it, which needs none of its history."""

from collections.abc import Callable, Sequence

from attrs import frozen

from morphfn.chains.model import Model, counts_of
from morphfn.formats.saved.container import LAST_BELIEFS, unpack_until
from morphfn.formats.saved.model_file import RUN
from morphfn.learner.readouts.chain_margin import direct_reading
from morphfn.learner.recipe import is_direct
from morphfn.learner.recipe_data import recipe_from_data
from morphfn.models.protocol import EVEN_ODDS, Segmenter
from morphfn.parts.reading import Reading
from morphfn.spelling import Spelling


@frozen
class LastStep:
    """The chains as a run left them. The `whole` run is opened only if more is asked for."""

    chains: Model
    spelling: Spelling
    whole: Callable[[], Segmenter]
    threshold = EVEN_ODDS

    @property
    def vocabulary(self) -> Sequence[str]:
        return self.whole().vocabulary

    def read(self, word: str) -> Reading:
        return direct_reading(self.chains, word)


def last_step(content: bytes, whole: Callable[[], Segmenter]) -> Segmenter:
    """Return a segmenter from the start of a model file's bytes, or else the whole model."""
    try:
        data = unpack_until(content, "journal")
        if data["kind"] == RUN:
            recipe, fields = recipe_from_data(data["recipe"]), iter(data[LAST_BELIEFS].split(" "))
            if recipe.weights and is_direct(recipe):
                beliefs, spelling = dict(zip(fields, fields, strict=True)), recipe.spelling
                chains = Model(counts_of(beliefs, spelling), beliefs, {}, recipe.weights, spelling)
                return LastStep(chains, spelling, whole)
    except (AttributeError, LookupError, TypeError, ValueError):
        pass  # if that is a fault, the whole reading names it
    return whole()

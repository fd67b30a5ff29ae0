"""Opening a run of the default model only to segment with it, which needs none of its history."""

from collections.abc import Sequence
from typing import Any

from attrs import field, frozen

from morphfn.chains.model import Model, counts_of
from morphfn.formats.saved.model_file import RUN, run_from_data
from morphfn.learner.readouts.chain_margin import direct_reading
from morphfn.learner.recipe import is_direct
from morphfn.learner.recipe_data import recipe_from_data
from morphfn.models.protocol import EVEN_ODDS, RunSegmenter
from morphfn.parts.reading import Reading
from morphfn.spelling import Spelling


@frozen
class LastStep:
    """The chains as a run left them. The rest of the file's `data` is read only if it is needed."""

    chains: Model
    spelling: Spelling
    data: dict[str, Any] = field(repr=False)
    threshold = EVEN_ODDS

    @property
    def vocabulary(self) -> Sequence[str]:
        return RunSegmenter(run_from_data(self.data).state).vocabulary

    def read(self, word: str) -> Reading:
        return direct_reading(self.chains, word)


def _is_only_heard(entry: Any) -> bool:
    return "landmark" in entry if type(entry) is dict else type(entry) is not list or len(entry) < 5


def last_step(data: dict[str, Any]) -> LastStep | None:
    """Return a segmenter from a run's last beliefs, or None if it takes more than those.

    That is so for other recipes, for what was taught, and for a fault, which a full reading names.
    """
    try:
        if data["kind"] != RUN or not all(map(_is_only_heard, journal := data["journal"])):
            return None
        recipe = recipe_from_data(data["recipe"])
        if not (recipe.weights and is_direct(recipe)):
            return None
        texts = [entry[3] for entry in journal if type(entry) is list and len(entry) == 4]
        fields = iter(" ".join(texts).split(" ") if texts else ())
        beliefs = dict(zip(fields, fields, strict=True))
        counts = counts_of(beliefs, recipe.spelling)
    except (LookupError, TypeError, ValueError):
        return None
    chains = Model(counts, beliefs, {}, recipe.weights, recipe.spelling)
    return LastStep(chains, recipe.spelling, data)

"""How sure a recipe is of each cut of a word, and what its weights make of the evidence."""

from attrs import frozen

from morphfn.learner.recipe import Recipe
from morphfn.parts.view import View
from morphfn.parts.word_model import Evidence


@frozen
class Cut:
    """A place in the word, the read-out's confidence in a cut there, and the evidence for it.

    The strongest evidence is first. A recipe with no weights gives no evidence.
    """

    offset: int
    confidence: float
    evidence: tuple[Evidence, ...]


def cuts_weighed(recipe: Recipe, view: View, word: str) -> tuple[Cut, ...]:
    """Return each place that the read-out grades or the weights weigh, from left to right."""
    # A model's own reading has its own arithmetic, by which `segment` goes too.
    own = None if view.is_deciding else recipe._model.read(view, word)
    reading = own or recipe.readout(view, word, recipe.generator, recipe.criterion)
    confidences = reading.confidences
    models = recipe._models if recipe.weights else ()
    evidence = next(filter(None, (model.explain(view, word) for model in models)), {})
    return tuple(
        Cut(offset, confidences.get(offset, 0.0), evidence.get(offset, ()))
        for offset in sorted({*confidences, *evidence})
    )

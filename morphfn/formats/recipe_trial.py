"""Trying a recipe from a file, whose parts may be sound each and still in the wrong places."""

from contextlib import suppress

from morphfn.errors import MorphfnError, RecipeError
from morphfn.learner.recipe import Recipe
from morphfn.learner.recipe_data import function_names
from morphfn.learner.segmenting import segment
from morphfn.learner.state import initial
from morphfn.learner.step import learn_all


def tried(recipe: Recipe) -> Recipe:
    """Return the recipe, if its parts can call one another. A user's functions are not run."""
    if function_names(recipe):
        return recipe
    try:
        # Our own errors are clear, and are raised again when the recipe is used.
        with suppress(MorphfnError):
            segment(learn_all(initial(recipe), ["abc", "abcd"]), "abce")
    except (TypeError, AttributeError, LookupError, ValueError) as error:
        raise RecipeError(
            f"a part stands where one of another kind belongs ({error}); check that each "
            "generator, criterion, revision, readout and memory names a part of that kind"
        ) from None
    return recipe

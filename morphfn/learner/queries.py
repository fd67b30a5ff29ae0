"""Views of a grammar for segmenting one word. They leave the grammar as it was."""

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.keys import SUPPLIED
from morphfn.lattice import Tutored
from morphfn.learner.draft import Draft
from morphfn.learner.recipe import Recipe, indexes_of
from morphfn.parts.query import Correction, Query
from morphfn.parts.view import SEGMENTING, View


def whole_view(recipe: Recipe, grammar: Grammar, step: int) -> View:
    """Return the grammar as it stands, for a word model to read from."""
    seen = (grammar._tables, grammar._spelling, recipe.weights, recipe.seed, step, SEGMENTING)
    return View(*seen, judge=recipe.judge)


def query(
    recipe: Recipe, grammar: Grammar, step: int, word: str, correct: Correction | None
) -> Query:
    """Return the grammar with a normalised word noticed, and its own analysis left out."""
    draft = Draft(grammar, indexes_of(recipe), recipe.spelling)
    return draft.query(word, recipe, step, correct)


def fitted_correction(recipe: Recipe, grammar: Grammar, step: int) -> Correction | None:
    """Read each supplied word as if it had no analysis, and fit a tutor on the difference."""
    supplied = table(grammar, SUPPLIED)
    if not supplied or not isinstance(recipe.readout, Tutored):
        return None

    return recipe.readout._correction(
        {word: grammar.analyses[word].cuts for word in supplied},
        lambda word: recipe.readout(
            query(recipe, grammar, step, word, None), word, recipe.generator, recipe.criterion
        ),
    )

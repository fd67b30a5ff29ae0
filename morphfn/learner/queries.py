"""Views of a grammar for segmenting one word. They leave the grammar as it was."""

from zlib import crc32

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.keys import SUPPLIED
from morphfn.learner.draft import Draft
from morphfn.learner.readouts.tutor import Lesson, fit_tutor
from morphfn.learner.readouts.tutored import Tutored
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

    def lesson(word: str) -> Lesson:
        view = query(recipe, grammar, step, word, None)
        reading = recipe.readout(view, word, recipe.generator, recipe.criterion)
        return word, reading.confidences, grammar.analyses[word].cuts

    # A checksum's order is the same everywhere, and favours no part of the alphabet.
    words = sorted(supplied, key=lambda word: (crc32(word.encode()), word))
    return fit_tutor([lesson(word) for word in words[: recipe.readout.lessons]]).corrected

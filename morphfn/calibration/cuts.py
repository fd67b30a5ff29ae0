"""The cut tables: what the tries say about each place in a gold word, against whether it is cut."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from attrs import evolve

from morphfn.calibration.fitting import Example, fit_tables
from morphfn.errors import InputError, RecipeError
from morphfn.grammar.grammar import recount
from morphfn.grammar.indexes.tries import TRIES
from morphfn.lattice.cut_features import CUT_FEATURES, cut_features, mirror_image
from morphfn.learner.draft import Draft
from morphfn.learner.events import normal_analysis, normal_word
from morphfn.learner.recipe import Recipe
from morphfn.learner.recipe_data import shipped_recipe
from morphfn.metrics.boundaries import Gold
from morphfn.spelling import Spelling, offsets
from morphfn.values import HYPHEN, Analysis

# Features are taken after so many word types, and weigh so much, to suit a young grammar too.
_AGES: Final = ((1000, 1), (5000, 2), (None, 3))
# Most gold is of suffixing languages. Its mirror image, at this weight, speaks for the others.
_MIRRORED: Final = 0.25


def _examples(
    types: Sequence[str], gold: Gold, spelling: Spelling, weight: int
) -> Iterator[Example]:
    whole = {word: Analysis((word,)) for word in types}
    grammar = recount(dict.fromkeys(types, 1), whole, (), {}, [TRIES], spelling)
    for alternatives in gold.values():
        analyses = [normal_analysis(Analysis(morphs), spelling) for morphs in alternatives]
        word = analyses[0].word
        draft = Draft(grammar, [TRIES], spelling)
        draft.notice(word, 1)
        ends = offsets(spelling.letters(word))
        rows = cut_features(draft.view(None, 0, 0, 0), word, ends)
        for cut, features in zip(ends[1:-1], rows, strict=True):
            if HYPHEN not in word[cut - 1 : cut + 1]:  # a forced cut teaches nothing
                for analysis in analyses:
                    yield Example(features, cut in analysis.cuts, weight / len(analyses))


def cut_examples(words: Iterable[str], gold: Gold, spelling: Spelling) -> list[Example]:
    """Describe each place in each gold word, under grammars of several ages, both ways round."""
    types = list(dict.fromkeys(normal_word(word, spelling) for word in words))
    seen = [
        each for age, weight in _AGES for each in _examples(types[:age], gold, spelling, weight)
    ]
    return seen + [
        Example(mirror_image(each.features), each.is_cut, each.weight * _MIRRORED) for each in seen
    ]


def calibrate(
    pairs: Iterable[tuple[Iterable[str], Gold]], recipe: Recipe | str = "default"
) -> Recipe:
    """Return the recipe with step tables fitted on pairs of a language's words and its gold."""
    base = recipe if isinstance(recipe, Recipe) else shipped_recipe(recipe)
    if base.weights is None:
        raise RecipeError("this recipe has no weights to fit; start from 'default'")
    languages = [cut_examples(words, gold, base.spelling) for words, gold in pairs]
    if not languages:
        raise InputError("there is nothing to calibrate on; give a pair of words and gold")
    tables = fit_tables(CUT_FEATURES, languages)
    return evolve(base, weights=evolve(base.weights, cut_tables=tables))

"""Choosing which of a recipe's weights to fit."""

from collections.abc import Iterable

from attrs import evolve

from morphfn.calibration.chains import fit_chains
from morphfn.calibration.corpora import NormalGold
from morphfn.calibration.fitting import fit_tables
from morphfn.calibration.tables import cut_examples
from morphfn.chains.index import CHAIN_COUNTS
from morphfn.errors import InputError, RecipeError
from morphfn.grammar.indexes.roles import ROLE_COUNTS
from morphfn.lattice.cut_features import CUT_FEATURES
from morphfn.learner.events import normal_analysis, normal_word
from morphfn.learner.recipe import Recipe, indexes_of
from morphfn.learner.recipe_data import shipped_recipe
from morphfn.metrics.boundaries import Gold
from morphfn.spelling import Spelling
from morphfn.values import Analysis


def normalised(
    words: Iterable[str], gold: Gold, spelling: Spelling
) -> tuple[list[str], NormalGold]:
    """Return a language's word types and its gold as the learner would store them."""
    analyses = [
        [normal_analysis(Analysis(morphs), spelling).morphs for morphs in alternatives]
        for alternatives in gold.values()
    ]
    types = dict.fromkeys([normal_word(word, spelling) for word in words])
    return list(types), {"".join(each[0]): each for each in analyses}


def calibrate(
    pairs: Iterable[tuple[Iterable[str], Gold]], recipe: Recipe | str = "default"
) -> Recipe:
    """Return the recipe with its weights fitted on pairs of a language's words and its gold."""
    base = recipe if isinstance(recipe, Recipe) else shipped_recipe(recipe)
    if (weights := base.weights) is None:
        raise RecipeError("this recipe has no weights to fit; start from 'default'")
    languages = [normalised(words, gold, base.spelling) for words, gold in pairs]
    if not languages:
        raise InputError("there is nothing to calibrate on; give a pair of words and gold")
    if has_chains := CHAIN_COUNTS in indexes_of(base):
        weights = fit_chains(languages, weights, base.spelling)
    if ROLE_COUNTS in indexes_of(base) or not has_chains:
        examples = [cut_examples(words, gold, base.spelling) for words, gold in languages]
        weights = evolve(weights, cut_tables=fit_tables(CUT_FEATURES, examples))
    return evolve(base, weights=weights)

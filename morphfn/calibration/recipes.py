"""Having each of a recipe's word models fit its own weights."""

from collections.abc import Iterable
from typing import Any

from attrs import evolve

from morphfn.errors import InputError, RecipeError
from morphfn.grammar.grammar import Grammar
from morphfn.lattice import LatticeModel
from morphfn.learner.events import normal_analysis, normal_word
from morphfn.learner.recipe import Recipe
from morphfn.learner.recipe_data import shipped_recipe
from morphfn.learner.state import initial
from morphfn.learner.step import learn_all
from morphfn.metrics.boundaries import Gold
from morphfn.parts.view import Judge
from morphfn.parts.word_model import NormalGold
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
    if base.weights is None:
        raise RecipeError("this recipe has no weights to fit; start from 'default'")
    languages = [normalised(words, gold, base.spelling) for words, gold in pairs]
    if not languages:
        raise InputError("there is nothing to calibrate on; give a pair of words and gold")
    plain = evolve(shipped_recipe("untrained"), spelling=base.spelling)

    def learn(words: Iterable[str], weights: Any, judge: Judge) -> Grammar:
        return learn_all(initial(evolve(plain, weights=weights, judge=judge)), words).grammar

    for model in base._models or [LatticeModel(base)]:
        base = evolve(base, **type(model)(base).fit(languages, learn))
    return base

"""Having each of a recipe's word models fit its own weights."""

from collections import Counter
from collections.abc import Iterable
from functools import partial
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
from morphfn.parts.word_model import Language
from morphfn.spelling import Spelling
from morphfn.values import Analysis, Word


def normalised(words: Iterable[str | Word], gold: Gold, spelling: Spelling) -> Language:
    """Return the counts of a language's words, and its gold, as the learner would store them."""
    analyses = [
        [normal_analysis(Analysis(morphs), spelling).morphs for morphs in alternatives]
        for alternatives in gold.values()
    ]
    counts: Counter[str] = Counter()
    for word in words:
        text, count = (word.text, word.count) if isinstance(word, Word) else (word, 1)
        counts[normal_word(text, spelling)] += count
    return counts, {"".join(each[0]): each for each in analyses}


def learned(spelling: Spelling, words: Iterable[str | Word], weights: Any, judge: Judge) -> Grammar:
    """Return what the chains learn of some words under these weights and this judge."""
    recipe = evolve(shipped_recipe("untrained"), spelling=spelling, weights=weights, judge=judge)
    return learn_all(initial(recipe), words).grammar


def calibrate(
    pairs: Iterable[tuple[Iterable[str | Word], Gold]], recipe: Recipe | str = "default"
) -> Recipe:
    """Return the recipe with its weights fitted on pairs of a language's words and its gold."""
    base = recipe if isinstance(recipe, Recipe) else shipped_recipe(recipe)
    if base.weights is None:
        raise RecipeError("this recipe has no weights to fit; start from 'default'")
    languages = [normalised(words, gold, base.spelling) for words, gold in pairs]
    if not languages:
        raise InputError("there is nothing to calibrate on; give a pair of words and gold")
    learn = partial(learned, base.spelling)
    for model in base._models or [LatticeModel(base)]:
        base = evolve(base, **type(model)(base).fit(languages, learn))
    return base

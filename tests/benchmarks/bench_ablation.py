"""What each part of the default recipe adds on small corpora, and `thorough` beside it."""

from attrs import evolve

import morphfn as mf
from morphfn.learner.policies import Refresh
from tests.benchmarks.common import SMALL, events_of, gold_of, print_table
from tests.benchmarks.held_out import held_out_recipe
from tests.benchmarks.runs import learned, mean_cell, scores_of


def unfitted(*names):
    return lambda recipe: evolve(recipe, weights=evolve(recipe.weights, **dict.fromkeys(names)))


VARIANTS = {
    "the default": lambda recipe: recipe,
    "under another seed": lambda recipe: evolve(recipe, seed=1),
    "the chains' odds as the verdict": unfitted("cut_weights"),
    "that, with no evidence from letters": unfitted("cut_weights", "place_weights"),
    "no word decided again": lambda recipe: evolve(recipe, revision=mf.Rehearse(0)),
    "one word decided again, not three": lambda recipe: evolve(recipe, revision=Refresh(1)),
    "nine words": lambda recipe: evolve(recipe, revision=Refresh(9)),
    "`default-1`": lambda recipe: mf.load_recipe("default-1"),
    "`thorough`": lambda recipe: mf.load_recipe("thorough"),
}


def run(data):
    sets = [(held_out_recipe(data, n), events_of(data, n), gold_of(data, n)) for n in SMALL]
    rows = [
        [label, mean_cell([scores_of(learned(change(r), words), gold) for r, words, gold in sets])]
        for label, change in VARIANTS.items()
    ]
    print_table(f"On {' '.join(SMALL)}", ["", "mean BPR F1 (pooled F1)"], rows)

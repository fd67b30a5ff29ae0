"""What each part of the default recipe adds on small corpora, with each family held out."""

from attrs import evolve

import morphfn as mf
from morphfn.chains.features import CUT_FEATURES
from morphfn.learner.policies import Refresh
from tests.benchmarks.common import SMALL, events_of, gold_of, print_table, sized
from tests.benchmarks.held_out import fitted_without, glossed, group_of, held_out_recipe
from tests.benchmarks.runs import learned, mean_cell, scores_of


def without(*parts):
    return lambda name: not any(part in name for part in parts)


# The features that a network keeps, and its number of units. Each is fitted anew.
NETWORKS = {
    "one unit, not 24": (without(), 1),
    "none of the evidence after the first 85": (lambda name: name in (*CUT_FEATURES, "tried"), 24),
    "no token counts": (without("commonness", "heard"), 24),
    "no likeliest morphs, nor runs": (without("_best_", "times_cut"), 24),
    "no changed stems": (without("shorter_is", "longer_is", "same_letters"), 24),
    "nothing on the whole corpus": (without("corpus_"), 24),
}
REVISIONS = {"no word decided again": mf.Rehearse(0), "nine words, not three": Refresh(9)}


def reshaped(judge, keeps, units):
    names = list(filter(keeps, judge.features))
    zeros = [0] * len(names)
    weights = [[0] * units] * len(names)
    return evolve(judge, features=names, usual=zeros, weights=weights, outputs=[0] * units)


def run(data):
    sets = {"the 36 glossed corpora": glossed(data), "the ten small lists": SMALL}
    corpora = {n: (events_of(data, n), gold_of(data, n)) for names in sets.values() for n in names}
    states = {n: learned(held_out_recipe(data, n), events) for n, (events, _) in corpora.items()}

    def row(label, states):
        scores = {name: scores_of(state, corpora[name][1]) for name, state in states.items()}
        return [label, *[mean_cell(map(scores.get, names)) for names in sets.values()]]

    rows = [row("the default", states)]
    for label, shape in list(NETWORKS.items())[: sized(None, 1)]:
        judge = reshaped(mf.load_recipe("default-3").judge, *shape)
        recipes = {g: fitted_without(data, g, judge) for g in set(map(group_of, corpora))}
        rows.append(row(label, {n: learned(recipes[group_of(n)], corpora[n][0]) for n in corpora}))
    for label, revision in REVISIONS.items():
        recipes = {name: evolve(state.recipe, revision=revision) for name, state in states.items()}
        rows.append(row(label, {n: learned(recipes[n], corpora[n][0]) for n in corpora}))
    print_table("Mean BPR F1 (pooled F1)", ["", *sets], rows)

"""What each part of the default recipe adds on small corpora, with each family held out."""

from attrs import evolve

import morphfn as mf
from morphfn.chains.features import CUT_FEATURES
from morphfn.chains.index import reader_of
from morphfn.learner.queries import whole_view
from morphfn.values import cut_at
from tests.benchmarks.common import SMALL, both_scores, events_of, gold_of, print_table, sized
from tests.benchmarks.held_out import fitted_without, glossed, group_of, held_out_recipe
from tests.benchmarks.runs import learned, mean_cell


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


def reshaped(judge, keeps, units):
    names = list(filter(keeps, judge.features))
    zeros = [0] * len(names)
    weights = [[0] * units] * len(names)
    return evolve(judge, features=names, usual=zeros, weights=weights, outputs=[0] * units)


def run(data):
    sets = {"the 36 glossed corpora": glossed(data), "the ten small lists": SMALL}
    corpora = {n: (events_of(data, n), gold_of(data, n)) for names in sets.values() for n in names}
    states = {n: learned(held_out_recipe(data, n), events) for n, (events, _) in corpora.items()}

    def judged(label, judges):
        """What is believed does not depend on the judge, so the same grammars serve for each."""
        scores = {}
        for name, state in states.items():
            recipe, gold = evolve(state.recipe, judge=judges[group_of(name)]), corpora[name][1]
            reader = reader_of(whole_view(recipe, state.grammar, state.step))
            odds = {word: reader.log_odds(word, False) for word in gold}
            cuts = {word: [at for at in each if each[at] > 0] for word, each in odds.items()}
            scores[name] = both_scores({word: cut_at(word, cuts[word]) for word in gold}, gold)
        return [label, *[mean_cell(map(scores.get, names)) for names in sets.values()]]

    rows = [judged("the default", {group_of(n): each.recipe.judge for n, each in states.items()})]
    for label, shape in list(NETWORKS.items())[: sized(None, 1)]:
        judge = reshaped(mf.load_recipe("default-3").judge, *shape)
        groups = set(map(group_of, corpora))
        rows.append(judged(label, {g: fitted_without(data, g, judge).judge for g in groups}))
    for name, (events, _) in corpora.items():
        states[name] = learned(evolve(states[name].recipe, revision=mf.Rehearse(0)), events)
    judges = {group_of(name): state.recipe.judge for name, state in states.items()}
    rows.append(judged("no word decided again", judges))
    print_table("Mean BPR F1 (pooled F1)", ["", *sets], rows)

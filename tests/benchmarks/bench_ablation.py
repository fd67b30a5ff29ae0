"""What each part of the default recipe adds."""

from random import Random
from statistics import fmean

from attrs import evolve

import morphfn as mf
from morphfn.generators import Lattice
from tests.benchmarks.common import LANGUAGES, events_of, gold_of, print_table, sized
from tests.benchmarks.held_out import held_out_recipe
from tests.benchmarks.runs import cells_and_mean, learned, scores_of

WORDS, YOUNG = sized((15_000, 1000), (20, 10))


def weighing(**changes):
    return lambda recipe: evolve(recipe, weights=evolve(recipe.weights, **changes))


VARIANTS = {
    "the default": lambda recipe: recipe,
    "plain marginals": lambda recipe: evolve(recipe, readout=mf.Marginals()),
    "no rivalry between cuts": weighing(cut_rivalry=0),
    "no step tables": weighing(cut_tables=()),
    "no cap on a stem's uses": weighing(stem_share=1),
    "add-one moves between roles": weighing(move_strength=1),
    "one sample": lambda recipe: evolve(recipe, generator=Lattice(samples=1)),
    "random rehearsal, twice as much": lambda recipe: evolve(recipe, revision=mf.Rehearse(1)),
    "no rehearsal": lambda recipe: evolve(recipe, revision=mf.Rehearse(0)),
}


def three_scores(data, name, change):
    """Score a variant on the words in order, on the first 1,000 of them, and on them shuffled."""
    recipe, events = change(held_out_recipe(data, name)), events_of(data, name)[:WORDS]
    state, shuffled = learned(recipe, events), learned(recipe, Random(0).sample(events, WORDS))
    return [scores_of(each, gold_of(data, name)) for each in (state, mf.at(state, YOUNG), shuffled)]


def row(label, by_language):
    in_order, young, shuffled = map(cells_and_mean, zip(*by_language, strict=True))
    return [label, *in_order, young[-1], shuffled[-1]]


def run(data):
    scores = {
        label: {name: three_scores(data, name, change) for name in LANGUAGES}
        for label, change in VARIANTS.items()
    }

    def chosen_without(name):
        others = [other for other in LANGUAGES if other != name]
        return max(scores.values(), key=lambda each: fmean(each[other][0][0] for other in others))

    rows = [row(label, each.values()) for label, each in scores.items()]
    nested = [chosen_without(name)[name] for name in LANGUAGES]
    rows.append(row("the variant that is best on the other four", nested))
    print_table("BPR F1 (pooled F1)", ["", *LANGUAGES, "mean", "at 1,000 words", "shuffled"], rows)

"""What each part of the default recipe adds."""

from statistics import fmean

from attrs import evolve

import morphfn as mf
from morphfn.generators import Lattice
from tests.benchmarks.common import LANGUAGES, events_of, gold_of, print_table
from tests.benchmarks.held_out import held_out_recipe
from tests.benchmarks.runs import cells_and_mean, learned, scores_of

WORDS = 15_000


def weighing(**changes):
    return lambda recipe: evolve(recipe, weights=evolve(recipe.weights, **changes))


VARIANTS = {
    "no rivalry between cuts": weighing(cut_rivalry=0),
    "no step tables": weighing(cut_tables=()),
    "no cap on a stem's uses": weighing(stem_share=1),
    "add-one moves between roles": weighing(move_strength=1),
    "one sample": lambda recipe: evolve(recipe, generator=Lattice(samples=1)),
    "random rehearsal, twice as much": lambda recipe: evolve(recipe, revision=mf.Rehearse(1)),
    "no rehearsal": lambda recipe: evolve(recipe, revision=mf.Rehearse(0)),
}


def scores_by_variant(data, name):
    recipe, events, gold = (
        held_out_recipe(data, name),
        events_of(data, name)[:WORDS],
        gold_of(data, name),
    )
    state = learned(recipe, events)
    yield "the default", scores_of(state, gold)
    yield (
        "plain marginals",
        scores_of(mf.learn(state, evolve(recipe, readout=mf.Marginals())), gold),
    )
    for label, change in VARIANTS.items():
        yield label, scores_of(learned(change(recipe), events), gold)


def run(data):
    scores = {name: dict(scores_by_variant(data, name)) for name in LANGUAGES}
    rows = [
        [label, *cells_and_mean([scores[name][label] for name in LANGUAGES])]
        for label in scores[LANGUAGES[0]]
    ]

    def chosen_without(name):
        others = [scores[other] for other in LANGUAGES if other != name]
        labels = ["the default", "plain marginals", *VARIANTS]
        return max(labels, key=lambda label: fmean(each[label][0] for each in others))

    nested = [scores[name][chosen_without(name)] for name in LANGUAGES]
    rows.append(["the variant that is best on the other four", *cells_and_mean(nested)])
    print_table("BPR F1 (pooled F1)", ["", *LANGUAGES, "mean"], rows)

"""The scores of bench_accuracy.py again, under another seed and in another order."""

from random import Random

from attrs import evolve

from tests.benchmarks.common import LANGUAGES, events_of, gold_of, print_table
from tests.benchmarks.held_out import held_out_recipe
from tests.benchmarks.runs import cells_and_mean, learned, scores_of


def run(data):
    reseeded, shuffled = [], []
    for name in LANGUAGES:
        recipe, events, gold = (
            held_out_recipe(data, name),
            events_of(data, name),
            gold_of(data, name),
        )
        reseeded.append(scores_of(learned(evolve(recipe, seed=1), events), gold))
        shuffled.append(scores_of(learned(recipe, Random(0).sample(events, len(events))), gold))
    rows = [["seed 1", *cells_and_mean(reseeded)], ["shuffled", *cells_and_mean(shuffled)]]
    print_table("BPR F1 (pooled F1)", ["", *LANGUAGES, "mean"], rows)

"""The scores of bench_accuracy.py again, under another seed, in another order, and backwards."""

from random import Random

from attrs import evolve

from tests.benchmarks.common import LANGUAGES, events_of, gold_of, print_table, types_of
from tests.benchmarks.held_out import held_out_recipe
from tests.benchmarks.runs import cells_and_mean, learned, scores_of


def mirrored(gold):
    return {
        word[::-1]: [[morph[::-1] for morph in morphs[::-1]] for morphs in alternatives]
        for word, alternatives in gold.items()
    }


def run(data):
    reseeded, shuffled, backwards = [], [], []
    for name in LANGUAGES:
        recipe, events, gold = (
            held_out_recipe(data, name),
            events_of(data, name),
            gold_of(data, name),
        )
        reseeded.append(scores_of(learned(evolve(recipe, seed=1), events), gold))
        shuffled.append(scores_of(learned(recipe, Random(0).sample(events, len(events))), gold))
        words = [word[::-1] for word in types_of(data, name)]
        backwards.append(scores_of(learned(recipe, words), mirrored(gold)))
    scores = {"seed 1": reseeded, "shuffled": shuffled, "spelled backwards": backwards}
    rows = [[label, *cells_and_mean(each)] for label, each in scores.items()]
    print_table("BPR F1 (pooled F1)", ["", *LANGUAGES, "mean"], rows)

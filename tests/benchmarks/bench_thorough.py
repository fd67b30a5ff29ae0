"""What the recipe `thorough` gains over the default, and what it costs."""

from functools import partial
from random import Random

from attrs import evolve

import morphfn as mf
from tests.benchmarks.common import (
    LANGUAGES,
    TEXTS,
    events_of,
    gold_of,
    print_table,
    seconds,
    sized,
)
from tests.benchmarks.held_out import held_out_first_default
from tests.benchmarks.runs import cell, cells_and_mean, learned, scores_of

SMALL = sized((1000, 5000), (20, 50))


def thorough(data, name):
    return evolve(mf.load_recipe("thorough"), weights=held_out_first_default(data, name).weights)


def run(data):
    scores = {"all": [], "1,000": [], "5,000": [], "shuffled": []}
    for name in LANGUAGES:
        recipe, events, gold = thorough(data, name), events_of(data, name), gold_of(data, name)
        state, shuffled = learned(recipe, events), Random(0).sample(events, len(events))
        states = (state, *[mf.at(state, n) for n in SMALL], learned(recipe, shuffled))
        for row, each in zip(scores.values(), states, strict=True):
            row.append(scores_of(each, gold))
    rows = [[label, *cells_and_mean(row)] for label, row in scores.items()]
    print_table("BPR F1 (pooled F1)", ["words", *LANGUAGES, "mean"], rows)
    texts = [
        cell(scores_of(learned(thorough(data, name), events_of(data, name)), gold_of(data, name)))
        for name in TEXTS
    ]
    print_table("On running text", TEXTS, [texts])
    english = events_of(data, "eng")
    recipes = map(mf.load_recipe, ("thorough", "default"))
    slow, fast = (seconds(partial(learned, recipe, english)) for recipe in recipes)
    print(f"\nOn eng it takes {slow / fast:.1f} times as long as the default.")

"""The learner of Ćavar, Rodrigues and Schrementi (2006), and what each part contributes."""

from attrs import evolve

import morphfn as mf
from morphfn.generators import Alignment, Gate, keep
from tests.benchmarks.cavar import (
    ENGLISH,
    events_of,
    gold_of,
    learned,
    result,
    reweighted,
    scored,
    without,
    without_each_criterion,
)
from tests.benchmarks.common import print_table, sized
from tests.benchmarks.reproduce_cavar2004 import BOTH, longest_stem

RECIPE = mf.load_recipe("cavar2006")
# The weights were chosen on the first two.
LISTS = sized(("fin", "ces", "tur"), ("fin",))
ABLATED = sized(5000, 10)


def rich_languages(data):
    aligning = mf.Recipe(
        generator=keep(Gate(), Alignment()), criterion=longest_stem, revision=mf.Rehearse(0)
    )
    rows = []
    for name in LISTS:
        states = (learned(recipe, events_of(data, name))[0] for recipe in (RECIPE, aligning))
        rows.append(
            [name, *[s for each in states for s in scored(each, gold_of(data, name)).pooled]]
        )
    header = ["list", "cavar2006 P", "R", "gated alignment P", "R"]
    print_table("Pooled scores where stems seldom stand alone", header, rows)


def english(data):
    rows = [["cavar2006", *[s for text in ENGLISH for s in result(RECIPE, data, text).headline]]]
    print_table("cavar2006 on English, where the paper reports 99 and 80", ["", *BOTH], rows)


def variants():
    yield "cavar2006", RECIPE
    for name in (
        "known_morphs",
        "common_edges",
        "alignment",
        "coarse",
        "nested",
        "remember_losers",
    ):
        yield f"without {name}", without(RECIPE, name)
    yield from without_each_criterion(RECIPE)
    yield "equal weights", reweighted(RECIPE, lambda each, weight: 1)
    fixed = evolve(RECIPE.criterion, half_at=[0] * len(RECIPE.criterion.criteria))
    yield "fixed weights", evolve(RECIPE, criterion=fixed)


def ablations(data):
    gold = gold_of(data, "ces")
    words = [*events_of(data, "ces")[:ABLATED], *gold]
    rows = [[name, *scored(learned(each, words)[0], gold).pooled] for name, each in variants()]
    title = f"What each part of cavar2006 contributes, on {ABLATED:,} Czech words and the gold's"
    print_table(title, ["", "pooled P", "R"], rows)


def run(data):
    for experiment in (rich_languages, english, ablations):
        experiment(data)

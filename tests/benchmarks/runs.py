"""Runs of the default recipe, each with tables that were not fitted on its language."""

from statistics import fmean

import morphfn as mf
from morphfn.formats.io.garbage_collection import collector_paused
from tests.benchmarks.common import both_scores


def learned(recipe, events):
    with collector_paused():
        return mf.learn_all(mf.initial(recipe), events)


def scores_of(state, gold):
    return both_scores({word: mf.segment(state, word).morphs for word in gold}, gold)


def cell(scores):
    return "{:.1f} ({:.1f})".format(*scores)


def cells_and_mean(scores):
    return [*map(cell, scores), cell(map(fmean, zip(*scores, strict=True)))]

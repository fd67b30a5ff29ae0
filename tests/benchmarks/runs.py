"""Runs of the default recipe, each with weights that were not fitted on its language."""

from statistics import fmean

import morphfn as mf
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.models.protocol import evenly
from tests.benchmarks.common import both_scores


def learned(recipe, events):
    with collector_paused():
        return mf.learn_all(mf.initial(recipe), events)


def scores_of(state, gold):
    return both_scores({word: mf.segment(state, word).morphs for word in gold}, gold)


def one_answer(state):
    """Return the percentage of the words heard whose stored cuts are those of `segment`."""
    analyses = evenly(list(state.grammar.analyses.values()), 2000)
    return 100 * fmean(mf.segment(state, each.word).cuts == each.cuts for each in analyses)


def cell(scores):
    return "{:.1f} ({:.1f})".format(*scores)


def mean_cell(scores):
    return cell(map(fmean, zip(*scores, strict=True)))

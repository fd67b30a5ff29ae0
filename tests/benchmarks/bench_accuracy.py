"""Accuracy beside Morfessor, on whole corpora and small ones, and how true the confidences are."""

from collections import defaultdict

import morphfn as mf
from morphfn.metrics.boundaries import closest
from morphfn.values import cuts_of
from tests.benchmarks.common import (
    LANGUAGES,
    TEXTS,
    both_scores,
    events_of,
    gold_of,
    morfessor_model,
    morfessor_morphs,
    print_table,
    sized,
    types_of,
    work_path,
)
from tests.benchmarks.held_out import held_out_recipe
from tests.benchmarks.runs import cell, cells_and_mean, learned, scores_of

SMALL = sized((1000, 5000), (50,))


def morfessor_scores(data, name, size=None):
    gold = gold_of(data, name)
    return both_scores(morfessor_morphs(morfessor_model(types_of(data, name)[:size]), gold), gold)


def reliability(state, gold):
    """Group every place in the gold words by tenths of confidence: (mean, share cut, places)."""
    tenths = defaultdict(list)
    for word, alternatives in gold.items():
        wanted = closest(set(mf.segment(state, word).cuts), [set(cuts_of(a)) for a in alternatives])
        every = mf.segment(state, word, 0)
        for cut, confidence in zip(every.cuts, every.confidences, strict=True):
            tenths[min(9, int(10 * confidence))].append((confidence, cut in wanted))
    return [
        (*[sum(column) / len(places) for column in zip(*places, strict=True)], len(places))
        for _, places in sorted(tenths.items())
    ]


def calibration_error(tenths):
    return sum(abs(said - true) * size for said, true, size in tenths) / sum(t[2] for t in tenths)


def draw_reliability(curves, path):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(4.8, 4.4), layout="constrained")
    axes = figure.subplots()
    axes.plot([0, 1], [0, 1], "--", color="grey", linewidth=1)
    for (name, tenths), marker in zip(curves.items(), "os^Dv", strict=False):
        axes.plot(*list(zip(*tenths, strict=True))[:2], marker=marker, markersize=4, label=name)
    axes.set(xlabel="confidence", ylabel="share of places that the gold cuts", aspect="equal")
    axes.legend(frameon=False)
    figure.savefig(path, dpi=100)


def run(data):
    ours, curves = {}, {}
    for name in (*LANGUAGES, *TEXTS):
        state = learned(held_out_recipe(data, name), events_of(data, name))
        gold = gold_of(data, name)
        ours[name, None] = scores_of(state, gold)
        if name in LANGUAGES:
            curves[name] = reliability(state, gold)
            ours |= {(name, size): scores_of(mf.at(state, size), gold) for size in SMALL}
    rows = []
    for size in (None, *SMALL):
        words = "all" if size is None else f"{size:,}"
        theirs = [morfessor_scores(data, name, size) for name in LANGUAGES]
        rows.append([words, "morphfn", *cells_and_mean([ours[name, size] for name in LANGUAGES])])
        rows.append([words, "Morfessor", *cells_and_mean(theirs)])
    print_table("BPR F1 (pooled F1) on the lists", ["words", "", *LANGUAGES, "mean"], rows)
    rows = [
        ["morphfn", *[cell(ours[name, None]) for name in TEXTS]],
        ["Morfessor", *[cell(morfessor_scores(data, name)) for name in TEXTS]],
    ]
    print_table("BPR F1 (pooled F1) on running text", ["", *TEXTS], rows)
    rows = [
        ["cuts given 0.9 or more", *[curve[-1][2] for curve in curves.values()]],
        ["of those, right (%)", *[100 * curve[-1][1] for curve in curves.values()]],
        ["calibration error", *[f"{calibration_error(curve):.3f}" for curve in curves.values()]],
    ]
    print_table("Confidence", ["", *curves], rows)
    draw_reliability(curves, path := work_path("reliability.png"))
    print(f"\nThe reliability diagram is in {path}")

"""Accuracy beside the peers, how true the confidences are, the stems, and the one answer."""

from statistics import fmean

from toolz import concat, groupby

import morphfn as mf
from morphfn.metrics.boundaries import closest
from morphfn.values import cuts_of
from tests.benchmarks import common
from tests.benchmarks.common import FURTHER, LANGUAGES, TEXTS, both_scores, print_table
from tests.benchmarks.held_out import held_out_first_default, held_out_recipe
from tests.benchmarks.runs import cell, learned, mean_cell, one_answer, scores_of
from tests.benchmarks.stems import stems_right

SYSTEMS = ("`default-2`", "`untrained`", "`default-1`", "Morfessor", "SentencePiece")
SETS = {"the first five": LANGUAGES, "the further fourteen": FURTHER, "running text": TEXTS}


def graded_places(state, gold):
    """Yield the confidence of every place in the gold words, and whether the gold cuts there."""
    for word, alternatives in gold.items():
        wanted = closest(set(mf.segment(state, word).cuts), [set(cuts_of(a)) for a in alternatives])
        every = mf.segment(state, word, 0)
        for cut, confidence in zip(every.cuts, every.confidences, strict=True):
            yield confidence, cut in wanted


def reliability(graded):
    """Group places by tenths of confidence: (mean, share cut, places)."""
    tenths = groupby(lambda place: min(9, int(10 * place[0])), graded)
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


def scores_of_others(data, name):
    events, types = common.events_of(data, name), common.types_of(data, name)
    gold, pieces = common.gold_of(data, name), common.usual_pieces(types)
    return [
        scores_of(learned(mf.load_recipe("untrained"), events), gold),
        scores_of(learned(held_out_first_default(data, name), events), gold),
        both_scores(common.morfessor_morphs(common.morfessor_model(types), gold), gold),
        both_scores(common.sentence_piece_morphs(common.sentence_piece(types, pieces), gold), gold),
    ]


def print_confidence(graded, agreements):
    curves = {
        label: reliability(concat(graded[name] for name in names)) for label, names in SETS.items()
    }
    sure = {name: reliability(places)[-1] for name, places in graded.items()}
    worst = [min(names, key=lambda name: sure[name][1]) for names in SETS.values()]
    rows = [
        ["cuts given 0.9 or more", *[f"{curve[-1][2]:,}" for curve in curves.values()]],
        ["of those, right (%)", *[100 * curve[-1][1] for curve in curves.values()]],
        ["the same, at worst", *[f"{100 * sure[name][1]:.1f} ({name})" for name in worst]],
        ["calibration error", *[f"{calibration_error(curve):.3f}" for curve in curves.values()]],
        ["one answer (%)", *[fmean(map(agreements.get, names)) for names in SETS.values()]],
        ["the same, at worst", *[min(map(agreements.get, names)) for names in SETS.values()]],
    ]
    print_table("Confidence, and the stored analysis against `segment`", ["", *SETS], rows)
    draw_reliability(curves, path := common.work_path("reliability.png"))
    print(f"\nThe reliability diagram is in {path}")


def run(data):
    scores, sizes, graded, agreements, stems = {}, {}, {}, {}, {}
    for name in concat(SETS.values()):
        state = learned(held_out_recipe(data, name), common.events_of(data, name))
        gold = common.gold_of(data, name)
        scores[name] = [scores_of(state, gold), *scores_of_others(data, name)]
        sizes[name], graded[name] = len(state.grammar.words), list(graded_places(state, gold))
        agreements[name] = one_answer(state)
        if (sample := data / f"samples/morpho-challenge.{name}").exists():
            stems[name] = stems_right(state, sample)
    rows = []
    for label, names in SETS.items():
        rows += [[name, f"{sizes[name]:,}", *map(cell, scores[name])] for name in names]
        if names is not TEXTS:
            means = map(mean_cell, zip(*map(scores.get, names), strict=True))
            rows.append([f"**{label}**", "", *[f"**{each}**" for each in means]])
    print_table("BPR F1 (pooled F1)", ["", "words", *SYSTEMS], rows)
    print_confidence(graded, agreements)
    labels = ("is the gold's stem", "overlaps the gold's stem most")
    rows = zip(labels, *stems.values(), strict=True)
    print_table("Words whose longest stem, in percent", ["", *stems], rows)

"""Accuracy beside the peers, how true the confidences are, the stems, and the one answer."""

from statistics import fmean

from toolz import concat, groupby

import morphfn as mf
from morphfn.metrics.boundaries import closest
from morphfn.values import cuts_of
from tests.benchmarks import common
from tests.benchmarks.common import FURTHER, LANGUAGES, TEXTS, both_scores, print_table
from tests.benchmarks.held_out import glossed, held_out_recipe
from tests.benchmarks.runs import cell, learned, mean_cell, one_answer, scores_of
from tests.benchmarks.stems import stems_right

SYSTEMS = ("morphfn", "`untrained`", "Morfessor", "SentencePiece")
ENGLISH = TEXTS[:2]


def sets_of(data):
    return {
        "the 36 glossed corpora": glossed(data),
        "the further fourteen": FURTHER,
        "the first five": LANGUAGES,
        "the two English texts": ENGLISH,
    }


def simple_tokens_cut(state, gold):
    """Return the percentage of the tokens of words that the gold may leave whole that are cut."""
    simple = {w: state.grammar.words.get(w, 0) for w in gold if min(map(len, gold[w])) == 1}
    cut = sum(count for word, count in simple.items() if mf.segment(state, word).cuts)
    return 100 * cut / (sum(simple.values()) or 1)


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
        both_scores(common.morfessor_morphs(common.morfessor_model(types), gold), gold),
        both_scores(common.sentence_piece_morphs(common.sentence_piece(types, pieces), gold), gold),
    ]


def print_confidence(sets, graded, agreements):
    curves = {
        label: reliability(concat(graded[name] for name in names)) for label, names in sets.items()
    }
    sure = {name: reliability(places)[-1] for name, places in graded.items()}
    worst = [min(names, key=lambda name: sure[name][1]) for names in sets.values()]
    rows = [
        ["cuts given 0.9 or more", *[f"{curve[-1][2]:,}" for curve in curves.values()]],
        ["of those, right (%)", *[100 * curve[-1][1] for curve in curves.values()]],
        ["the same, at worst", *[f"{100 * sure[name][1]:.1f} ({name})" for name in worst]],
        ["calibration error", *[f"{calibration_error(curve):.3f}" for curve in curves.values()]],
        ["one answer (%)", *[fmean(map(agreements.get, names)) for names in sets.values()]],
        ["the same, at worst", *[min(map(agreements.get, names)) for names in sets.values()]],
    ]
    print_table("Confidence, and the stored analysis against `segment`", ["", *sets], rows)
    draw_reliability(curves, path := common.work_path("reliability.png"))
    print(f"\nThe reliability diagram is in {path}")


def print_scores(sets, scores, sizes):
    rows = [[name, f"{sizes[name]:,}", *map(cell, scores[name])] for name in scores]
    for label, names in sets.items():
        means = map(mean_cell, zip(*map(scores.get, names), strict=True))
        rows.append([f"**{label}**", "", *means])
    print_table("BPR F1 (pooled F1)", ["", "words", *SYSTEMS], rows)
    for number, score in enumerate(("BPR", "pooled")):
        lead, name = min(
            (s[0][number] - max(p[number] for p in s[-2:]), n) for n, s in scores.items()
        )
        print(f"\nThe narrowest lead over both peers by {score} F1 is {lead:.1f} ({name}).")


def run(data):
    sets, scores, sizes, graded, agreements, stems = sets_of(data), {}, {}, {}, {}, {}
    for name in dict.fromkeys([*concat(sets.values()), *TEXTS]):
        state = learned(held_out_recipe(data, name), common.events_of(data, name))
        gold = common.gold_of(data, name)
        scores[name] = [scores_of(state, gold), *scores_of_others(data, name)]
        sizes[name], graded[name] = len(state.grammar.words), list(graded_places(state, gold))
        agreements[name] = one_answer(state)
        if name in ENGLISH:
            print(f"\n{name}: {simple_tokens_cut(state, gold):.1f}% of simple tokens are cut.")
        if (sample := data / f"samples/morpho-challenge.{name}").exists():
            stems[name] = stems_right(state, sample)
    print_scores(sets, scores, sizes)
    print_confidence(sets, graded, agreements)
    labels = ("is the gold's stem", "overlaps the gold's stem most")
    rows = zip(labels, *stems.values(), strict=True)
    print_table("Words whose longest stem, in percent", ["", *stems], rows)

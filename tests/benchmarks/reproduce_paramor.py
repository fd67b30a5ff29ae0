"""Figures 1 to 4 of "Probabilistic ParaMor" (Monson, Hollingshead and Roark, 2009) on our lists.

Alpha is chosen by BPR F1 on Finnish, as the paper chose it on Hungarian. Means leave Finnish out.
"""

from functools import cache
from statistics import fmean
from types import SimpleNamespace

import morphfn as mf
from morphfn.formats.corpora.corpus import language_corpus
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.metrics import bpr, pooled
from morphfn.mimic import mimic
from morphfn.models.alpha import SAMPLE, is_graded, ranked_confidences, scaled_threshold
from morphfn.models.protocol import as_segmenter, evenly, segment_at
from morphfn.paramor import paramor
from morphfn.segmenters import combine, listed
from tests.benchmarks.common import (
    LANGUAGES,
    events_of,
    gold_of,
    morfessor_model,
    morfessor_morphs,
    print_table,
    sized,
    types_of,
)
from tests.benchmarks.flatcat_peer import flatcat_analyses
from tests.benchmarks.held_out import held_out_first_default

DEVELOPMENT = "fin"
# FlatCat is slow, so it is run on those of our languages that the paper has too.
FLATCAT_LANGUAGES = sized(("eng", "fin", "tur"), ("fin",))
OTHERS = [name for name in LANGUAGES if name != DEVELOPMENT]
ALPHAS = (0.5, 2 / 3, 0.8, 0.9, 1, 10 / 9, 4 / 3, 1.5, 2, 3, 4)
IMITATED = ("ParaMor", "Baseline", "FlatCat")
JOINED = (
    ("ParaMor", "Baseline"),
    ("ParaMor", "FlatCat"),
    ("ParaMor", "morphfn"),
    ("Baseline", "morphfn"),
    ("FlatCat", "morphfn"),
    ("ParaMor", "Baseline", "morphfn"),
)
PAPER_ACCURACY = {"eng": 97.6, "fin": 93.5, "tur": 93.6}
PAPER_ALPHAS = {
    "ParaMor mimic": 4 / 3,
    "ParaMor + Baseline, joint": 10 / 9,
    "ParaMor + FlatCat, joint": 10 / 9,
}
PAPER_AR_VERBS = ("a", "aba", "aban", "acion", "aciones", "ación", "ada", "adas", "ado", "ador")


def remembering(model):
    """Many systems share a member, which then reads each word once."""
    model = as_segmenter(model)
    return SimpleNamespace(spelling=model.spelling, threshold=0.5, read=cache(model.read))


def peers_of(data, name):
    types = types_of(data, name)
    models = {
        "ParaMor": paramor(events_of(data, name)),
        "Baseline": listed(morfessor_morphs(morfessor_model(types), types).values()),
    }
    if name in FLATCAT_LANGUAGES:
        models["FlatCat"] = listed(flatcat_analyses(types))
    return models | {f"{label} mimic": mimic(model) for label, model in models.items()}


def systems_of(models):
    systems = {label: remembering(model) for label, model in models.items()}
    for partners in [each for each in JOINED if set(each) <= set(models)]:
        # The default recipe has confidences of its own, and needs no mimic.
        graded = [systems.get(f"{each} mimic", systems[each]) for each in partners]
        label = " + ".join(partners)
        systems[f"{label}, union"] = combine(*[systems[each] for each in partners])
        systems[f"{label}, joint"] = combine(*graded, by="mean")
    return systems


def scores_by_alpha(system, sample, gold, alphas):
    ranked = ranked_confidences(system, sample)
    alphas = alphas if is_graded(ranked) else [1]
    thresholds = [scaled_threshold(ranked, alpha, system.threshold) for alpha in alphas]
    cuts = {word: segment_at(system, word, thresholds) for word in gold}
    predictions = [
        {w: cut[place].morphs for w, cut in cuts.items()} for place in range(len(alphas))
    ]
    return {a: (bpr(p, gold), pooled(p, gold)) for a, p in zip(alphas, predictions, strict=True)}


def measured(data, name):
    """Return the mimics' accuracies, and each system's BPR and pooled score at each alpha."""
    with collector_paused():
        state = mf.learn_all(mf.initial(held_out_first_default(data, name)), events_of(data, name))
        models = peers_of(data, name) | {"morphfn": state}
    sample, gold = evenly(types_of(data, name), SAMPLE), gold_of(data, name)
    scores = {
        label: scores_by_alpha(system, sample, gold, [1] if "union" in label else ALPHAS)
        for label, system in systems_of(models).items()
    }
    return {s: 100 * models[f"{s} mimic"].accuracy for s in IMITATED if s in models}, scores


def print_spanish():
    paradigms = paramor(language_corpus("es", sized(100_000, 2000)).events).paradigms
    verbs = max(paradigms, key=lambda each: len(set(each.affixes) & set(PAPER_AR_VERBS)))
    found = [suffix for suffix in PAPER_AR_VERBS if suffix in verbs.affixes]
    print(
        f"\nSpanish: a paradigm of {len(verbs.affixes)} suffixes (the paper: 41) holds "
        f"{len(found)} of the {len(PAPER_AR_VERBS)} that the paper lists: {' '.join(verbs.affixes)}"
    )


def print_curve(scores):
    rows = []
    for alpha in ALPHAS:
        score, _ = scores[DEVELOPMENT]["ParaMor mimic"][alpha]
        others = [100 * scores[name]["ParaMor mimic"][alpha][0].f1 for name in OTHERS]
        rows.append([f"{alpha:.2f}", *percentages(score), *others])
    header = ["α", *[f"{DEVELOPMENT} {each}" for each in ("P", "R", "F1")]]
    header += [f"{name} F1" for name in OTHERS]
    print_table("Figure 2: the ParaMor mimic as α varies, BPR", header, rows)


def percentages(score):
    return 100 * score.precision, 100 * score.recall, 100 * score.f1


def system_rows(label, scores):
    """Rows at alpha 1, at the paper's alpha, and at the best on the development language."""
    tried = scores[DEVELOPMENT][label]
    best = max(tried, key=lambda alpha: tried[alpha][0].f1)
    for alpha in sorted({1, PAPER_ALPHAS.get(label, 1), best}):
        found = {name: scores[name][label][alpha] for name in OTHERS if label in scores[name]}
        each = [100 * found[name][0].f1 if name in found else "" for name in OTHERS]
        figures = [(*percentages(by_word), 100 * by_cut.f1) for by_word, by_cut in found.values()]
        means = map(fmean, zip(*figures, strict=True)) if len(found) == len(OTHERS) else [""] * 4
        shown = f"{alpha:.2f}{' †' * (alpha == best)}" if len(tried) > 1 else ""
        yield [label, shown, 100 * tried[alpha][0].f1, *each, *means]


def print_systems(title, labels, scores):
    header = [
        "system",
        "α",
        f"({DEVELOPMENT})",
        *OTHERS,
        "mean P",
        "mean R",
        "mean F1",
        "pooled F1",
    ]
    title += " († marks the α chosen on Finnish)"
    print_table(title, header, [row for label in labels for row in system_rows(label, scores)])


def run(data):
    print_spanish()
    accuracies, scores = {}, {}
    for name in LANGUAGES:
        accuracies[name], scores[name] = measured(data, name)
    rows = [[each, *[accuracies[name].get(each, "") for name in LANGUAGES]] for each in IMITATED]
    rows.append(["ParaMor, in the paper", *[PAPER_ACCURACY.get(name, "") for name in LANGUAGES]])
    print_table("Figure 1: tagging accuracy on held-out words", ["imitating", *LANGUAGES], rows)
    print_curve(scores)
    alone = sorted(label for label in scores[DEVELOPMENT] if "+" not in label)
    print_systems("Figure 3: each system and its mimic, BPR F1", alone, scores)
    joined = [label for label in scores[DEVELOPMENT] if "+" in label]
    print_systems("Figure 4: joined systems, BPR F1", joined, scores)

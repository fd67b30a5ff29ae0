"""Ćavar and others (2006), section 5: classes from morphology, from context, and from both."""

from statistics import fmean

from attrs import evolve

from morphfn.categories import induce, score
from tests.benchmarks.common import print_table, sized
from tests.benchmarks.tagged_texts import CORPORA, state_of, tags_of

SEEDS = range(sized(5, 1))


def figures(state, tagged, evidence, seed):
    # The learned morphology stays; the seed moves only the clustering's start.
    reseeded = evolve(state, recipe=evolve(state.recipe, seed=seed))
    scores = score(induce(reseeded, 45, evidence=evidence), tagged)
    return [100 * x for s in (scores.overall, scores.rare) for x in (s.many_to_one, s.v_measure)]


def run(data):
    rows = []
    for name in CORPORA:
        for evidence in ("morphology", "context", "both"):
            runs = [figures(state_of(data, name), tags_of(data, name), evidence, s) for s in SEEDS]
            cells = [
                f"{each[0]:.1f} ({min(each):.1f} to {max(each):.1f}, mean {fmean(each):.1f})"
                if is_accuracy
                else each[0]
                for each, is_accuracy in zip(zip(*runs, strict=True), (1, 0, 1, 0), strict=True)
            ]
            rows.append([name, evidence, *cells])
    header = ["corpus", "evidence", "many-to-one", "V-measure", "rare: many-to-one", "rare: V"]
    print_table("45 classes: seed 0, and in brackets seeds 0 to 4", header, rows)

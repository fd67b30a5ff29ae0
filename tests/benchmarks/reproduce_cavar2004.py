"""The experiments of the two 2004 papers by Ćavar et al., and what each part contributes."""

from statistics import fmean

from attrs import evolve

import morphfn as mf
from morphfn.criteria import AdaptiveVote, AddedLength, Blame, GrowingVote, SideInformation
from morphfn.generators import Alignment, Gate, keep
from morphfn.grammar.affix_clusters import clustered_affixes, entries
from morphfn.metrics.papers import running_distance
from morphfn.values import cuts_of
from tests.benchmarks.cavar import (
    ENGLISH,
    gold_of,
    learned,
    result,
    reweighted,
    scored,
    tokens_of,
    without,
    without_each_criterion,
)
from tests.benchmarks.common import print_table, sized

RECIPE = mf.load_recipe("cavar2004")
UNGATED = without(RECIPE, "gate")
SCORES = ["precision", "recall", "rule precision", "rule recall"]
BOTH = [f"{name} {score}" for name in ENGLISH for score in ("P", "R")]
EARLY, STRETCH = sized(((2000, 4000, 6000), 2000), ((100,), 40))
# The papers' precision and recall on the Peter corpus, after so many of its nine files.
PETER = {1: "99.6, 83.3", 3: "99.7, 81.2", 5: "99.7, 80.2", 7: "99.1, 77.1", 9: "99.1, 76.7"}


def growing(data):
    fiction, speech = (result(RECIPE, data, name).state for name in ENGLISH)
    moments = [("brown-fiction", fiction, step, "") for step in EARLY]
    moments.append(("brown-fiction", fiction, fiction.step, "99, 60"))
    moments += [("childes", speech, speech.step * n // 9, theirs) for n, theirs in PETER.items()]
    latin, _ = learned(RECIPE, tokens_of(data, "caesar")[:4000])
    moments.append(("caesar", latin, latin.step, "99.5, 13.2"))
    rows = []
    for name, state, step, theirs in moments:
        ours = scored(mf.at(state, step), gold_of(data, name))
        rows.append([name, f"{step:,}", *ours.headline, *ours.rules, theirs])
    print_table("cavar2004 as the text grows", ["text", "words", *SCORES, "the papers"], rows)


def distance(data):
    state, gold = result(RECIPE, data, "brown-fiction").state, gold_of(data, "brown-fiction")
    uncut = mf.learn_all(
        mf.initial(without(RECIPE, "alignment", "repetition")), state.journal.events()
    )
    starts, rows = range(0, 5 * STRETCH, STRETCH), []
    for name, run in (("cavar2004", state), ("never cutting", uncut)):
        means = running_distance(run, gold)
        stretches = [[mean for step, mean in means if at < step <= at + STRETCH] for at in starts]
        rows.append([name, *(f"{fmean(each):.2f}" for each in stretches)])
    header = ["", *(f"to {at + STRETCH:,}" for at in starts)]
    print_table("Mean parse distance in windows of 40 words, on brown-fiction", header, rows)


def longest_stem(grammar, hypotheses):
    """No vote: cut wherever the gate allows, around the longest stem."""
    return [-len(h.morphs[h.roles.index("stem")]) if h.cuts else 0 for h in hypotheses]


def variants():
    criteria, weights = RECIPE.criterion.criteria, RECIPE.criterion.weights
    adaptive = AdaptiveVote(criteria, weights)
    half_at = [1000 * isinstance(each, SideInformation) for each in criteria]
    gate_alone = {"generator": keep(Gate(), Alignment()), "revision": mf.Rehearse(0)}
    yield "cavar2004", RECIPE
    yield "the gate alone, with no vote", mf.Recipe(**gate_alone, criterion=longest_stem)
    yield "without gate", UNGATED
    literal = reweighted(without(UNGATED, "nested", "rehearse"), lambda each, weight: 1)
    yield "literal: equal weights, no part of ours", literal
    for name in ("alignment", "repetition", "nested", "reheard", "rehearse"):
        yield f"without {name}", without(RECIPE, name)
    yield "without cleaning", without(RECIPE, "clean", "survives_cleaning")
    yield from without_each_criterion(RECIPE)
    yield "equal weights", reweighted(RECIPE, lambda each, weight: 1)
    yield (
        "growing weights",
        evolve(RECIPE, criterion=GrowingVote(criteria, weights, half_at=half_at)),
    )
    yield "adaptive weights", evolve(RECIPE, criterion=adaptive, memories=[Blame(adaptive)])


def ablations(data):
    def cells(recipe):
        return [score for name in ENGLISH for score in result(recipe, data, name).headline]

    rows = [[name, *cells(recipe)] for name, recipe in variants()]
    print_table("What each part of cavar2004 contributes", ["", *BOTH], rows)
    rows = [
        [name, *result(recipe, data, "brown-fiction").headline]
        for name, recipe in without_each_criterion(UNGATED)
    ]
    print_table("The same for the ungated learner's criteria", ["", *BOTH[:2]], rows)


def prefixes(data):
    rows = []
    for name, recipe in (("with the gate", RECIPE), ("without", UNGATED)):
        for times in (4, 1, 0):

            def change(criterion, weight, times=times):
                return weight * times if isinstance(criterion, AddedLength) else weight

            ours = result(reweighted(recipe, change), data, "brown-fiction")
            right = [
                any(each.cuts[0] in cuts_of(morphs) for morphs in ours.gold[word])
                for word, each in ours.segmented.items()
                if each.roles[0] == "prefix"
            ]
            rows.append([name, f"x {times}", len(right), sum(right), *ours.headline])
    header = ["", "weight", "words given a prefix", "rightly", "precision", "recall"]
    print_table("Does less weight on description length find prefixes?", header, rows)


def clusters(data):
    rows = []
    for name in ENGLISH:
        found = clustered_affixes(entries(result(RECIPE, data, name).state.grammar))
        rows.append([name, " ".join(each.morph for each in found)])
    print_table("The morphs that cluster as affixes", ["text", "morphs"], rows)


def run(data):
    for experiment in (growing, distance, ablations, prefixes, clusters):
        experiment(data)

"""The lists again: cut short, without their simple words, shuffled, and spelled backwards."""

from random import Random

from tests.benchmarks import common
from tests.benchmarks.common import FURTHER, LANGUAGES, SMALL, print_table, sized
from tests.benchmarks.held_out import held_out_recipe
from tests.benchmarks.runs import learned, mean_cell, scores_of

SIZES = sized((500, 3000), (50,))


def mirrored(gold):
    return {
        word[::-1]: [[morph[::-1] for morph in morphs[::-1]] for morphs in alternatives]
        for word, alternatives in gold.items()
    }


def short_corpora(types, gold):
    for size in SIZES:
        yield f"the first {size:,} words", types[:size], gold
    cut = {word: each for word, each in gold.items() if min(map(len, each)) > 1}
    yield "only the gold's complex words", [word for word in types if word in cut], cut


def scores_by_row(data, name):
    types, gold = common.types_of(data, name), common.gold_of(data, name)
    ours = held_out_recipe(data, name)
    for label, words, answers in short_corpora(types, gold):
        theirs = common.morfessor_morphs(common.morfessor_model(words), answers)
        yield (label, "morphfn"), scores_of(learned(ours, words), answers)
        yield (label, "Morfessor"), common.both_scores(theirs, answers)


def reordered(data, name):
    types, gold = common.types_of(data, name), common.gold_of(data, name)
    ours, shuffled = held_out_recipe(data, name), Random(0).sample(types, len(types))
    return [
        scores_of(learned(ours, types), gold),
        scores_of(learned(ours, shuffled), gold),
        scores_of(learned(ours, [word[::-1] for word in types]), mirrored(gold)),
    ]


def run(data):
    sets = [[dict(scores_by_row(data, name)) for name in names] for names in (LANGUAGES, FURTHER)]
    rows = [[*row, *[mean_cell([s[row] for s in each]) for each in sets]] for row in sets[0][0]]
    print_table("Mean BPR F1 (pooled F1)", ["", "", "the first five", "the further fourteen"], rows)
    columns = zip(*[reordered(data, name) for name in SMALL], strict=True)
    header = ["in order", "shuffled", "backwards"]
    print_table("The small lists, without counts", header, [map(mean_cell, columns)])

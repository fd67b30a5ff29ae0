"""What supplied analyses and affixes add, beside Morfessor's semi-supervised training."""

from collections import Counter
from random import Random
from statistics import fmean

import morphfn as mf
from morphfn.values import guess_roles
from tests.benchmarks.annotated import CORPUS, SIZES, split_gold, taught_morfessor
from tests.benchmarks.common import LANGUAGES, both_scores, events_of, gold_of, print_table, sized
from tests.benchmarks.held_out import held_out_recipe
from tests.benchmarks.runs import cells_and_mean, learned, scores_of

SUGGESTED, DRAWS = sized((50, 3), (10, 1))


def common_affixes(analyses):
    uses = Counter(
        use for a in analyses for use in zip(a.morphs, guess_roles(a.morphs), strict=True)
    )
    affixes = [use for use, _ in uses.most_common() if use[1] in ("prefix", "suffix")]
    return [mf.Affix(*use) for use in affixes[:20]]


def suggested_and_random(state, gold, draw):
    """Choose from half of the gold words, and score on the other half."""
    words = Random(draw).sample(sorted(gold), len(gold))
    pool, rest = words[::2], {word: gold[word] for word in words[1::2]}
    return [
        scores_of(mf.learn_all(state, [mf.Analysis(gold[word][0]) for word in chosen]), rest)
        for chosen in (mf.suggest(state, SUGGESTED, pool), pool[:SUGGESTED])
    ]


def scores_by_row(data, name):
    recipe, events = held_out_recipe(data, name), events_of(data, name)[:CORPUS]
    state = learned(recipe, events)
    for size in SIZES:
        given, rest = split_gold(data, name, size)
        yield f"{size} words: morphfn", scores_of(mf.learn_all(state, given), rest)
        yield f"{size} words: Morfessor", both_scores(taught_morfessor(data, name, size), rest)
    yield "no help", scores_of(state, rest)
    yield "20 affixes", scores_of(learned(recipe, common_affixes(given) + events), rest)
    draws = [suggested_and_random(state, gold_of(data, name), draw) for draw in range(DRAWS)]
    for label, scores in zip(("suggested", "random"), zip(*draws, strict=True), strict=True):
        yield f"{SUGGESTED} {label} words", tuple(map(fmean, zip(*scores, strict=True)))


def run(data):
    scores = [dict(scores_by_row(data, name)) for name in LANGUAGES]
    rows = [[label, *cells_and_mean([each[label] for each in scores])] for label in scores[0]]
    print_table(
        "BPR F1 (pooled F1) on gold words that were not given", ["", *LANGUAGES, "mean"], rows
    )

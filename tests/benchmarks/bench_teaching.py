"""What supplied analyses and affixes add after learning, beside a CRF on the same analyses."""

from collections import Counter
from random import Random
from statistics import fmean

import morphfn as mf
from morphfn.calibration.recipes import normalised
from morphfn.values import guess_roles
from tests.benchmarks import common
from tests.benchmarks.common import LANGUAGES, SMALL, both_scores, print_table, sized
from tests.benchmarks.crf_peer import crf_morphs
from tests.benchmarks.held_out import cuttable, held_out_recipe
from tests.benchmarks.runs import learned, mean_cell, one_answer, scores_of

FEW, MANY, DRAWS = sized((20, 100, 2), (3, 6, 1))
# People annotate when their corpus is small, so only the start of a long list is learned.
CORPUS = 10_000


def common_affixes(analyses):
    uses = Counter(
        use for a in analyses for use in zip(a.morphs, guess_roles(a.morphs), strict=True)
    )
    affixes = [use for use, _ in uses.most_common() if use[1] in ("prefix", "suffix")]
    return [mf.Affix(*use) for use in affixes[:20]]


def one_draw(state, gold, draw):
    """Choose from a third of the gold words, and score on the others."""
    words = Random(draw).sample(sorted(gold), len(gold))
    pool, rest = words[::3], {word: gold[word] for n, word in enumerate(words) if n % 3}
    given = [mf.Analysis(gold[word][0]) for word in pool[:MANY]]
    suggested = [mf.Analysis(gold[word][0]) for word in mf.suggest(state, FEW, pool)]
    few = mf.learn_all(state, given[:FEW])
    many = mf.learn_all(few, given[FEW:])
    states = {
        "no help": state,
        "20 affixes": mf.learn_all(state, common_affixes(given)),
        f"{FEW} random words": few,
        f"{FEW} suggested words": mf.learn_all(state, suggested),
        f"{MANY} random words": many,
    }
    scores = {label: scores_of(each, rest) for label, each in states.items()}
    scores["the same, for a CRF"] = both_scores(crf_morphs(given, rest), rest)
    return scores, min(one_answer(few), one_answer(many))


def draws_of(data, name):
    events = common.events_of(data, name)[:CORPUS]
    state = learned(held_out_recipe(data, name), events)
    _, gold = normalised([], cuttable(common.gold_of(data, name)), state.recipe.spelling)
    return [one_draw(state, gold, draw) for draw in range(DRAWS)]


def teaching_time(data, name):
    """Return the time to teach a whole list's model, as a share of the time to learn it."""
    recipe, events, states = held_out_recipe(data, name), common.events_of(data, name), []
    _, gold = normalised([], cuttable(common.gold_of(data, name)), recipe.spelling)
    given = [mf.Analysis(gold[word][0]) for word in Random(0).sample(sorted(gold), len(gold))]
    learning = common.seconds(lambda: states.append(learned(recipe, events)))
    teaching = common.seconds(lambda: states.append(mf.learn_all(states[0], given[:MANY])))
    return [name, f"{teaching / learning:.2f}", one_answer(states[1])]


def run(data):
    sets = [[d for name in names for d in draws_of(data, name)] for names in (LANGUAGES, SMALL)]
    rows = [
        [label, *[mean_cell([scores[label] for scores, _ in each]) for each in sets]]
        for label in sets[0][0][0]
    ]
    for label, summary in (("one answer after teaching (%)", fmean), ("the same, at worst", min)):
        rows.append([label, *[summary(share for _, share in each) for each in sets]])
    header = ["", "the first five", "the small corpora"]
    print_table("Mean BPR F1 (pooled F1) on gold words that were not given", header, rows)
    rows = [teaching_time(data, name) for name in LANGUAGES[:2]]
    print_table(
        f"Teaching {MANY} words to a whole list", ["", "beside learning", "one answer"], rows
    )

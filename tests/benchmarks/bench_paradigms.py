"""Paradigms: B-cubed, names, inflection, best-match F1, the wug test, stability and speed.

Each language is scored with weights that were fitted without its family.
"""

from statistics import fmean

from snowballstemmer import stemmer

import morphfn as mf
from morphfn.formats.corpora.corpus import text_of
from morphfn.metrics import b_cubed, best_match
from morphfn.models.protocol import evenly
from morphfn.paradigms import paradigms_of
from morphfn.paradigms.grouping import EVEN, paradigms_by
from morphfn.paradigms.network import shipped_weights
from tests.benchmarks import paradigm_gold as gold
from tests.benchmarks.common import events_of, print_table, seconds, sized
from tests.benchmarks.fit_paradigms import held_out
from tests.benchmarks.runs import learned

# McCurdy, Goldwater and Lopez (2021), scored from their published output.
WINNER = {"mlt": 29.6, "fas": 53.6, "por": 90.0, "rus": 82.0, "swe": 83.0}
DIAL = (0.2, 0.8)
MOST_ASKED = 60
BERKO = {
    ("dog", "dogs"): {"wug": "wugs", "gutch": "gutches", "tass": "tasses"},
    ("walk", "walked"): {"spow": "spowed", "rick": "ricked"},
}


def state_of(events, recipe="default"):
    return learned(mf.load_recipe(recipe), events)


def lemma_scores(found, lemmas):
    score = b_cubed([each.forms for each in found], gold.grouped_by(lemmas.get, lemmas))
    named = [found.of(w).name == lemma for w, lemma in lemmas.items() if lemma in found.counts]
    return [100 * score.precision, 100 * score.f1, 100 * fmean(named)]


def inflection_scores(corpus, weights):
    events, left, hidden = gold.inflection_test(corpus)
    found, ours, copies = paradigms_by(state_of(events), EVEN, weights), [], []
    for cell, pairs in hidden.items():
        for lemma, form in evenly(pairs, MOST_ASKED):
            ours.append([e.form for e in found.inflect(lemma, like=left[cell][0])[:1]] == [form])
            copies.append(gold.copied(lemma, left[cell][0]) == form)
    return [100 * fmean(ours), 100 * fmean(copies)]


def on_treebanks(data, weights_for):
    rows = []
    for name in gold.TREEBANKS:
        corpus, weights = gold.treebank(data, name), weights_for(name)
        state = state_of(corpus.events)
        scores = lemma_scores(paradigms_by(state, EVEN, weights), corpus.lemmas)
        rows.append([name, *scores, *inflection_scores(corpus, weights)])
    rows.append(["mean", *map(fmean, list(zip(*rows, strict=True))[1:])])
    header = ["", "B-cubed: precision", "F1", "named", "inflected", "by copying"]
    print_table("Against the treebanks' lemmas", header, rows)


def on_bibles(data, weights_for):
    ours = []
    for name in gold.BIBLES:
        events, paradigms = gold.bible(data, name)
        found = paradigms_by(state_of(events), EVEN, weights_for(name))
        ours.append(100 * best_match([each.forms for each in found], paradigms).f1)
    rows = [["morphfn", *ours], ["the task's winner", *[WINNER[name] for name in gold.BIBLES]]]
    rows = [[*row, fmean(row[1:])] for row in rows]
    print_table("Best-match F1 on SIGMORPHON 2021's languages", ["", *gold.BIBLES, "mean"], rows)


def by_recipe(data):
    corpus, rows = gold.treebank(data, sized("eng", "fin")), []
    for recipe in sized(("default", "untrained", "cavar2004"), ("default",)):
        found = paradigms_of(state_of(corpus.events, recipe))
        answers = [
            [each.form for each in found.inflect(word, like)[:1]] == [form]
            for like, forms in BERKO.items()
            for word, form in forms.items()
        ]
        rows.append(
            [recipe, *lemma_scores(found, corpus.lemmas), f"{sum(answers)} of {len(answers)}"]
        )
    state = state_of(corpus.events)
    rows += [
        [f"lumping {x}", *lemma_scores(paradigms_of(state, x), corpus.lemmas), ""] for x in DIAL
    ]
    groups = gold.grouped_by(stemmer("english").stemWord, corpus.lemmas)
    score = b_cubed(groups, gold.grouped_by(corpus.lemmas.get, corpus.lemmas))
    rows.append(["the Snowball stemmer", 100 * score.precision, 100 * score.f1, "", ""])
    print_table(
        "English, by recipe, with the shipped weights",
        ["", "precision", "F1", "named", "wugs"],
        rows,
    )


def stability(data):
    events = events_of(data, "eng")
    before, after = (
        paradigms_of(state_of(events[:size])) for size in sized((8000, 10000), (60, 80))
    )
    changed = 100 * fmean(before.of(word).name != after.of(word).name for word in before.counts)
    print_table("From 8,000 English words to 10,000", ["names that change, %"], [[changed]])


def speed_row(name, events, size):
    states = []
    learning = seconds(lambda: states.append(state_of(events[:size])))
    state, new = states[0], [text_of(each)[:1] + text_of(each) for each in evenly(events, 3000)]
    grouping = seconds(lambda: paradigms_of(state))
    found = paradigms_of(state)
    found.of("-".join(new[:2]))
    stemming = seconds(lambda: [found.of(word) for word in new])
    segmenting = seconds(lambda: [mf.segment(state, word) for word in new])
    taught = mf.learn(state, mf.Parse("zzs", [mf.Morpheme("zz"), mf.Morpheme("s", "suffix")]))
    again = seconds(lambda: paradigms_of(taught).of("zzs"))
    ratios = (grouping / learning, again / learning, stemming / segmenting)
    return [name, size, grouping, *[f"{ratio:.2f}" for ratio in ratios]]


def speed(data):
    rows = [speed_row("eng", events_of(data, "eng"), n) for n in sized((5000, 50000), (80,))]
    header = ["list", "words", "parsing and grouping, s", "by learning", "after a lesson"]
    print_table("Processor time", [*header, "an unheard word, by segment"], rows)


def run(data):
    fitted = sized(held_out, lambda data: {})(data)

    def weights_for(name):
        return fitted.get(gold.family_of(name)) or shipped_weights()

    on_treebanks(data, weights_for)
    stability(data)
    by_recipe(data)
    on_bibles(data, weights_for)
    speed(data)

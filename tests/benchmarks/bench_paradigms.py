"""Paradigms: best-match F1, B-cubed beside Snowball, speed, the wug test and affix variants."""

from collections import defaultdict
from functools import partial
from itertools import combinations
from random import Random
from statistics import fmean

from snowballstemmer import stemmer

import morphfn as mf
from morphfn import segmenters
from morphfn.metrics import b_cubed, best_match
from morphfn.paradigms import affixes_of, paradigms_of
from tests.benchmarks.common import events_of, print_table, seconds, sized
from tests.benchmarks.paradigm_gold import BIBLES, bible, childes, grouped, weights_fitted_on
from tests.benchmarks.runs import learned
from tests.benchmarks.stems import TURKISH

# McCurdy, Goldwater and Lopez (2021), scored from their published output.
WINNER = {"mlt": 29.6, "fas": 53.6, "por": 90.0, "rus": 82.0, "swe": 83.0}
MOST_HIDDEN = 300


def grouped_by(key, words):
    groups = defaultdict(list)
    for word in words:
        groups[key(word)].append(word)
    return groups.values()


def accuracy(data):
    golds = {name: bible(data, name) for name in BIBLES} | {"childes": childes(data)}
    fit = weights_fitted_on(golds)
    print(f"\nFitted on all that inflect at the end: {fit(None)}")
    systems = {
        "morphfn": lambda name, words: grouped(words),
        "its weights fitted without the language": lambda name, words: grouped(words, fit(name)),
        "the first five letters": lambda name, words: grouped_by(lambda word: word[:5], words),
    }
    rows = [
        [label, *[100 * best_match(group(n, golds[n][0]), golds[n][1]).f1 for n in BIBLES]]
        for label, group in systems.items()
    ]
    rows.append(["the task's winner", *[WINNER[name] for name in BIBLES]])
    rows = [[*row, fmean(row[1:])] for row in rows]
    print_table("Best-match F1 on SIGMORPHON 2021's languages", ["", *BIBLES, "mean"], rows)

    systems["Snowball"] = lambda name, words: grouped_by(stemmer("english").stemWord, words)
    systems["every word alone"] = lambda name, words: grouped_by(str, words)
    words, gold = golds["childes"]
    scores = {label: b_cubed(group("childes", words), gold) for label, group in systems.items()}
    rows = [[label, 100 * each.precision, 100 * each.recall] for label, each in scores.items()]
    print_table("B-cubed against the lemmas of childes", ["", "precision", "recall"], rows)


def with_commonest_affixes(state):
    """The baseline: the word and its stem, each with the commonest affixes."""
    affixes = affixes_of(state)[:30]

    def guesses(word):
        bases = [word, "".join(mf.segment(state, word).stems)]
        added = [
            use.text + base if use.role == "prefix" else base + use.text
            for use in affixes
            for base in bases
        ]
        return [form for form in dict.fromkeys(bases + added) if form not in state.grammar.words]

    return guesses


def wug_row(name, words, gold):
    hidden = set(Random(0).sample(words, len(words) // 10))
    state = learned(mf.load_recipe("default"), [word for word in words if word not in hidden])
    cases = [
        (min(heard, key=len), form)
        for forms in gold
        if (heard := sorted(set(forms) - hidden))
        for form in sorted(hidden.intersection(forms))
    ]
    cases = Random(0).sample(cases, min(MOST_HIDDEN, len(cases)))
    found, row = paradigms_of(state), [name, len(cases)]
    ours = lambda word: [each.form for each in found.expected(word)]  # noqa: E731
    for guesses in (ours, with_commonest_affixes(state)):
        lists = [(form, guesses(cue)) for cue, form in cases]
        row += [100 * fmean(form in listed[:top] for form, listed in lists) for top in (1, 5)]
    return row


def wug_test(data):
    rows = [wug_row(name, *bible(data, name)) for name in sized(BIBLES, ())]
    print_table(
        "A tenth of the words hidden: how often one is expected of its shortest heard relative",
        ["", "hidden forms", "first", "in the first five", "commonest affixes: first", "in five"],
        [*rows, wug_row("childes", *childes(data))],
    )


def variants_row(data, name, state):
    """A pair is right if the sample gives the two a label in common, and scored if it has both."""
    labels = defaultdict(set)
    for line in (data / f"samples/morpho-challenge.{name}").read_text("latin-1").splitlines():
        for item in line.partition("\t")[2].replace(",", " ").split():
            morph, _, label = item.partition(":")
            if label.startswith("+") or label.endswith(("_s", "_p", "_CLI")):
                labels[morph.translate(TURKISH) if name == "tur" else morph].add(label)
    pairs = {pair for use in affixes_of(state) for pair in combinations(use.variants, 2)}
    right = [bool(labels[a] & labels[b]) for a, b in pairs if labels[a] and labels[b]]
    return [name, len(pairs), len(right), 100 * fmean(right) if right else ""]


def on_lists(data):
    speeds, variants = [], []
    for name in sized(("eng", "fin", "tur"), ("eng",)):
        events, states = events_of(data, name), []
        learning = seconds(lambda: states.append(learned(mf.load_recipe("default"), events)))  # noqa: B023
        words = list(states[0].grammar.words)
        words.sort(key=lambda word: (-states[0].grammar.words[word], word))
        parts = [segmenters.listed([w] for w in words[: len(words) // n]) for n in (4, 2)]
        times = [seconds(partial(paradigms_of, model)) for model in (*parts, states[0])]
        speeds.append([name, len(words), *times, learning, f"{times[-1] / learning:.2f}"])
        variants.append(variants_row(data, name, states[0]))
    header = ["list", "words", "a quarter, s", "half, s", "all, s", "learning, s", "ratio"]
    print_table("Clustering beside learning, in processor time", header, speeds)
    header = ["list", "pairs shown", "pairs with labels", "precision"]
    print_table("Variants of an affix, against Morpho Challenge's labels", header, variants)


def run(data):
    accuracy(data)
    wug_test(data)
    on_lists(data)

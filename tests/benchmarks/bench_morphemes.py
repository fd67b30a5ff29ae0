"""Underlying stems, roots, infixes and copies against gold, and the time that they take."""

import re
from collections import Counter, defaultdict
from functools import partial
from itertools import combinations
from statistics import fmean

import morphfn as mf
from morphfn.formats.corpora.corpus import read_corpus
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.grammar.indexes.root_patterns import words_to_layers
from morphfn.morphemes import morphology_of, settling
from tests.benchmarks.common import events_of, print_table, seconds, sized, types_of, work_path
from tests.benchmarks.glossed_texts import families_of
from tests.benchmarks.held_out import held_out_recipe
from tests.benchmarks.stems import TURKISH

INNER = {"infix": "<", "reduplicant": "~"}


def learned(recipe, events):
    with collector_paused():
        return mf.learn_all(mf.initial(recipe), events)


def table_in(path):
    return dict(line.split("\t") for line in path.read_text("utf-8").splitlines())


def morpheme_scores(gold, forms_of):
    """Return morpheme F1, and the share of changed stems that are restored."""
    hits, sizes, restored = 0, 0, []
    for word, line in gold.items():
        right, found = line.split(), forms_of(word, line.split())
        hits += (Counter(right) & Counter(found)).total()
        sizes += len(right) + len(found)
        if (stem := max(right, key=len)) not in word:
            restored.append(stem in found)
    return 200 * hits / sizes, 100 * fmean(restored or [0])


def english_rows(data, state):
    def parsed(word, right):
        # An affix counts by its form or by its spelling.
        return [
            each.form
            if each.role == "stem" or each.form in right
            else "".join(word[start:end] for start, end in each.spans)
            for each in mf.parse(state, word).morphemes
        ]

    gold = table_in(data / "morphemes/eng.tsv")
    cut = morpheme_scores(gold, lambda word, _: mf.segment(state, word).morphs)
    both = zip(cut, morpheme_scores(gold, parsed), strict=True)
    names = ("English morpheme F1", "changed stems restored")
    return [[name, *pair, ""] for name, pair in zip(names, both, strict=True)]


def root_row(data, name, relative):
    events = read_corpus(data / f"morphemes/{name}.words.txt").events
    state = learned(held_out_recipe(data, relative), events)
    gold, layers = table_in(data / f"morphemes/{name}.roots.tsv"), words_to_layers(state.grammar)
    finders = (
        lambda word: "".join(mf.segment(state, word).stems),
        lambda word: "".join(mf.parse(state, word).stems),
        lambda word: layers[word].root if word in layers else word,
    )
    return [f"right root, {name}", *[100 * fmean(f(w) == gold[w] for w in gold) for f in finders]]


def share_with_more_than_affixes(state, words):
    plain = {"prefix", "stem", "suffix", "link"}
    return 100 * fmean(not plain >= {m.role for m in mf.parse(state, w).morphemes} for w in words)


def marked_row(data, code):
    """Count the word types marked with an infix or a copy, and those found with the same kind."""
    text, marks = (data / f"glossed/{code}.txt").read_text("utf-8"), {}
    for words, parses in re.findall(r"^\\t (.*)\n\\m (.*)", text, re.MULTILINE):
        for word, parse in zip(words.split(), parses.split(), strict=False):
            marks.setdefault(word, set()).update(r for r, sign in INNER.items() if sign in parse)
    state = learned(
        held_out_recipe(data, code),
        re.findall(r"\S+", " ".join(re.findall(r"^\\t (.*)", text, re.MULTILINE))),
    )
    found = {w: {m.role for m in mf.parse(state, w).morphemes} & INNER.keys() for w in marks}
    marked = [bool(found[word] & roles) for word, roles in marks.items() if roles]
    others = [bool(found[word]) for word, roles in marks.items() if not roles]
    return [code, len(marked), sum(marked), len(others), sum(others)]


def inner_table(data):
    rows = [marked_row(data, code) for code in families_of(data)]
    total = ["all", *map(sum, list(zip(*rows, strict=True))[1:])]
    shown = [row for row in rows if row[1] >= 20]
    print_table(
        "Words with an infix or a copy in the glossed corpora",
        ["", "marked", "found", "%", "% of the unmarked given one"],
        [
            [c, n, hit, 100 * hit / (n or 1), 100 * bad / rest]
            for c, n, hit, rest, bad in (*shown, total)
        ],
    )


def variants_row(data, name, state):
    """A pair is right if the sample gives the two a label in common, and scored if it has both."""
    labels = defaultdict(set)
    for line in (data / f"samples/morpho-challenge.{name}").read_text("latin-1").splitlines():
        for item in line.partition("\t")[2].replace(",", " ").split():
            morph, _, label = item.partition(":")
            if label.startswith("+") or label.endswith(("_s", "_p", "_CLI")):
                labels[morph.translate(TURKISH) if name == "tur" else morph].add(label)
    groups = set(map(tuple, morphology_of(state).evidence.edges[0].variants.values()))
    pairs = [
        (a, b) for group in groups for a, b in combinations(group, 2) if labels[a] and labels[b]
    ]
    return [name, len(pairs), sum(bool(labels[a] & labels[b]) for a, b in pairs)]


def speed_row(data, size):
    events, states = events_of(data, "eng")[:size], []
    learning = seconds(lambda: states.append(mf.learn_all(mf.initial(), events)))
    mf.save(states[0], path := work_path("morphemes.model"))
    state = mf.load(path)
    settling._recent.clear()
    first = seconds(lambda: mf.parse(state, "making"))
    unheard = [w for w in types_of(data, "brown-fiction") if w not in state.grammar.words]
    unheard = [
        *unheard,
        *[f"{w[1:]}s" for w in list(state.grammar.words)[:: len(events) // 1000 + 1]],
    ]
    unheard, stem = [w for w in unheard if w not in state.grammar.words], morphology_of(state).stem
    cut = partial(mf.segment, state)
    # They take turns, so that other load on the machine falls on both alike.
    batches = [unheard[start::20] for start in range(20)]
    turns = [seconds(partial(list, map(f, each))) for each in batches for f in (stem, cut)]
    stems, cuts = sum(turns[::2]), sum(turns[1::2])
    after = seconds(lambda: mf.parse(mf.learn(state, mf.Analysis(("mak", "er"))), "makers"))
    return [f"{len(events):,}", *[f"{each:.2f}" for each in (learning, first, stems / cuts, after)]]


def run(data):
    english = learned(held_out_recipe(data, "eng"), events_of(data, "eng"))
    rows = [
        *english_rows(data, english),
        root_row(data, "tgl", "atz"),
        root_row(data, "ara", "amh"),
    ]
    print_table("Against gold, in percent", ["", "cuts", "parses", "interdigitation"], rows)
    finnish = learned(held_out_recipe(data, "fin"), events_of(data, "fin"))
    shares = [
        [name, f"{share_with_more_than_affixes(state, sorted(state.grammar.words)[::5]):.2f}"]
        for name, state in (("eng", english), ("fin", finnish))
    ]
    print_table("Every fifth word: percent given an infix, a copy or a root", ["", "%"], shares)
    states = {"eng": english, "fin": finnish}
    states |= {n: learned(held_out_recipe(data, n), events_of(data, n)) for n in sized(["tur"], [])}
    rows = [variants_row(data, *each) for each in states.items()]
    print_table("Pairs of suffixes taken for variants", ["", "labelled", "right"], rows)
    inner_table(data)
    header = [
        "words",
        "learning, s",
        "first parse, s",
        "unheard stem over segment",
        "after a lesson, s",
    ]
    print_table(
        "Processor time", header, [speed_row(data, n) for n in sized((5000, 50_000), (100,))]
    )

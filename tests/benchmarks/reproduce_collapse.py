"""Hu and others (2005): Tables 1 and 2 with our signatures, and the two open problems."""

from statistics import fmean

from morphfn.categories import collapse, split_transforms
from tests.benchmarks.common import print_table
from tests.benchmarks.tagged_texts import CORPORA, state_of, tags_of

THETAS = (0.8, 1.0, 1.2, 1.5)
TERMS = ("stems", "affixes", "tags", "model", "data", "total")
HEADER = ["signatures", "DL(σ)", "DL(F)", "DL(P)", "DL(M)", "DL(D)", "total", "change"]


def cells(stage, lengths, start):
    bits = [fmean(getattr(each, term) for each in lengths) for term in TERMS]
    change = bits[-1] - start.length.total
    return [len(stage.signatures), *(f"{each:,.0f}" for each in bits), f"{change:+,.0f}"]


def print_lengths(results):
    start = results[THETAS[0]].stages[0]
    first, second = [["", "start", *cells(start, [start.length], start)]], []
    for theta, result in results.items():
        for number, stage in enumerate(result.stages[1:], 1):
            first.append([theta, number, *cells(stage, [stage.length], start)])
        for stage in result.stages[1:2]:
            longer = sum(each.total > start.length.total for each in stage.random)
            better = sum(each.total <= stage.length.total for each in stage.random)
            second.append([theta, *cells(stage, stage.random, start), longer, better])
    print_table("Table 1: collapsing by context, in bits", ["θ", "round", *HEADER], first)
    header = ["θ", *HEADER, "draws that lengthen", "draws as short as ours"]
    print_table("Table 2: one round at random, the mean of 20 draws", header, second)


def split_row(name, splits):
    tokens = [sum(use.tokens for use in split.uses) for split in splits]
    purities = zip(*(split.purity for split in splits), strict=True)
    return [name, f"{sum(tokens):,}", *(100 * fmean(each, tokens) for each in purities)]


def run(data):
    state, tagged = state_of(data, "Brown"), tags_of(data, "Brown")
    results = {theta: collapse(state, theta, draws=20, tagged=tagged) for theta in THETAS}
    print_lengths(results)
    rows = [
        [each.signature, each.of, ", ".join(f"{a}~{b}" for a, b in each.pairs if a != b)]
        for each in results[1.0].variants
    ]
    print_table("Spelling variants at θ = 1.0", ["signature", "variant of", "with"], rows)
    rows = []
    for name in CORPORA:
        splits = split_transforms(state_of(data, name), tagged=tags_of(data, name))
        named = [each for each in splits if each.transform in ("Ø.ed.ing.s_s", "Ø.ed.ing.s_Ø")]
        for each in named if name == "Brown" else ():
            uses = " and ".join(str(use.tag) for use in each.uses)
            rows.append(split_row(f"{name}: {each.transform}, into {uses}", [each]))
        rows.append(split_row(f"{name}: all {len(splits)}", splits))
    print_table("Splitting transforms", ["transform", "tokens", "purity before", "after"], rows)

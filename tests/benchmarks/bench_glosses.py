"""Glossing the last fifth of a glossed text, given the rest, beside a whole-word look-up.

A gloss counts as its labels, so `house-PL` and `house.PL` are the same. Every learner hears the
whole text, but only the first four fifths' morphs and glosses are given.
"""

import re
from collections import Counter, defaultdict
from functools import partial

import morphfn as mf
from morphfn.formats import read_corpus
from morphfn.formats.interlinear.glossary import UNKNOWN, read_glossary
from morphfn.formats.interlinear.reading import analysed_words
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.notes import Notes
from morphfn.formats.segmentations.supplied import supplied_analyses
from tests.benchmarks.common import print_table


def stream(records):
    return TextStream("part", ["\n\n".join(records)], Notes())


def labels(gloss):
    return tuple(re.findall(r"[^-=~.\s]+", gloss))


def glossed(records):
    words = analysed_words(stream(records), "toolbox")
    return [(word.text.lower(), labels(word.gloss)) for word in words if labels(word.gloss)]


def look_up(given):
    seen = defaultdict(Counter)
    for word, gloss in given:
        seen[word][gloss] += 1
    return {word: glosses.most_common(1)[0][0] for word, glosses in seen.items()}


def scores(gloss_of, test):
    pairs = [(gloss_of(word), gold) for word, gold in test]
    hits = sum((Counter(ours) & Counter(gold)).total() for ours, gold in pairs)
    offered = sum(label != UNKNOWN for ours, _ in pairs for label in ours)
    return [
        100 * sum(ours == gold for ours, gold in pairs) / max(1, len(pairs)),
        100 * hits / max(1, offered),
        100 * hits / max(1, sum(len(gold) for _, gold in pairs)),
    ]


def run(data):
    path = data / "samples/lezgi-glossed.txt"
    records = path.read_text("utf-8").strip().split("\n\n")
    given, rest = records[: (end := len(records) * 4 // 5)], records[end:]
    known, test, glossary = look_up(glossed(given)), glossed(rest), read_glossary(stream(given))
    unseen = [each for each in test if each[0] not in known]
    alone = mf.learn_all(mf.initial(), read_corpus(path).events)
    taught = mf.learn_all(alone, supplied_analyses(stream(given), alone.recipe.spelling))

    def ours(state, word):
        return labels("-".join(glossary.glosses(mf.segment(state, word))))

    ways = {
        "whole-word look-up": lambda word: known.get(word, (UNKNOWN,)),
        "`--glosses`": partial(ours, alone),
        "`--glosses`, after `--segmented`": partial(ours, taught),
    }
    print_table(
        f"Lezgi: {len(test):,} tokens, of which {len(unseen):,} are new words, in percent",
        [
            "",
            "words right",
            "labels: precision",
            "labels: recall",
            "new words right",
            "new words: recall",
        ],
        [[name, *scores(way, test), *scores(way, unseen)[::2]] for name, way in ways.items()],
    )

"""Glossed corpora: teaching them through morphfn's reader, and scoring against the bare lines."""

import csv
import re
from collections import Counter, defaultdict
from typing import NamedTuple

import morphfn as mf
from morphfn.formats.interlinear.texts import read_text
from tests.benchmarks.common import work_path

SPELLING = mf.initial().recipe.spelling
_PUNCTUATION = '.,;:!?"«»“”„…()¿¡'


class Record(NamedTuple):
    """A sentence's tokens and translation, and for each word its place, morphemes and glosses.

    `size` counts the tokens of the gloss line, of which `marks` are punctuation.
    """

    text: str
    words: list
    translation: str | None
    gold: list
    size: int
    marks: int


def _is_word(token):
    return any(map(str.isalnum, token))


def _record(text):
    lines = {line[1]: line[3:] for line in text.split("\n")}
    words = lines["t"].split()
    places = [at for at, word in enumerate(words) if _is_word(word)]
    morphemes, glosses = (lines.get(each, "").split() for each in "mg")
    if sum(map(_is_word, morphemes)) > len(places):  # clitics stand apart, as in `ka= neu =fa`
        morphemes, glosses = (re.sub(" ?= ?", "=", lines[each]).split() for each in "mg")
    pairs = [each for each in zip(morphemes, glosses, strict=False) if _is_word(each[0])]
    marks = sum(not _is_word(each) for each in morphemes)
    # Where the lines are out of step, every word counts as wrong.
    are_in_step = len(morphemes) == len(glosses) and len(places) == len(pairs)
    gold = [(at, *pair) for at, pair in zip(places, pairs, strict=True)] if are_in_step else []
    return Record(text, words, lines.get("l"), gold, len(glosses), marks)


def records_of(path):
    return [_record(each) for each in path.read_text("utf-8").strip().split("\n\n")]


def families_of(data):
    """Return the family of each openly licensed corpus."""
    with (data / "glossed/index.tsv").open(encoding="utf-8") as rows:
        return {row["code"]: row["family"] for row in csv.DictReader(rows, delimiter="\t")}


def passages_of(records):
    path = work_path("glossed.txt")
    path.write_text("\n\n".join(each.text for each in records) + "\n", "utf-8")
    return read_text(path, SPELLING).passages


def usages_of(records):
    return [usage for passage in passages_of(records) for usage in passage.usages]


def bare(token):
    return SPELLING.normalise(token.strip(_PUNCTUATION))


def taught(recipe, given, heard=()):
    """Return a state that has heard some sentences, and been taught the analyses of others."""
    words = [bare(word) for each in heard for word in each.words if any(map(str.isalpha, word))]
    return mf.learn_all(mf.initial(recipe), [*words, *usages_of(given)])


def looked_up(given, test):
    """Return the word accuracy of giving each word its commonest gloss."""
    seen = defaultdict(Counter)
    for record in given:
        for at, _, gloss in record.gold:
            seen[bare(record.words[at])][gloss] += 1
    right = sum(
        [gloss] == [each for each, _ in seen[bare(record.words[at])].most_common(1)]
        for record in test
        for at, _, gloss in record.gold
    )
    return 100 * (right + sum(each.marks for each in test)) / sum(each.size for each in test)


def scores(state, test):
    """Return the percentages of tokens with the right gloss, first or in three, and so on."""
    counts, bins = Counter(), defaultdict(float)
    for record in test:
        parses = mf.parse_sentence(state, record.words, record.translation)
        counts.update(dict.fromkeys(("words", "in three", "morphemes"), record.marks))
        for at, morphemes, gloss in record.gold:
            best = parses[at][0]
            is_formed = bare(str(best)) == bare(morphemes)
            counts["words"] += best.glosses == gloss
            counts["in three"] += any(each.glosses == gloss for each in parses[at][:3])
            counts["morphemes"] += is_formed
            counts["proposed"] += (is_proposed := any(m.is_proposed for m in best.morphemes))
            counts["proposed rightly"] += is_proposed and best.glosses == gloss
            bins[int(best.confidence * 9.999)] += best.confidence - (
                is_formed and best.glosses == gloss
            )
    counts["calibration error"] = sum(map(abs, bins.values()))
    size = sum(each.size for each in test)
    return defaultdict(float, {name: 100 * count / size for name, count in counts.items()})

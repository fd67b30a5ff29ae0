"""Glossing from a linguist's own analyses: accuracy, what `suggest` gains, and speed.

The learner's weights, and those with which the glosser starts, are
 fitted anew without each language's family.
"""

import sys
from collections import Counter
from functools import cache
from pathlib import Path
from statistics import mean
from unittest.mock import patch

import morphfn as mf
from morphfn.glossing import glosser_of, schooling
from tests.benchmarks.common import measure, measure_morphfn, print_table, sized, work_path
from tests.benchmarks.fit_glossing import all_examples, fitted_rankers
from tests.benchmarks.glossed_texts import (
    bare,
    families_of,
    looked_up,
    records_of,
    scores,
    taught,
    usages_of,
)
from tests.benchmarks.held_out import held_out_recipe

TASK = {"ddo": "Nakh-Daghestanian"} | sized(
    {"lez": "Nakh-Daghestanian", "ntu": "Austronesian", "nyb": "Atlantic-Congo", "usp": "Mayan"}, {}
)
COLUMNS = ["words", "in three", "morphemes", "proposed", "proposed rightly", "calibration error"]
FEW, SOME, ANSWERS = sized((20, 300, 200), (4, 8, 5))


def task_sets(data, code):
    return [records_of(data / f"glossing-task/{code}.{part}.txt") for part in ("train", "dev")]


def task_row(data, code):
    given, test = task_sets(data, code)
    recipe = held_out_recipe(data, code)
    full = scores(taught(recipe, given), test)
    few = scores(taught(recipe, given[:FEW]), test[:100])
    return [
        *(looked_up(given, test), *[full[each] for each in COLUMNS]),
        *(looked_up(given[:FEW], test[:100]), few["words"], few["calibration error"]),
    ]


def corpus_row(data, code):
    records = records_of(data / f"glossed/{code}.txt")
    given, test = records[: (end := len(records) * 4 // 5)], records[end:]
    found = scores(taught(held_out_recipe(data, code), given), test)
    return [looked_up(given, test), *[found[each] for each in COLUMNS[:3]], found[COLUMNS[-1]]]


def asking_row(data, code):
    """Each answer is the analysis that the word has in the sentence of the question."""
    records, test = task_sets(data, code)
    rest = records[SOME : SOME + 1500]
    state, answers = taught(held_out_recipe(data, code), records[:SOME], rest), usages_of(rest)
    gold = {(each.sentence, each.position): each for each in answers}
    glosser, first = glosser_of(state), {bare(e.parse.word): e for e in reversed(answers)}
    counts = Counter(bare(e.parse.word) for e in answers if e.parse.word not in glosser.teaching)
    sentences = dict.fromkeys(each.sentence for each in answers)
    asked = glosser.questions(sentences, ANSWERS, lambda *place: place not in gold)
    ways = (
        [],
        [first[word] for word, _ in counts.most_common(ANSWERS)],
        [gold[each.sentence, each.position] for each in asked],
    )
    test = test[:100] + rest[::10]
    return [scores(mf.learn_all(state, lessons), test)["words"] for lessons in ways]


def speed_row(data):
    given, test = task_sets(data, "ddo")
    model, text, unglossed = (work_path(f"tsez.{end}") for end in ("model", "txt", "sfm"))
    text.write_text("".join(f"{' '.join(each.words)}\n" for each in given), "utf-8")
    lines = (f"\\t {' '.join(each.words)}\n\\l {each.translation}\n\n" for each in test)
    unglossed.write_text("".join(lines), "utf-8")
    train = Path(sys.executable).with_name("morfessor-train")
    costs = [
        measure(train, "--encoding", "utf-8", text, "-s", work_path("tsez.bin")),
        measure_morphfn("learn", "--segmented", data / "glossing-task/ddo.train.txt", "-o", model),
        measure_morphfn("segment", model, unglossed, "--to", "toolbox"),
    ]
    peer, teaching, glossing = (each.seconds for each in costs)
    return [peer, teaching, glossing, f"{(teaching + glossing) / peer:.2f}", costs[2].megabytes]


def run(data):
    examples, families = all_examples(data), families_of(data)

    @cache
    def without(family):
        others = [code for code in examples if families[code] != family]
        return fitted_rankers([each for code in others for each in examples[code]])

    def table(title, header, row_of, family_of):
        rows = []
        for code, family in family_of.items():
            with patch.object(schooling, "shipped_rankers", return_value=without(family)):
                rows.append([code, *row_of(data, code)])
            schooling._recent.clear()
        means = map(mean, list(zip(*rows, strict=True))[1:])
        print_table(title, ["", *header], [*rows, ["mean", *means]])

    few = [f"{each}, from {FEW} sentences" for each in ("look-up", "words", COLUMNS[-1])]
    table("The task's development sets, in percent", ["look-up", *COLUMNS, *few], task_row, TASK)
    header = ["look-up", *COLUMNS[:3], COLUMNS[-1]]
    table("The last fifth of each corpus, given the rest", header, corpus_row, families)
    header = [f"{SOME} sentences", f"and the {ANSWERS} commonest words", "or as many suggested"]
    table("Words right after some answers", header, asking_row, dict(list(TASK.items())[:2]))
    header = ["morfessor-train (s)", "teaching (s)", "glossing (s)", "ratio", "glossing (MB)"]
    print_table("All of Tsez", header, [speed_row(data)])

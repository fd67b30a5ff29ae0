"""Fit the weights with which the glosser starts: `python -m tests.benchmarks.fit_glossing DATA`.

Each openly licensed corpus is taught up to some sentence and heard beyond it, and the words of the
sentences that follow are the examples. The corpora have no translations, and no morpheme lacks a
gloss, so the weights of that evidence stay as they are set here until a user's sentences move them.
"""

import json
import sys
from importlib.resources import files
from pathlib import Path

import numpy as np
from scipy.optimize import minimize

from morphfn.glossing import Glosser
from morphfn.glossing.evidence import FEATURES
from morphfn.glossing.ranking import Ranker
from morphfn.glossing.schooling import examples_in
from tests.benchmarks.common import sized
from tests.benchmarks.glossed_texts import families_of, passages_of, records_of, taught
from tests.benchmarks.held_out import held_out_recipe

SIZES = (20, 60, 120, 8, 300, 30, 180)
MOST_EXAMPLES = sized(200, 10)
START = {"anchor": 0.7, "translation": 0.5, "echoed": 0.8, "missed": 0.5, "association": 1.0}
START |= {"unglossed": -3.0}
START |= {
    "proposed": 0.0,
    "proposal": 1.0,
    "unproposed": 1.0,
    "new name": 1.0,
    "same sentence": 2.0,
}
PULL = 8.0


def examples_of(data, code, size):
    records = records_of(data / f"glossed/{code}.txt")
    size = min(size, len(records) * 2 // 3)
    rest = records[size : size + 200]
    glosser, found = Glosser(taught(held_out_recipe(data, code), records[:size], rest)), []
    for passage in passages_of(rest[::3]):
        if passage.usages and len(found) < MOST_EXAMPLES:
            found += examples_in(glosser.schooling.witness, passage.usages, glosser.candidates)
    return found


def all_examples(data):
    """Return each corpus's examples."""
    codes = enumerate(families_of(data))
    return {code: examples_of(data, code, SIZES[n % len(SIZES)]) for n, code in codes}


def _fitted(examples):
    start = np.array([START.get(name, 0.0) for name in FEATURES])
    if not examples:
        return start
    is_free = np.array([name not in START for name in FEATURES])
    rows = np.array([row for each in examples for row in each.features], float)
    answers = [np.concatenate([each.answers[n] for each in examples]) for n in (0, 1)]
    sizes = [len(each.features) for each in examples]
    firsts = np.cumsum([0, *sizes[:-1]])

    def shares(odds):
        totals = np.add.reduceat(odds, firsts) + 1e-300
        return odds / np.repeat(totals, sizes), np.log(totals).sum()

    def loss(weights):
        scores = rows @ weights
        odds = np.exp(scores - np.repeat(np.maximum.reduceat(scores, firsts), sizes))
        errors, total = shares(odds)
        for right, part in (shares(odds * answer) for answer in answers):
            errors, total = errors - right / 2, total - part / 2
        away = weights - start
        return total + PULL / 2 * away @ away, (errors @ rows + PULL * away) * is_free

    return minimize(loss, start, jac=True, method="L-BFGS-B", options={"ftol": 1e-6}).x


def fitted_rankers(examples):
    """Return the rankers of new and of taught words."""
    parts = ([each for each in examples if each.is_taught == kind] for kind in (False, True))
    return tuple(Ranker(tuple(_fitted(part).round(2).tolist())) for part in parts)


def write_weights(found):
    new, known = fitted_rankers([each for examples in found.values() for each in examples])
    content = {
        "fitted on": "CC BY and CC BY-SA glossed texts: Language Science Press grammars, ValPaL, "
        "Multi-CAST, Dictionaria, LaPolla's Qiang texts and Universal Dependencies",
        "languages": " ".join(found),
        "weights": dict(zip(FEATURES, zip(new.weights, known.weights, strict=True), strict=True)),
    }
    text = json.dumps(content).replace('], "', '],\n  "').replace('", "', '",\n "')
    Path(str(files("morphfn.glossing"))).joinpath("weights.json").write_text(f"{text}\n", "utf-8")


if __name__ == "__main__":
    write_weights(all_examples(Path(sys.argv[1])))

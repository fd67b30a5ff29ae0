"""The study of the child-transcripts guide, on the speech that Roger Brown's Adam heard."""

import re
import runpy
from collections import Counter
from math import inf
from pathlib import Path
from random import Random

import morphfn as mf
from morphfn import history
from morphfn.formats import read_corpus
from morphfn.generators import Alignment
from morphfn.history.comparing.ranks import productive_steps
from morphfn.history.comparing.samples import utterances_of
from morphfn.history.landmarks import session_at
from morphfn.paradigms import paradigms_of
from tests.benchmarks.common import print_table, sized, work_path

GUIDE = Path(__file__).parents[2] / "docs/guides/child-transcripts.md"
# Brown's (1973) morphemes, as far as spelling shows them.
BROWN = ["-ing", "-s", "-'s", "-ed"]
# Berko's (1958) made-up words, after an example of the form that is asked for.
WUGS = {
    ("dog", "dogs"): "wug wugs, lun luns, tor tors, heaf heafs, cra cras",
    ("cat", "cats"): "tass tasses, gutch gutches, kazh kazhes, niz nizzes",
    ("walk", "walked"): "spow spowed, rick ricked, mot motted, bod bodded",
    ("walk", "walking"): "zib zibbing",
}
RESAMPLES, SPLITS, SEEDS = sized(199, 2), sized(10, 1), sized(10, 2)


def guides_theory():
    source = re.search(r"theory\.py <<END\n(.*?)> END", GUIDE.read_text("utf-8"), re.DOTALL)[1]
    (path := work_path("theory.py")).write_text(re.sub(r"(?m)^> ", "", source), "utf-8")
    return mf.Recipe(generator=Alignment(), criterion=runpy.run_path(path)["tolerant"])


def age(state, step):
    return session_at(history.sessions(state), step).age[:4] if step else "never"


def rho(value):
    return "none" if value is None else f"{value:.2f}"


def emergence_row(name, state, tokens=None, **measure):
    """Give the run's own figure, or with `tokens` the median, and then the interval."""
    own = history.emergence(state, **measure)
    drawn = history.resample(state, RESAMPLES, tokens=tokens, **measure)
    figures = [
        [age(state, each) for each in (step, *drawn.steps(affix))]
        for affix, step in zip(BROWN, productive_steps(own, BROWN), strict=True)
    ]
    figures.append(map(rho, (history.rank_correlation(own, BROWN), *drawn.rank_correlation(BROWN))))
    return [name, *[f"{mid if tokens else it} ({low}–{high})" for it, low, mid, high in figures]]


def wug_row(name, state, ages):
    def right(then):
        inflect = paradigms_of(then).inflect
        return sum(
            [each.form for each in inflect(base, like=like)][:1] == [form]
            for like, items in WUGS.items()
            for base, form in map(str.split, items.split(", "))
        )

    return [name, *[right(mf.at(state, each)) for each in ages]]


def coverage(state):
    """Count where one half of the utterances puts an affix, beside the other half's interval."""
    found = Counter()
    for split in range(SPLITS):
        random, halves = Random(split), ([], [])
        for stretch in (each for session in utterances_of(state) for each in session):
            for half in [random.choice(halves)] if stretch.tokens else halves:
                half += [event for _, event in stretch.events]
        one, other = (mf.learn_all(mf.initial(), half) for half in halves)
        drawn = history.resample(one, sized(39, 2))
        steps = productive_steps(history.emergence(other), BROWN)
        for affix, step in zip(BROWN, steps, strict=True):
            low, _, high = (session_number(one, each) for each in drawn.steps(affix))
            number = session_number(other, step)
            found["earlier" if number < low else "later" if number > high else "inside"] += 1
    return [found[each] for each in ("earlier", "inside", "later")]


def session_number(state, step):
    sessions = history.sessions(state)
    return sessions.index(session_at(sessions, step)) if step else inf


def run(data):
    events = list(read_corpus(data / "sessions", landmarks=True).events)
    recipes = {"default": "default", "untrained": "untrained", "the guide's": guides_theory()}
    runs = {name: mf.learn_all(mf.initial(each), events) for name, each in recipes.items()}
    state, sessions = runs["default"], history.sessions(runs["default"])
    rows = [emergence_row(name, each) for name, each in runs.items()]
    rows.append(emergence_row("default, `--tolerance`", state, by="tolerance"))
    rows.append(emergence_row("default, a quarter of the tokens", state, state.step // 4))
    title = f"{len(sessions)} sessions, {state.step:,} words, {RESAMPLES} resamples"
    print_table(title, ["recipe", *[f"`{each}`" for each in BROWN], "rho"], rows)
    spreads = [each for each in history.stability(state, SEEDS).affixes if each.label in BROWN]
    rows = [[each.label, age(state, each.earliest), age(state, each.latest)] for each in spreads]
    print_table(f"The range of {SEEDS} seeds", ["affix", "earliest", "latest"], rows)
    ages = sized(["2;04", "2;07", "3;06", "5;03"], [sessions[-1].age])
    rows = [wug_row(name, each, ages) for name, each in runs.items()]
    items = sum(len(each.split(", ")) for each in WUGS.values())
    print_table(f"Wug test: right of {items}", ["recipe", *ages], rows)
    header = ["earlier", "inside", "later"]
    print_table("A held-out half's ages, beside the other's intervals", header, [coverage(state)])

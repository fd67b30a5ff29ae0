"""Do -s, -ing and -ed come before derivational affixes, and does that follow frequency?

Ćavar et al. (2004) say so in their conclusion, and do not test it.
Each corpus is learned as given and with its utterances shuffled. To see whether frequency is the
cause, it is also learned with most of its inflected word types taken out.
"""

from collections import Counter
from math import inf
from random import Random
from statistics import median_low

from attrs import evolve
from scipy.stats import spearmanr

import morphfn as mf
from morphfn.experiments.orders import in_order
from morphfn.formats.corpora.corpus import text_of
from morphfn.history import emergence
from morphfn.learner.journal import Step, entries_of
from morphfn.learner.state import rebuild
from tests.benchmarks.common import events_of, gold_of, print_table, sized

INFLECTIONS = ("-s", "-ing", "-ed")
# -er also marks the comparative. Counting it as derivational can only tell against the claim.
SUFFIXES = "-er -ly -y -ie -ness -ion -ation -ment -ful -less -able -al -ity -ive -ous -ish".split()  # noqa: SIM905
PREFIXES = "un- re- in- im- dis- de- en- mis- pre-".split()  # noqa: SIM905
AFFIXES = (*INFLECTIONS, *SUFFIXES, *PREFIXES)
RECIPES = ("default", "cavar2004")
SHUFFLES = sized(10, 1)
KEPT_TYPES = 0.1


def gold_affixes(alternatives):
    morphs = alternatives[0]
    return {f"{morph}-" for morph in morphs[:-1]} | {f"-{morph}" for morph in morphs[1:]}


def frequencies(events, gold):
    """Count the word types and the tokens that hold each affix in the gold."""
    types, tokens = Counter(), Counter()
    for word, count in Counter(text_of(event).lower() for event in events).items():
        for affix in gold_affixes(gold[word]) if word in gold else ():
            types[affix] += 1
            tokens[affix] += count
    return types, tokens


def thinned(events, seed):
    """Take out all tokens of most word types that end as the inflections do."""
    endings = tuple(each.removeprefix("-") for each in INFLECTIONS)
    types = sorted({text_of(event).lower() for event in events})
    random = Random(seed)
    # Short words such as "is" and "red" only look inflected.
    gone = {w for w in types if w[3:].endswith(endings) and random.random() > KEPT_TYPES}
    return [event for event in events if text_of(event).lower() not in gone]


def by_position(analysis):
    """Count one of our affixes wherever it is cut off, whatever role the learner gave it."""
    morphs, roles = analysis.morphs, list(analysis.roles)
    for place in range(len(morphs) - 1, 0, -1):
        if f"-{morphs[place]}" in AFFIXES and "stem" in roles[:place]:
            roles[place] = "suffix"
    if f"{morphs[0]}-" in AFFIXES and "stem" in roles[1:]:
        roles[0] = "prefix"
    return mf.Analysis(morphs, roles)


def relabelled(run):
    entries = [
        evolve(each, winners=tuple(map(by_position, each.winners)))
        if isinstance(each, Step)
        else each
        for each in entries_of(run.journal)
    ]
    return rebuild(run.recipe, entries)


def onsets(recipe, events, seed=None):
    """Return the step at which each affix became productive, which is infinite if it never did."""
    if seed is not None:
        recipe, events = (
            evolve(recipe, seed=seed),
            in_order(events, "shuffled", seed, recipe.spelling),
        )
    found = emergence(relabelled(mf.learn_all(mf.initial(recipe), events)))
    steps = {each.label: each.productive_step for each in found}
    return {affix: steps.get(affix) or inf for affix in AFFIXES}


def runs_led(runs, others):
    """Count the runs in which all three inflections are productive before any of the others."""
    led = sum(max(map(run.get, INFLECTIONS)) < min(map(run.get, others)) for run in runs)
    return f"{led} of {len(runs)}"


def step(number):
    return "never" if number == inf else f"{number:,}"


def report(name, recipe_name, events, gold):
    recipe, (types, tokens) = mf.load_recipe(recipe_name), frequencies(events, gold)
    given = onsets(recipe, events)
    runs = [onsets(recipe, events, seed) for seed in range(SHUFFLES)]
    rare = [onsets(recipe, thinned(events, seed), seed) for seed in range(SHUFFLES)]
    medians = {affix: median_low(run[affix] for run in runs) for affix in AFFIXES}
    print_table(
        f"{name}, {recipe_name}: the step at which an affix is productive",
        ["affix", "gold types", "gold tokens", "as given", "shuffled: median", "range", "thinned"],
        [
            [
                *(affix, types[affix], tokens[affix], step(given[affix]), step(medians[affix])),
                " to ".join(step(end(run[affix] for run in runs)) for end in (min, max)),
                step(median_low(run[affix] for run in rare)),
            ]
            for affix in sorted(AFFIXES, key=medians.get)
            if affix in INFLECTIONS or min(given[affix], medians[affix]) < inf
        ],
    )
    present = [affix for affix in AFFIXES if types[affix]]
    correlations = [
        spearmanr([counts[each] for each in present], [medians[each] for each in present])[0]
        for counts in (types, tokens)
    ]
    return [
        *(name, recipe_name, "yes" if runs_led([given], SUFFIXES + PREFIXES)[0] == "1" else "no"),
        *(runs_led(runs, SUFFIXES), runs_led(runs, SUFFIXES[1:]), runs_led(runs, PREFIXES)),
        runs_led(rare, SUFFIXES[1:]),
        *[f"{each:.2f}" for each in correlations],
        len(present),
    ]


def run(data):
    rows = [
        report(name, recipe, events_of(data, name), gold_of(data, name))
        for name in ("childes", "brown-fiction")
        for recipe in RECIPES
    ]
    header = [
        *("corpus", "recipe", "as given", "before suffixes", "leaving -er aside"),
        *("before prefixes", "thinned, -er aside", "ρ types", "ρ tokens", "affixes"),
    ]
    print_table("Are -s, -ing and -ed all productive first?", header, rows)

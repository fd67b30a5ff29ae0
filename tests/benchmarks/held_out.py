"""The default recipe, with weights fitted on no language of the family that is scored."""

import csv
import pickle
from functools import cache, partial
from hashlib import sha256
from pathlib import Path

from attrs import evolve

import morphfn as mf
from morphfn.calibration.recipes import calibrate, learned, normalised
from morphfn.chains.judges.conditions import conditions_of
from morphfn.chains.judges.training import fit_letters, fit_network, letters_of, places_of
from morphfn.formats.io.garbage_collection import collector_paused
from tests.benchmarks.common import LANGUAGES, events_of, gold_of, sized, work_path

# Whole families. Each group is scored with weights fitted on the open gold of the other three.
GROUPS = tuple(
    tuple(group.split())
    for group in (
        "eng ces hac kmr caesar brown-fiction childes aaz atz mkt ntu jup kui tar yla tba",
        "fin sje cce cgg kkw nyy ruc run thk vmw nyb mon arp jaa",
        "bbl dar sanz lez ddo tur iku ess mhq win kgv mnk usp quc",
        "cng ctn japh ktb mlw sid bej cop amh kat ckt kor mhl nqn",
    )
)
SHIPPED = Path(mf.__file__).parent / "learner/recipes/default-3.toml"


def glossed(data):
    """Return the codes of the glossed corpora."""
    if sized(False, True):
        return ("lez",)
    with (data / "glossed/index.tsv").open(encoding="utf-8") as index:
        return tuple(row["code"] for row in csv.DictReader(index, delimiter="\t"))


def open_gold(data):
    """Return the languages whose gold is under CC BY, CC BY-SA or BSD. None is English."""
    return (*glossed(data), *sized(("ces", "mon", "iku", "bej", "cop", "amh", "kor"), ()))


def cuttable(gold):
    """Leave out the few words that the gold cuts inside a letter."""

    def fits(morphs):
        return sum(len(spelling.letters(m)) for m in morphs) == len(
            spelling.letters("".join(morphs))
        )

    spelling = mf.Spelling()
    return {word: each for word, each in gold.items() if all(map(fits, each))}


def pair_of(data, name):
    words = [each for each in events_of(data, name) if isinstance(each, str | mf.Word)]
    return words, cuttable(gold_of(data, name))


def _kept(data, name):
    """Return a path in the work folder that holds until the shipped recipe changes."""
    return work_path(f"{sha256(SHIPPED.read_bytes() + bytes(data)).hexdigest()[:12]}-{name}")


@cache
def described(data):
    """Return the places that `calibrate` fits on, for each of its stages, with their languages.

    They are described once, under the letters' weights that all the open gold gives.
    """
    if (path := _kept(data, "places.pickle")).exists():
        return pickle.loads(path.read_bytes())
    recipe = mf.load_recipe("default-3")
    learn, spelling = partial(learned, recipe.spelling), recipe.spelling
    corpora = [
        (name, corpus)
        for name in open_gold(data)
        for corpus in conditions_of(*normalised(*pair_of(data, name), spelling), spelling)
    ]
    with collector_paused():
        first = [(n, letters_of(c, learn, recipe.weights, recipe.judge)) for n, c in corpora[::3]]
        weights = fit_letters([places for _, places in first], recipe.weights)
        second = [(name, places_of(c, learn, weights, recipe.judge)) for name, c in corpora]
    path.write_bytes(pickle.dumps((first, second)))
    return first, second


def fitted_without(data, group, judge=None):
    """Return the default, or it with a network of another shape, fitted on all but a group."""
    recipe = mf.load_recipe("default-3")
    first, second = [[p for name, p in stage if name not in group] for stage in described(data)]
    weights = fit_letters(first, recipe.weights)
    return evolve(recipe, weights=weights, judge=fit_network(second, judge or recipe.judge))


def group_of(name):
    return sized(next((group for group in GROUPS if name in group), ()), ())


@cache
def _held_out(data, group):
    if not group:
        return mf.load_recipe("default-3")
    if not (path := _kept(data, f"without-{group[0]}.toml")).exists():
        mf.save_recipe(fitted_without(data, group), path)
    return mf.load_recipe(path)


def held_out_recipe(data, name):
    return _held_out(data, group_of(name))


def held_out_first_default(data, name):
    """Return `default-1` with tables fitted on the others of the first five languages."""
    if name not in LANGUAGES:
        return mf.load_recipe("default-1")
    if not (path := _kept(data, f"default-1-without-{name}.toml")).exists():
        pairs = [pair_of(data, each) for each in LANGUAGES if each != name]
        mf.save_recipe(calibrate(pairs, "default-1"), path)
    return mf.load_recipe(path)

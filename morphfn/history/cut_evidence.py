"""How sure a recipe is of each cut of a word, and what its weights make of the evidence."""

from bisect import bisect_left
from collections.abc import Mapping
from math import fsum
from statistics import fmean

from attrs import frozen

from morphfn.chains.features import FEATURES, NO_CUT_WEIGHTS
from morphfn.chains.index import CHAIN_COUNTS, model_of
from morphfn.criteria.cut_odds import CutOdds
from morphfn.generators.chains import Chains
from morphfn.lattice.cut_features import CUT_FEATURES, cut_features
from morphfn.lattice.weights import STEP_SCALE, Weights
from morphfn.learner.recipe import Recipe, parts_of
from morphfn.parts.view import View, indexes_for
from morphfn.spelling import offsets


@frozen
class Evidence:
    """A feature's value at a cut, and what that adds to the log-odds over the usual.

    The usual is the mean over the word's places, or a step table's mean step. All that is usual
    makes the "baseline", which every cut has and which has no value.
    """

    feature: str
    value: float | None
    log_odds: float


@frozen
class Cut:
    """A place in the word, the read-out's confidence in a cut there, and the evidence for it.

    The strongest evidence is first. A recipe with no weights gives no evidence.
    """

    offset: int
    confidence: float
    evidence: tuple[Evidence, ...]


def _weighed(weights: Weights, values: Mapping[str, float]) -> tuple[Evidence, ...]:
    tables, unit = weights.cut_tables, weights.cut_scale / STEP_SCALE
    # Fitting may move a constant from one table to another, so a bare step would mislead.
    means, found = [fmean(each.steps) for each in tables], []
    for table, mean in zip(tables, means, strict=True):
        value = float(values[table.feature])
        step = table.steps[bisect_left(table.edges, value)]
        found.append(Evidence(table.feature, value, (step - mean) * unit))
    found.sort(key=lambda each: -abs(each.log_odds))
    return (*found, Evidence("baseline", None, fsum(means) * unit))


def _of_chains(weights: Weights, view: View, word: str) -> dict[int, tuple[Evidence, ...]]:
    model = model_of(view, weights)
    places, found = model.features(word), dict[int, tuple[Evidence, ...]]()
    slopes = (*(weights.cut_weights or NO_CUT_WEIGHTS), 1.0)
    means = list(map(fmean, zip(*places.values(), strict=True)))
    for offset, verdict in model.log_odds(word, not view.is_deciding).items():
        if (values := places.get(offset)) is None:
            found[offset] = (Evidence("hyphen", 1.0, verdict), Evidence("baseline", None, 0.0))
            continue
        named = list(zip((*FEATURES, "lessons"), values, means, slopes, strict=True))
        evidence = [
            Evidence(name, value, (value - mean) * slope)
            for name, value, mean, slope in named
            if slope and abs(value - mean) > 1e-9
        ]
        # The verdict tempers high odds, and keeps a heard word's cut while the odds are near even.
        plain = fsum([value * slope for _, value, _, slope in named])
        evidence.append(Evidence("caution", plain, verdict - plain))
        evidence.sort(key=lambda each: -abs(each.log_odds))
        usual = fsum([mean * slope for _, _, mean, slope in named])
        found[offset] = (*evidence, Evidence("baseline", None, usual))
    return found


def _evidence(recipe: Recipe, view: View, word: str) -> dict[int, tuple[Evidence, ...]]:
    weighing = [part for part in parts_of(recipe) if getattr(part, "needs_weights", False)]
    if not recipe.weights:
        return {}
    if any(isinstance(part, Chains | CutOdds) for part in weighing):
        return _of_chains(recipe.weights, view, word)
    # The chains' policy and read-out weigh no cut, and stay when GEN and EVAL are swapped.
    if all(CHAIN_COUNTS in indexes_for(part) for part in weighing):
        return {}
    ends = offsets(view.letters(word))
    return {
        offset: _weighed(recipe.weights, dict(zip(CUT_FEATURES, row, strict=True)))
        for offset, row in zip(ends[1:-1], cut_features(view, word, ends), strict=True)
    }


def cuts_weighed(recipe: Recipe, view: View, word: str) -> tuple[Cut, ...]:
    """Return each place that the read-out grades or the weights weigh, from left to right."""
    confidences = recipe.readout(view, word, recipe.generator, recipe.criterion).confidences
    evidence = _evidence(recipe, view, word)
    return tuple(
        Cut(offset, confidences.get(offset, 0.0), evidence.get(offset, ()))
        for offset in sorted({*confidences, *evidence})
    )

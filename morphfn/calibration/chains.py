"""The chains' weights: two logistic regressions on what they see at the places of gold words."""

from collections.abc import Iterable, Sequence
from typing import Any, Final

from attrs import evolve, frozen

from morphfn.calibration.corpora import Corpus, NormalGold, corpora_of
from morphfn.chains.features import FEATURES, PLACE_FEATURES, SET_AT, SET_WEIGHTS
from morphfn.chains.index import model_of
from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.lattice.weights import Weights
from morphfn.learner.recipe_data import shipped_recipe
from morphfn.learner.state import initial
from morphfn.learner.step import learn_all
from morphfn.spelling import Spelling
from morphfn.values import cuts_of

PLACES: Final = 0
CUTS: Final = 1
_WIDTHS: Final = (len(PLACE_FEATURES), len(FEATURES))
_PENALTIES: Final = (3e-3, 5e-3)
# F1 is highest if a cut is made from a chance of about 0.4.
_READINESS: Final = 0.35
_MOST_GOLD: Final = 1000
# Letters are described alike under any weights, and fastest under these, which try no cut.
NO_CUTS: Final = Weights(place_weights=(-8.0,) + (0.0,) * (len(PLACE_FEATURES) - 1))


@frozen
class Examples:
    """Arrays with a row for each place: its features, its share of cuts, and its weight."""

    features: Any
    cuts: Any
    weights: Any


def examples_of(corpus: Corpus, weights: Weights, spelling: Spelling, stage: int) -> Examples:
    """Learn a corpus with no gold, and then describe the places of its gold words."""
    with needs_extra("calibrate", "calibrating"):
        import numpy as np

    recipe = evolve(shipped_recipe("untrained"), weights=weights, spelling=spelling)
    model = model_of(learn_all(initial(recipe), corpus.words).grammar, weights)
    rows, cuts, shares = [], [], []
    for word in list(corpus.gold)[:: len(corpus.gold) // _MOST_GOLD + 1]:
        alternatives, places = list(map(cuts_of, corpus.gold[word])), model.features(word)
        for offset, features in places.items():
            rows.append(features[: _WIDTHS[stage]])
            cuts.append(sum([offset in each for each in alternatives]) / len(alternatives))
            # Between counting each word alike, as BPR does, and each place.
            shares.append(len(places) ** -0.5)
    scale = corpus.weight / (sum(shares) or 1)
    return Examples(np.array(rows), np.array(cuts), np.array(shares) * scale)


def fitted(examples: Iterable[Examples], stage: int) -> tuple[float, ...]:
    """Return a weight for each feature of a stage. The first feature is always 1."""
    with needs_extra("calibrate", "calibrating"):
        import numpy as np
        from sklearn.linear_model import LogisticRegression

    examples = [each for each in examples if len(each.cuts)]
    cuts = np.concatenate([[], *[each.cuts for each in examples]])
    if not 0 < cuts.sum() < len(cuts):
        raise InputError("the gold must have both cuts and uncut places inside words; add words")
    features = np.concatenate([each.features for each in examples])[:, 1:]
    if stage == CUTS:
        # It is a sum of other features. Only lessons weigh it, having too few cases for those.
        features[:, FEATURES.index("letters") - 1] = 0
        features[:, SET_AT - 1 :] = 0
    shares = np.concatenate([each.weights for each in examples])
    shares /= shares.sum()
    mean = shares @ features
    # A feature that hardly varies, as a corpus's own in one language, must not be blown up.
    spread = np.sqrt(shares @ (features - mean) ** 2) + 0.05
    # A place on which the alternatives differ is an example of both.
    is_cut, is_whole = np.flatnonzero(cuts > 0), np.flatnonzero(cuts < 1)
    model = LogisticRegression(C=1 / (_PENALTIES[stage] * len(cuts)), solver="newton-cholesky").fit(
        (features[np.r_[is_cut, is_whole]] - mean) / spread,
        np.r_[np.ones(len(is_cut)), np.zeros(len(is_whole))],
        np.r_[(shares * cuts)[is_cut], (shares * (1 - cuts))[is_whole]] * len(cuts),
    )
    slopes = model.coef_[0] / spread
    if stage == CUTS:
        slopes[SET_AT - 1 :] = list(SET_WEIGHTS.values())
    baseline = model.intercept_[0] - slopes @ mean + _READINESS * (stage == CUTS)
    return tuple([round(float(weight), 3) for weight in (baseline, *slopes)])


def fit_chains(
    languages: Sequence[tuple[Sequence[str], NormalGold]], weights: Weights, spelling: Spelling
) -> Weights:
    """Return the weights with the chains' own fitted anew, each language weighing the same."""
    corpora = [each for words, gold in languages for each in corpora_of(words, gold, spelling)]
    places = fitted([examples_of(each, NO_CUTS, spelling, PLACES) for each in corpora], PLACES)
    weights = evolve(weights, place_weights=places)
    cuts = fitted([examples_of(each, weights, spelling, CUTS) for each in corpora], CUTS)
    return evolve(weights, cut_weights=cuts)

"""The chains' weights: two logistic regressions on what they see at the places of gold words."""

from collections.abc import Iterable, Sequence
from typing import Any, Final

from attrs import evolve, frozen

from morphfn.chains.features import CUT_FEATURES, PLACE_FEATURES, SET_WEIGHTS
from morphfn.chains.index import reader_of
from morphfn.chains.judges.conditions import conditions_of
from morphfn.chains.judges.corpora import Corpus, corpora_of
from morphfn.chains.judges.linear import CutWeights, Linear, key_of
from morphfn.chains.judges.network import Network
from morphfn.chains.judges.plan import plan_of
from morphfn.errors import InputError, RecipeError
from morphfn.extras import needs_extra
from morphfn.parts.view import SEGMENTING, Judge, View, name_of
from morphfn.parts.word_model import Language, Learn, Makeup
from morphfn.values import cuts_of

PLACES: Final = 0
CUTS: Final = 1
_SET_AT: Final = len(CUT_FEATURES) - len(SET_WEIGHTS)
_PENALTIES: Final = (3e-3, 5e-3)
# F1 is highest if a cut is made from a chance of about 0.4.
_READINESS: Final = 0.35
_MOST_GOLD: Final = 1000
# The verdict that a linear judge adds to, under a name that no feature can have.
_BELOW: Final = ""
# Letters are described alike under any weights, and fastest under these, which try no cut.
_NO_CUTS: Final = (-8.0,) + (0.0,) * (len(PLACE_FEATURES) - 1)


@frozen
class Examples:
    """Arrays with a row for each place: its features, its share of cuts, and its weight."""

    features: Any
    cuts: Any
    weights: Any


def examples_of(
    corpus: Corpus, learn: Learn, weights: Any, judge: Judge, names: Sequence[str]
) -> Examples:
    """Learn a corpus with no gold, and then give the named features of its gold words' places."""
    with needs_extra("calibrate", "calibrating"):
        import numpy as np

    grammar, hearing = learn(corpus.words, weights, judge), plan_of(weights, judge).whole
    view = View(grammar._tables, grammar._spelling, weights, 0, 0, SEGMENTING, judge=judge)
    rows, cuts, shares = [], [], []
    for word in list(corpus.gold)[:: len(corpus.gold) // _MOST_GOLD + 1]:
        alternatives, places = list(map(cuts_of, corpus.gold[word])), reader_of(view).features(word)
        for offset, row in places.items():
            evidence = hearing.evidence(view, word, offset, row)
            if isinstance(judge, Linear):
                below = judge.over(view, evidence).values() if judge.over else ()
                evidence[_BELOW] = sum(below)
            rows.append([evidence[name] for name in names])
            cuts.append(sum([offset in each for each in alternatives]) / len(alternatives))
            # Between counting each word alike, as BPR does, and each place.
            shares.append(len(places) ** -0.5)
    scale = corpus.weight / (sum(shares) or 1)
    return Examples(np.array(rows), np.array(cuts), np.array(shares) * scale)


def _pooled(examples: Iterable[Examples]) -> tuple[Any, Any, Any]:
    import numpy as np

    examples = [each for each in examples if len(each.cuts)]
    cuts = np.concatenate([[], *[each.cuts for each in examples]])
    if not 0 < cuts.sum() < len(cuts):
        raise InputError("the gold must have both cuts and uncut places inside words; add words")
    shares = np.concatenate([each.weights for each in examples])
    return np.concatenate([each.features for each in examples]), cuts, shares / shares.sum()


def fitted(examples: Iterable[Examples], stage: int) -> tuple[float, ...]:
    """Return a weight for each feature of a stage. The first feature is always 1."""
    with needs_extra("calibrate", "calibrating"):
        import numpy as np
        from sklearn.linear_model import LogisticRegression

    features, cuts, shares = _pooled(examples)
    features = features[:, 1:]
    if stage == CUTS:
        # It is a sum of other features. Only lessons weigh it, having too few cases for those.
        features[:, CUT_FEATURES.index("letters") - 1] = 0
        features[:, _SET_AT - 1 :] = 0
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
        slopes[_SET_AT - 1 :] = list(SET_WEIGHTS.values())
    baseline = model.intercept_[0] - slopes @ mean + _READINESS * (stage == CUTS)
    return tuple([round(float(weight), 3) for weight in (baseline, *slopes)])


def _fitted_on_top(examples: Iterable[Examples]) -> tuple[float, ...]:
    """Return weights for all columns but the first, which holds log-odds that they add to."""
    with needs_extra("calibrate", "calibrating"):
        import numpy as np
        from scipy.optimize import minimize

    table, cuts, shares = _pooled(examples)
    below, features = table[:, 0], table[:, 1:]
    penalty = _PENALTIES[CUTS] * (shares @ (features - shares @ features) ** 2 + 0.05**2)

    def loss(weights: Any) -> tuple[float, Any]:
        odds = below + features @ weights - _READINESS
        soft = np.logaddexp(0, odds)
        slope = (shares * (np.exp(odds - soft) - cuts)) @ features + penalty * weights
        return shares @ (soft - cuts * odds) + penalty @ weights**2 / 2, slope

    best = minimize(loss, np.zeros(features.shape[1]), jac=True).x
    return tuple([round(float(weight), 3) for weight in best])


def _fit_network(
    corpora: list[Corpus], learn: Learn, weights: Any, judge: Network
) -> dict[str, Any]:
    with needs_extra("calibrate", "calibrating"):
        from morphfn.chains.judges.training import fit_letters, fit_network, letters_of, places_of

    # Forty weights need fewer corpora.
    weights = fit_letters([letters_of(c, learn, weights, judge) for c in corpora[::3]], weights)
    places = [places_of(each, learn, weights, judge) for each in corpora]
    return {"weights": weights, "judge": fit_network(places, judge)}


def fit_chains(languages: Sequence[Language], recipe: Makeup, learn: Learn) -> dict[str, Any]:
    """Fit the letters' weights and then the judge's, or only a linear judge's own."""
    weights, judge = recipe.weights, recipe.judge
    if type(judge) is Network:
        corpora = [each for pair in languages for each in conditions_of(*pair, recipe.spelling)]
        return _fit_network(corpora, learn, weights, judge)
    corpora = [each for pair in languages for each in corpora_of(*pair, recipe.spelling)]

    def examples(weights: Any, names: Sequence[str]) -> list[Examples]:
        return [examples_of(each, learn, weights, judge, names) for each in corpora]

    if type(judge) is Linear:
        found = examples(weights, [_BELOW, *map(key_of, judge.features)])
        return {"judge": evolve(judge, weights=_fitted_on_top(found))}
    if type(judge) is not CutWeights:
        raise RecipeError(
            f"the judge {name_of(judge)} has no weights that can be fitted; "
            "put a linear judge over it, and its weights will be"
        )
    unweighted = evolve(weights, place_features=None, place_weights=_NO_CUTS, cut_weights=None)
    places = fitted(examples(unweighted, PLACE_FEATURES), PLACES)
    weights = evolve(weights, place_features=None, place_weights=places)
    return {"weights": evolve(weights, cut_weights=fitted(examples(weights, CUT_FEATURES), CUTS))}

"""Fitting a network by gradient descent, with each place weighing what it means for the scores."""

from collections.abc import Sequence
from typing import Any, Final

import numpy as np
from attrs import evolve, frozen

from morphfn.chains.features import FEATURES, PLACE_FEATURES, SET_WEIGHTS
from morphfn.chains.index import reader_of
from morphfn.chains.judges.corpora import Corpus, shuffled
from morphfn.chains.judges.network import Network
from morphfn.errors import InputError
from morphfn.parts.view import SEGMENTING, View
from morphfn.parts.word_model import Learn
from morphfn.values import Word, cuts_of

_GOLD_FOR_A_WEIGHT: Final = 500
_BATCH: Final = 512
_MOST_STEPS: Final = 4000
_RATE: Final = 0.01
_DECAY: Final = 2.0
# What cutting all tokens of simple words costs, against losing all of one score.
_TOKEN_COST: Final = 1.5
# A first, linear fit is taken to cut from these log-odds.
_PILOT_THRESHOLD: Final = -0.5
# What is added by hand to the first unit. A new language is cut too little, if anything.
_SET: Final = SET_WEIGHTS | {"baseline": 0.15, "scrap": -2.0, "doubled": -2.5}
_TRIED: Final = FEATURES.index("tried")
_NO_CUTS: Final = (-8.0,) + (0.0,) * (len(PLACE_FEATURES) - 1)


@frozen
class Places:
    """A corpus's weight, and arrays with a row for each place in its gold words.

    `cuts` is the share of the gold's alternatives that cut there, `words` numbers the place's
    word, and `tokens` is that word's share of them.
    """

    weight: float
    features: Any
    cuts: Any
    words: Any
    tokens: Any

    @property
    def plain_weights(self) -> Any:
        """Between counting each word alike, as BPR does, and each place."""
        shares = np.bincount(self.words)[self.words] ** -0.5
        return shares * self.weight / (shares.sum() or 1)

    def costs(self, is_cut: Any) -> Any:
        """Return what a wrong decision at each place loses of BPR and pooled F1, given the rest."""
        words, right = self.words, self.cuts > 0.5
        made, hits, wanted = [np.bincount(words, each) for each in (is_cut, is_cut & right, right)]
        precision = np.where(made > 0, hits / np.maximum(made, 1), 1).mean()
        recall = np.where(wanted > 0, hits / np.maximum(wanted, 1), 1).mean()
        cuts = max(made.sum() + wanted.sum(), len(made) / 2)
        others, found = made[words] - is_cut, hits[words] - (is_cut & right)
        without = np.where(others > 0, found / np.maximum(others, 1), 1)
        gain = recall**2 * ((found + right) / (others + 1) - without)
        gain += precision**2 * right / np.maximum(wanted[words], 1)
        gain *= 2 / len(made) / max(precision + recall, 0.1) ** 2
        gain += 2 * (right - hits.sum() / cuts) / cuts
        spoiled = np.minimum(self.tokens, 0.01) * (wanted[words] + others == 0)
        return self.weight * (np.abs(gain) + _TOKEN_COST * spoiled)


def places_of(corpus: Corpus, learn: Learn, weights: Any, judge: Network) -> Places:
    """Learn a corpus with no gold, and then describe the places of its gold words."""
    counts = corpus.counts or {}
    grammar = learn([Word(word, counts.get(word, 1)) for word in corpus.words], weights, judge)
    view = View(grammar._tables, grammar._spelling, weights, 0, 0, SEGMENTING, judge=judge)
    chosen = shuffled(list(corpus.gold))[: int(_GOLD_FOR_A_WEIGHT * max(corpus.weight, 0.5))]
    total, rows, facts = sum([counts.get(word, 0) for word in chosen]) or 1, [], []
    for number, word in enumerate(chosen):
        alternatives = list(map(cuts_of, corpus.gold[word]))
        for offset, row in reader_of(view).features(word, True).items():
            share = sum([offset in each for each in alternatives]) / len(alternatives)
            rows.append(row[:-1])
            facts.append((share, number, counts.get(word, 0) / total))
    cuts, words, tokens = np.array(facts).reshape(-1, 3).T
    return Places(corpus.weight, np.array(rows, "f"), cuts, words.astype(int), tokens)


def letters_of(corpus: Corpus, learn: Learn, weights: Any, judge: Network) -> Places:
    """Describe the places by their letters alone, which no weights change."""
    no_cuts = evolve(weights, place_features=None, place_weights=_NO_CUTS)
    return places_of(corpus, learn, no_cuts, judge)


def _descend(table: Any, cuts: Any, shares: Any, units: int, steps: int) -> Any:
    """Return the weights and outputs that Adam reaches. The first column of the table is all 1."""
    random, size = np.random.default_rng(0), table.shape[1]
    weights = random.normal(0, 0.5 / size**0.5, (size, units)) * table.any(0)[:, None]
    numbers = np.vstack([weights, random.normal(0, units**-0.5, units)]).astype("f")
    weights, outputs = numbers[:-1], numbers[-1]
    drift, spread = np.zeros_like(numbers), np.zeros_like(numbers)
    batches = random.choice(len(cuts), (steps, _BATCH), p=shares / shares.sum())
    for step, batch in enumerate(batches, 1):
        rows, outputs[0] = table[batch], 1
        is_on = (sums := rows @ weights) > 0
        is_on[:, 0] = True
        error = (np.tanh((sums := sums * is_on) @ outputs / 2) / 2 + 0.5 - cuts[batch]) / _BATCH
        slope = np.vstack([rows.T @ (error[:, None] * outputs * is_on), error @ sums])
        drift += 0.1 * (slope - drift)
        spread += 0.01 * (slope * slope - spread)
        rate = _RATE * min(step / 50, 1) * (1 - step / steps)
        numbers -= rate * drift / (np.sqrt(spread / (1 - 0.99**step)) + 1e-8)
        numbers[1:] *= 1 - rate * _DECAY
    outputs[0] = 1
    return weights, outputs


def _fit(
    corpora: Sequence[Places], shares: Sequence[Any], names: Sequence[str], units: int
) -> tuple[Any, Any, Any]:
    """Return the usual values, weights and outputs for some features, of which 1 is the first."""
    columns, kept = list(map(FEATURES.index, names)), [each > 0 for each in shares]
    pairs = list(zip(corpora, kept, strict=True))
    cuts = np.concatenate([[], *[each.cuts[rows] for each, rows in pairs]]).astype("f")
    if not 0 < cuts.sum() < len(cuts):
        raise InputError("the gold must have both cuts and uncut places inside words; add words")
    table = np.concatenate([each.features[rows].take(columns, 1) for each, rows in pairs])
    share = np.concatenate([each[each > 0] for each in shares])
    usual = np.r_[0, ((share / share.sum()).astype("f") @ table)[1:]].round(2)
    table -= usual
    # A feature that hardly varies, as a corpus's own in one language, must not be blown up.
    spread = np.sqrt(np.einsum("ij,ij->j", table, table) / len(table)) + 0.05
    table *= [name not in SET_WEIGHTS for name in names] / spread
    steps = min(100 + len(cuts) // 100, _MOST_STEPS if units > 1 else 600)
    weights, outputs = _descend(table, cuts, share, units, steps)
    return usual, weights / spread[:, None], outputs


def _written(numbers: Any) -> Any:
    return (numbers.astype(float).round(3) + 0.0).tolist()


def fit_letters(corpora: Sequence[Places], weights: Any) -> Any:
    """Return the recipe's weights with those of the letters fitted anew."""
    corpora = [each for each in corpora if len(each.cuts)]
    usual, slopes, _ = _fit(corpora, [each.plain_weights for each in corpora], PLACE_FEATURES, 1)
    slopes[0] -= usual @ slopes
    return evolve(weights, place_features=None, place_weights=_written(slopes[:, 0]))


def fit_network(corpora: Sequence[Places], judge: Network) -> Network:
    """Return a network of the same shape, fitted on the places that the chains tried."""
    corpora = [each for each in corpora if len(each.cuts)]
    names = sorted(judge.features, key=FEATURES.index)
    tried = [each.features[:, _TRIED] > 0 for each in corpora]
    shares = [each.plain_weights * rows for each, rows in zip(corpora, tried, strict=True)]
    usual, slopes, _ = _fit(corpora, shares, names, 1)
    costs = []
    for each, rows in zip(corpora, tried, strict=True):
        odds = (each.features.take(list(map(FEATURES.index, names)), 1) - usual) @ slopes[:, 0]
        costs.append(each.costs((odds > _PILOT_THRESHOLD) & rows) * rows)
    usual, weights, outputs = _fit(corpora, costs, names, len(judge.outputs))
    weights[:, 0] += [_SET.get(name, 0) for name in names]
    usual *= [name not in SET_WEIGHTS for name in names]
    return Network(names, _written(usual), _written(weights), _written(outputs))

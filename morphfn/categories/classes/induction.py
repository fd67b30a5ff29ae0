"""Inducing word classes from a state, and giving one to any word."""

from collections.abc import Mapping, Sequence
from typing import Final

import numpy as np
from attrs import field, frozen

from morphfn.categories.analyses import Analyser, analyser
from morphfn.categories.classes.mixture import (
    Evidence,
    Profiles,
    fit,
    memberships,
    neighbour_classes,
)
from morphfn.categories.classes.summary import WordClass, describe
from morphfn.categories.contexts import (
    Array,
    Contexts,
    Text,
    check_count,
    contexts_of,
    heard_utterances,
    neighbour_counts,
    numbered,
    utterances_in,
)
from morphfn.categories.features import FeatureSpace, feature_space
from morphfn.categories.vectors import context_vectors, embed, hard_classes, one_thread, seed_of
from morphfn.errors import InputError
from morphfn.learner.state import State, check_state
from morphfn.spelling import Spelling

BOTH: Final = "both"
MORPHOLOGY: Final = "morphology"
CONTEXT: Final = "context"
MAX_CLASSES: Final = 500

# The rarer words have too few contexts to help in finding the first classes.
_STARTING_WORDS: Final = 5000


@frozen(eq=False)
class _Fitted:
    spelling: Spelling
    analyse: Analyser
    contexts: Contexts
    rows: Mapping[str, int]
    space: FeatureSpace
    profiles: Profiles
    shares: Array
    # The mixture's column for each class, the class with the most tokens first.
    columns: Array


@frozen(eq=False)
class Categories:
    """Word classes, numbered from 0 by their tokens, the largest first."""

    classes: tuple[WordClass, ...]
    _fitted: _Fitted = field(alias="fitted")

    def count(self, word: str) -> int:
        """Say how often a word occurs in the text that the classes were induced from."""
        fitted = self._fitted
        row = fitted.rows.get(fitted.spelling.normalise(word))
        return 0 if row is None else int(fitted.contexts.counts[row])

    def membership(self, word: str) -> tuple[float, ...]:
        """Return the probability of each class for a word, seen or not, out of context."""
        words = utterances_in([word], self._fitted.spelling)[0]
        shares = _shares(self._fitted, words)[0, self._fitted.columns].astype(float)
        shares += 1e-12
        return tuple((shares / shares.sum()).tolist())

    def __repr__(self) -> str:
        return f"<Categories: {len(self.classes)} classes of {len(self._fitted.rows):,} words>"


def _shares(fitted: _Fitted, words: Sequence[str], contexts: Contexts | None = None) -> Array:
    """Look up the memberships of seen words, and work out those of the others."""
    rows = np.array([fitted.rows.get(word, -1) for word in words], int)
    shares: Array = fitted.shares[rows]
    if not len(unseen := np.flatnonzero(rows < 0)):
        return shares
    features = fitted.space.vectors(fitted.analyse(words[place]) for place in unseen.tolist())
    shares[unseen] = memberships(fitted.profiles, features, [], len(unseen))
    if contexts is not None:
        evidence = Evidence(features, tuple(side[unseen] for side in neighbour_counts(contexts)))
        sides = neighbour_classes(evidence, shares)
        shares[unseen] = memberships(fitted.profiles, features, sides, len(unseen))
    return shares


def _words_to_class(state: State, text: Text | None, evidence: str) -> Contexts:
    """Return the contexts. Morphology alone needs none, and can do with a word list."""
    if evidence != MORPHOLOGY or text is not None or not state.step or any(heard_utterances(state)):
        return contexts_of(state, text)
    counts = state.grammar.words
    words = tuple(sorted(counts, key=lambda word: (-counts[word], word)))
    return Contexts(words, np.array([counts[word] for word in words]), np.array([len(words)]))


def induce(
    state: State, classes: int = 45, *, evidence: str = BOTH, text: Text | None = None
) -> Categories:
    """Cluster words softly into at most so many classes, by "morphology", "context" or "both".

    The words and their contexts are those of `text`, or else those that the state heard.
    """
    classes = check_count("the number of classes", classes, 1, MAX_CLASSES)
    if evidence not in (BOTH, MORPHOLOGY, CONTEXT):
        raise InputError(f"the evidence must be both, morphology or context, not {evidence!r:.60}")
    contexts = _words_to_class(check_state(state), text, evidence)
    analyse = analyser(state)
    analyses = list(map(analyse, contexts.words))
    space = feature_space(analyses, analyse.lexicon.values())
    features, (left, right) = space.vectors(analyses), neighbour_counts(contexts)
    with one_thread():
        weights = contexts.counts[:_STARTING_WORDS]
        if evidence == MORPHOLOGY:
            starting, weights = features[:_STARTING_WORDS], np.ones(len(weights))
        else:
            starting = context_vectors(left, right, _STARTING_WORDS)
        start = hard_classes(embed(starting, seed_of(state)), weights, classes, seed_of(state))
        used = Evidence(
            None if evidence == CONTEXT else features,
            () if evidence == MORPHOLOGY else (left, right),
        )
        shares, profiles = fit(used, contexts.counts, start)
    tokens = np.bincount(shares.argmax(axis=1), contexts.counts.astype(float))
    columns = np.argsort(-tokens, kind="stable")[: np.count_nonzero(tokens)]
    rows = {word: row for row, word in enumerate(contexts.words)}
    return Categories(
        describe(contexts, analyses, shares[:, columns]),
        _Fitted(state.recipe.spelling, analyse, contexts, rows, space, profiles, shares, columns),
    )


def _check(categories: object) -> _Fitted:
    if not isinstance(categories, Categories):
        raise InputError(f"expected the categories that `induce` returns, not {categories!r:.60}")
    return categories._fitted


def contexts_behind(categories: Categories) -> Contexts:
    """Return the text that the classes were induced from."""
    return _check(categories).contexts


def tag(categories: Categories, text: Text, *, neighbours: bool = True) -> tuple[int, ...]:
    """Return the class of each word of a text, in order.

    A word never seen is classed by its morphs and, unless the text is a list and `neighbours`
    is false, by all its neighbours in this text.
    """
    fitted = _check(categories)
    contexts = numbered(utterances_in(text, fitted.spelling))
    with one_thread():
        shares = _shares(fitted, contexts.words, contexts if neighbours else None)
    best = shares[:, fitted.columns].argmax(axis=1)
    return tuple(best[contexts.sequence[contexts.sequence != contexts.edge]].tolist())

"""A scikit-learn transformer from documents to documents of morphs."""

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cache
from typing import Any, Self

from attrs import evolve
from toolz import concat

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.formats.corpora.text import replace_words, text_events
from morphfn.formats.io.files import PathLike
from morphfn.formats.saved.recipe_file import load_recipe
from morphfn.formats.saved.segmenter_file import load
from morphfn.learner.recipe import Recipe
from morphfn.learner.segmenting import check_threshold
from morphfn.learner.state import State, initial
from morphfn.learner.step import learn, learn_all
from morphfn.models.protocol import EVEN_ODDS, Model, as_segmenter, segment
from morphfn.morphemes import morphology_of
from morphfn.paradigms.grouping import Paradigms, paradigms_of
from morphfn.spelling import MAX_WORD_LENGTH

with needs_extra("sklearn", "MorphTransformer"):
    import numpy as np
    from sklearn.base import BaseEstimator, TransformerMixin
    from sklearn.utils.validation import check_is_fitted


def _documents(given: Any) -> list[str]:
    # Iterating over a data frame would give the names of its columns.
    if len(shape := getattr(given, "shape", ())) > 1:
        if shape[1:] != (1,):
            raise InputError(f"expected one column of text, not the shape {shape}; select one")
        given = np.asarray(given, dtype=object).ravel()
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise InputError(f"expected a list of documents, not {given!r:.60}; put it in a list")
    documents = list(given)
    for number, document in enumerate(documents):
        if not isinstance(document, str):
            raise InputError(
                f"document {number} is {document!r:.60}, not a string; "
                "decode it, or put '' for a missing one"
            )
    return documents


def _learned(state: Model, documents: list[str]) -> Model:
    if not isinstance(state, State):
        return state
    spelling = state.recipe.spelling
    events = concat(text_events(document, spelling) for document in documents)
    return learn_all(
        state,
        (
            e
            for e in events
            if not isinstance(e, str) or len(spelling.normalise(e)) <= MAX_WORD_LENGTH
        ),
    )


# The output is text for a vectorizer, so `set_output` must never wrap it in a data frame.
class MorphTransformer(TransformerMixin, BaseEstimator, auto_wrap_output_keys=None):  # type: ignore[misc, call-arg]
    """Learn morphology from documents, and rewrite each as morphs with spaces between them.

    `model` is any model or model file. A state goes on learning, and other kinds stay as they are.
    `recipe` and `seed` default to the model's, or else to the default recipe's. A `threshold` of
    0.5 stands for a combined model's own. With `stems_only`, each word becomes its underlying
    stems, and with `paradigms` the name of its paradigm. The fitted model is `state_`.
    """

    def __init__(
        self,
        recipe: Recipe | PathLike | None = None,
        *,
        seed: int | None = None,
        threshold: float = 0.5,
        stems_only: bool = False,
        paradigms: bool = False,
        model: Model | PathLike | None = None,
    ) -> None:
        self.recipe = recipe
        self.seed = seed
        self.threshold = threshold
        self.stems_only = stems_only
        self.paradigms = paradigms
        self.model = model

    def _start(self) -> Model:
        earlier = load(self.model) if isinstance(self.model, str | os.PathLike) else self.model
        if earlier is not None and not isinstance(earlier, State):
            segmenter = as_segmenter(earlier)
            if self.recipe is not None or self.seed is not None:
                raise InputError("only a state goes on learning; leave out recipe and seed")
            return segmenter
        chosen = self.recipe or (earlier.recipe if earlier else "default")
        recipe = chosen if isinstance(chosen, Recipe) else load_recipe(chosen)
        if self.seed is not None:
            recipe = evolve(recipe, seed=self.seed)
        if earlier is None:
            return initial(recipe)
        return earlier if recipe == earlier.recipe else learn(earlier, recipe)

    def fit(self, X: Iterable[str], y: object = None) -> Self:  # noqa: N803
        """Learn the documents in order, and forget any earlier fit."""
        check_threshold(self.threshold)
        self.state_ = _learned(self._start(), _documents(X))
        with suppress(AttributeError):
            delattr(self, "feature_names_in_")
        if (names := list(getattr(X, "columns", ()))) and isinstance(names[0], str):
            self.feature_names_in_ = np.array(names, dtype=object)
        return self

    def partial_fit(self, X: Iterable[str], y: object = None) -> Self:  # noqa: N803
        """Learn more documents. Any division into batches gives the state that `fit` gives."""
        if not hasattr(self, "state_"):
            return self.fit(X)
        self.state_ = _learned(self.state_, _documents(X))
        return self

    def _pieces(self, word: str, found: Paradigms | None) -> Sequence[str]:
        if found is not None:
            return [found.of(word).name]
        cut = segment(self.state_, word, None if self.threshold == EVEN_ODDS else self.threshold)
        if not self.stems_only:
            return cut.morphs
        morphology = morphology_of(self.state_)
        is_left_whole = self.threshold > EVEN_ODDS and not cut.cuts
        return [morphology.spelling.normalise(word)] if is_left_whole else morphology.stems(word)

    def transform(self, X: Iterable[str]) -> list[str]:  # noqa: N803
        """Return each document as morphs, numbers and punctuation, with one space between them."""
        check_is_fitted(self)
        found = paradigms_of(self.state_) if self.paradigms else None
        spaced = cache(lambda word: f" {' '.join(self._pieces(word, found))} ")
        spelling = as_segmenter(self.state_).spelling
        return [" ".join(replace_words(each, spaced, spelling).split()) for each in _documents(X)]

    def fit_transform(self, X: Iterable[str], y: object = None) -> list[str]:  # noqa: N803
        """Fit and then transform, reading `X` only once."""
        documents = X if hasattr(X, "columns") else _documents(X)
        return self.fit(documents).transform(documents)

    def get_feature_names_out(self, input_features: Iterable[str] | None = None) -> Any:
        """Name the one column of text, so that a pipeline can name its features."""
        check_is_fitted(self)
        fitted = list(getattr(self, "feature_names_in_", ()))
        names = (fitted or ["text"]) if input_features is None else list(input_features)
        if len(names) != 1:
            raise InputError(
                f"input_features should have length equal to 1, for the text, not {len(names)}"
            )
        if fitted and names != fitted:
            raise InputError(f"input_features is not equal to feature_names_in_, {fitted}")
        return np.array(names, dtype=object)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.string, tags.input_tags.two_d_array = True, False
        return tags

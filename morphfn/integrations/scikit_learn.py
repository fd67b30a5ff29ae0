"""A scikit-learn transformer from documents to documents of morphs."""

import os
from collections.abc import Iterable
from functools import cache
from typing import Any, Self

from attrs import evolve
from toolz import concat

from morphfn.errors import InputError
from morphfn.extras import needs_extra
from morphfn.formats.corpora.text import replace_words, text_events
from morphfn.formats.io.files import PathLike
from morphfn.formats.saved.model_file import load
from morphfn.formats.saved.recipe_file import load_recipe
from morphfn.learner.recipe import Recipe
from morphfn.learner.segmenting import check_threshold, segment
from morphfn.learner.state import State, check_state, initial
from morphfn.learner.step import learn, learn_all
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


def _learned(state: State, documents: list[str]) -> State:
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

    `model` is a state or a model file to go on from. `recipe` and `seed` default to the model's,
    or else to the default recipe's. With `stems_only`, affixes are dropped.
    The fitted state is `state_`.
    """

    def __init__(
        self,
        recipe: Recipe | PathLike | None = None,
        *,
        seed: int | None = None,
        threshold: float = 0.5,
        stems_only: bool = False,
        model: State | PathLike | None = None,
    ) -> None:
        self.recipe = recipe
        self.seed = seed
        self.threshold = threshold
        self.stems_only = stems_only
        self.model = model

    def _start(self) -> State:
        model = load(self.model) if isinstance(self.model, str | os.PathLike) else self.model
        earlier = None if model is None else check_state(model)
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
        return self

    def partial_fit(self, X: Iterable[str], y: object = None) -> Self:  # noqa: N803
        """Learn more documents. Any division into batches gives the state that `fit` gives."""
        if not hasattr(self, "state_"):
            return self.fit(X)
        self.state_ = _learned(self.state_, _documents(X))
        return self

    def transform(self, X: Iterable[str]) -> list[str]:  # noqa: N803
        """Return each document as morphs, numbers and punctuation, with one space between them."""
        check_is_fitted(self)

        @cache
        def spaced(word: str) -> str:
            cut = segment(self.state_, word, self.threshold)
            return f" {' '.join(cut.stems if self.stems_only else cut.morphs)} "

        spelling = self.state_.recipe.spelling
        return [" ".join(replace_words(each, spaced, spelling).split()) for each in _documents(X)]

    def fit_transform(self, X: Iterable[str], y: object = None) -> list[str]:  # noqa: N803
        """Fit and then transform, reading `X` only once."""
        documents = _documents(X)
        return self.fit(documents).transform(documents)

    def get_feature_names_out(self, input_features: Iterable[str] | None = None) -> Any:
        """Name the one column of text, so that a pipeline can name its features."""
        return np.array(["text"] if input_features is None else list(input_features), dtype=object)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.string, tags.input_tags.two_d_array = True, False
        return tags

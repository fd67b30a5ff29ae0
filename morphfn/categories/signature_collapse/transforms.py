"""The corpus rewritten as frequent words and signature transforms, and their context vectors."""

from collections.abc import Mapping, Sequence
from typing import Final

import numpy as np
from attrs import frozen

from morphfn.categories.contexts import Array, Contexts, pair_counts
from morphfn.categories.signatures import Affixation, Forms, Signature

_FEATURES_KEPT: Final = 10


@frozen(eq=False)
class Elements:
    """The elements' names, each word's element, and that of each (signature's place, affix)."""

    names: tuple[str, ...]
    of_word: Mapping[str, int]
    of_transform: Mapping[tuple[int, Affixation], int]

    @property
    def edge(self) -> int:
        """The number of an utterance's edge."""
        return len(self.names)

    @property
    def dummy(self) -> int:
        """The number of every word that is no element."""
        return len(self.names) + 1

    def rewrite(self, contexts: Contexts) -> Array:
        """Return a text's sequence with an element in the place of each word."""
        dummy = self.dummy
        numbers = [self.of_word.get(word, dummy) for word in contexts.words]
        return np.array([*numbers, self.edge])[contexts.sequence]


def elements_of(frequent: Sequence[str], signatures: Sequence[Signature], forms: Forms) -> Elements:
    """Let the frequent words stand for themselves, and the signatures' words for transforms."""
    names, of_transform = list(frequent), {}
    of_word: dict[str, int] = {}
    for place, signature in enumerate(signatures):
        for affix in signature.affixes:
            of_transform[place, affix] = len(names)
            of_word |= {affix.on(s): len(names) for s in signature.stems if affix in forms[s]}
            names.append(f"{signature.label}_{affix}")
    of_word |= {word: number for number, word in enumerate(frequent)}
    return Elements(tuple(names), of_word, of_transform)


def simplified(pairs: Array, counts: Array) -> Array:
    """Mark, in each row, the neighbours with the highest pointwise mutual information."""
    # Within a row, log p(x, y) / (p(x) p(y)) rises and falls with this ratio.
    ratios = pairs / np.maximum(counts, 1)
    best = np.argsort(-ratios, axis=1, kind="stable")[:, :_FEATURES_KEPT]
    marks = np.zeros(pairs.shape, bool)
    np.put_along_axis(marks, best, True, axis=1)
    return np.asarray(marks & (pairs > 0))


def weighted_overlap(marks: Array, elements: int) -> Array:
    """Sum, for each two rows, the inverse document frequencies of the marks that they share.

    >>> weighted_overlap(np.array([[1, 1], [1, 0]]), 20).round(2).tolist()
    [[2.3, 1.0], [1.0, 1.0]]
    """
    weights = np.log10(elements / np.maximum(marks.sum(axis=0), 1))
    return np.asarray((marks * weights) @ marks.T).round(9)


def _element_pairs(elements: Elements, contexts: Contexts) -> tuple[Array, Array]:
    sequence, size = elements.rewrite(contexts), len(elements.names)
    pairs = pair_counts(sequence, size + 2)[:size, :size].toarray().astype(float)
    return pairs, np.bincount(sequence, minlength=size)[:size]


def similarities(elements: Elements, contexts: Contexts) -> Array:
    """Return, for each two elements, the lesser of their left and their right similarity."""
    pairs, counts = _element_pairs(elements, contexts)
    present = max(1, int(np.count_nonzero(counts)))
    left, right = (weighted_overlap(simplified(side, counts), present) for side in (pairs.T, pairs))
    return np.asarray(np.minimum(left, right))


def likenesses(elements: Elements, contexts: Contexts) -> Array:
    """Return, from 0 to 1, how far each two elements' whole distributions of neighbours overlap.

    This is the Bhattacharyya coefficient, as a mean of the two sides.
    """
    pairs, _ = _element_pairs(elements, contexts)
    roots = [np.sqrt(s / np.maximum(s.sum(axis=1, keepdims=True), 1)) for s in (pairs.T, pairs)]
    return np.asarray(sum(each @ each.T for each in roots) / 2).round(9)

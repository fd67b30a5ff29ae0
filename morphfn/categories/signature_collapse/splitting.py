"""Splitting an ambiguous transform by a minimum cut between its contexts (Hu and others, 6).

The graph has a vertex for each left neighbour, each right neighbour and each word of the
transform, and each token links its three.
"""

from collections.abc import Sequence
from itertools import combinations
from statistics import fmean
from typing import Final

import numpy as np
from attrs import evolve, frozen
from scipy.sparse import csr_array

from morphfn.categories.contexts import Array, Contexts, Sparse, Text
from morphfn.categories.gold import Gold, Tagged, gold_of
from morphfn.categories.signature_collapse.collapsing import material_of
from morphfn.categories.signature_collapse.cuts import minimum_cut
from morphfn.categories.signature_collapse.transforms import Elements, elements_of
from morphfn.categories.vectors import one_thread, seed_of
from morphfn.learner.state import State

_FEWEST_TOKENS: Final = 20
_WORD_WEIGHT: Final = 0.5
_SHUFFLES: Final = 3
_SHOWN: Final = 3
_EDGE_NAME: Final = "#"
_NO_VERTEX: Final = -1


@frozen
class Use:
    """One use of a transform: its tokens, its commonest neighbours and words, and its gold tag."""

    tokens: int
    left: tuple[str, ...]
    words: tuple[str, ...]
    right: tuple[str, ...]
    tag: str | None = None


@frozen
class Split:
    """A transform's two uses, and the `cut` between them, which is 0 if they share nothing.

    `chance` is the cut when the neighbours are dealt out at random. With tags, `purity` is the
    share of tokens that have their group's commonest tag, before the split and after it.
    """

    transform: str
    cut: float
    chance: float
    uses: tuple[Use, Use]
    purity: tuple[float, float] | None = None


@frozen(eq=False)
class _Tokens:
    """For each token of a text, its element, and the vertices of its left, itself and its right."""

    elements: Array
    vertices: Array

    def of(self, element: int) -> Array:
        return self.vertices[:, self.elements == element]


def _tokens(contexts: Contexts, elements: Elements, words: Sequence[str]) -> _Tokens:
    sequence, size = elements.rewrite(contexts), elements.edge + 1
    places = np.flatnonzero(sequence != elements.edge)
    numbers = {word: 2 * size + number for number, word in enumerate(words)}
    own = np.array([numbers.get(word, _NO_VERTEX) for word in contexts.words])
    left, right = (
        np.where(side == elements.dummy, _NO_VERTEX, side + offset)
        for side, offset in ((sequence[places - 1], 0), (sequence[places + 1], size))
    )
    return _Tokens(sequence[places], np.array([left, own[contexts.sequence[places]], right]))


def _graph(vertices: Array, size: int) -> Sparse:
    graph = csr_array((size, size))
    for one, other in combinations(range(3), 2):
        ends = vertices[[one, other]]
        ends = ends[:, (ends != _NO_VERTEX).all(axis=0)]
        # Square roots keep one common frame, such as "the _ of", from being a side by itself.
        links = csr_array((np.ones(ends.shape[1]), tuple(ends)), shape=(size, size)).sqrt()
        graph += (links + links.T) * (_WORD_WEIGHT if 1 in (one, other) else 1)
    return graph


def _in_second_use(vertices: Array, pulls: Array) -> Array:
    return np.asarray(np.where(vertices == _NO_VERTEX, 0, pulls[vertices]).sum(axis=0) > 0)


def _use(vertices: Array, on_side: Array, names: Sequence[str]) -> Use:
    def commonest(row: Array) -> tuple[str, ...]:
        found, counts = np.unique(row[(row != _NO_VERTEX) & on_side[row]], return_counts=True)
        return tuple(
            names[at] for at in found[np.argsort(-counts, kind="stable")][:_SHOWN].tolist()
        )

    left, words, right = map(commonest, vertices)
    return Use(vertices.shape[1], left, words, right)


def _split(name: str, vertices: Array, names: Sequence[str], seed: int) -> tuple[Split, Array]:
    cut, pulls = minimum_cut(_graph(vertices, len(names)))
    random = np.random.RandomState(seed)
    dealt = (np.array([random.permutation(row) for row in vertices]) for _ in range(_SHUFFLES))
    chance = fmean(minimum_cut(_graph(each, len(names)))[0] for each in dealt)
    if _in_second_use(vertices, pulls).mean() > 0.5:
        pulls = -pulls
    second = _in_second_use(vertices, pulls)
    uses = _use(vertices[:, ~second], pulls < 0, names), _use(vertices[:, second], pulls > 0, names)
    return Split(name, cut, chance, uses), pulls


def _scored(split: Split, second: Array, tags: Array, gold: Gold) -> Split:
    if not len(tags):
        return split
    table = np.array(
        [np.bincount(tags[each], minlength=len(gold.names)) for each in (~second, second)]
    )
    one, other = (
        evolve(use, tag=gold.names[row.argmax()] if row.any() else None)
        for use, row in zip(split.uses, table, strict=True)
    )
    purity = int(table.sum(axis=0).max()) / len(tags), int(table.max(axis=1).sum()) / len(tags)
    return evolve(split, uses=(one, other), purity=purity)


def split_transforms(
    state: State,
    *,
    signatures: int = 50,
    frequent: int = 200,
    text: Text | None = None,
    tagged: Tagged | None = None,
) -> tuple[Split, ...]:
    """Cut in two each transform that has tokens enough. The cut most below chance is first."""
    material = material_of(state, text, signatures, frequent)
    elements = elements_of(material.frequent, material.signatures, material.forms)
    words, neighbours = sorted(elements.of_word), [*elements.names, _EDGE_NAME]
    names, heard = [*neighbours, *neighbours, *words], _tokens(material.contexts, elements, words)
    gold = None if tagged is None else gold_of(tagged, state.recipe.spelling)
    tested = _tokens(gold.contexts, elements, words) if gold else heard
    splits = []
    with one_thread():
        for element in elements.of_transform.values():
            vertices = heard.of(element)
            if (vertices != _NO_VERTEX).all(axis=0).sum() < _FEWEST_TOKENS:
                continue
            split, pulls = _split(elements.names[element], vertices, names, seed_of(state))
            if not split.uses[1].tokens:
                continue
            if gold:
                second = _in_second_use(tested.of(element), pulls)
                split = _scored(split, second, gold.tags[tested.elements == element], gold)
            splits.append(split)
    return tuple(sorted(splits, key=lambda split: (split.cut - split.chance, split.transform)))

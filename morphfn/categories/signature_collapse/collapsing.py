"""Collapsing the signatures whose transforms have like contexts (Hu and others, section 4)."""

from collections.abc import Iterable, Sequence
from itertools import combinations, islice
from math import isfinite
from random import Random
from typing import Final

import networkx as nx
from attrs import frozen

from morphfn.categories.analyses import analyser
from morphfn.categories.contexts import Array, Contexts, Text, check_count, contexts_of
from morphfn.categories.gold import Tagged, gold_of
from morphfn.categories.signature_collapse.length import Length, description_length
from morphfn.categories.signature_collapse.transforms import (
    Elements,
    elements_of,
    likenesses,
    similarities,
)
from morphfn.categories.signature_collapse.variants import Variant, collapse_variants
from morphfn.categories.signatures import Forms, Signature, forms_of, merged, most_reliable
from morphfn.categories.vectors import one_thread
from morphfn.errors import InputError
from morphfn.learner.state import State
from morphfn.settings import plain_number

MAX_SIGNATURES: Final = 500
MAX_FREQUENT: Final = 2000
MAX_ROUNDS: Final = 100
MAX_DRAWS: Final = 1000

_MOST_AFFIXES_APART: Final = 2


@frozen
class Stage:
    """The signatures after a round, their length, and that after each draw of random collapses."""

    signatures: tuple[Signature, ...]
    length: Length
    random: tuple[Length, ...] = ()


@frozen
class Collapse:
    """The start and each round that changed it; then the `signatures` without their `variants`."""

    stages: tuple[Stage, ...]
    variants: tuple[Variant, ...]
    signatures: tuple[Signature, ...]


@frozen(eq=False)
class Material:
    """A text, its frequent words, its words by stem, and its most reliable signatures."""

    contexts: Contexts
    frequent: tuple[str, ...]
    forms: Forms
    signatures: Sequence[Signature]


def material_of(state: State, text: Text | None, signatures: int, frequent: int) -> Material:
    """Gather what the paper's algorithm starts from."""
    signatures = check_count("the number of signatures", signatures, 1, MAX_SIGNATURES)
    frequent = check_count("the number of frequent words", frequent, 0, MAX_FREQUENT)
    contexts = contexts_of(state, text)
    counts = dict(zip(contexts.words, contexts.counts.tolist(), strict=True))
    forms = forms_of(analyser(state), counts)
    return Material(contexts, contexts.words[:frequent], forms, most_reliable(forms, signatures))


def similar_pairs(
    signatures: Sequence[Signature], elements: Elements, similarity: Array, theta: float
) -> list[tuple[int, int]]:
    """Find each two signatures of which one holds the other, with all shared transforms alike."""
    number = elements.of_transform

    def are_similar(one: int, other: int) -> bool:
        few, many = sorted((set(signatures[place].affixes) for place in (one, other)), key=len)
        return (
            few <= many
            and len(many) - len(few) <= _MOST_AFFIXES_APART
            and all(similarity[number[one, affix], number[other, affix]] > theta for affix in few)
        )

    return [pair for pair in combinations(range(len(signatures)), 2) if are_similar(*pair)]


def cliques_of(edges: Iterable[tuple[int, int]]) -> list[list[int]]:
    """Take out the largest clique, in a tie that of the earliest vertices, until none is left.

    >>> cliques_of([(0, 1), (1, 2), (1, 3), (2, 3), (0, 4)])
    [[1, 2, 3], [0, 4]]
    """
    graph, cliques = nx.Graph(list(edges)), []
    while graph.number_of_edges():
        largest = min(map(sorted, nx.find_cliques(graph)), key=lambda each: (-len(each), each))
        cliques.append(largest)
        graph.remove_nodes_from(largest)
    return cliques


def shuffled(groups: Sequence[Sequence[int]], size: int, random: Random) -> list[list[int]]:
    """Return groups of the same sizes, drawn at random from `range(size)`."""
    drawn = iter(sorted(range(size), key=lambda _: random.random()))
    return [list(islice(drawn, len(group))) for group in groups]


def collapse(
    state: State,
    theta: float = 1.0,
    *,
    rounds: int = 2,
    draws: int = 20,
    signatures: int = 50,
    frequent: int = 200,
    text: Text | None = None,
    tagged: Tagged | None = None,
) -> Collapse:
    """Collapse the most reliable signatures wherever their contexts are more alike than `theta`.

    Each of the `draws` makes as many collapses at random. The `tagged` sentences add the
    part-of-speech terms to the lengths, and change no collapse.
    """
    theta = plain_number(theta)
    if not isinstance(theta, int | float) or not isfinite(theta) or theta < 0:
        raise InputError(f"theta must be a number from 0 up, such as 1.0, not {theta!r:.60}")
    rounds = check_count("the number of rounds", rounds, 0, MAX_ROUNDS)
    draws = check_count("the number of draws", draws, 0, MAX_DRAWS)
    material = material_of(state, text, signatures, frequent)
    tags = {} if tagged is None else gold_of(tagged, state.recipe.spelling).tags_by_word()

    def length(some: Sequence[Signature]) -> Length:
        return description_length(some, material.forms, tags)

    def elements(some: Sequence[Signature]) -> Elements:
        return elements_of(material.frequent, some, material.forms)

    current, random = material.signatures, Random(state.recipe.seed)
    controls, stages = [current] * draws, [Stage(tuple(current), length(current))]
    rewriting = elements(current)
    with one_thread():
        for _ in range(rounds):
            similarity = similarities(rewriting, material.contexts)
            if not (cliques := cliques_of(similar_pairs(current, rewriting, similarity, theta))):
                break
            current = merged(current, cliques)
            rewriting = elements(current)
            controls = [merged(each, shuffled(cliques, len(each), random)) for each in controls]
            stages.append(Stage(tuple(current), length(current), tuple(map(length, controls))))
        likeness = likenesses(rewriting, material.contexts)
    final, variants = collapse_variants(current, rewriting, likeness)
    return Collapse(tuple(stages), tuple(variants), tuple(final))

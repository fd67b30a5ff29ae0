"""A map of the categories, as plain values for a page to draw."""

from typing import Final

from attrs import frozen

from morphfn.categories.classes.induction import contexts_behind, induce, tag
from morphfn.categories.classes.summary import WordClass
from morphfn.categories.contexts import Text, check_count, neighbour_counts
from morphfn.categories.vectors import context_vectors, embed, one_thread, plane, seed_of
from morphfn.learner.state import State

_MOST_WORDS: Final = 5000


@frozen
class MapPoint:
    """A word, its count, the number of its class, and its place, with x and y from 0 to 1."""

    word: str
    count: int
    category: int
    x: float
    y: float


@frozen
class CategoryMap:
    """The classes in order of their numbers, and the most frequent words in order of count."""

    classes: tuple[WordClass, ...]
    points: tuple[MapPoint, ...]


def category_map(
    state: State, classes: int = 12, words: int = 300, *, text: Text | None = None
) -> CategoryMap:
    """Induce classes, and place the frequent words so that those with like contexts are near.

    Only nearness means anything: the axes do not. Raises `InputError` if the state has no
    contexts and no text is given.
    """
    words = check_count("the number of words", words, 1, _MOST_WORDS)
    categories = induce(state, classes, text=text)
    contexts = contexts_behind(categories)
    shown = contexts.words[:words]
    with one_thread():
        vectors = embed(context_vectors(*neighbour_counts(contexts), words), seed_of(state))
        places = plane(vectors, seed_of(state)).round(4).tolist()
    points = zip(shown, contexts.counts.tolist(), tag(categories, shown), places, strict=False)
    return CategoryMap(
        categories.classes,
        tuple(MapPoint(word, count, number, *place) for word, count, number, place in points),
    )

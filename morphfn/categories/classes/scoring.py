"""Scoring induced classes against tagged text."""

from collections.abc import Mapping
from functools import cache

from attrs import frozen
from pyrsistent import pmap

from morphfn.categories.classes.induction import Categories, tag
from morphfn.categories.gold import Tagged, untagged
from morphfn.metrics.tagging import RARE, TaggingScore, classes_to_tags, score_tagging


@frozen
class CategoryScores:
    """Scores on all tokens and on those of rare words, if any, and each class's commonest tag."""

    overall: TaggingScore
    rare: TaggingScore | None
    tags: Mapping[int, str]


def score(categories: Categories, tagged: Tagged) -> CategoryScores:
    """Tag the words of some sentences of (word, tag) pairs, and compare with their tags.

    A word is rare if the text behind the classes has it five times or fewer, or not at all.
    """
    text, tags = untagged(tagged)
    classes = tag(categories, text)
    count = cache(categories.count)
    rare = [count(word) <= RARE for word in text if isinstance(word, str)]
    return CategoryScores(
        score_tagging(classes, tags),
        score_tagging(classes, tags, rare) if any(rare) else None,
        pmap(classes_to_tags(classes, tags)),
    )

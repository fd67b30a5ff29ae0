"""Which words are most worth asking about: those whose answers would mend the most tokens."""

from collections.abc import Callable, Mapping
from typing import Final

from attrs import frozen

from morphfn.parses import Parse, Sentence

# Each guess takes a few milliseconds, so only so many words are weighed for each question.
_WEIGHED: Final = 4
_LEAST_WEIGHED: Final = 16


@frozen
class Question:
    """A normalised word to ask about, at a position of a sentence, with the best guess there."""

    word: str
    sentence: Sentence
    position: int
    parse: Parse


def most_worth_asking(
    counts: Mapping[str, int], question_of: Callable[[str], Question], count: int
) -> list[Question]:
    """Return questions by how often each word occurs, times the chance that its guess is wrong."""
    words = sorted(counts, key=lambda word: (-counts[word], word))
    words = words[: _WEIGHED * count + _LEAST_WEIGHED]
    questions = {word: question_of(word) for word in words}
    worth = {word: counts[word] * (1 - questions[word].parse.confidence) for word in words}
    return [questions[word] for word in sorted(words, key=lambda word: -worth[word])[:count]]

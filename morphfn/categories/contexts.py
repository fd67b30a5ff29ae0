"""Running text as arrays: which words were heard, and next to which."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Final

import numpy as np
from attrs import frozen
from numpy.typing import NDArray
from scipy.sparse import csr_array

from morphfn.errors import InputError
from morphfn.learner.events import learnable
from morphfn.learner.state import State, check_state
from morphfn.parses import Usage
from morphfn.spelling import Spelling, check_word
from morphfn.values import Analysis, Landmark, UtteranceEnd, Word

Array = NDArray[Any]
# SciPy's sparse arrays have no type annotations.
Sparse = Any
Text = Iterable[str | Word | UtteranceEnd | Landmark]

# A journal does not say which words came from a list, but a list hardly repeats a word.
_LISTS_DISTINCT_SHARE: Final = 0.75
_LONGEST_UTTERANCE: Final = 500


@frozen(eq=False)
class Contexts:
    """A text whose `words` are numbered from the most frequent down.

    The `sequence` holds those numbers, with `edge` before and after each utterance.
    """

    words: tuple[str, ...]
    counts: Array
    sequence: Array

    @property
    def edge(self) -> int:
        """The number that stands for the edge of an utterance."""
        return len(self.words)


def numbered(utterances: Sequence[Sequence[str]]) -> Contexts:
    """Number the words of some utterances.

    >>> contexts = numbered([["see", "me"], ["me"]])
    >>> contexts.words, contexts.sequence.tolist()
    (('me', 'see'), [2, 1, 0, 2, 0, 2])
    """
    counts = Counter(word for utterance in utterances for word in utterance)
    words = tuple(sorted(counts, key=lambda word: (-counts[word], word)))
    numbers = {word: number for number, word in enumerate(words)}
    sequence = [len(words)]
    for utterance in utterances:
        sequence += map(numbers.__getitem__, utterance)
        sequence.append(len(words))
    return Contexts(words, np.array([counts[word] for word in words]), np.array(sequence))


def pair_counts(sequence: Array, size: int) -> Sparse:
    """Count, in row x and column y, how often x comes just before y."""
    ones = np.ones(len(sequence) - 1, np.float32)
    return csr_array((ones, (sequence[:-1], sequence[1:])), shape=(size, size))


def neighbour_counts(contexts: Contexts) -> tuple[Sparse, Sparse]:
    """Count each word's left and right neighbours, with the edge in the last column."""
    pairs = pair_counts(contexts.sequence, contexts.edge + 1)
    return pairs.T.tocsr()[:-1], pairs[:-1]


def _repeats(words: Sequence[str]) -> bool:
    return len(set(words)) < _LISTS_DISTINCT_SHARE * len(words)


def heard_utterances(state: State) -> Iterator[list[str]]:
    """Yield the utterances in a state's journal, and pass over its word lists."""
    words: list[str] = []
    for event in state.journal.events():
        if isinstance(event, str):
            words.append(event)
        elif isinstance(event, Analysis):
            words.append(event.word)
        elif isinstance(event, Usage):
            words += filter(None, [learnable(event.parse.word, state.recipe.spelling)])
        elif isinstance(event, Word):
            if len(words) > _LONGEST_UTTERANCE and _repeats(words):
                yield words
            words = []
        elif isinstance(event, UtteranceEnd):
            if 0 < len(words) <= _LONGEST_UTTERANCE or _repeats(words):
                yield words
            words = []
        elif isinstance(event, Landmark):
            if _repeats(words):
                yield words
            words = []
    if _repeats(words):
        yield words


def utterances_in(text: Text, spelling: Spelling) -> list[list[str]]:
    """Return the utterances of a text, with their words normalised."""
    if isinstance(text, str):
        raise InputError("a text is a sequence of words and UtteranceEnd(); split the string")
    normal: dict[str, str] = {}
    utterances: list[list[str]] = [[]]
    for event in text:
        if isinstance(event, UtteranceEnd | Landmark):
            utterances.append([])
            continue
        if not isinstance(event, str) or not event:
            raise InputError(f"a text holds words and UtteranceEnd(), not {event!r:.60}")
        if event not in normal:
            normal[event] = spelling.normalise(check_word(event))
        utterances[-1].append(normal[event])
    return list(filter(None, utterances))


def contexts_of(state: State, text: Text | None = None) -> Contexts:
    """Return the contexts in a text, or else those that the state heard."""
    spelling = check_state(state).recipe.spelling
    utterances = list(heard_utterances(state)) if text is None else utterances_in(text, spelling)
    if any(len(utterance) > 1 for utterance in utterances):
        return numbered(utterances)
    if text is not None:
        raise InputError("the text has no contexts, as no word is next to another; give sentences")
    if not state.step:
        cause = "it has heard no word yet"
    elif UtteranceEnd() in state.journal.events():
        cause = "it has heard no utterance of two words"
    else:
        cause = "it was learned from a word list, or has not heard an utterance to its end"
    raise InputError(
        f"the model has no contexts, as {cause}; "
        "supply running text with --text FILE (in Python, text=...)"
    )


def check_count(name: str, value: int, low: int, high: int) -> int:
    """Return `value` if it is a whole number from `low` to `high`."""
    if isinstance(value, bool) or not hasattr(value, "__index__") or not low <= value <= high:
        raise InputError(f"{name} must be a whole number from {low} to {high:,}, not {value!r:.60}")
    return int(value)

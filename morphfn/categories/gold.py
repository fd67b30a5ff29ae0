"""Tagged text, which is only ever scored against."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from attrs import frozen

from morphfn.categories.contexts import Array, Contexts, numbered, utterances_in
from morphfn.errors import InputError
from morphfn.spelling import Spelling
from morphfn.values import UtteranceEnd

# Sentences of (word, tag) pairs.
Tagged = Sequence[Sequence[tuple[str, str]]]


@frozen(eq=False)
class Gold:
    """A text, and for each of its tokens the place in its sequence and the number of its tag."""

    contexts: Contexts
    names: tuple[str, ...]
    places: Array
    tags: Array

    def tags_by_word(self) -> dict[str, Counter[str]]:
        """Count the tags of each word."""
        counts: list[Counter[str]] = [Counter() for _ in self.contexts.words]
        pairs = self.contexts.sequence[self.places] * len(self.names) + self.tags
        found, times = np.unique(pairs, return_counts=True)
        for pair, count in zip(found.tolist(), times.tolist(), strict=True):
            word, tag = divmod(pair, len(self.names))
            counts[word][self.names[tag]] = count
        return dict(zip(self.contexts.words, counts, strict=True))


def untagged(tagged: Tagged) -> tuple[list[str | UtteranceEnd], list[str]]:
    """Part tagged sentences into a text and the tags of its words."""
    end = UtteranceEnd()
    text: list[str | UtteranceEnd] = []
    tags = []
    for sentence in tagged:
        for pair in sentence:
            if not isinstance(pair, tuple | list) or len(pair) != 2 or type(pair[1]) is not str:
                raise InputError(f"tagged text is sentences of (word, tag) pairs, not {pair!r:.60}")
            text.append(pair[0])
            tags.append(pair[1])
        text.append(end)
    if not tags:
        raise InputError("there are no tagged words to score; give at least one")
    return text, tags


def gold_of(tagged: Tagged, spelling: Spelling) -> Gold:
    """Number the words and the tags of tagged sentences."""
    text, tags = untagged(tagged)
    contexts, names = numbered(utterances_in(text, spelling)), tuple(sorted(set(tags)))
    numbers = {name: number for number, name in enumerate(names)}
    places = np.flatnonzero(contexts.sequence != contexts.edge)
    return Gold(contexts, names, places, np.array([numbers[tag] for tag in tags]))

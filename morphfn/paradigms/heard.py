"""What is known of each heard word: its parse, how often it came, and in what company."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from math import log
from typing import Final

from morphfn.morphemes.pieces import Piece
from morphfn.values import STEM

# Words within one stretch of so many tokens are taken to speak of one thing.
_STRETCH: Final = 60
_MOST_TOKENS: Final = 30
# Frequencies are per so many tokens, and a shorter text is taken to be part of a longer one.
_PER_TOKENS: Final = 5000
_SHORTEST_TEXT: Final = 15_000
# Past so many words few of the new ones are short, so short stems meet by chance no oftener.
_SHORT_WORDS: Final = 5000


class Heard:
    """Some `words` in alphabetical order, and lists that have an entry for each.

    A word's `stretches` are where in the text it came, and its `neighbours` the places of the words
    before it, and below zero after it. A word list has neither, and may have no counts.
    """

    def __init__(
        self,
        counts: Mapping[str, int],
        pieces_of: Callable[[str], Sequence[Piece]],
        text: Sequence[str] = (),
    ) -> None:
        self.words = words = sorted(counts)
        self.places = places = {word: place for place, word in enumerate(words)}
        self.counts = [counts[word] for word in words]
        self.has_counts = max(self.counts, default=0) > 1
        scale = self.has_counts * _PER_TOKENS / max(sum(self.counts), _SHORTEST_TEXT)
        self.frequencies = [count * scale for count in self.counts]
        self.pieces = [pieces_of(word) for word in words]
        self.stems = ["".join([p.form for p in each if p.role == STEM]) for each in self.pieces]
        self.stretches: list[list[int]] = [[] for _ in words]
        self.neighbours: list[list[int]] = [[] for _ in words]
        tokens = [places[word] for word in text if word in places]
        # In a list, even one that is read again, each word has one word after it.
        self.has_text = len(set(pairwise(tokens))) > 1.2 * len(words)
        for at in range(1, len(tokens) - 1 if self.has_text else 0):
            if len(stretches := self.stretches[tokens[at]]) < _MOST_TOKENS:
                stretches.append(at // _STRETCH)
                self.neighbours[tokens[at]] += (tokens[at - 1], ~tokens[at + 1])
        letters = Counter("".join(words))
        self._surprisals = {c: log(letters.total() / count) for c, count in letters.items()}
        self._chance = log(min(len(words) or 1, _SHORT_WORDS))

    def evidence(self, stem: str) -> float:
        """Return the log of the odds against some word holding these letters by chance."""
        return sum([self._surprisals.get(letter, 0.0) for letter in stem]) - self._chance

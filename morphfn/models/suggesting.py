"""Which words a user should segment next, to teach the most."""

from collections import defaultdict
from collections.abc import Mapping
from heapq import heapify, heappop, heappush
from math import fsum, log1p, sqrt
from typing import Final

from morphfn.grammar.ngrams import Cue, contexts
from morphfn.learner.segmenting import segment
from morphfn.learner.state import State
from morphfn.models.protocol import by_frequency, evenly

# So many words show which doubts are common, and are read in a few seconds.
_SAMPLE: Final = 5000
# What is left to learn about a context after one more word with it has been segmented.
_LEFT_TO_LEARN: Final = 0.5


def _doubts(state: State, word: str) -> dict[Cue, float]:
    """Return the contexts of a word's possible cuts, each with how unsure the grammar is there."""
    reading = segment(state, word, 0)
    return {
        cue: confidence * (1 - confidence)
        for cut, confidence in zip(reading.cuts, reading.confidences, strict=True)
        for cue in contexts(word, cut)
    }


def doubtful_cuts(state: State, count: int, words: Mapping[str, int]) -> tuple[str, ...]:
    """Return those of some words, given with their counts, whose cuts would teach the most.

    They are common, and have doubtful cuts in contexts that many words share and that no earlier
    suggestion has.
    """
    pool = evenly(by_frequency(words), max(_SAMPLE, 2 * count))
    doubts = {word: _doubts(state, word) for word in pool}
    at_stake: defaultdict[Cue, float] = defaultdict(float)
    for word in doubts:
        for cue, doubt in doubts[word].items():
            at_stake[cue] += doubt

    def loss(word: str) -> float:
        # The root of the length stands between counting the effort by words and by letters.
        worth = fsum([doubt * sqrt(at_stake[cue]) for cue, doubt in doubts[word].items()])
        return -worth * log1p(words[word]) / sqrt(len(word))

    queue, chosen = [(loss(word), word) for word in doubts], list[str]()
    heapify(queue)
    while queue and len(chosen) < count:
        before, word = heappop(queue)
        if (now := loss(word)) > before:  # worth only ever falls, so the others can wait
            heappush(queue, (now, word))
            continue
        chosen.append(word)
        for cue in doubts[word]:
            at_stake[cue] *= _LEFT_TO_LEARN
    return tuple(chosen)

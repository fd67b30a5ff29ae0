"""Which words a user should segment next, to teach the most."""

from collections import defaultdict
from collections.abc import Iterable
from heapq import heapify, heappop, heappush
from math import fsum, sqrt
from typing import Final

from morphfn.errors import InputError
from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.grammar.ngrams import Cue, contexts
from morphfn.learner.events import normal_word
from morphfn.learner.segmenting import segment
from morphfn.learner.state import State, check_state
from morphfn.models.protocol import by_frequency, evenly
from morphfn.values import plain_int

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


def suggest(state: State, count: int = 20, words: Iterable[str] | None = None) -> tuple[str, ...]:
    """Return the words whose segmentation by hand would help most, best first.

    They are those with doubtful cuts in contexts that many words share, and that no earlier
    suggestion has. They come from `words`, by default from a sample of the words heard.
    """
    count = plain_int(count)
    if type(count) is not int or count < 0:
        raise InputError(f"the count must be a whole number, 0 or more, not {count!r:.60}")
    if isinstance(words, str):
        raise InputError(f"expected several words, such as [{words!r:.60}], not one string")
    heard = dict(check_state(state).grammar.words.items())
    if words is None:
        pool = evenly(by_frequency(heard), max(_SAMPLE, 2 * count))
    else:
        pool = sorted({normal_word(word, state.recipe.spelling) for word in words})
    supplied = table(state.grammar, SUPPLIED)
    doubts = {word: _doubts(state, word) for word in pool if word not in supplied}
    at_stake: defaultdict[Cue, float] = defaultdict(float)
    for word in doubts:
        for cue, doubt in doubts[word].items():
            at_stake[cue] += doubt

    def loss(word: str) -> float:
        # The root of the length stands between counting the effort by words and by letters.
        worth = fsum([doubt * sqrt(at_stake[cue]) for cue, doubt in doubts[word].items()])
        return -worth / sqrt(len(word))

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

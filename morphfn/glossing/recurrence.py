"""What the rest of a text says of a new stem: the translated words that recur with it."""

from collections import Counter
from functools import lru_cache
from itertools import chain, islice
from typing import Final

from morphfn.alignment import fold
from morphfn.glossing.evidence import Recurring
from morphfn.glossing.scene import translated_in
from morphfn.parses import Sentence

_SHORTEST: Final = 3
_MOST_SENTENCES: Final = 30


@lru_cache(maxsize=2)
def recurring_in(text: tuple[Sentence, ...]) -> Recurring:
    """Return what gives for some letters how much commoner each word is in their sentences."""
    rows = [
        (fold(" ".join(each.words)), {word.lower() for word in translated_in(each)})
        for each in dict.fromkeys(text)
        if each.translation
    ]
    anywhere = Counter(chain.from_iterable(words for _, words in rows))

    @lru_cache(maxsize=2**12)
    def recurring(letters: str) -> dict[str, float]:
        found = (words for line, words in rows if letters in line)
        ours = list(islice(found, _MOST_SENTENCES * (len(letters) >= _SHORTEST)))
        return {
            word: (count - 1) / len(ours) - (anywhere[word] - count) / (len(rows) - len(ours) + 1)
            for word, count in Counter(chain.from_iterable(ours)).items()
            if count > 1
        }

    return recurring

"""Which words are most worth asking about: those whose answers would mend the most tokens."""

from collections.abc import Callable, Mapping
from typing import Final

from attrs import frozen

from morphfn.alignment import fold
from morphfn.glossing.units import core_of
from morphfn.parses import Parse, Sentence
from morphfn.values import STEM

# Each guess takes a millisecond or two, so only the commonest words are weighed.
_WEIGHED: Final = 5
_LEAST_WEIGHED: Final = 10
# A word that holds the letters of a new stem is only so likely to be a form of it.
_KINSHIP: Final = 0.5
_SHORTEST_STEM: Final = 4


@frozen
class Question:
    """A normalised word to ask about, at a position of a sentence, with the best guess there."""

    word: str
    sentence: Sentence
    position: int
    parse: Parse


def _new_stem(parse: Parse) -> str:
    """Return the letters of a stem whose gloss is not known, if they are enough to tell it by."""
    new = [m for m in parse.morphemes if m.role == STEM and (m.is_proposed or not m.gloss)]
    letters = [fold(parse.word[start:end]) for each in new for start, end in each.spans]
    return next((core_of(each) for each in letters if len(each) >= _SHORTEST_STEM), "")


def most_worth_asking(
    counts: Mapping[str, int], question_of: Callable[[str], Question], count: int
) -> list[Question]:
    """Rank words by their tokens and those of their new stem, times the doubt in their guess."""
    words = sorted(counts, key=lambda word: (-counts[word], word))
    questions = {word: question_of(word) for word in words[: _WEIGHED * count + _LEAST_WEIGHED]}
    stems = {word: _new_stem(each.parse) for word, each in questions.items()}
    kin = {stem: sum([counts[w] for w in words if stem in w]) for stem in {*stems.values()} - {""}}
    worth = {
        word: (1 - each.parse.confidence)
        * (counts[word] + _KINSHIP * (kin.get(stems[word], counts[word]) - counts[word]))
        for word, each in questions.items()
    }
    chosen: list[Question] = []
    while worth and len(chosen) < count:
        best = max(worth, key=worth.__getitem__)
        chosen.append(questions[best])
        del worth[best]
        for word in worth:
            # The answer will give this stem, and so most of what its other forms lack.
            if stems[word] and stems[word] in best:
                worth[word], stems[word] = _KINSHIP * counts[word], ""
    return chosen

"""The paradigms of what was heard, before what a person taught is laid over them.

States that differ only by their latest lessons share one groundwork.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import islice
from math import log
from typing import Final

from morphfn.learner.journal import Step, entries_of, is_step
from morphfn.learner.state import State
from morphfn.morphemes.morphology import Morphology
from morphfn.morphemes.settling import settled_step
from morphfn.paradigms.analogy import Analogy, Endings, swapped
from morphfn.paradigms.clustering import clusters, sides_of
from morphfn.paradigms.heard import Heard
from morphfn.paradigms.inflection import Inflector
from morphfn.paradigms.network import Evidence, Weights
from morphfn.paradigms.supplied import Stem

_MOST_NAMES: Final = 12
_MOST_GUESSES: Final = 6
# A guessed base counts for so much more if it was heard.
_HEARD_BONUS: Final = 10
_FAINTEST: Final = 0.1


class Groundwork:
    """Some heard words in `groups`, with the analogies that these give."""

    def __init__(
        self, morphology: Morphology, heard: Heard, groups: list[list[int]], weights: Weights
    ) -> None:
        self.morphology, self.heard, self.weights = morphology, heard, weights
        self.groups = [shortest_first([heard.words[at] for at in each]) for each in groups]
        self.group_of = {word: group for group in self.groups for word in group}
        # Each taught word's lessons, and the stem that they gave it.
        self.taught: dict[str, tuple[object, Stem]] = {}
        self._names: dict[tuple[str, ...], str] = {}

    def as_names(self, forms: Sequence[str]) -> dict[str, Evidence]:
        """Describe how like a dictionary form each heard form is. The shortest comes first."""
        heard, text = self.heard, " ".join(forms)
        return {
            form: {
                "longer": len(form) - len(forms[0]),
                "is_shortest": len(form) == len(forms[0]),
                "count": log(heard.counts[at]),
                "held": (text.count(form) - 1) / len(forms),
                "pieces": min(len(heard.pieces[at]), 4),
                "size": log(len(forms)),
            }
            for form in forms[:_MOST_NAMES]
            if (at := heard.places.get(form)) is not None
        }

    def name_of(self, forms: tuple[str, ...]) -> str:
        """Return the likeliest dictionary form among some forms, the shortest first."""
        if len(forms) > 1 and forms not in self._names:
            scores = {form: self.weights.name(each) for form, each in self.as_names(forms).items()}
            self._names[forms] = max(scores, key=scores.__getitem__, default=forms[0])
        return self._names.get(forms, forms[0])

    @cached_property
    def analogy(self) -> Analogy:
        """What other forms a word has, if it does as like words do."""
        return Analogy(self.group_of)

    @cached_property
    def inflector(self) -> Inflector:
        """What makes one form, given an example."""
        return Inflector(self.morphology, self.heard, self.analogy)

    @cached_property
    def _to_names(self) -> Analogy:
        return Analogy({w: (self.name_of(g),) for w, g in self.group_of.items() if len(g) > 1})

    def _bases(self, word: str) -> dict[str, float]:
        """Guess the names that a word would have, by a change at its start and then at its end."""

        def guesses(endings: Endings, word: str) -> list[tuple[str, float]]:
            likeliest = islice(endings.chances(word).items(), _MOST_GUESSES)
            return [(swapped(word, swap), chance) for swap, chance in likeliest] or [(word, 1.0)]

        found: dict[str, float] = {}
        for start, chance in guesses(self._to_names.starts, word[::-1])[:2]:
            for base, its in (
                guesses(self._to_names.ends, start[::-1]) if chance > _FAINTEST else ()
            ):
                found[base] = max(found.get(base, 0.0), chance * its)
        return found or {word: 1.0}

    @cached_property
    def _by_base(self) -> dict[str, str]:
        """Find a word under its unheard base too: `nominated` under `nominate`."""
        lone = [group[0] for group in self.groups if len(group) == 1]
        guessed = {max(bases := self._bases(w), key=bases.__getitem__): w for w in lone}
        return guessed | {word: word for word in self.group_of}

    def relative_of(self, word: str) -> str:
        """Return a heard relative of a word that was not heard, or else its likeliest base."""
        bases, known = self._bases(word), self._by_base
        scores = {each: p * (_HEARD_BONUS if each in known else 1) for each, p in bases.items()}
        best = max(scores, key=scores.__getitem__)
        best = best if scores[best] > _FAINTEST and best else word
        return known.get(best, best)


def shortest_first(forms: Sequence[str]) -> tuple[str, ...]:
    """Order forms by their length, and then by the alphabet."""
    return tuple(sorted(sorted(forms), key=len))


def heard_in(state: State | None, counts: Mapping[str, int]) -> tuple[dict[str, int], list[str]]:
    """Return a state's counts and tokens, without the lessons that are not yet settled."""
    if state is None:
        return dict(counts), []
    steps = [each for each in entries_of(state.journal) if is_step(each)]
    text, lately = [], Counter[str]()
    for number, step in enumerate(steps, -settled_step(state.step)):
        if isinstance(step, str):
            text.append(step)
        elif isinstance(step, Step) and number >= 0 and (step.taught or step.supplied):
            lately[step.word] += step.count
        elif isinstance(step, Step) and step.count == 1:
            text.append(step.word)
    kept = dict(counts)
    for word, count in lately.items():
        if (left := kept.pop(word, 0) - count) > 0:
            kept[word] = left
    return kept, text


def groundwork_of(
    settled: Morphology,
    counts: Mapping[str, int],
    text: list[str],
    lumping: float,
    weights: Weights,
) -> Groundwork:
    """Group some words by a morphology, unless that was the last thing done with it."""
    key = counts, text, lumping, weights
    known: tuple[object, Groundwork] | None = settled.memo.get("groundwork")
    if known is None or known[0] != key:
        heard = Heard(counts, settled.pieces, text)
        groups = clusters(sides_of(heard), weights.link, lambda e, *_: weights.join(e), lumping)
        known = settled.memo["groundwork"] = key, Groundwork(settled, heard, groups, weights)
    return known[1]

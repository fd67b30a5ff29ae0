"""Keeping a word model's beliefs in step with a run's decisions and lessons."""

from functools import lru_cache
from sys import intern
from typing import Final

from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.keys import LESSON_ARRIVALS
from morphfn.learner.draft import Draft
from morphfn.learner.queries import whole_view
from morphfn.learner.recipe import Recipe, indexes_of
from morphfn.parts.view import SEGMENTING, View
from morphfn.parts.word_model import Decided, WordModel
from morphfn.values import Analysis

# Each new lesson has all earlier ones fitted again, until that would be over this many in all.
_REFITS: Final = 1000
_FEWEST_REFITS: Final = 3


@lru_cache(maxsize=2**10)
def _shared(roles: tuple[str, ...]) -> tuple[str, ...]:
    return roles


class Believer:
    """What one step does with beliefs. It lists those that it `formed` for the journal."""

    def __init__(self, draft: Draft, view: View, model: WordModel) -> None:
        self._draft, self.view, self.model = draft, view, model
        self.formed: dict[str, str] = {}

    def believe(self, word: str, belief: str) -> None:
        """Hold a belief."""
        self._draft.believe(word, belief)
        self.formed[word] = belief

    def take(self, word: str, decided: Decided) -> Analysis | None:
        """Record what the model decided, and return the winner if it is a change."""
        morphs, roles, belief = decided
        self._draft.believe(word, belief)
        self.formed[word] = belief
        previous = self._draft.analysis(word)
        if previous is not None:
            if previous.morphs == morphs and previous.roles == roles:
                return None
            self._draft.withdraw(word)
        self._draft.record(word, winner := Analysis(tuple(map(intern, morphs)), _shared(roles)))
        return winner

    def refit(self, word: str) -> None:
        """Fit the lesson of a supplied word against all the others."""
        self._draft.believe(word, "")
        self.believe(word, self.model.teach(self.view, self.view.analyses[word]))

    def teach(self, word: str) -> None:
        """Fit a new lesson, and then earlier ones again, which could not allow for it."""
        self.refit(word)
        lessons = table(self.view, LESSON_ARRIVALS)
        size = len(lessons)
        first = self.view.key % size
        for number in range(min(size, max(_REFITS // size, _FEWEST_REFITS))):
            self.refit(lessons[(first + number) % size])

    def text(self) -> str:
        """Return the new beliefs as a step keeps them."""
        return " ".join(map(" ".join, self.formed.items()))


def caught_up(recipe: Recipe, grammar: Grammar, step: int) -> Grammar:
    """Return the grammar with the beliefs that the run will only form at its next step."""
    if not (words := recipe._model.overdue(whole_view(recipe, grammar, step))):
        return grammar
    draft = Draft(grammar, indexes_of(recipe), recipe.spelling)
    believer = Believer(draft, view := draft.view(recipe, step, SEGMENTING), recipe._model)
    for word in words:
        if draft.is_supplied(word):
            believer.refit(word)
        elif decided := recipe._model.decide(view, word, is_overdue=True):
            believer.take(word, decided)
    return draft.close()

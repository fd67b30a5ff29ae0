"""Keeping the chains' beliefs in step with a run's decisions and lessons."""

from functools import lru_cache
from sys import intern
from typing import Final

from morphfn.chains.index import model_of
from morphfn.grammar.grammar import Grammar, table
from morphfn.grammar.keys import BELIEFS, LESSON_ARRIVALS
from morphfn.learner.draft import Draft
from morphfn.learner.policies.reconciling import Reconcile, unread_words
from morphfn.learner.recipe import Recipe, indexes_of, parts_of
from morphfn.parts.view import SEGMENTING, View
from morphfn.values import Analysis

# Each new lesson has all earlier ones fitted again, until that would be over this many in all.
_REFITS: Final = 1000
_FEWEST_REFITS: Final = 3


@lru_cache(maxsize=2**10)
def _shared(roles: tuple[str, ...]) -> tuple[str, ...]:
    return roles


class Believer:
    """What one step does with beliefs. It lists those that it `formed` for the journal."""

    def __init__(self, draft: Draft, view: View) -> None:
        self._draft, self._view = draft, view
        self._model = model_of(view, view.weights)
        self.formed: dict[str, str] = {}

    def _believe(self, word: str, belief: str) -> None:
        self._draft.believe(word, belief)
        self.formed[word] = belief

    def decide(self, word: str) -> Analysis | None:
        """Decide a word as Chains and CutOdds would, and return the winner if it is a change."""
        morphs, roles, belief = self._model.decide(word)
        self._believe(word, belief)
        previous = self._draft.analysis(word)
        if previous is not None and previous.morphs == morphs and previous.roles == roles:
            return None
        self._draft.withdraw(word)
        self._draft.record(word, winner := Analysis(tuple(map(intern, morphs)), _shared(roles)))
        return winner

    def accept(self, winner: Analysis) -> None:
        """Form the belief that goes with the winner of any GEN and EVAL, before it is recorded."""
        self._believe(winner.word, self._model.belief(winner.word, winner.cuts))

    def with_roles(self, analysis: Analysis) -> Analysis:
        """Return an analysis with the roles that the chains find likeliest."""
        return Analysis(analysis.morphs, self._model.roles(analysis.morphs, is_taught=True))

    def refit(self, word: str) -> None:
        """Fit the lesson of a supplied word against all the others."""
        analysis = self._view.analyses[word]
        self._draft.believe(word, "")
        self._believe(word, self._model.belief(word, analysis.cuts, analysis.roles))

    def teach(self, word: str) -> None:
        """Fit a new lesson, and then earlier ones again, which could not allow for it."""
        self.refit(word)
        lessons = table(self._view, LESSON_ARRIVALS)
        size = len(lessons)
        first = self._view.key % size
        for number in range(min(size, max(_REFITS // size, _FEWEST_REFITS))):
            self.refit(lessons[(first + number) % size])

    def text(self) -> str:
        """Return the new beliefs as a step keeps them."""
        return " ".join(map(" ".join, self.formed.items()))


def caught_up(recipe: Recipe, grammar: Grammar, step: int) -> Grammar:
    """Return the grammar with the beliefs that `Reconcile` will only form at the next step.

    Straight after a change to the chains they know no morph, and would cut nothing.
    """
    if not any(isinstance(part, Reconcile) for part in parts_of(recipe)):
        return grammar
    if len(table(grammar, BELIEFS)) == len(grammar.words):
        return grammar
    draft = Draft(grammar, indexes_of(recipe), recipe.spelling)
    believer = Believer(draft, view := draft.view(recipe.weights, recipe.seed, step, SEGMENTING))
    for word in unread_words(view):
        if draft.is_supplied(word):
            believer.refit(word)
        else:
            believer.decide(word)
    return draft.close()

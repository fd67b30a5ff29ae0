"""The decisions of one step: GEN and EVAL on each word in turn, and what the journal keeps."""

from collections.abc import Callable, Iterable

from morphfn.errors import RecipeError
from morphfn.grammar.keys import SUPPLIED, WORDS
from morphfn.learner.believing import Believer
from morphfn.learner.draft import Draft
from morphfn.learner.journal import Step
from morphfn.learner.recipe import Recipe
from morphfn.parts.decision import contest
from morphfn.parts.view import Decision, View, name_of
from morphfn.values import Analysis, Note, is_note, plain_int

# Called with the very view that GEN and EVAL saw, before the winner is recorded.
Watch = Callable[[View, Decision], None]


class Turn:
    """What a step has decided and retained so far. `view` is the one that its policy sees."""

    __slots__ = ("_believer", "_draft", "_notes", "_recipe", "_view", "_watch", "_winners")

    def __init__(self, draft: Draft, recipe: Recipe, view: View, watch: Watch | None) -> None:
        self._draft, self._recipe, self._view, self._watch = draft, recipe, view, watch
        self._believer = Believer(draft, view, recipe._model) if draft.keeps_beliefs else None
        self._winners: list[Analysis] = []
        self._notes: list[tuple[str, Note | None]] = []

    def supply(self, analysis: Analysis, lacks_roles: bool) -> None:
        """Record the user's analysis, and let it teach the word model."""
        draft, word = self._draft, analysis.word
        if lacks_roles:
            analysis = self._recipe._model.with_roles(self._view, analysis)
        draft.withdraw(word)
        draft.record(word, analysis)
        draft.mark_supplied(word)
        self._winners.append(analysis)
        if self._believer:
            self._believer.teach(word)

    def revise(self, due: Iterable[object]) -> None:
        """Decide again each word that the revision policy named. A lesson is only fitted again."""
        known, supplied = self._view._tables[WORDS], self._view._tables[SUPPLIED]
        for revision, word in enumerate(due, 1):
            if not isinstance(word, str) or word not in known:
                if isinstance(word, str) and self._draft.has_forgotten:
                    continue  # a schedule goes by when words came, and so names forgotten ones
                raise RecipeError(
                    f"the revision policy {name_of(self._recipe.revision)} gave {word!r:.60}; "
                    "it must give words that the grammar has"
                )
            if word not in supplied:
                self.decide(word, revision)
            elif self._believer:
                self._believer.refit(word)

    def decide(self, word: str, revision: int) -> None:
        """Give a word the analysis that GEN and EVAL choose."""
        draft, recipe, believer = self._draft, self._recipe, self._believer
        is_watched = recipe.memories or self._watch
        if believer and not is_watched and (decided := recipe._model.decide(self._view, word)):
            if changed := believer.take(word, decided):
                self._winners.append(changed)
            return
        previous = draft.withdraw(word)
        view = draft.view(recipe, self._view.step, revision)
        hypotheses, costs, best = contest(recipe.generator, recipe.criterion, view, word)
        if previous is not None and previous.morphs == best.morphs and previous.roles == best.roles:
            winner = previous
        else:
            winner = Analysis(best.morphs, best.roles)
        if is_watched:
            decision = Decision(word, previous, hypotheses, tuple(costs), winner)
            if self._watch:
                self._watch(view, decision)
            self._remember(view, decision)
        if believer:
            believer.believe(word, recipe._model.believe(view, winner))
        draft.record(word, winner)
        if winner is not previous or not believer:
            self._winners.append(winner)

    def _remember(self, view: View, decision: Decision) -> None:
        for memory in self._recipe.memories:
            for name, raw in list(memory(view, decision)):
                note = tuple(map(plain_int, raw)) if type(raw) is tuple else plain_int(raw)
                if type(name) is not str or not (note is None or is_note(note)):
                    raise RecipeError(
                        f"the memory {name_of(memory)} gave {(name, note)!r:.80}; it must give "
                        "pairs of a string and None, an int, a string or a tuple of the two"
                    )
                self._draft.retain(name, note)
                self._notes.append((name, note))

    def entry(self, word: str, count: int, is_supplied: bool) -> str | Step:
        """Return the step's entry, which is the bare word if that says all."""
        beliefs = self._believer.text() if self._believer else ""
        if count == 1 and not (self._winners or self._notes or beliefs):
            return word
        return Step(word, count, tuple(self._winners), tuple(self._notes), is_supplied, beliefs)

"""The one step that every recipe runs through, written against a draft of the state."""

from collections.abc import Iterable, Mapping

from attrs import evolve

from morphfn.errors import InputError, RecipeError
from morphfn.grammar.grammar import reindexed
from morphfn.learner.draft import Draft
from morphfn.learner.events import (
    learnable,
    normal_affix,
    normal_analysis,
    normal_taught,
    normal_word,
)
from morphfn.learner.forgetting import faded
from morphfn.learner.journal import Entry, Event, Step, beliefs_of, entries_of, extended
from morphfn.learner.recipe import Recipe, indexes_of
from morphfn.learner.state import State, check_state, rebuild, taught_of
from morphfn.learner.teaching import Taught, is_bound_entry, parse_in, word_in
from morphfn.learner.turn import Turn, Watch
from morphfn.parses import Withdrawal
from morphfn.parts import query
from morphfn.parts.view import CHOOSING_REVISIONS, FORGETTING, Forgetting, View
from morphfn.spelling import are_compatible
from morphfn.sure_cuts import cuts_that_follow
from morphfn.values import Affix, Analysis, Landmark, UtteranceEnd, Word

_UTTERANCE_END = UtteranceEnd()


def _as_step(entry: str | Step) -> Step:
    return Step(entry) if isinstance(entry, str) else entry


class Run:
    """A short-lived draft of a state. It never escapes, and an error leaves it unusable."""

    def __init__(self, state: State, watch: Watch | None = None) -> None:
        self._journal, self._recipe, self.step = state.journal, state.recipe, state.step
        self._draft = Draft(state.grammar, indexes_of(state.recipe), state.recipe.spelling)
        self._entries: list[Entry] = []
        self._teaching = taught_of(state)
        self._watch = watch

    def learn(self, event: Event) -> Entry:
        """Take an event through GEN and EVAL, and return its journal entry."""
        entry: Entry
        if isinstance(event, str):
            entry = self._hear(normal_word(event, self._recipe.spelling), 1)
        elif isinstance(event, Word):
            entry = self._hear(normal_word(event.text, self._recipe.spelling), event.count)
        elif isinstance(event, UtteranceEnd):
            entry = _UTTERANCE_END
        elif isinstance(event, Analysis):
            analysis = normal_analysis(event, self._recipe.spelling)
            entry = self._hear(analysis.word, 1, analysis, lacks_roles=not event.roles)
            self._teaching = self._teaching.after(self._draft.analysis(analysis.word) or analysis)
        elif isinstance(event, Taught):
            entry = self._take(normal_taught(event, self._recipe.spelling))
        elif isinstance(event, Affix):
            entry = normal_affix(event, self._recipe.spelling)
            self._draft.mark_affix(entry.role, entry.text)
        elif isinstance(event, Landmark):
            entry = event
        elif isinstance(event, Recipe):
            entry = self._change_recipe(event)
        else:
            raise InputError(
                f"cannot learn {event!r:.60}; give a string, Word(text, count), UtteranceEnd(), "
                "an Analysis, a Parse, a Usage, a Withdrawal, an Affix, a Landmark or a Recipe, "
                "and use `learn_all` for many"
            )
        if self._recipe.forgetting and isinstance(entry, str | Step):
            entry = self._forget(self._recipe.forgetting, entry)
        self._entries.append(entry)
        return entry

    def apply(self, entry: Entry) -> None:
        """Repeat what a journal entry records, without GEN or EVAL."""
        if isinstance(entry, Recipe):
            self._change_recipe(entry)
        elif isinstance(entry, Affix):
            self._draft.mark_affix(entry.role, entry.text)
        elif isinstance(entry, Taught):
            self._teaching = self._teaching.after(entry)
        elif isinstance(entry, str | Step):
            step, draft = _as_step(entry), self._draft
            self.step += 1
            draft.notice(step.word, step.count)
            for winner in step.winners:
                draft.withdraw(word := winner.word)
                draft.record(word, winner)
            for name, note in step.notes:
                draft.retain(name, note)
            for word, belief in beliefs_of(step):
                draft.believe(word, belief)
            if step.supplied:
                draft.mark_supplied(step.word)
            elif step.released:
                draft.release(step.word)
            if step.taught or step.supplied:
                self._teaching = self._teaching.after(step.taught or step.winners[0])
            if self._recipe.forgetting:
                draft.stamp(step.word, self.step)
                for word, left in step.forgotten:
                    draft.fade(word, left, self.step)
        self._entries.append(entry)

    def close(self) -> State:
        """Return the persistent state. The run must not be used again."""
        journal = extended(self._journal, self._entries)
        return State(self._recipe, journal, self._draft.close(), self.step, self._teaching)

    def _take(self, event: Taught) -> Entry:
        """Keep what a person taught, and let the cuts that follow from it teach the learner."""
        draft, spelling, before = self._draft, self._recipe.spelling, self._teaching
        self._teaching = teaching = before.after(event)
        if teaching is before:
            raise InputError(
                f"cannot withdraw that analysis of {word_in(event)!r:.60}, as it does not stand; "
                "give it as it was taught"
            )
        word = None if is_bound_entry(event) else learnable(word_in(event), spelling)
        if word is None or (isinstance(event, Withdrawal) and not draft.knows(word)):
            return event
        held = draft.analysis(word) if draft.is_supplied(word) else None
        if isinstance(event, Withdrawal):
            count, cuts = 0, teaching.cuts_of(word)
        else:
            count, cuts = 1, cuts_that_follow(parse_in(event), spelling)
            # Only a rival to the word's cuts has all its parses counted.
            is_rival = held and (cuts is None or cuts.morphs != held.morphs)
            cuts = teaching.cuts_of(word) if is_rival else cuts
        if cuts and not (held and cuts.morphs == held.morphs and cuts.roles in ((), held.roles)):
            entry = self._hear(word, count, normal_analysis(cuts, spelling), not cuts.roles)
        elif held and not cuts:
            entry = self._release(word, count)
        else:
            entry = self._hear(word, count)
        return evolve(_as_step(entry), taught=event)

    def _release(self, word: str, count: int) -> Step:
        draft, recipe = self._draft, self._recipe
        self.step += 1
        draft.notice(word, count)
        draft.release(word)
        draft.believe(word, "")
        turn = Turn(draft, recipe, draft.view(recipe, self.step, CHOOSING_REVISIONS), self._watch)
        turn.decide(word, 0)
        return evolve(_as_step(turn.entry(word, count, False)), released=True)

    def _hear(
        self, word: str, count: int, supplied: Analysis | None = None, lacks_roles: bool = False
    ) -> str | Step:
        draft, recipe = self._draft, self._recipe
        self.step += 1
        is_new = draft.notice(word, count)
        kind = View if supplied is None else query.Taught
        view = draft.view(recipe, self.step, CHOOSING_REVISIONS, kind)
        # Most tokens of a text are repeats that lead to no decision.
        is_repeat = supplied is None and not is_new
        if is_repeat and not (due := list(recipe.revision(view, word, is_new))):
            return word if count == 1 else Step(word, count)
        turn = Turn(draft, recipe, view, self._watch)
        if supplied is not None:
            turn.supply(supplied, lacks_roles)
        elif is_new:
            turn.decide(word, 0)
        turn.revise(due if is_repeat else list(recipe.revision(view, word, is_new)))
        return turn.entry(word, count, supplied is not None)

    def _forget(self, policy: Forgetting, entry: str | Step) -> str | Step:
        draft, word = self._draft, entry if isinstance(entry, str) else entry.word
        draft.stamp(word, self.step)
        forgotten = faded(policy, draft, draft.view(self._recipe, self.step, FORGETTING), word)
        if not forgotten:
            return entry
        for each, left in forgotten:
            draft.fade(each, left, self.step)
        return evolve(_as_step(entry), forgotten=forgotten)

    def _change_recipe(self, recipe: Recipe) -> Recipe:
        spelling = self._recipe.spelling
        if not are_compatible(recipe.spelling, spelling):
            raise RecipeError(
                "a run cannot change its spelling, as its words are stored normalised; "
                "keep the spelling that it began with, or start a new run"
            )
        if recipe.spelling != spelling:
            recipe = evolve(recipe, spelling=spelling)
        indexes = indexes_of(recipe)
        if bool(recipe.forgetting) != bool(self._recipe.forgetting):
            # Only the journal knows when each word was last heard.
            entries = [*entries_of(self._journal), *self._entries, recipe]
            grammar = rebuild(self._journal.first_recipe, entries).grammar
            self._draft = Draft(grammar, indexes, spelling)
        elif indexes != indexes_of(self._recipe):
            self._draft = Draft(reindexed(self._draft.close(), indexes), indexes, spelling)
        self._recipe = recipe
        return recipe


def learn(state: State, word: Event) -> State:
    """Return the state after one more word, or another event. `state` stays as it was.

    >>> import morphfn as mf
    >>> before = mf.initial()
    >>> after = learn(before, "Walked")
    >>> dict(before.grammar.words), dict(after.grammar.words)
    ({}, {'walked': 1})
    """
    run = Run(check_state(state))
    run.learn(word)
    return run.close()


def learn_all(state: State, words: Iterable[Event]) -> State:
    """Return what folding `learn` over the words returns, several times faster.

    >>> import morphfn as mf
    >>> state = learn_all(mf.initial(), ["walk", mf.Word("talk", 12), "walk"])
    >>> state.step, sorted(state.grammar.words.items())
    (3, [('talk', 12), ('walk', 2)])
    """
    if isinstance(words, str):
        raise InputError("`learn_all` takes many words; split the string, or use `learn` for one")
    if isinstance(words, Mapping) or not isinstance(words, Iterable):
        raise InputError(
            f"`learn_all` takes a list or stream of words, not {words!r:.60}; "
            "for words with counts, give Word(text, count) for each"
        )
    run = Run(check_state(state))
    for word in words:
        run.learn(word)
    return run.close()

"""The state of a run, and how a journal gives it back without GEN or EVAL."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from heapq import nsmallest
from operator import index
from typing import Any

from attrs import Factory, evolve, field, frozen
from pyrsistent import pvector

from morphfn.ages import parse_age
from morphfn.display import html_table
from morphfn.errors import InputError, StepError
from morphfn.grammar.grammar import Grammar, recount
from morphfn.grammar.recency import recency
from morphfn.learner.believing import caught_up
from morphfn.learner.journal import (
    Entry,
    Journal,
    Step,
    beliefs_of,
    entries_of,
    is_step,
    landmarks_of,
)
from morphfn.learner.queries import fitted_correction, whole_view
from morphfn.learner.recipe import Recipe, indexes_of
from morphfn.learner.recipe_data import shipped_recipe
from morphfn.learner.teaching import Taught, Teaching
from morphfn.parts.query import Correction
from morphfn.parts.view import View
from morphfn.values import Affix, Analysis, Note


@frozen(repr=False)
class State:
    """A snapshot of a run after `step` words. Nothing can change it."""

    recipe: Recipe
    journal: Journal
    grammar: Grammar
    step: int
    _teaching: Teaching = field(
        default=Factory(lambda state: Teaching(state.recipe.spelling), takes_self=True)
    )

    def __repr__(self) -> str:
        words, morphs = len(self.grammar.words), len(self.grammar.morphs)
        return f"<State at step {self.step:,}: {words:,} words, {morphs:,} morphs>"

    def _repr_html_(self) -> str:
        commonest = nsmallest(10, self.grammar.morphs.items(), lambda each: (-each[1], each[0]))
        return html_table(repr(self)[1:-1], ["commonest morphs", "uses"], commonest)

    @cached_property
    def _derived(self) -> dict[str, Any]:
        """What the layers above have worked out from this state, each under its own name."""
        return {}

    @cached_property
    def _grammar_to_read(self) -> Grammar:
        return caught_up(self.recipe, self.grammar, self.step)

    @cached_property
    def _correction(self) -> Correction | None:
        return fitted_correction(self.recipe, self._grammar_to_read, self.step)

    @cached_property
    def _whole_view(self) -> View:
        return whole_view(self.recipe, self._grammar_to_read, self.step)


def check_state(state: object) -> State:
    """Return `state` if it is one. Swapped arguments are the usual reason that it is not."""
    if not isinstance(state, State):
        raise InputError(f"expected a state, from `initial`, `learn` or `load`, not {state!r:.60}")
    return state


def taught_of(state: State) -> Teaching:
    """Return the parses that a person has taught a state, and not withdrawn."""
    return state._teaching


def initial(recipe: Recipe | str = "default") -> State:
    """Return the state that knows no word, for a recipe or the name of a shipped one.

    >>> initial()
    <State at step 0: 0 words, 0 morphs>
    """
    return rebuild(recipe if isinstance(recipe, Recipe) else shipped_recipe(recipe), [])


def _last_heard(entries: Sequence[Entry], known: Iterable[str]) -> dict[str, int]:
    heard = (each.word if isinstance(each, Step) else each for each in filter(is_step, entries))
    steps = {word: step for step, word in enumerate(heard, 1)}
    return {word: steps[word] for word in known}


def rebuild(first_recipe: Recipe, entries: Sequence[Entry]) -> State:
    """Fold a journal's entries into a lexicon, and count the indexes from that in bulk."""
    recipe, steps = first_recipe, 0
    words: dict[str, int] = {}
    analyses: dict[str, Analysis] = {}
    notes: dict[str, Note | None] = {}
    beliefs: dict[str, str] = {}
    supplied: dict[str, bool] = {}
    arrivals: list[str] = []
    teaching, affixes = Teaching(first_recipe.spelling), []
    for entry in entries:
        if isinstance(entry, str):
            steps += 1
            words[entry] += 1
        elif isinstance(entry, Step):
            steps += 1
            if entry.word not in words:
                arrivals.append(entry.word)
            words[entry.word] = words.get(entry.word, 0) + entry.count
            for winner in entry.winners:
                analyses["".join(winner.morphs)] = winner
            if entry.notes:
                notes.update(entry.notes)
            if entry.beliefs:
                beliefs.update(beliefs_of(entry))
            if entry.supplied:
                supplied[entry.word] = True
            elif entry.released:
                supplied.pop(entry.word, None)
            if entry.taught or entry.supplied:
                teaching = teaching.after(entry.taught or entry.winners[0])
            for word, left in entry.forgotten:
                words[word] = left
                if not left:
                    del words[word], analyses[word]
                    beliefs.pop(word, None)
        elif isinstance(entry, Taught):
            teaching = teaching.after(entry)
        elif isinstance(entry, Recipe):
            recipe = entry
        elif isinstance(entry, Affix):
            affixes.append((entry.role, entry.text))
    kept = {name: note for name, note in notes.items() if note is not None}
    indexes, spelling = indexes_of(recipe), recipe.spelling
    more = recency(_last_heard(entries, words), supplied, steps) if recipe.forgetting else {}
    lexicon = (words, analyses, supplied, kept)
    grammar = recount(*lexicon, indexes, spelling, affixes, beliefs, arrivals, more)
    return State(recipe, Journal(first_recipe, pvector(entries)), grammar, steps, teaching)


def with_edits(state: State, edited: Sequence[tuple[object, str]]) -> State:
    """Return a state that knows its functions' earlier digests, if they decided anything."""
    if not (edited and state.step):
        return state
    return evolve(state, journal=evolve(state.journal, edited=tuple(edited)))


def entries_until(entries: Sequence[Entry], step: int) -> list[Entry]:
    """Return all entries before the word that follows `step` words."""
    taken, steps = [], 0
    for entry in entries:
        steps += is_step(entry)
        if steps > step:
            break
        taken.append(entry)
    return taken


def check_step(step: int, last: int) -> int:
    """Return `step` as an int, if a run of `last` steps has it."""
    try:
        number = index(step)
    except TypeError:
        raise StepError(f"a step must be a whole number, not {step!r:.60}") from None
    if not 0 <= number <= last:
        raise StepError(f"this run has no step {number:,}; choose one from 0 to {last:,}")
    return number


def step_at(entries: Sequence[Entry], moment: int | str) -> int:
    """Return the step that a number or an age names: for an age, the end of its last session."""
    if not isinstance(moment, str):
        return check_step(moment, sum(map(is_step, entries)))
    try:
        age = parse_age(moment)
    except InputError as error:
        raise StepError(f"a step must be a whole number or an age, and {error}") from None
    dated = [(step, parse_age(mark.age)) for step, mark in landmarks_of(entries) if mark.age]
    if not dated:
        raise StepError(
            "this run knows no ages; name a step, or learn from dated transcripts "
            "(in Python, read them with landmarks=True)"
        )
    if not (steps := [step for step, then in dated if then <= age]):
        first = min(then for _, then in dated)
        raise StepError(f"this run has no session at or before {age}; its first is at {first}")
    return steps[-1]


def at(state: State, step: int | str) -> State:
    """Return the state that the run was in after `step` words, just before its next word.

    An age, such as "2;06", names the state after the last session at or before it.
    """
    if isinstance(step, str):
        step = step_at(entries_of(check_state(state).journal), step)
    step = check_step(step, check_state(state).step)
    if step == state.step:
        return state
    earlier = rebuild(state.journal.first_recipe, entries_until(entries_of(state.journal), step))
    return with_edits(earlier, state.journal._edited)

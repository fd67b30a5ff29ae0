"""The analyses that words have had, read from the journal."""

from collections.abc import Iterator

from attrs import frozen

from morphfn.history.notation import lesson_label
from morphfn.history.walk import numbered
from morphfn.learner.events import normal_word
from morphfn.learner.journal import Step
from morphfn.learner.state import State, check_state
from morphfn.learner.teaching import Taught, word_in
from morphfn.parses import Withdrawal
from morphfn.values import Analysis


@frozen
class Change:
    """A word took this analysis at this step: from EVAL, unless the user `supplied` it.

    If the word was `forgotten` at this step, the analysis is the last that it had.
    """

    step: int
    analysis: Analysis
    supplied: bool = False
    forgotten: bool = False


def changes(state: State, only: str = "") -> Iterator[tuple[Analysis | None, Change]]:
    """Yield each change to the lexicon in order, after the analysis that it replaced.

    A word that is decided twice in one step changes once, as no state lies between the two.
    Following `only` one word is quicker.
    """
    current: dict[str, Analysis] = {}
    for step, entry in numbered(state):
        if isinstance(entry, Step):
            winners = entry.winners
            if only:
                winners = tuple([e for e in winners if e.morphs[0] in only and e.word == only])
            for word, winner in {each.word: each for each in winners}.items():
                supplied = entry.supplied and word == entry.word
                if winner != (previous := current.get(word)) or supplied:
                    current[word] = winner
                    yield previous, Change(step, winner, supplied)
            for word, left in entry.forgotten:
                if not left and (last := current.pop(word, None)):
                    yield last, Change(step, last, forgotten=True)


def lessons(state: State, word: str) -> list[tuple[int, str]]:
    """Say at which step each parse of a word was first taught, and each withdrawal came."""
    found: dict[tuple[int, str], int] = {}
    normalise, withdrawals = state.recipe.spelling.normalise, 0
    for step, entry in numbered(state):
        event = entry.taught if isinstance(entry, Step) else entry
        if isinstance(event, Taught) and normalise(word_in(event)) == normalise(word):
            if isinstance(event, Withdrawal):
                withdrawals += 1
                found[withdrawals, f"{lesson_label(event.taught)} (withdrawn)"] = step
            else:
                found.setdefault((withdrawals, f"{lesson_label(event)} (taught)"), step)
    return [(step, label) for (_, label), step in found.items()]


def life(state: State, word: str) -> tuple[Change, ...]:
    """Return every analysis that a word has had, from its first hearing. Unheard, it has none."""
    word = normal_word(word, check_state(state).recipe.spelling)
    return tuple([change for _, change in changes(state, word)])

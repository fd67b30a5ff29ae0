"""Why a word was cut as it was: one decision, laid open."""

from attrs import frozen

from morphfn.errors import RecipeError
from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.history.credit import Verdict, plain, proposers, turned_away, verdicts
from morphfn.history.cut_evidence import Cut, cuts_weighed
from morphfn.history.notation import analysis_label
from morphfn.history.relearning import winners_of
from morphfn.history.walk import numbered
from morphfn.learner.events import normal_word
from morphfn.learner.journal import Entry, Step, beliefs_of, entries_of, event_of
from morphfn.learner.recipe import Recipe
from morphfn.learner.segmenting import view_for
from morphfn.learner.state import State, at, check_state, step_at
from morphfn.learner.step import Run
from morphfn.parts.decision import contest
from morphfn.parts.view import Decision, View
from morphfn.values import Analysis


@frozen
class Candidate:
    """A hypothesis, the generators that proposed it, EVAL's cost, and each criterion's say.

    No generator is named for the uncut word that stands in when nothing is proposed.
    """

    analysis: Analysis
    generators: tuple[str, ...]
    cost: float
    verdicts: tuple[Verdict, ...]


@frozen(repr=False)
class Explanation:
    """A decision on a word, with its `candidates` from the winner down, and each possible cut.

    It was really made at `step` if it is `recorded`; otherwise it is made anew with the grammar
    of that step. `previous` is the analysis that the lexicon had until then. An analysis that
    the user supplied has no candidates. Those `refused` by a `keep` come with its test's name.
    """

    word: str
    step: int
    recorded: bool
    previous: Analysis | None
    winner: Analysis
    candidates: tuple[Candidate, ...] = ()
    cuts: tuple[Cut, ...] = ()
    refused: tuple[tuple[Analysis, str], ...] = ()

    def __repr__(self) -> str:
        how = f"best of {len(self.candidates):,}" if self.candidates else "supplied"
        return f"<Explanation at step {self.step:,}: {analysis_label(self.winner)}, {how}>"


def _laid_open(recipe: Recipe, view: View, decision: Decision, recorded: bool) -> Explanation:
    word, analyses = decision.word, list(map(plain, decision.hypotheses))
    names = proposers(recipe.generator, view, word, set(analyses))
    opinions = verdicts(recipe.criterion, view, decision.hypotheses)
    candidates = [
        Candidate(analysis, names.get(analysis, ()), cost, said)
        for analysis, cost, said in zip(analyses, decision.costs, opinions, strict=True)
    ]
    candidates.sort(key=lambda each: (each.analysis != decision.winner, each.cost))
    refused = turned_away(recipe.generator, view, word).items()
    return Explanation(
        word,
        view.step,
        recorded,
        decision.previous,
        decision.winner,
        tuple(candidates),
        cuts_weighed(recipe, view, word),
        tuple([pair for pair in refused if pair[0] not in analyses]),
    )


def _anew(state: State, word: str) -> Explanation:
    recipe, view = state.recipe, view_for(state, word)
    hypotheses, costs, winner = contest(recipe.generator, recipe.criterion, view, word)
    previous = state.grammar.analyses.get(word)
    decision = Decision(word, previous, hypotheses, tuple(costs), plain(winner))
    return _laid_open(recipe, view, decision, recorded=False)


def _as_recorded(state: State, word: str, step: int, entry: Entry) -> Explanation:
    before, seen = at(state, step - 1), []

    def watch(view: View, decision: Decision) -> None:
        if decision.word == word:
            seen.append(_laid_open(before.recipe, view, decision, recorded=True))

    if Run(before, watch).learn(event_of(entry)) != entry:
        raise RecipeError(
            f"step {step:,} does not come out as its journal records, so its reasons are lost; "
            "`morphfn replay` names the first step that differs"
        )
    if seen:
        return seen[-1]
    return Explanation(word, step, True, before.grammar.analyses.get(word), winners_of(entry)[0])


def _last_decided(state: State, word: str, until: int) -> tuple[int, Entry] | None:
    last, is_supplied = None, False
    for step, entry in numbered(state):
        if step > until:
            break
        if not isinstance(entry, Step):
            continue
        # The belief about a supplied word is fitted again and again, but that decides nothing.
        is_believed = not is_supplied and word in entry.beliefs and word in dict(beliefs_of(entry))
        if is_believed or any(winner.word == word for winner in entry.winners):
            last = step, entry
        is_supplied |= entry.supplied and entry.word == word
    return last


def explain(state: State, word: str, step: int | str | None = None) -> Explanation:
    """Show how the state would decide a word now, with the confidences that `segment` goes by.

    With a `step` or an age, show the last decision really made on the word by then. A word that
    had not been heard is decided with the grammar of that step.
    """
    word = normal_word(word, check_state(state).recipe.spelling)
    if step is None and word not in table(state.grammar, SUPPLIED):
        return _anew(state, word)
    until = state.step if step is None else step_at(entries_of(state.journal), step)
    if decided := _last_decided(state, word, until):
        return _as_recorded(state, word, *decided)
    return _anew(at(state, until), word)

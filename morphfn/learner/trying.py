"""Trying one part by hand on a state, whatever the state's own recipe."""

from collections.abc import Callable, Sequence
from typing import Any

from attrs import evolve

from morphfn.errors import InputError
from morphfn.grammar.grammar import reindexed
from morphfn.grammar.index import in_order
from morphfn.learner.draft import Draft
from morphfn.learner.events import normal_analysis, normal_word
from morphfn.learner.journal import Step, entries_of
from morphfn.learner.recipe import indexes_of
from morphfn.learner.recipe_data import shipped_recipe
from morphfn.learner.segmenting import view_for
from morphfn.learner.state import State, check_state
from morphfn.learner.step import learn, learn_all
from morphfn.parts.decision import contest
from morphfn.parts.kinds import Kind
from morphfn.parts.proposals import costs_of, proposed
from morphfn.parts.view import CHOOSING_REVISIONS, Decision, Part, View, indexes_for, name_of
from morphfn.spelling import Spelling
from morphfn.values import Analysis, Hypothesis, Word

Morphs = Analysis | Sequence[str]


def _kind_of(part: object, subject: object) -> Kind:
    if isinstance(part, Part):
        return part.kind
    if not callable(part) or isinstance(part, type):
        raise InputError(
            f"expected a function, or a part made by calling its class, not {part!r:.60}"
        )
    if isinstance(subject, str):
        return Kind.GENERATOR
    is_morphs = isinstance(subject, Sequence) and all(isinstance(each, str) for each in subject)
    return Kind.TEST if is_morphs or isinstance(subject, Analysis) else Kind.CRITERION


def _hypotheses(rivals: Any, spelling: Spelling, part: object) -> list[Hypothesis]:
    is_list = isinstance(rivals, tuple | list)
    found = []
    if is_list and all(isinstance(each, Analysis | tuple | list) for each in rivals):
        for each in rivals:
            normal = normal_analysis(
                each if isinstance(each, Analysis) else Analysis(each), spelling
            )
            found.append(
                Hypothesis(normal.morphs, normal.roles, getattr(each, "log_probability", None))
            )
    if len({each.word for each in found}) != 1:
        raise InputError(
            f"{name_of(part)} cannot be tried on {rivals!r:.60}; give a test one analysis, such as "
            "('walk', 'ed'), and a criterion a list of analyses of one word"
        )
    return found


def _view(state: State, part: object, word: str | None) -> View:
    """Return the grammar with the part's indexes, as it is or as a decision on a word sees it."""
    recipe, grammar = state.recipe, state.grammar
    indexes = in_order([*indexes_of(recipe), *indexes_for(part)])
    if indexes != indexes_of(recipe):
        grammar = reindexed(grammar, indexes)
    draft = Draft(grammar, indexes, recipe.spelling)
    if recipe.weights is None:
        recipe = evolve(recipe, weights=shipped_recipe("default-1").weights)
    if word is None:
        return draft.view(recipe, state.step, CHOOSING_REVISIONS)
    return draft.query(word, recipe, state.step, state._correction)


def try_part(
    state: State, part: Callable[..., Any], subject: str | Morphs | Sequence[Morphs]
) -> Any:
    """Return what one part says with a state's grammar. The state learns nothing.

    The subject is a list of analyses for a criterion, one analysis for a test, and a word for
    any other part. A function of your own is taken for a generator, a criterion or a test.

    >>> import morphfn as mf
    >>> from morphfn.criteria import FewerBoundaries
    >>> try_part(mf.initial(), FewerBoundaries(), [("walked",), ("walk", "ed")])
    [0.0, 1.0]
    """
    recipe, kind = check_state(state).recipe, _kind_of(part, subject)
    if kind in (Kind.CRITERION, Kind.TEST):
        rivals = _hypotheses([subject] if kind is Kind.TEST else subject, recipe.spelling, part)
        view = _view(state, part, rivals[0].word)
        return bool(part(view, rivals[0])) if kind is Kind.TEST else costs_of(part, view, rivals)
    word = normal_word(subject, recipe.spelling)
    if kind is Kind.JUDGE:
        judged = learn(state, evolve(recipe, judge=part))
        return judged.recipe._model.explain(view_for(judged, word), word)
    if kind is Kind.FORGETTING:
        heard = learn(state, evolve(recipe, forgetting=None))
        counts = learn(heard, word).grammar.words
        last = entries_of(learn_all(heard, [evolve(recipe, forgetting=part), word]).journal)[-1]
        faded = last.forgotten if isinstance(last, Step) else ()
        return [Word(each, counts[each] - left) for each, left in faded]
    if kind is Kind.POLICY:
        view = _view(learn(state, word), part, None)
        return list(part(view, word, word not in state.grammar.words))
    view = _view(state, part, word)
    if kind is Kind.GENERATOR:
        return list(proposed(part, view, word))
    if kind is Kind.READOUT:
        return part(view, word, recipe.generator, recipe.criterion)
    hypotheses, costs, best = contest(recipe.generator, recipe.criterion, view, word)
    previous, winner = state.grammar.analyses.get(word), Analysis(best.morphs, best.roles)
    return dict(part(view, Decision(word, previous, hypotheses, tuple(costs), winner)))

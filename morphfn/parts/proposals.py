"""The contract between GEN and EVAL: what counts as a hypothesis, and as its cost."""

from collections.abc import Iterable, Sequence
from math import isnan
from typing import Final

from morphfn.errors import RecipeError
from morphfn.parts.view import Criterion, Generator, View, name_of
from morphfn.spelling import offsets
from morphfn.values import ROLES, Analysis, Hypothesis, guess_roles

MAX_HYPOTHESES: Final = 10_000
_ROLES: Final = frozenset(ROLES)


def _as_hypothesis(proposal: object, word: str, generator: Generator) -> Hypothesis:
    if type(proposal) is Hypothesis:
        hypothesis = proposal
    elif isinstance(proposal, Analysis):
        hypothesis = Hypothesis(proposal.morphs, proposal.roles)
    elif isinstance(proposal, tuple | list):
        hypothesis = Hypothesis(proposal)
    else:
        raise RecipeError(
            f"the generator {name_of(generator)} gave {proposal!r:.60} for {word!r}; "
            f"it must give hypotheses or tuples of morphs, such as [({word!r},)]"
        )
    morphs, roles = hypothesis.morphs, hypothesis.roles
    try:
        spells_the_word = "".join(morphs) == word and "" not in morphs
    except TypeError:
        spells_the_word = False
    if not spells_the_word:
        raise RecipeError(
            f"the generator {name_of(generator)} gave {morphs!r:.80} for {word!r}; "
            "morphs must be non-empty strings that spell the word"
        )
    if not roles:
        return Hypothesis(morphs, guess_roles(morphs), hypothesis.log_probability)
    if len(roles) != len(morphs) or not _ROLES.issuperset(roles):
        raise RecipeError(
            f"the generator {name_of(generator)} gave the roles {roles!r:.80} for {morphs!r}; "
            f"give none, or for each morph one of {', '.join(ROLES)}"
        )
    return hypothesis


def proposed(generator: Generator, view: View, word: str) -> Iterable[Hypothesis]:
    """Give a generator's hypotheses with roles, once each, less any that cut inside a letter."""
    if "is_sound" in type(generator).__dict__:
        return generator(view, word)  # type: ignore[return-value]
    return _checked(generator, view, word)


def _checked(generator: Generator, view: View, word: str) -> Iterable[Hypothesis]:
    proposals = generator(view, word)
    if not isinstance(proposals, Iterable):
        raise RecipeError(
            f"the generator {name_of(generator)} returned {proposals!r:.60} for {word!r}; "
            "it must return a list of hypotheses, which may be empty"
        )
    letters = view.letters(word)
    allowed = None if len(letters) == len(word) else frozenset(offsets(letters))
    seen = set()
    for count, proposal in enumerate(proposals):
        if count == MAX_HYPOTHESES:
            raise RecipeError(
                f"the generator {name_of(generator)} gave over {MAX_HYPOTHESES:,} hypotheses "
                f"for {word!r}; wrap it in `limit`"
            )
        hypothesis = _as_hypothesis(proposal, word, generator)
        identity = (hypothesis.morphs, hypothesis.roles)
        if identity not in seen and (allowed is None or allowed.issuperset(hypothesis.cuts)):
            seen.add(identity)
            yield hypothesis


def costs_of(criterion: Criterion, view: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
    """Return a criterion's costs, having checked that there is a number for each hypothesis."""
    answer = criterion(view, hypotheses)
    if "is_sound" in type(criterion).__dict__:
        return answer  # type: ignore[return-value]
    is_iterable = type(answer) is list or isinstance(answer, Iterable)
    costs = list(answer) if is_iterable else []
    try:
        is_sound = len(costs) == len(hypotheses) and not any(map(isnan, costs))
    except (TypeError, OverflowError):
        is_sound = False
    if not is_sound:
        raise RecipeError(
            f"the criterion {name_of(criterion)} gave {costs or answer!r:.80} for the "
            f"{len(hypotheses)} hypotheses of {hypotheses[0].word!r}; "
            "it must give one number for each, and never NaN"
        )
    return list(map(float, costs))

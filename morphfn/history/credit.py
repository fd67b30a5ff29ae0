"""Which part of a recipe proposed each hypothesis, and what each criterion said of it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice
from typing import Final

from attrs import asdict, frozen

from morphfn.criteria.combinators import Panel, ranks
from morphfn.errors import RecipeError
from morphfn.generators.combinators import Keep
from morphfn.parts.proposals import costs_of, proposed
from morphfn.parts.view import Criterion, Generator, Part, View, name_of, parts_within
from morphfn.values import Analysis, Hypothesis

# A generator under `limit` may never end.
_MOST_TESTED: Final = 1000


@frozen
class Verdict:
    """One criterion on one hypothesis. The lowest cost has rank 1, and ties share a mean rank.

    A criterion inside a nested panel follows that panel, under a name such as "vote/likelihood".
    """

    criterion: str
    cost: float
    rank: float
    weight: float


def plain(analysis: Analysis) -> Analysis:
    """Return a hypothesis's morphs and roles alone."""
    return Analysis(analysis.morphs, analysis.roles)


def _inner_generators(generator: Generator) -> Sequence[Generator]:
    if not isinstance(generator, Part):
        return ()
    wrapped = getattr(generator, "generator", None)
    return (wrapped,) if wrapped else getattr(generator, "generators", ())


def proposers(
    generator: Generator, view: View, word: str, wanted: set[Analysis]
) -> dict[Analysis, tuple[str, ...]]:
    """Name the innermost generators that gave each of the `wanted` hypotheses."""
    found = set()
    # Under `limit` a generator may never end, and the learner took only its first few.
    with suppress(RecipeError):
        for hypothesis in map(plain, proposed(generator, view, word)):
            if hypothesis in wanted:
                found.add(hypothesis)
                if found == wanted:
                    break
    inner = [proposers(each, view, word, found) for each in _inner_generators(generator) if found]
    return {
        hypothesis: tuple(dict.fromkeys(chain(*[names.get(hypothesis, ()) for names in inner])))
        or (name_of(generator),)
        for hypothesis in found
    }


def turned_away(generator: Generator, view: View, word: str) -> dict[Analysis, str]:
    """Name the test of a `keep` that refused each hypothesis on its way to EVAL."""
    refused: dict[Analysis, str] = {}
    for part in parts_within(generator):
        if isinstance(part, Keep):
            with suppress(RecipeError):
                for each in islice(proposed(part.generator, view, word), _MOST_TESTED):
                    if not part.test(view, each):
                        refused.setdefault(plain(each), name_of(part.test))
    return refused


def _labels(criteria: Sequence[Criterion]) -> list[str]:
    """Name criteria. Namesakes are told apart by the settings that differ, or else by number."""
    names = []
    for criterion in criteria:
        settings: dict[str, object] = (
            asdict(criterion, recurse=False) if isinstance(criterion, Part) else {}
        )
        namesakes = [each for each in criteria if type(each) is type(criterion)]
        differing = ", ".join(
            f"{key}={value}"
            for key, value in settings.items()
            if isinstance(value, str | int | float)
            and any(getattr(each, key) != value for each in namesakes)
        )
        names.append(name_of(criterion) + (f"({differing})" if differing else ""))
    return [
        f"{name}#{earlier + 1}" if (earlier := names[:place].count(name)) else name
        for place, name in enumerate(names)
    ]


def _members(criterion: Criterion, view: View, path: str) -> Iterator[tuple[str, Criterion, float]]:
    if isinstance(criterion, Panel):
        members, weights = criterion.criteria, criterion.weights_now(view)
        for label, member, weight in zip(_labels(members), members, weights, strict=True):
            yield path + label, member, float(weight)
            yield from _members(member, view, f"{path}{label}/")


def verdicts(
    criterion: Criterion, view: View, hypotheses: Sequence[Hypothesis]
) -> list[tuple[Verdict, ...]]:
    """Return, for each hypothesis, what each member of a panel says, or else the one criterion."""
    columns = []
    members = list(_members(criterion, view, "")) or [(name_of(criterion), criterion, 1.0)]
    for name, member, weight in members:
        costs = costs_of(member, view, hypotheses)
        ranked = zip(costs, ranks(costs), strict=True)
        columns.append([Verdict(name, cost, rank, weight) for cost, rank in ranked])
    return list(zip(*columns, strict=True))

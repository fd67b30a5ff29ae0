"""What a read-out gives: a confidence for each cut of a word."""

from collections.abc import Callable, Mapping, Sequence

from attrs import frozen

from morphfn.parts.view import Criterion, Generator, View
from morphfn.values import Analysis, guess_roles

RolesOf = Callable[[Sequence[str]], Sequence[str]]


@frozen
class Reading:
    """A confidence for each offset that might be cut, and the roles of any morphs cut there."""

    confidences: Mapping[int, float]
    roles_of: RolesOf = guess_roles


ReadOut = Callable[[View, str, Generator, Criterion], Reading]


def roles_from(analyses: Sequence[Analysis], guess: RolesOf = guess_roles) -> RolesOf:
    """Give morphs the roles that the first analysis with just those morphs has, or else a guess."""
    known = {analysis.morphs: analysis.roles for analysis in reversed(analyses)}
    return lambda morphs: known.get(tuple(morphs)) or guess(morphs)

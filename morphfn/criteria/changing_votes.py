"""Votes whose weights change as the run goes on."""

from collections.abc import Iterator, Sequence
from typing import Any, Final

from attrs import field, frozen

from morphfn.criteria.combinators import Vote
from morphfn.errors import RecipeError
from morphfn.grammar.indexes.short_term import now
from morphfn.parts.kinds import Kind
from morphfn.parts.proposals import costs_of
from morphfn.parts.view import Decision, Part, View
from morphfn.settings import as_tuple, must_be, whole_number
from morphfn.values import Note

# Notes that hold a count for each criterion of the vote.
_BACKED: Final = "cuts backed"
_CLEANED: Final = "cuts cleaned"


@frozen
class GrowingVote(Vote):
    """A vote in which each weight grows with the model, reaching half of itself `half_at` words.

    With n different words heard, a weight is multiplied by n / (n + half_at). So 0 keeps it fixed.

    >>> import morphfn as mf
    >>> from morphfn.criteria import FewerBoundaries
    >>> half = GrowingVote([FewerBoundaries()], half_at=[1])
    >>> mf.try_part(mf.initial(), half, [("walked",), ("walk", "ed")])
    [0.5, 1.0]
    """

    name = "growing_vote"
    half_at: tuple[int, ...] = field(
        kw_only=True,
        converter=as_tuple,
        validator=must_be(
            "whole numbers from 0 to a billion",
            lambda sizes: all(type(size) is int and 0 <= size <= 10**9 for size in sizes),
        ),
    )

    def __attrs_post_init__(self) -> None:
        super().__attrs_post_init__()
        if len(self.half_at) != len(self.criteria):
            raise RecipeError(
                f"{self.name} has {len(self.criteria)} criteria and {len(self.half_at)} numbers "
                "in half_at; give one for each"
            )

    def weights_now(self, grammar: View) -> list[float]:
        size = max(1, now(grammar))
        return [
            weight * (size / (size + half))
            for weight, half in zip(self.weights, self.half_at, strict=True)
        ]


def _counts(grammar: View, name: str, size: int) -> Sequence[int]:
    # A note that another recipe's vote left, with other criteria, starts afresh.
    counts: Any = grammar.notes.get(name, ())
    return counts if len(counts) == size else (0,) * size


@frozen
class AdaptiveVote(Vote):
    """A vote in which a criterion loses weight when a cut that it backed is cleaned out.

    A weight is multiplied by 1 - cleaned / (backed + `patience`). The memory `Blame` counts those.

    >>> import morphfn as mf
    >>> from morphfn.criteria import FewerBoundaries
    >>> unblamed = AdaptiveVote([FewerBoundaries()], weights=[3])
    >>> mf.try_part(mf.initial(), unblamed, [("walked",), ("walk", "ed")])
    [3.0, 6.0]
    """

    name = "adaptive_vote"
    patience: int = field(default=20, validator=whole_number(1, 10**9))

    def weights_now(self, grammar: View) -> list[float]:
        backed, cleaned = (
            _counts(grammar, name, len(self.weights)) for name in (_BACKED, _CLEANED)
        )
        return [
            weight * max(0.0, 1 - lost / (votes + self.patience))
            for weight, votes, lost in zip(self.weights, backed, cleaned, strict=True)
        ]


@frozen
class Blame(Part):
    """Note which criteria of an adaptive `vote` backed each cut analysis, and if it was undone.

    >>> import morphfn as mf
    >>> from morphfn.criteria import DescriptionLength, FewerBoundaries
    >>> from morphfn.generators import Alignment
    >>> vote = AdaptiveVote([DescriptionLength(), FewerBoundaries()], weights=[2, 1])
    >>> recipe = mf.Recipe(generator=Alignment(), criterion=vote, memories=[Blame(vote)])
    >>> mf.learn_all(mf.initial(recipe), ["walk", "walked"]).grammar.notes["cuts backed"]
    (1, 0)
    """

    name = "blame"
    kind = Kind.MEMORY
    vote: AdaptiveVote = field(
        validator=must_be("an adaptive_vote", lambda vote: isinstance(vote, AdaptiveVote))
    )

    def __call__(self, grammar: View, decision: Decision) -> Iterator[tuple[str, Note | None]]:
        if decision.previous == decision.winner:
            return
        size, name = len(self.vote.criteria), f"backers {decision.word}"

        def counted(total: str, marks: Sequence[int]) -> tuple[str, Note]:
            return total, tuple(map(sum, zip(_counts(grammar, total, size), marks, strict=True)))

        if name in grammar.notes:
            # To cut the word further is not to take a cut back.
            if decision.previous and not set(decision.previous.cuts) <= set(decision.winner.cuts):
                yield counted(_CLEANED, _counts(grammar, name, size))
            yield name, None
        if decision.winner.cuts:
            backers = tuple(self._backers(grammar, decision))
            yield from (counted(_BACKED, backers), (name, backers))

    def _backers(self, grammar: View, decision: Decision) -> Iterator[int]:
        hypotheses, winner = decision.hypotheses, decision.winner
        won = [(each.morphs, each.roles) for each in hypotheses].index(
            (winner.morphs, winner.roles)
        )
        for criterion in self.vote.criteria:
            costs = costs_of(criterion, grammar, hypotheses)
            yield int(costs[won] == min(costs) < max(costs))

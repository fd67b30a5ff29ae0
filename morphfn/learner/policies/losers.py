"""The memory that keeps losing hypotheses for a while."""

from collections.abc import Iterator
from typing import Any

from attrs import field, frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.indexes.short_term import loser_note, now
from morphfn.grammar.ngrams import PLACED_COUNTS, PLACES, placed
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Decision, Part, View
from morphfn.settings import whole_number
from morphfn.values import Note


@frozen
class RememberLosers(Part):
    """Keep the `most` best cut hypotheses that a new word lost, for the next `span` new words.

    Until then `KnownMorphs` and `Unfamiliar` take their morphs as known.

    >>> import morphfn as mf
    >>> from morphfn.criteria import FewerBoundaries
    >>> from morphfn.generators import Alignment
    >>> state = mf.initial(mf.Recipe(generator=Alignment(), criterion=FewerBoundaries()))
    >>> mf.try_part(mf.learn(state, "walk"), RememberLosers(), "walked")["losers 2"]
    ('walk ed',)
    """

    name = "remember_losers"
    kind = Kind.MEMORY
    indexes = (PLACES,)
    span: int = field(default=1000, validator=whole_number(1, 10**9))
    most: int = field(default=2, validator=whole_number(1, 1000))

    def __call__(self, grammar: View, decision: Decision) -> Iterator[tuple[str, Note | None]]:
        if decision.previous is not None:
            return
        moment, notes = now(grammar), grammar.notes
        # The slots form a ring, so each new word pushes out the one that is `span` words old.
        slot = f"losers {moment % self.span}"
        changes: dict[str, Note | None] = {}
        expired: Any = notes.get(slot, ())
        for morphs in map(str.split, expired):
            for name in map(loser_note, placed(morphs)):
                note: Any = notes.get(name)
                if note is not None and note[1] == "".join(morphs):
                    changes[name] = None
        losers, long_term = self._losers(decision), table(grammar, PLACED_COUNTS)
        for morphs_lost in losers:
            for use in placed(morphs_lost):
                if use not in long_term:
                    changes[loser_note(use)] = (moment + self.span, decision.word)
        if losers or expired:
            changes[slot] = tuple(map(" ".join, losers)) or None
        yield from changes.items()

    def _losers(self, decision: Decision) -> list[tuple[str, ...]]:
        ranked = sorted(zip(decision.costs, [h.morphs for h in decision.hypotheses], strict=True))
        cut = [morphs for _, morphs in ranked if len(morphs) > 1]
        return [each for each in dict.fromkeys(cut) if each != decision.winner.morphs][: self.most]

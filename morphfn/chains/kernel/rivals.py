"""The hypotheses that `Chains` proposes for a word of one piece, with sets of places as bits."""

from collections.abc import Sequence

from morphfn.chains.kernel import layout, stretches
from morphfn.chains.kernel.layout import whole_zeros, zeros
from morphfn.chains.kernel.reader import Reader
from morphfn.values import Hypothesis

# Its slots are filled directly, since its own checks would take most of the time.
_new_hypothesis = Hypothesis.__new__
_set_morphs = Hypothesis.morphs.__set__  # type: ignore[attr-defined]
_set_roles = Hypothesis.roles.__set__  # type: ignore[attr-defined]
_set_log_probability = Hypothesis.log_probability.__set__  # type: ignore[union-attr]


def _comes_first(one: int, other: int) -> bool:
    """Say whether one set of bits, as an ascending list, sorts before another."""
    differing = one ^ other
    lowest = differing & ~(differing - 1)
    return other >= lowest if one & lowest else one < lowest


class Rivals:
    """Lists `changes` to the cuts that were read, each once. Places are ranked by their doubt."""

    def __init__(self) -> None:
        self.ranked = whole_zeros(layout.PLACES)
        self.price = zeros(layout.PLACES)
        self.costs = zeros(layout.MOST_BEST + 2)
        self.ranks = whole_zeros(layout.MOST_BEST + 2)
        self.places = whole_zeros(layout.MOST_BEST + 2)
        self.last = whole_zeros(layout.MOST_BEST + 2)
        self.changes = whole_zeros(layout.MOST_BEST + 3 * layout.PLACES)
        self.waiting = self.count = 0

    def hypotheses(
        self, reader: Reader, word: str, ends: Sequence[int], best: int
    ) -> tuple[Hypothesis, ...]:
        """Return the rivals for the word that the reader has read. `best` is MOST_BEST at most."""
        inner, winner, bit, dropped = reader.piece.size - 1, reader.cut_bits, 1, 0
        self.count = 0
        self._rank(reader)
        self._list_cheapest(inner, min(best, layout.MOST_BEST))
        for place in range(1, inner + 1):
            self._list(bit << place)
        for rank in range(inner):
            dropped |= winner & bit << self.ranked[rank]
            if dropped != winner:
                self._list(dropped)
        for rank in range(inner - 1, -1, -1):
            if kept := winner & bit << self.ranked[rank]:
                self._list(winner ^ kept)
        self._list(winner)
        found = []
        for number in range(self.count):
            cuts, hypothesis = winner ^ self.changes[number], _new_hypothesis(Hypothesis)
            _set_morphs(hypothesis, stretches.cut_by_bits(word, ends, cuts))
            _set_roles(hypothesis, reader.roles(cuts, None))
            _set_log_probability(hypothesis, None)
            found.append(hypothesis)
        return tuple(found)

    def _rank(self, reader: Reader) -> None:
        for place in range(1, reader.piece.size):
            rank, price = place - 1, abs(reader.log_odds[place])
            while rank and self.price[rank - 1] > price:
                self.ranked[rank], self.price[rank] = self.ranked[rank - 1], self.price[rank - 1]
                rank -= 1
            self.ranked[rank], self.price[rank] = place, price

    def _list_cheapest(self, inner: int, best: int) -> None:
        self.waiting, bit = 0, 1
        self._wait(0.0, 0, 0, -1)
        while self.waiting and self.count < best:
            at = self._cheapest()
            cost, ranks, places = self.costs[at], self.ranks[at], self.places[at]
            last, self.waiting = self.last[at], self.waiting - 1
            end = self.waiting
            self.costs[at], self.ranks[at] = self.costs[end], self.ranks[end]
            self.places[at], self.last[at] = self.places[end], self.last[end]
            self._list(places)
            if last + 1 < inner:
                cost += self.price[last + 1]
                ranks, places = ranks | bit << last + 1, places | bit << self.ranked[last + 1]
                self._wait(cost, ranks, places, last + 1)
                if last >= 0:
                    ranks, places = ranks ^ bit << last, places ^ bit << self.ranked[last]
                    self._wait(cost - self.price[last], ranks, places, last + 1)

    def _wait(self, cost: float, ranks: int, places: int, last: int) -> None:
        at = self.waiting
        self.costs[at], self.ranks[at], self.places[at], self.last[at] = cost, ranks, places, last
        self.waiting += 1

    def _cheapest(self) -> int:
        best = 0
        for at in range(1, self.waiting):
            is_tie = self.costs[at] == self.costs[best]
            if self.costs[at] < self.costs[best] or (
                is_tie and _comes_first(self.ranks[at], self.ranks[best])
            ):
                best = at
        return best

    def _list(self, change: int) -> None:
        for number in range(self.count):
            if self.changes[number] == change:
                return
        self.changes[self.count] = change
        self.count += 1

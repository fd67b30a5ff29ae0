"""The generator of the default recipe: the best sets of cuts, and the nearest rival to each cut."""

from collections.abc import Iterator, Mapping
from heapq import heappop, heappush
from itertools import chain, islice

from attrs import field, frozen
from toolz import unique

from morphfn.chains.index import CHAIN_COUNTS, model_of
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import whole_number
from morphfn.values import Hypothesis, cut_at


def _cheapest_changes(costs: Mapping[int, float]) -> Iterator[frozenset[int]]:
    """Yield every set of places, from the lowest sum of costs up.

    >>> [sorted(each) for each in _cheapest_changes({1: 2.0, 2: 0.5})]
    [[], [2], [1], [1, 2]]
    """
    places = sorted(costs, key=lambda place: (costs[place], place))
    waiting: list[tuple[float, tuple[int, ...]]] = [(0.0, ())]
    while waiting:
        cost, ranks = heappop(waiting)
        yield frozenset([places[rank] for rank in ranks])
        if (following := ranks[-1] + 1 if ranks else 0) < len(places):
            cost += costs[places[following]]
            heappush(waiting, (cost, (*ranks, following)))
            if ranks:
                heappush(waiting, (cost - costs[places[ranks[-1]]], (*ranks[:-1], following)))


@frozen
class Chains(Part):
    """Propose the `best` sets of cuts in order, then the best with any one place changed.

    So that something is left for a strict `keep`, the best then follows with ever fewer of its
    cuts, then each of them alone, and last the whole word.

    >>> import morphfn as mf
    >>> sorted(each.morphs for each in mf.try_part(mf.initial(), Chains(), "cat"))
    [('c', 'a', 't'), ('c', 'at'), ('ca', 't'), ('cat',)]
    """

    name = "chains"
    kind = Kind.GENERATOR
    indexes = (CHAIN_COUNTS,)
    needs_weights = True
    best: int = field(default=12, validator=whole_number(1, 1000))

    def __call__(self, grammar: View, word: str) -> Iterator[Hypothesis]:
        model = model_of(grammar, grammar.weights)
        log_odds = model.log_odds(word, not grammar.is_deciding)
        winner = frozenset([cut for cut, odds in log_odds.items() if odds > 0])
        nearest = _cheapest_changes({cut: abs(odds) for cut, odds in log_odds.items()})
        singles = [frozenset([cut]) for cut in log_odds]
        weakest = sorted(winner, key=lambda cut: (log_odds[cut], cut))
        thinned = [frozenset(weakest[:dropped]) for dropped in range(2, len(weakest))]
        alone = [winner - {cut} for cut in reversed(weakest)]
        for change in unique(chain(islice(nearest, self.best), singles, thinned, alone, [winner])):
            morphs = cut_at(word, sorted(winner ^ change))
            yield Hypothesis(morphs, model.roles(morphs))

"""The chains as GEN, EVAL and read-out. Within one decision they share one reading of the word."""

from collections.abc import Iterator, Mapping, Sequence
from heapq import heappop, heappush
from itertools import chain, islice, repeat

from attrs import field, frozen
from toolz import unique

from morphfn.chains.index import CHAIN_COUNTS, reader_of
from morphfn.chains.kernel.words import cost_of
from morphfn.parts.decision import contest
from morphfn.parts.kinds import Kind
from morphfn.parts.margins import margins
from morphfn.parts.reading import Reading, roles_from
from morphfn.parts.view import Criterion, Generator, Part, View
from morphfn.settings import whole_number
from morphfn.values import Analysis, Hypothesis, cut_at


def _log_odds(view: View, word: str) -> dict[int, float]:
    odds: dict[int, float] | None = view._kept.get((word, "odds"))
    if odds is None:
        odds = view._kept[word, "odds"] = reader_of(view).log_odds(word, not view.is_deciding)
    return odds


def belief_in(view: View, winner: Analysis) -> str:
    """Return the belief that goes with the winner of the decision that saw this view."""
    word = winner.word
    belief: str | None = view._kept.get((word, winner.morphs))
    return belief or reader_of(view).belief(word, winner.cuts)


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


def plain_rivals(view: View, word: str, best: int) -> Iterator[Hypothesis]:
    """Yield what `Chains` proposes. The kernel lists the same faster, for a word of one piece."""
    log_odds = _log_odds(view, word)
    winner = frozenset([cut for cut, odds in log_odds.items() if odds > 0])
    nearest = _cheapest_changes({cut: abs(odds) for cut, odds in log_odds.items()})
    singles = [frozenset([cut]) for cut in log_odds]
    weakest = sorted(winner, key=lambda cut: (log_odds[cut], cut))
    thinned = [frozenset(weakest[:dropped]) for dropped in range(2, len(weakest))]
    alone = [winner - {cut} for cut in reversed(weakest)]
    for change in unique(chain(islice(nearest, best), singles, thinned, alone, [winner])):
        morphs = cut_at(word, sorted(winner ^ change))
        yield Hypothesis(morphs, reader_of(view).roles(morphs))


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
    is_sound = True
    best: int = field(default=12, validator=whole_number(1, 1000))

    def __call__(self, grammar: View, word: str) -> Iterator[Hypothesis]:
        found = reader_of(grammar).contest(word, not grammar.is_deciding, self.best)
        if found is None:
            return plain_rivals(grammar, word, self.best)
        rivals, grammar._kept[word, "odds"], grammar._kept[word, found[0][0].morphs] = found
        return iter(rivals)


@frozen
class CutOdds(Part):
    """Cost a hypothesis at minus the sum of its cuts' log-odds, whoever proposed it.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), ["walk", "walks", "talk", "jump", "jumps"])
    >>> good, whole, bad = mf.try_part(state, CutOdds(), [("talk", "s"), ("talks",), ("ta", "lks")])
    >>> good < whole == 0 < bad
    True
    """

    name = "cut_odds"
    kind = Kind.CRITERION
    indexes = (CHAIN_COUNTS,)
    needs_weights = True
    is_sound = True

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        if not hypotheses:
            return []
        return list(map(cost_of, hypotheses, repeat(_log_odds(grammar, hypotheses[0].word))))


@frozen
class ChainMargin(Part):
    """Grade cuts as `margin` does, and take roles from the chains where GEN has given none.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), ["walk", "walks", "talk", "jump", "jumps"])
    >>> mf.try_part(state, ChainMargin(), "talks").roles_of(("talk", "s"))
    ('stem', 'suffix')
    """

    name = "chain_margin"
    kind = Kind.READOUT
    indexes = (CHAIN_COUNTS,)
    needs_weights = True

    def __call__(
        self, view: View, word: str, generator: Generator, criterion: Criterion
    ) -> Reading:
        hypotheses, costs, winner = contest(generator, criterion, view, word)
        roles = roles_from((winner, *hypotheses), reader_of(view).roles)
        return Reading(margins(hypotheses, costs, winner), roles)

"""The read-out of the recipe `default-1`: each cut's share of all paths through the lattice."""

from collections.abc import Sequence
from functools import partial
from math import inf, log
from typing import Final
from warnings import warn

from attrs import field, frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.indexes.tries import TRIES
from morphfn.grammar.keys import TOTALS
from morphfn.lattice.factors import Factors
from morphfn.lattice.generator import Lattice as LatticeGenerator
from morphfn.lattice.likelihood import Likelihood
from morphfn.lattice.paths import Lattice, stretches
from morphfn.lattice.roles import ROLE_COUNTS
from morphfn.parts.kinds import Kind
from morphfn.parts.margins import logistic
from morphfn.parts.query import Query
from morphfn.parts.reading import Reading
from morphfn.parts.view import Criterion, Generator, Part, View, name_of
from morphfn.settings import number
from morphfn.values import HYPHEN, LINK, cuts_of, guess_roles

# An unheard word gets the whole bonus in a grammar between these sizes, if it is this much longer
# than the grammar's words are on average. A smaller grammar would only chop it into letters.
_TINY: Final = 1000
_YOUNG: Final = 2000
_LONGER_BY: Final = 0.25
# A share nearer than this to 0 or 1 is rounding noise.
_NOISE: Final = 1e-12
_IGNORED: Final = (
    "the read-out marginals ignores {} when it segments; "
    "start from the recipe default-2, or choose the read-out margin"
)


@frozen
class Marginals(Part):
    """Grade a cut by its share of the weight of all paths through the lattice.

    Shares are overconfident, so `bias` is added to their log-odds, which are then scaled by
    `trust_for` if they favour the cut and by `trust_against` if not. A long word that a small
    corpus lacks has more parts than those heard: its cuts get `unheard_bonus`, which fades as
    the grammar grows. It asks neither GEN nor EVAL, and warns unless they are the lattice's own.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial("default-1"), ["walk", "walks", "talk"])
    >>> confidences = mf.try_part(state, Marginals(), "talks").confidences
    >>> max(confidences, key=confidences.get)
    4
    """

    name = "marginals"
    kind = Kind.READOUT
    indexes = (TRIES, ROLE_COUNTS)
    needs_weights = True
    bias: float = field(default=0.0, validator=number(-10, 10))
    trust_for: float = field(default=1.0, validator=number(0.01, 10))
    trust_against: float = field(default=1.0, validator=number(0.01, 10))
    unheard_bonus: float = field(default=0.0, validator=number(0, 10))

    def __call__(
        self, view: View, word: str, generator: Generator, criterion: Criterion
    ) -> Reading:
        for part in (generator, criterion):
            if not isinstance(part, LatticeGenerator | Likelihood):
                warn(_IGNORED.format(name_of(part)), stacklevel=1)
        model = Factors(view, word, self.unheard_bonus * _rarity(view, word))
        confidences, lattices = {}, []
        for start, end in stretches(model):
            if start:
                confidences[model.ends[start]] = 1.0
            if model.letters[start] != HYPHEN:
                lattices.append(lattice := Lattice(model, start, end, -inf))
                for place, share in lattice.marginals().items():
                    confidences[model.ends[place]] = self._confidence(share)
        return Reading(confidences, partial(_roles, model.ends, lattices))

    def _confidence(self, share: float) -> float:
        log_odds = log((share + _NOISE) / (1 - share + _NOISE)) + self.bias
        return logistic(log_odds * (self.trust_for if log_odds > 0 else self.trust_against))


def _rarity(view: View, word: str) -> float:
    """Return, from 0 to 1, how much of the bonus for an unheard word is due."""
    if not isinstance(view, Query) or view.is_heard:
        return 0.0
    size = len(view.words)
    excess = len(view.letters(word)) * size / table(view, TOTALS)["letters"] - 1
    return min(1.0, max(0.0, excess / _LONGER_BY)) * min((size / _TINY) ** 2, 1.0, _YOUNG / size)


def _roles(ends: Sequence[int], lattices: list[Lattice], morphs: Sequence[str]) -> Sequence[str]:
    """Return the likeliest roles, or a guess if no path through the lattice has these morphs."""
    places = [0, *map(ends.index, cuts_of(morphs)), len(ends) - 1]
    roles = [LINK] * len(morphs)
    for lattice in lattices:
        if lattice.places[0] not in places or lattice.places[-1] not in places:
            return guess_roles(morphs)
        first, last = places.index(lattice.places[0]), places.index(lattice.places[-1])
        roles[first:last] = lattice.roles(places[first + 1 : last]) or guess_roles(
            morphs[first:last]
        )
    return roles if lattices else guess_roles(morphs)

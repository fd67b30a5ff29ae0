"""The generator of the recipe `default-1`: paths drawn from the lattice."""

from collections.abc import Iterator

from attrs import field, frozen

from morphfn.grammar.indexes.tries import TRIES
from morphfn.lattice import paths
from morphfn.lattice.factors import Factors
from morphfn.lattice.roles import ROLE_COUNTS
from morphfn.parts.kinds import Kind
from morphfn.parts.random_keys import uniforms
from morphfn.parts.view import Part, View
from morphfn.settings import number, whole_number
from morphfn.values import HYPHEN, LINK, Hypothesis


@frozen
class Lattice(Part):
    """Draw `samples` analyses in proportion to their weight under the grammar.

    A cut whose log-weight is `floor` or less is never tried, which saves most of the work.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial("default-1"), ["walk", "walks", "talk"])
    >>> [each.morphs for each in mf.try_part(state, Lattice(samples=5), "talks")]
    [('talks',)]
    """

    name = "lattice"
    kind = Kind.GENERATOR
    indexes = (TRIES, ROLE_COUNTS)
    needs_weights = True
    samples: int = field(default=2, validator=whole_number(1, 1000))
    floor: float = field(default=-0.35, validator=number(-100, 100))

    def __call__(self, grammar: View, word: str) -> list[Hypothesis]:
        model, draws = Factors(grammar, word), uniforms(grammar.key)
        spans = paths.stretches(model)
        if len(spans) == 1 and word != HYPHEN:
            only = paths.Lattice(model, *spans[0], self.floor)
            drawn = dict.fromkeys([only.sample(draws) for _ in range(self.samples)])
            return [Hypothesis(*path) for path in drawn]
        pieces = [
            None if model.letters[start] == HYPHEN else paths.Lattice(model, start, end, self.floor)
            for start, end in spans
        ]
        return [_joined(model, pieces, draws) for _ in range(self.samples)]


def _joined(
    model: Factors, pieces: list[paths.Lattice | None], draws: Iterator[float]
) -> Hypothesis:
    drawn = [piece.sample(draws) if piece else ((HYPHEN,), (LINK,), 0.0) for piece in pieces]
    morphs = [morph for path in drawn for morph in path[0]]
    roles = [role for path in drawn for role in path[1]]
    return Hypothesis(morphs, roles, model.log_weight(Hypothesis(morphs, roles)))

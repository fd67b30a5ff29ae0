"""What a recipe's `weights` hold for the lattice."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from operator import getitem
from typing import Final

from attrs import field, frozen

from morphfn.errors import RecipeError
from morphfn.lattice.cut_features import CUT_FEATURES
from morphfn.settings import as_tuple, must_be, number, whole_number

# Steps are whole thousandths, so their sum is exact in any order and on any Python.
STEP_SCALE: Final = 1000
_LARGEST_STEP: Final = 100 * STEP_SCALE

LogOdds = Callable[[Iterable[Sequence[float]]], list[float]]


def _ascending(edges: tuple[float, ...]) -> bool:
    numbers = all(type(edge) in (int, float) and abs(edge) < 1e18 for edge in edges)
    return numbers and all(low < high for low, high in pairwise(edges))


def _whole_steps(steps: tuple[int, ...]) -> bool:
    return all(type(step) is int and abs(step) <= _LARGEST_STEP for step in steps)


@frozen
class StepTable:
    """One feature's share of a log-odds: a step for each bin, where a bin ends at its edge."""

    feature: str = field(validator=must_be("a name", lambda name: type(name) is str))
    edges: tuple[float, ...] = field(
        converter=as_tuple, validator=must_be("ascending numbers", _ascending)
    )
    steps: tuple[int, ...] = field(
        converter=as_tuple, validator=must_be("whole thousandths, within ±100,000", _whole_steps)
    )

    def __attrs_post_init__(self) -> None:
        if len(self.steps) != len(self.edges) + 1:
            raise RecipeError(f"the table of {self.feature!r} needs one more step than edges")


@frozen
class _Sum:
    edges: tuple[tuple[float, ...], ...]
    steps: tuple[tuple[int, ...], ...]
    unit: float

    def __call__(self, rows: Iterable[Sequence[float]]) -> list[float]:
        edges, steps, unit = self.edges, self.steps, self.unit
        return [sum(map(getitem, steps, map(bisect_left, edges, row))) * unit for row in rows]


def summing(tables: Sequence[StepTable], features: Sequence[str], scale: float = 1) -> LogOdds:
    """Make the function that sums, for each row of feature values, the steps that they fall on.

    A feature with no table adds nothing, so tables stay usable when features are added.

    >>> summing([StepTable("length", edges=[2], steps=[-500, 1250])], ["length"])([[2], [3]])
    [-0.5, 1.25]
    """
    named = {table.feature: table for table in tables}
    if len(named) < len(tables):
        raise RecipeError("two step tables are for the same feature; remove one")
    if unknown := sorted(named.keys() - set(features)):
        raise RecipeError(f"there is no feature {unknown[0]!r}; run `morphfn calibrate` again")
    ordered = [named.get(feature) or StepTable(feature, (), (0,)) for feature in features]
    # Python compares two floats faster than a float and an int.
    edges = tuple(tuple(map(float, table.edges)) for table in ordered)
    return _Sum(edges, tuple(table.steps for table in ordered), scale / STEP_SCALE)


_step_tables = must_be(
    "a list of step tables", lambda tables: all(type(table) is StepTable for table in tables)
)


@frozen(slots=False)
class LatticeWeights:
    """The step tables that calibration fits, and the priors."""

    cut_tables: tuple[StepTable, ...] = field(
        default=(), converter=as_tuple, validator=_step_tables, repr=False
    )
    cut_scale: float = field(default=1.25, validator=number(0, 10))
    cut_bonus: float = field(default=0.75, validator=number(-10, 10))
    cut_rivalry: float = field(default=3.3, validator=number(0, 5))
    move_strength: float = field(default=100.0, validator=number(0.001, 1e9))
    stem_strength: float = field(default=1000.0, validator=number(0.001, 1e9))
    stem_discount: float = field(default=0.5, validator=number(0, 0.99))
    stem_share: float = field(default=0.001, validator=number(0, 1))
    affix_strength: float = field(default=10.0, validator=number(0.001, 1e9))
    affix_discount: float = field(default=0.5, validator=number(0, 0.99))
    shortest_stem: int = field(default=3, validator=whole_number(1, 10))
    longest_affix: int = field(default=5, validator=whole_number(1, 20))

    def __attrs_post_init__(self) -> None:
        summing(self.cut_tables, CUT_FEATURES)

    @cached_property
    def cut_log_odds(self) -> LogOdds:
        """The function from rows of `CUT_FEATURES` to each cut's log-odds, times `cut_scale`."""
        return summing(self.cut_tables, CUT_FEATURES, self.cut_scale)

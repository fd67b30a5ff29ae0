"""What a part sees of the grammar, and the shapes of the functions that are parts."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, ClassVar, Final, Literal

from attrs import astuple, field, frozen

from morphfn.errors import RecipeError
from morphfn.grammar.grammar import Grammar
from morphfn.grammar.index import Index
from morphfn.grammar.recency import LAST_HEARD, stalest
from morphfn.parts.kinds import Kind
from morphfn.parts.random_keys import make_key
from morphfn.values import Analysis, Hypothesis, Note, Word

# Decisions are numbered from 0 within a step. These three draw from keys that no decision has.
CHOOSING_REVISIONS: Final = -1
SEGMENTING: Final = -2
FORGETTING: Final = -3


@frozen(repr=False)
class View(Grammar):
    """The grammar during one decision: read-only, and valid for that call alone.

    The word being decided is among `words`, but its analysis is not counted anywhere.
    `weights` and `judge` are the recipe's, for the parts that were fitted with them.
    """

    weights: Any
    seed: int
    step: int
    revision: int
    judge: Any = None
    # What a model has worked out from this view, so that GEN and EVAL need not both do so.
    _kept: dict[Any, Any] = field(factory=dict, init=False, eq=False)

    @property
    def is_deciding(self) -> bool:
        """Whether the learner will record the winner, which `segment` never does."""
        return self.revision >= 0

    @property
    def key(self) -> int:
        """The decision's only source of randomness: seed `random.Random` with it."""
        return make_key(self.seed, self.step, self.revision)

    @property
    def last_heard(self) -> Mapping[str, int]:
        """Each word, and the step at which it was last heard, if the recipe has `forgetting`."""
        try:
            return self._tables[LAST_HEARD]
        except KeyError:
            raise RecipeError(
                "only a recipe with `forgetting` knows when words were heard"
            ) from None

    def stalest(self) -> Iterator[str]:
        """Yield the words that may be forgotten, from the one that was heard longest ago."""
        return stalest(self._tables, self.step) if self.last_heard else iter(())


@frozen
class Decision:
    """One round of GEN and EVAL. `previous` is the analysis that the word had until then."""

    word: str
    previous: Analysis | None
    hypotheses: tuple[Hypothesis, ...]
    costs: tuple[float, ...]
    winner: Analysis


Proposal = Analysis | Sequence[str]
Generator = Callable[[View, str], Iterable[Proposal]]
# What `keep` asks of each hypothesis.
Test = Callable[[View, Hypothesis], bool]
Criterion = Callable[[View, Sequence[Hypothesis]], Iterable[float]]
# Given the step's word, and whether it is new, a policy names the words to decide again.
Revision = Callable[[View, str, bool], Iterable[str]]
# After each decision a memory says what to retain in `grammar.notes`. None forgets a note.
Memory = Callable[[View, Decision], Iterable[tuple[str, Note | None]]]
# At the end of each step, a policy names the words to forget, or how many hearings of each.
Forgetting = Callable[[View, str], Iterable[str | Word]]
# A number for an offset in a word, at which a cut might fall.
Feature = Callable[[View, str, int], float]
# From the values of the features that it names, a judge gives reasons that sum to a cut's log-odds.
Judge = Callable[[View, Mapping[str, float]], Mapping[str, float]]


@frozen
class Part:
    """A shipped part: a function whose settings are data, under the name recipes know it by."""

    name: ClassVar[str]
    kind: ClassVar[Kind]
    indexes: ClassVar[tuple[Index, ...]] = ()
    needs_weights: ClassVar[bool] = False
    # Set where the class itself, and not one derived from it, gives answers that need no checking.
    is_sound: ClassVar[Literal[True]]


def name_of(function: object) -> str:
    """Return the name under which recipes and messages refer to a part or a user's function."""
    if isinstance(function, Part):
        return function.name
    if isinstance(function, partial) and not hasattr(function, "__name__"):
        return name_of(function.func)
    return str(getattr(function, "__name__", type(function).__name__))


def indexes_for(root: object) -> Iterator[Index]:
    """Yield the indexes that a part or a user's function declares, at any depth."""
    for part in parts_within(root):
        yield from getattr(part, "indexes", ())
        if isinstance(part, partial):
            yield from indexes_for(part.func)


def parts_within(function: object) -> Iterator[object]:
    """Yield a part and, depth first, every part or function that its settings hold."""
    yield function
    if isinstance(function, Part):
        for setting in astuple(function, recurse=False):
            for item in setting if isinstance(setting, tuple) else (setting,):
                if callable(item):
                    yield from parts_within(item)

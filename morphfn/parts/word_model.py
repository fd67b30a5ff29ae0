"""The contract of a word model: what the step, `segment`, `explain` and `calibrate` ask of it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, ClassVar, Protocol

from attrs import frozen

from morphfn.grammar.grammar import Grammar
from morphfn.grammar.index import Index
from morphfn.parts.reading import Reading, ReadOut
from morphfn.parts.view import Criterion, Generator, Judge, View
from morphfn.spelling import Spelling
from morphfn.values import Analysis, Word

# A word's morphs and their roles, and the belief that goes with them.
Decided = tuple[tuple[str, ...], tuple[str, ...], str]
# A normalised word, and its alternative analyses.
NormalGold = Mapping[str, Sequence[tuple[str, ...]]]
# A language's word types, in order, and its gold.
Language = tuple[Mapping[str, int], NormalGold]
# Learns words, with no gold, under some weights and a judge.
Learn = Callable[[Iterable[str | Word], Any, Judge], Grammar]


class Makeup(Protocol):
    """What a model sees of a recipe."""

    @property
    def generator(self) -> Generator: ...
    @property
    def criterion(self) -> Criterion: ...
    @property
    def readout(self) -> ReadOut: ...
    @property
    def judge(self) -> Judge: ...
    @property
    def weights(self) -> Any: ...
    @property
    def spelling(self) -> Spelling: ...
    @property
    def _parts(self) -> Sequence[object]: ...


@frozen
class Evidence:
    """A feature's value at a cut, and what that adds to the log-odds over the usual.

    The usual is the mean over the word's places, or a step table's mean step. All that is usual
    makes the "baseline", which every cut has. It has no value, nor has a reason that is no feature.
    """

    feature: str
    value: float | None
    log_odds: float


class WordModel:
    """A recipe's model of how words are built. A recipe has each whose `index` a part asks for.

    A model's own parts serve as GEN, EVAL and read-out. Beyond that it may keep a belief about
    each word, as a text, and offer short cuts. This one, for a recipe with no model, does neither.
    """

    index: ClassVar[Index]

    def __init__(self, recipe: Makeup) -> None:
        self.recipe = recipe

    def decide(self, view: View, word: str, is_overdue: bool = False) -> Decided | None:
        """Return what GEN and EVAL would choose, or None if they must be asked.

        The word's analysis is still counted. An `overdue` word is decided by the model alone.
        """
        return None

    def overdue(self, view: View) -> Sequence[str]:
        """Return the words to decide before any is read, as after a change of recipe."""
        return ()

    def believe(self, view: View, winner: Analysis) -> str:
        """Return the belief that goes with the winner of any GEN and EVAL, who saw this view."""
        return ""

    def with_roles(self, view: View, analysis: Analysis) -> Analysis:
        """Return a supplied analysis, which came without roles, with the likeliest."""
        return analysis

    def teach(self, view: View, analysis: Analysis) -> str:
        """Return the belief, with its lesson, about a supplied analysis that has none now."""
        return ""

    def read(self, view: View, word: str) -> Reading | None:
        """Return what the read-out would, from the whole grammar, or None if it must be asked."""
        return None

    def summary(self, grammar: Grammar) -> str:
        """Return a text that is all that `read` needs of a grammar, or "" if none would be."""
        return ""

    def reopened(self, summary: str) -> Grammar | None:
        """Return a grammar that serves only to `read`, from its summary."""
        return None

    def explain(self, view: View, word: str) -> dict[int, tuple[Evidence, ...]]:
        """Return the evidence at each offset, strongest first, if the model weighs the cuts."""
        return {}

    def fit(self, languages: Sequence[Language], learn: Learn) -> dict[str, Any]:
        """Return the fields of the recipe that fitting on gold changes."""
        return {}

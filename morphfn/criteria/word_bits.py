"""The criterion for unspaced text."""

from collections.abc import Sequence
from itertools import pairwise
from math import fsum

from attrs import field, frozen

from morphfn.grammar.indexes.word_code import WORD_CODE, WordCode
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import whole_number
from morphfn.values import Hypothesis


@frozen
class WordBits(Part):
    """Cost a known morph at a pointer, and a new one at a pointer and its letter pairs.

    A pointer takes -lg(uses / (all uses + `novelty`)), and a new morph counts as `novelty` uses.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("walk",), ("talk", "ed")]))
    >>> costs = mf.try_part(state, WordBits(), [("walked",), ("walk", "ed")])
    >>> [round(cost, 2) for cost in costs]
    [14.0, 6.92]
    """

    name = "word_bits"
    kind = Kind.CRITERION
    indexes = (WORD_CODE,)
    novelty: int = field(default=8, validator=whole_number(1, 10**6))

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        code = WordCode(grammar, hypotheses[0].word, self.novelty)
        places = [[0, *map(code.ends.index, each.cuts), len(code.ends) - 1] for each in hypotheses]
        return [fsum([code.bits(*span) or 0.0 for span in pairwise(each)]) for each in places]

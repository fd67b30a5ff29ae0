"""Description length, as the 2004 papers define it."""

from collections.abc import Sequence
from math import fsum, log2

from attrs import field, frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.indexes.frequencies import FREQUENCIES, frequency_rank, morph_entropy
from morphfn.grammar.keys import ALPHABET
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import one_of
from morphfn.values import Hypothesis


@frozen
class AddedLength(Part):
    """Cost a new morph at lg(alphabet) bits a letter, and a known one at a pointer.

    A pointer takes the "entropy" of all morphs, or by "rank" floor(lg(rank) - 1) bits, at least 0.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("walk",), ("talk", "ed")]))
    >>> costs = mf.try_part(state, AddedLength(), [("walked",), ("walk", "ed")])
    >>> [round(cost, 2) for cost in costs]
    [16.84, 3.17]
    """

    name = "added_length"
    kind = Kind.CRITERION
    indexes = (FREQUENCIES,)
    pointers: str = field(default="entropy", validator=one_of("entropy", "rank"))

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        letter_bits, entropy = log2(len(table(grammar, ALPHABET))), morph_entropy(grammar)

        def bits(morph: str) -> float:
            if morph not in grammar.morphs:
                return letter_bits * len(grammar.letters(morph))
            if self.pointers == "entropy":
                return entropy
            return max(0, frequency_rank(grammar, morph).bit_length() - 2)

        return [fsum(map(bits, hypothesis.morphs)) for hypothesis in hypotheses]

"""Description length: the bits that an analysis adds to the grammar and the data."""

from collections import Counter
from collections.abc import Sequence
from math import fsum, log2

from attrs import frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.keys import ALPHABET
from morphfn.grammar.ngrams import morph_total
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.values import Hypothesis


@frozen
class DescriptionLength(Part):
    """Cost a hypothesis in bits: a pointer to each morph, and the spelling of each new one.

    With the hypothesis counted in, a pointer takes -log2 of the morph's share of all uses.
    A letter, or the mark that ends a morph, takes log2(letters in the alphabet + 1).

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("walk",), ("talk", "ed")]))
    >>> costs = mf.try_part(state, DescriptionLength(), [("walked",), ("walk", "ed")])
    >>> [round(cost, 2) for cost in costs]
    [23.0, 2.64]
    """

    name = "description_length"
    kind = Kind.CRITERION

    def __call__(self, grammar: View, hypotheses: Sequence[Hypothesis]) -> list[float]:
        known, uses = grammar.morphs, morph_total(grammar)
        letter_bits = log2(len(table(grammar, ALPHABET)) + 1)

        def bits(morphs: tuple[str, ...]) -> float:
            terms = []
            for morph, times in Counter(morphs).items():
                count = known.get(morph, 0)
                terms.append(times * log2((uses + len(morphs)) / (count + times)))
                if not count:
                    terms.append((len(grammar.letters(morph)) + 1) * letter_bits)
            return fsum(terms)

        return [bits(hypothesis.morphs) for hypothesis in hypotheses]

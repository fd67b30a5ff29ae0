"""Cut a word into morphs that the learner already knows."""

from math import log2

from attrs import field, frozen

from morphfn.generators.paths import cheapest_paths
from morphfn.grammar.indexes.short_term import Recall
from morphfn.grammar.ngrams import PLACES, morph_total
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import whole_number
from morphfn.spelling import offsets


@frozen
class KnownMorphs(Part):
    """Propose the segmentations in which memory has every morph in its positional class.

    A word of n letters has 2^(n-1), so only the `most` whose morphs are most used are built.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), map(mf.Analysis, [("walk",), ("talk", "ed")]))
    >>> [each.morphs for each in mf.try_part(state, KnownMorphs(), "walked")]
    [('walk', 'ed')]
    """

    name = "known_morphs"
    kind = Kind.GENERATOR
    indexes = (PLACES,)
    most: int = field(default=4, validator=whole_number(1, 1000))

    def __call__(self, grammar: View, word: str) -> list[tuple[str, ...]]:
        ends, uses = offsets(grammar.letters(word)), Recall(grammar, word).uses
        size, total = len(ends) - 1, morph_total(grammar) + 1

        def bits(first: int, last: int) -> float | None:
            count = uses((word[ends[first] : ends[last]], (first == 0) + 2 * (last == size)))
            return log2(total / count) if count else None

        return cheapest_paths(word, ends, bits, self.most)

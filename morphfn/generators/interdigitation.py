"""Cut on each side of a word's root, in a root-and-pattern language."""

from collections.abc import Iterator

from attrs import field, frozen

from morphfn.grammar.indexes.root_patterns import LAYERS, layers_of
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import whole_number
from morphfn.spelling import offsets
from morphfn.values import PREFIX, STEM, SUFFIX, Hypothesis


@frozen
class Interdigitation(Part):
    """Propose as the stem the stretch that holds the root, if as many `words` have its pattern.

    What the pattern has before and after that stretch is cut off: ma+ktab+un, from ma__a_un.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), ["madrasa", "malhama", "maznafa", "mahkaba"])
    >>> [each.morphs for each in mf.try_part(state, Interdigitation(), "maktaba")]
    [('ma', 'ktab', 'a')]
    """

    name = "interdigitation"
    kind = Kind.GENERATOR
    indexes = (LAYERS,)
    words: int = field(default=3, validator=whole_number(1, 10**6))

    def __call__(self, grammar: View, word: str) -> Iterator[Hypothesis]:
        layers, ends = layers_of(grammar, word), offsets(grammar.letters(word))
        if layers and layers.words >= self.words:
            start = max(end for end in ends if end <= layers.places[0])
            stop = min(end for end in ends if end > layers.places[-1])
            pieces = ((word[:start], PREFIX), (word[start:stop], STEM), (word[stop:], SUFFIX))
            morphs, roles = zip(*[piece for piece in pieces if piece[0]], strict=True)
            yield Hypothesis(morphs, roles)

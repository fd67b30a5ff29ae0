"""Finding the words of an utterance that has no spaces."""

from functools import partial

from attrs import field, frozen

from morphfn.generators.paths import cheapest_paths
from morphfn.grammar.indexes.word_code import WORD_CODE, WordCode
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import whole_number
from morphfn.values import STEM, Hypothesis


@frozen
class Words(Part):
    """Propose the `most` cheapest ways to spell an utterance in known words and new ones.

    The price is that of `WordBits`, and every piece is a stem. A new word has `shortest` letters
    or more, because stray letters would become words and then spell everything.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial("unspaced"), ["the", "dog"])
    >>> [each.morphs for each in mf.try_part(state, Words(most=1), "thedog")]
    [('the', 'dog')]
    """

    name = "words"
    kind = Kind.GENERATOR
    indexes = (WORD_CODE,)
    most: int = field(default=2, validator=whole_number(1, 1000))
    shortest: int = field(default=2, validator=whole_number(1, 10))
    novelty: int = field(default=8, validator=whole_number(1, 10**6))

    def __call__(self, grammar: View, word: str) -> list[Hypothesis]:
        code = WordCode(grammar, word, self.novelty)
        bits = partial(code.bits, shortest=self.shortest)
        paths = cheapest_paths(word, code.ends, bits, self.most)
        return [Hypothesis(morphs, (STEM,) * len(morphs)) for morphs in paths]

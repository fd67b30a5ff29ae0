"""Alignment: cut where a known word stands inside the new one."""

from collections.abc import Iterator

from attrs import field, frozen

from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import whole_number
from morphfn.spelling import MAX_WORD_LENGTH, offsets
from morphfn.values import PREFIX, STEM, SUFFIX, Hypothesis


@frozen
class Alignment(Part):
    """Propose the word whole, and cut around each known word of `shortest` letters or more in it.

    The known word is the stem. Longer ones come first, so `limit` keeps the best.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), ["walk"])
    >>> [each.morphs for each in mf.try_part(state, Alignment(), "walked")]
    [('walked',), ('walk', 'ed')]
    """

    name = "alignment"
    kind = Kind.GENERATOR
    shortest: int = field(default=3, validator=whole_number(1, MAX_WORD_LENGTH))

    def __call__(self, grammar: View, word: str) -> Iterator[Hypothesis]:
        yield Hypothesis((word,), (STEM,))
        ends, words = offsets(grammar.letters(word)), grammar.words
        for length in range(len(ends) - 2, self.shortest - 1, -1):
            for start, end in zip(ends, ends[length:], strict=False):
                if word[start:end] in words:
                    pieces = ((word[:start], PREFIX), (word[start:end], STEM), (word[end:], SUFFIX))
                    morphs, roles = zip(*[piece for piece in pieces if piece[0]], strict=True)
                    yield Hypothesis(morphs, roles)

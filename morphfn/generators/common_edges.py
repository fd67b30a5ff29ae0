"""Cut where a word stops sharing its beginning or its ending with a recent word."""

from collections.abc import Iterator

from attrs import field, frozen

from morphfn.grammar.indexes.short_term import (
    BEGINNINGS,
    ENDINGS,
    RECENT_EDGES,
    shared_affix_strings,
)
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import whole_number
from morphfn.spelling import MAX_WORD_LENGTH


@frozen
class CommonEdges(Part):
    """Cut off the longest beginning, or ending, that the word shares with a recent word.

    Each of the last `span` different words is compared. Of the strings found at each edge, the
    `most` longest are proposed, if they have `shortest` letters or more. No bare stem is needed.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), ["walking"])
    >>> [each.morphs for each in mf.try_part(state, CommonEdges(), "walked")]
    [('walk', 'ed')]
    """

    name = "common_edges"
    kind = Kind.GENERATOR
    indexes = (RECENT_EDGES,)
    span: int = field(default=1000, validator=whole_number(1, 10**9))
    shortest: int = field(default=2, validator=whole_number(1, MAX_WORD_LENGTH))
    most: int = field(default=2, validator=whole_number(1, MAX_WORD_LENGTH))

    def __call__(self, grammar: View, word: str) -> Iterator[tuple[str, str]]:
        for side in (BEGINNINGS, ENDINGS):
            for edge in shared_affix_strings(grammar, word, side, self.span)[: self.most]:
                if len(grammar.letters(edge)) >= self.shortest:
                    cut = len(edge) if side == BEGINNINGS else len(word) - len(edge)
                    yield word[:cut], word[cut:]

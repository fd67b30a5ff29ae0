"""The hypothesis that a word has no parts."""

from attrs import frozen

from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.values import STEM, Hypothesis


@frozen
class Whole(Part):
    """Propose the word uncut.

    >>> import morphfn as mf
    >>> [each.morphs for each in mf.try_part(mf.initial(), Whole(), "walked")]
    [('walked',)]
    """

    name = "whole"
    kind = Kind.GENERATOR

    def __call__(self, grammar: View, word: str) -> list[Hypothesis]:
        return [Hypothesis((word,), (STEM,))]

"""Cutting a stem further, as it was cut when it was heard as a word."""

from collections.abc import Iterator

from attrs import field, frozen

from morphfn.parts.kinds import Kind, holds
from morphfn.parts.proposals import proposed
from morphfn.parts.view import Generator, Part, View
from morphfn.settings import function
from morphfn.values import STEM, Hypothesis


@frozen
class Nested(Part):
    """Propose what the `generator` does, and each of those with its stems' own analyses inside.

    Once walk+er is known, walker+s also gives walk+er+s.

    >>> import morphfn as mf
    >>> from morphfn.generators import Alignment
    >>> state = mf.learn(mf.initial(), mf.Analysis(("walk", "er")))
    >>> [each.morphs for each in mf.try_part(state, Nested(Alignment()), "walkers")]
    [('walkers',), ('walker', 's'), ('walk', 'er', 's')]
    """

    name = "nested"
    kind = Kind.GENERATOR
    generator: Generator = field(validator=function, metadata=holds(Kind.GENERATOR))

    def __call__(self, grammar: View, word: str) -> Iterator[Hypothesis]:
        for hypothesis in proposed(self.generator, grammar, word):
            yield hypothesis
            morphs: list[str] = []
            roles: list[str] = []
            for morph, role in zip(hypothesis.morphs, hypothesis.roles, strict=True):
                inner = grammar.analyses.get(morph) if role == STEM else None
                morphs += inner.morphs if inner else (morph,)
                roles += inner.roles if inner else (role,)
            if len(morphs) > len(hypothesis.morphs):
                yield Hypothesis(morphs, roles)

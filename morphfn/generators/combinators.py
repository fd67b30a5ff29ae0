"""Generators made of generators."""

from collections.abc import Iterable, Iterator
from itertools import islice

from attrs import field, frozen
from toolz import concat, unique

from morphfn.parts.kinds import Kind, holds
from morphfn.parts.proposals import MAX_HYPOTHESES, proposed
from morphfn.parts.view import Generator, Part, Test, View
from morphfn.settings import as_tuple, function, functions, whole_number
from morphfn.values import Hypothesis


@frozen
class Union(Part):
    name = "union"
    kind = Kind.GENERATOR
    generators: tuple[Generator, ...] = field(
        converter=as_tuple, validator=functions, metadata=holds(Kind.GENERATOR)
    )

    def __call__(self, grammar: View, word: str) -> Iterator[Hypothesis]:
        everything = concat(proposed(generator, grammar, word) for generator in self.generators)
        yield from unique(everything, key=lambda each: (each.morphs, each.roles))


@frozen
class Keep(Part):
    name = "keep"
    kind = Kind.GENERATOR
    is_sound = True
    test: Test = field(validator=function, metadata=holds(Kind.TEST))
    generator: Generator = field(validator=function, metadata=holds(Kind.GENERATOR))

    def __call__(self, grammar: View, word: str) -> Iterable[Hypothesis]:
        return (
            each for each in proposed(self.generator, grammar, word) if self.test(grammar, each)
        )


@frozen
class Limit(Part):
    name = "limit"
    kind = Kind.GENERATOR
    is_sound = True
    count: int = field(validator=whole_number(1, MAX_HYPOTHESES))
    generator: Generator = field(validator=function, metadata=holds(Kind.GENERATOR))

    def __call__(self, grammar: View, word: str) -> Iterable[Hypothesis]:
        return islice(proposed(self.generator, grammar, word), self.count)


def union(*generators: Generator) -> Generator:
    """Propose what any of the generators proposes, in order and once each.

    >>> import morphfn as mf
    >>> from morphfn.generators import Repetition, Whole
    >>> either = union(Whole(), Repetition(shortest=4))
    >>> [each.morphs for each in mf.try_part(mf.initial(), either, "bukubuku")]
    [('bukubuku',), ('buku', 'buku')]
    """
    return Union(generators)


def keep(test: Test, generator: Generator) -> Generator:
    """Propose the generator's hypotheses for which `test(grammar, hypothesis)` is true.

    >>> import morphfn as mf
    >>> from morphfn.generators import Alignment
    >>> state = mf.learn_all(mf.initial(), ["walk"])
    >>> only_cut = keep(lambda grammar, hypothesis: bool(hypothesis.cuts), Alignment())
    >>> [each.morphs for each in mf.try_part(state, only_cut, "walked")]
    [('walk', 'ed')]
    """
    return Keep(test, generator)


def limit(count: int, generator: Generator) -> Generator:
    """Propose the generator's first `count` hypotheses.

    >>> import morphfn as mf
    >>> from morphfn.generators import Alignment
    >>> state = mf.learn_all(mf.initial(), ["walk", "alk"])
    >>> [each.morphs for each in mf.try_part(state, limit(2, Alignment()), "walked")]
    [('walked',), ('walk', 'ed')]
    """
    return Limit(count, generator)

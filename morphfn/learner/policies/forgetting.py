"""Policies for forgetting words."""

from itertools import islice

from attrs import field, frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.keys import SUPPLIED
from morphfn.grammar.recency import HEARD_AT, oldest
from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import whole_number
from morphfn.values import Word


@frozen
class Capacity(Part):
    """Keep so many `words`, beside any supplied ones, and forget the one heard longest ago.

    >>> import morphfn as mf
    >>> mf.try_part(mf.learn_all(mf.initial(), ["a", "b", "a"]), Capacity(words=2), "c")
    [Word(text='b', count=1)]
    """

    name = "capacity"
    kind = Kind.FORGETTING
    words: int = field(default=2000, validator=whole_number(1, 10**9))

    def __call__(self, grammar: View, word: str) -> list[str]:
        excess = len(grammar.words) - len(table(grammar, SUPPLIED)) - self.words
        return list(islice(grammar.stalest(), excess)) if excess > 0 else []


@frozen
class Decay(Part):
    """Halve a word's count, rounding down, for each `half_life` of steps that it goes unheard.

    At 0 it is forgotten. So one hearing lasts one half-life, and a thousand last ten.

    >>> import morphfn as mf
    >>> mf.try_part(mf.learn_all(mf.initial(), [mf.Word("a", 5), "b"]), Decay(half_life=2), "c")
    [Word(text='a', count=3)]
    """

    name = "decay"
    kind = Kind.FORGETTING
    half_life: int = field(default=10_000, validator=whole_number(1, 10**9))

    def __call__(self, grammar: View, word: str) -> list[Word]:
        steps = range(grammar.step - self.half_life, oldest(grammar._tables) - 1, -self.half_life)
        fading = filter(None, map(table(grammar, HEARD_AT).get, steps))
        return [Word(each, (grammar.words[each] + 1) // 2) for each in fading]

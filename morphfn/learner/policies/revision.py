"""Policies for deciding earlier words again."""

from itertools import islice

from attrs import field, frozen
from attrs.validators import optional

from morphfn.grammar.grammar import table
from morphfn.grammar.keys import ARRIVALS
from morphfn.parts.kinds import Kind, holds
from morphfn.parts.random_keys import make_key
from morphfn.parts.view import Part, Revision, View
from morphfn.settings import as_tuple, functions, whole_number

_SCATTER = 0x9E3779B97F4A7C15
_MOST_DRAWS = 100


@frozen
class Rehearse(Part):
    """After each new word, decide again as many earlier `words`, drawn at random.

    >>> import morphfn as mf
    >>> mf.try_part(mf.learn(mf.initial(), "walk"), Rehearse(), "talk")
    ['walk']
    """

    name = "rehearse"
    kind = Kind.POLICY
    words: int = field(default=1, validator=whole_number(0, 1000))

    def __call__(self, grammar: View, word: str, is_new: bool) -> list[str]:
        if not is_new:
            return []
        arrivals, key = table(grammar, ARRIVALS), grammar.key
        earlier = len(arrivals) - 1
        # Where words have been forgotten, it takes more draws to meet as many known ones.
        draws = range(self.words * _MOST_DRAWS if earlier else 0)
        drawn = (arrivals[make_key(key, draw) % earlier] for draw in draws)
        return list(islice(filter(grammar.words.__contains__, drawn), self.words))


@frozen
class Spaced(Part):
    """Decide a word again each time that the vocabulary has grown `ratio` times since the last.

    No analysis is then much out of date, for 1 / (`ratio` - 1) more decisions per new word.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), ["one", "two", "three"])
    >>> mf.try_part(state, Spaced(ratio=2), "four")
    ['two', 'one']
    """

    name = "spaced"
    kind = Kind.POLICY
    ratio: int = field(default=3, validator=whole_number(2, 1000))

    def __call__(self, grammar: View, word: str, is_new: bool) -> list[str]:
        if not is_new:
            return []
        arrivals, due = table(grammar, ARRIVALS), []
        rank = len(arrivals)
        while rank % self.ratio == 0:
            rank //= self.ratio
            due.append(arrivals[rank - 1])
        return due


@frozen
class Refresh(Part):
    """After each new word, decide again so many earlier `words` on average, the stalest first.

    Every analysis was then made with at least `words` / (`words` + 1) of the vocabulary. A large
    one changes slowly, so it may have one word fewer from the size `fewer_from` on.

    >>> import morphfn as mf
    >>> state = mf.learn_all(mf.initial(), ["one", "two", "three"])
    >>> mf.try_part(state, Refresh(words=3), "four")
    ['three', 'two', 'one']
    >>> mf.try_part(state, Refresh(words=2, fewer_from=4), "four")
    ['two', 'one']
    """

    name = "refresh"
    kind = Kind.POLICY
    words: int = field(default=3, validator=whole_number(1, 1000))
    fewer_from: int | None = field(default=None, validator=optional(whole_number(1, 10**9)))

    def __call__(self, grammar: View, word: str, is_new: bool) -> list[str]:
        if not is_new:
            return []
        arrivals, due, words, seed = table(grammar, ARRIVALS), [], self.words, grammar.seed
        if self.fewer_from and len(arrivals) >= self.fewer_from:
            words -= 1
        # Each new word but one in a period repeats the decisions that an earlier one led to.
        rank = size = len(arrivals)
        while (rank - 1) % (words + 1):
            rank = rank * words // (words + 1)
            # The seed reorders the words within each eight.
            swap = seed * (rank + 7 >> 3) * _SCATTER >> 29 & 7 if seed and rank + 8 < size else 0
            due.append(arrivals[rank - 1 ^ swap])
        return due


@frozen
class Reheard(Part):
    """Decide a word again when it is heard for the 2nd, 4th, 8th time and so on.

    >>> import morphfn as mf
    >>> mf.try_part(mf.learn(mf.initial(), "walk"), Reheard(), "walk")
    ['walk']
    """

    name = "reheard"
    kind = Kind.POLICY

    def __call__(self, grammar: View, word: str, is_new: bool) -> list[str]:
        return [word] if not is_new and grammar.words[word].bit_count() == 1 else []


@frozen
class Together(Part):
    """Decide again the words that each of several `policies` names, in their order.

    >>> import morphfn as mf
    >>> mf.try_part(mf.learn(mf.initial(), "a"), Together([Reheard(), Spaced(2)]), "b")
    ['a']
    """

    name = "together"
    kind = Kind.POLICY
    policies: tuple[Revision, ...] = field(
        converter=as_tuple, validator=functions, metadata=holds(Kind.POLICY)
    )

    def __call__(self, grammar: View, word: str, is_new: bool) -> list[str]:
        due: list[str] = []
        for policy in self.policies:
            due += policy(grammar, word, is_new)
        return due

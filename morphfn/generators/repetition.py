"""Repetition: cut where the beginning of a word comes again."""

from collections.abc import Iterator

from attrs import field, frozen

from morphfn.parts.kinds import Kind
from morphfn.parts.view import Part, View
from morphfn.settings import whole_number
from morphfn.spelling import MAX_WORD_LENGTH, offsets
from morphfn.values import cut_at


@frozen
class Repetition(Part):
    """Propose A-B-A, A-B-A-B and A-B-A-C, where A has `shortest` letters or more.

    Wherever the beginning comes again, A is as long as it can be. Nothing shows where A ends in
    a doubled word, so that is proposed in halves, and with each half cut at every place.

    >>> import morphfn as mf
    >>> [each.morphs for each in mf.try_part(mf.initial(), Repetition(shortest=4), "bukubuku")]
    [('buku', 'buku')]
    """

    name = "repetition"
    kind = Kind.GENERATOR
    shortest: int = field(default=2, validator=whole_number(1, MAX_WORD_LENGTH))

    def __call__(self, grammar: View, word: str) -> Iterator[tuple[str, ...]]:
        letters = grammar.letters(word)
        size, ends = len(letters), offsets(letters)
        for again in range(self.shortest, size - self.shortest + 1):
            if letters[again] != letters[0]:
                continue
            if letters[:again] == letters[again:]:
                yield cut_at(word, [ends[again]])
                lengths = range(self.shortest, again)
            else:
                longest = min(again - 1, size - again)
                while letters[:longest] != letters[again : again + longest]:
                    longest -= 1
                lengths = range(max(longest, self.shortest), longest + 1)
            for length in lengths:
                places = (length, again, again + length)
                yield cut_at(word, [ends[place] for place in places if place < size])

"""The gate: a test for `keep` that lets an affix through only once it is well attested."""

from collections.abc import Mapping

from attrs import field, frozen

from morphfn.grammar.grammar import table
from morphfn.grammar.indexes.tries import EDGES, EMPTY, Node
from morphfn.parts.view import Part, View
from morphfn.settings import number, whole_number
from morphfn.values import LINK, PREFIX, STEM, Hypothesis


@frozen
class Gate(Part):
    """Pass a cut word only if its stem is a known word and each of its affixes recurs.

    A stem has `shortest` letters or more. An affix needs as many known `stems` to carry it, and
    that share of the words that end in it (`suffix_share`) or begin with it (`prefix_share`) must
    have one. An affix that the user supplied needs neither.
    """

    name = "gate"
    indexes = (EDGES,)
    shortest: int = field(default=3, validator=whole_number(2, 6))
    stems: int = field(default=3, validator=whole_number(1, 10**6))
    suffix_share: float = field(default=0.2, validator=number(0, 1))
    prefix_share: float = field(default=0.7, validator=number(0, 1))

    def __call__(self, grammar: View, hypothesis: Hypothesis) -> bool:
        return len(hypothesis.morphs) == 1 or all(
            self._is_stem(grammar, morph) if role == STEM else self._recurs(grammar, morph, role)
            for morph, role in zip(hypothesis.morphs, hypothesis.roles, strict=True)
            if role != LINK
        )

    def _is_stem(self, grammar: View, morph: str) -> bool:
        return morph in grammar.words and len(grammar.letters(morph)) >= self.shortest

    def _recurs(self, grammar: View, affix: str, role: str) -> bool:
        if (role, affix) in table(grammar, "affixes"):
            return True
        way, share = (1, self.prefix_share) if role == PREFIX else (-1, self.suffix_share)
        trie: Mapping[str, Node] = table(grammar, "forward" if role == PREFIX else "backward")
        edge = affix[::way]
        words, continuations, is_word, free, _ = trie.get(edge, EMPTY)
        needed = max(self.stems, share * (words - is_word))
        if free < needed:
            return False
        # The trie counts known stems from two letters up, so walk it to take out the short ones.
        rests, known = list(continuations), grammar.words
        for _ in range(2, self.shortest):
            rests = [rest + letter for rest in rests for letter in trie[edge + rest][1]]
            free -= sum([rest[::way] in known and trie[edge + rest][2] for rest in rests])
        return free >= needed

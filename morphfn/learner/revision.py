"""The default policy for deciding earlier words again."""

from attrs import field, frozen

from morphfn.grammar.chance import make_key
from morphfn.grammar.grammar import table
from morphfn.grammar.view import Part, View
from morphfn.settings import whole_number


@frozen
class Rehearse(Part):
    """After each new word, decide again as many earlier `words`, drawn at random."""

    name = "rehearse"
    words: int = field(default=1, validator=whole_number(0, 1000))

    def __call__(self, grammar: View, word: str, is_new: bool) -> list[str]:
        if not is_new:
            return []
        arrivals, key = table(grammar, "arrivals"), grammar.key
        earlier = len(arrivals) - 1
        return [arrivals[make_key(key, draw) % earlier] for draw in range(self.words) if earlier]

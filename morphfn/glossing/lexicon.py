"""The linguist's lexicon: the morphemes of all that was taught, with their variants and counts."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cached_property

from attrs import frozen

from morphfn.alignment import fold
from morphfn.glossing.units import Unit, unit_of
from morphfn.parses import Morpheme, Parse
from morphfn.values import LINK


@frozen
class Entry:
    """A morpheme. `variants` are its spellings in words, each with its count, commonest first."""

    form: str
    role: str
    gloss: str | None
    is_clitic: bool
    pos: str | None
    lexeme: str | None
    homograph: int | None
    count: int
    variants: tuple[tuple[str, int], ...]


def _entry(morpheme: Morpheme, variants: Counter[str]) -> Entry:
    said = (morpheme.gloss, morpheme.is_clitic, morpheme.pos, morpheme.lexeme, morpheme.homograph)
    return Entry(morpheme.form, morpheme.role, *said, variants.total(), (*variants.most_common(),))


class Lexicon:
    """The entries that some taught parses hold, the commonest first."""

    def __init__(self, parses: Iterable[Parse]) -> None:
        spellings = defaultdict[Unit, Counter[str]](Counter)
        taught = list(parses)
        # The tokens of a word mostly share one object, which is quicker to count than its value.
        counts = Counter(map(id, taught))
        for key, parse in dict(zip(map(id, taught), taught, strict=True)).items():
            for each in parse.morphemes:
                letters = fold("".join([parse.word[start:end] for start, end in each.spans]))
                spellings[unit_of(each)][letters] += counts[key]
        entries = [
            _entry(unit.morpheme, variants)
            for unit, variants in spellings.items()
            if unit.role != LINK
        ]
        self.entries = tuple(sorted(entries, key=lambda each: (-each.count, each.form)))

    @cached_property
    def _by_spelling(self) -> dict[str, list[Entry]]:
        found = defaultdict[str, list[Entry]](list)
        for entry in self.entries:
            for text in {fold(entry.form), *[letters for letters, _ in entry.variants]}:
                found[text].append(entry)
        return dict(found)

    def spelled(self, text: str) -> list[Entry]:
        """Return the entries that have a text as their form, or as a variant."""
        return list(self._by_spelling.get(fold(text), ()))

    def complete(self, typed: str, most: int = 10) -> list[Entry]:
        """Return the entries whose form begins so, and then those whose gloss does."""
        typed = fold(typed)
        forms = [each for each in self.entries if fold(each.form).startswith(typed)]
        glosses = [each for each in self.entries if fold(each.gloss or "").startswith(typed)]
        return list(dict.fromkeys(forms[:most] + glosses[:most]))[:most]

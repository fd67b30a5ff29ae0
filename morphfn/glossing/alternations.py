"""How the linguist's underlying forms are spelled in words: variants, and changes that recur."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Final

from morphfn.alignment import fold
from morphfn.glossing.tables import Forkable, Table
from morphfn.glossing.units import COPY, Unit, shared_start, unaccented

# Where a form changes, what it has there, and what the word has.
Change = tuple[str, str, str]
START, INSIDE, END, WHOLE = "start", "inside", "end", "whole"
_NONE: Final[Change] = ("", "", "")
_UNSEEN: Final = 1e-4
_SHORTEST_LIKENESS: Final = 2


@lru_cache(maxsize=2**16)
def change_between(form: str, letters: str) -> Change:
    """Return the one change that turns a form into its letters in a word.

    >>> change_between("city", "citi"), change_between("foot", "feet")
    (('end', 'y', 'i'), ('inside', 'oo', 'ee'))
    """
    if (form := fold(form)) == letters:
        return _NONE
    head = shared_start(form, letters)
    tail = shared_start(form[head:][::-1], letters[head:][::-1])
    place = (INSIDE if tail else END) if head else (START if tail else WHOLE)
    return place, form[head : len(form) - tail], letters[head : len(letters) - tail]


@lru_cache(maxsize=2**16)
def _likenesses(text: str) -> tuple[str, ...]:
    """Return the keys that a text shares with those a letter or two, or their accents, apart."""
    text = text if text.isascii() else unaccented(text)
    keys = [text, text[:-2], *[text[:at] + text[at + 1 :] for at in range(len(text))]]
    return tuple([key for key in dict.fromkeys(keys) if len(key) >= _SHORTEST_LIKENESS])


class Alternations(Forkable):
    """Each unit's spellings beside each letter, and the changes that all units share."""

    def __init__(self) -> None:
        self.units = Table[Unit]()  # under their letters, and under their form
        self._like = Table[str]()
        self._variants = Table[str]()
        self._changes = Table[Change]()

    def add(self, unit: Unit, letters: str, before: str, after: str) -> None:
        """Count a unit's letters in a new word, between the letters before and after them."""
        form = fold(unit.form)
        if form == COPY:
            self.units.add(None, unit)
            self._variants.add(unit, str(len(letters)))
            return
        for text, count in ((letters, 1), (form, 0)):
            if text not in self.units:
                for key in _likenesses(text):
                    self._like.add(key, text)
            self.units.add(text, unit, count)
        # A change is as general as the number of units that undergo it, however common each is.
        is_news = letters not in self._variants[unit, END, after]
        for context in (unit, (unit, START, before), (unit, END, after)):
            self._variants.add(context, letters)
        if is_news and form and letters:
            change = change_between(form, letters)
            self._changes.add(None, change)
            for side, edge, beside in ((START, form[0], before), (END, form[-1], after)):
                for place in ((side, edge), (side, edge, beside)):
                    self._changes.add(place, change if change[0] == side else _NONE)

    def regularity(self, form: str, letters: str, before: str, after: str) -> float:
        """Return the chance that any unit of this form would be so spelled here."""
        if not (form and letters) or form == COPY:
            return 1.0 if form == COPY or not form else _UNSEEN
        change, changes, form = change_between(form, letters), self._changes, fold(form)
        chance = anywhere = 1.0 if change is _NONE else changes[None].chance(change, _UNSEEN, 9)
        for side, edge, beside in ((START, form[0], before), (END, form[-1], after)):
            here, prior = (change, anywhere) if change[0] == side else (_NONE, 1.0)
            chance *= changes[side, edge, beside].chance(
                here, changes[side, edge].chance(here, prior)
            )
            chance /= prior
        return chance

    def chance(self, unit: Unit, letters: str, before: str, after: str, regular: float) -> float:
        """Return the chance that this very unit is so spelled here."""
        variants = self._variants
        if unit.form == COPY:
            return variants[unit].chance(str(len(letters)), 0.1)
        anywhere = variants[unit].chance(letters, regular, 2)
        left = variants[unit, START, before].chance(letters, anywhere)
        return min(1.0, left * variants[unit, END, after].chance(letters, anywhere) / anywhere)

    def alike(self, letters: str) -> Iterator[Unit]:
        """Yield the units that might be so spelled by a known change, or by a slip if long."""
        known = self._changes[None]
        texts = [text for key in _likenesses(letters) for text in self._like.get(key, ())]
        for text in dict.fromkeys(texts):
            change = change_between(text, letters)
            is_slip = len(letters) > 2 + len(change[1]) + len(change[2])
            if text != letters and (is_slip or change in known):
                yield from self.units[text].commonest(3)

    def forms_behind(self, letters: str) -> Iterator[str]:
        """Yield the forms from which the commonest changes at an edge would give these letters."""
        yield letters
        for place, lost, put in self._changes[None].commonest(40):
            if place == END and letters[1:].endswith(put):
                yield letters[: len(letters) - len(put)] + lost
            elif place == START and letters[:-1].startswith(put):
                yield lost + letters[len(put) :]

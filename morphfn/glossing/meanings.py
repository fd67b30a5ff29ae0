"""Which glosses and translated words go together, and how the linguist words a gloss."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import sqrt
from typing import Final

import regex

from morphfn.glossing.scene import Scene
from morphfn.glossing.tables import Forkable, Table
from morphfn.glossing.units import Path, shared_start
from morphfn.values import STEM

_PART: Final = regex.compile(r"[\p{L}\p{M}\p{N}]+")
# How a translation's word becomes a gloss: what is put before it, cut from its end, and put after.
_Habit = tuple[str, str, str]
_AS_IT_IS: Final[_Habit] = ("", "", "")


@lru_cache(maxsize=2**14)
def head_of(gloss: str) -> str:
    """Return the longest word of a gloss that is not a label in capitals.

    >>> head_of("be.careless.PST")
    'careless'
    """
    parts: list[str] = [part.lower() for part in _PART.findall(gloss) if not part.isupper()]
    return max(parts, key=len, default="")


def echo_of(gloss: str, scene: Scene) -> str | None:
    """Return a word of the translation that begins as a gloss's head does."""
    return scene.beginnings.get(head_of(gloss)[:4])


def stem_glosses(paths: Iterable[Path]) -> list[str]:
    """Return the glosses of some paths' stems."""
    return [unit.gloss for path in paths for unit, _ in path if unit.kind == STEM and unit.gloss]


class Meanings(Forkable):
    """Counts over the taught sentences that have translations."""

    def __init__(self) -> None:
        self.together = Table[str]()  # each translated word's glosses; the total is its sentences
        self.echoes = Table[bool]()
        self._habits = Table[_Habit]()
        self._capitals = Table[bool]()
        self._letters = Table[str]()

    def add(self, scene: Scene, paths: Sequence[Path]) -> None:
        """Count the glosses of a sentence's stems beside its translation."""
        glosses = {gloss: at for at, path in enumerate(paths) for gloss in stem_glosses([path])}
        for gloss, at in glosses.items() if scene.meant else ():
            echo = echo_of(gloss, scene)
            if echo and not self.echoes[gloss]:
                self._add_habit(gloss, echo)
                self._capitals.add((scene.is_name(at), scene.has_capital(echo)), gloss[0].isupper())
                # A name shows how one script is put into another.
                for pair in zip(scene.words[at], gloss.lower() * gloss.istitle(), strict=False):
                    self._letters.add(*pair)
            self.echoes.add(gloss, bool(echo))
        for word in scene.meant if glosses else ():
            row = self.together.own(word)
            row.total += 1
            for gloss in glosses:
                row[gloss] = row.get(gloss, 0) + 1

    def _add_habit(self, gloss: str, word: str) -> None:
        start, size = gloss.lower().find(head_of(gloss)), shared_start(head_of(gloss), word)
        habit = gloss[:start], word[size:], gloss[start + size :].lower()
        for ending in ("", word[-1:], word[-2:], word[-3:]):
            self._habits.add(ending, habit)

    def associations(self, gloss: str, words: Iterable[str]) -> list[float]:
        """Return how much a gloss has gone together with each word, from 0 to 1."""
        uses, rows = self.echoes[gloss].total + 1, map(self.together.__getitem__, words)
        return [row[gloss] / sqrt(uses * (row.total + 1)) if gloss in row else 0 for row in rows]

    def anchor(self, scene: Scene, path: Path) -> str | None:
        """Return the word of the translation that renders a path's first stem."""
        for gloss in stem_glosses([path])[:1] if scene.meant else ():
            if echo := echo_of(gloss, scene):
                return echo
            most, word = max(zip(self.associations(gloss, scene.meant), scene.meant, strict=True))
            return word if most > 0.2 else None
        return None

    def respelled(self, form: str) -> str:
        """Return a form in the letters that the glosses of names have."""
        return "".join([(self._letters[each].commonest(1) or [each])[0] for each in form])

    def wordings(self, scene: Scene, at: int, word: str) -> dict[str, float]:
        """Return the chance of each gloss for a stem that a word of the translation renders."""
        endings, odds = ["", word[-1:], word[-2:], word[-3:]], dict[str, float]()
        likely = [habit for ending in endings[1:] for habit in self._habits[ending].commonest(4)]
        for habit in dict.fromkeys([_AS_IT_IS, *likely]):
            before, cut, after = habit
            chance = 0.9 if habit == _AS_IT_IS else 0.001
            for ending in endings:
                chance = self._habits[ending].chance(habit, chance)
            if word[2:].endswith(cut):
                gloss = before + word[: len(word) - len(cut)] + after
                # A gloss in use, or a word that translations have, is at least well formed.
                chance *= 6 if gloss in self.echoes else 2 if gloss in self.together else 1
                odds[gloss] = odds.get(gloss, 0.0) + chance
        case = scene.is_name(at), scene.has_capital(word)
        capital = self._capitals[case].chance(True, 0.9 if case[1] else 0.3 * (case == (None,) * 2))
        for gloss, chance in list(odds.items()):
            odds[gloss] -= chance * capital
            odds[gloss.capitalize()] = odds.get(gloss.capitalize(), 0.0) + chance * capital
        for gloss in self.together[word].commonest(6):
            odds[gloss] = odds.get(gloss, 0.0) + 6 * self.associations(gloss, [word])[0] ** 3
        total = sum(odds.values())
        return {gloss: each / total for gloss, each in odds.items()}

"""Which glosses and translated words go together, and how the linguist words a gloss."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import log, sqrt
from typing import Final

import regex

from morphfn.glossing.scene import Scene
from morphfn.glossing.tables import Forkable, Table
from morphfn.glossing.units import Path, shared_start, unaccented
from morphfn.values import STEM

_PART: Final = regex.compile(r"[\p{L}\p{M}\p{N}]+")
# How a translation's word becomes a gloss: what is put before it, cut from its end, and put after.
_Habit = tuple[str, str, str]
_AS_IT_IS: Final[_Habit] = ("", "", "")
# From this association on, a gloss may be taken to render a word.
_TIED: Final = 0.25

# A word or a gloss, and the evidence for it.
Option = tuple[str, dict[str, float]]


@lru_cache(maxsize=2**14)
def head_of(gloss: str) -> str:
    """Return the longest word of a gloss that is not a label in capitals.

    >>> head_of("be.careless.PST")
    'careless'
    """
    parts: list[str] = [part.lower() for part in _PART.findall(gloss) if not part.isupper()]
    return unaccented(max(parts, key=len, default=""))


def echo_of(gloss: str, scene: Scene) -> str | None:
    """Return a word of the translation that begins as a gloss's head does."""
    return scene.beginnings.get(head_of(gloss)[:4])


def stem_glosses(paths: Iterable[Path]) -> list[str]:
    """Return the glosses of some paths' stems."""
    return [unit.gloss for path in paths for unit, _ in path if unit.kind == STEM and unit.gloss]


def _endings(scene: Scene, word: str) -> list[str]:
    return ["a name"] if scene.has_capital(word) else ["", word[-1:], word[-2:], word[-3:]]


class Meanings(Forkable):
    """Counts over the taught sentences that have translations."""

    def __init__(self) -> None:
        self.together = Table[str]()  # each translated word's glosses; the total is its sentences
        self.echoes = Table[bool]()
        self._habits = Table[_Habit]()
        self._akin = Table[str]()  # glosses by their start, and under None their endings
        self._letters = Table[str]()

    def add(self, scene: Scene, paths: Sequence[Path]) -> None:
        """Count the glosses of a sentence's stems beside its translation."""
        glosses = {gloss: at for at, path in enumerate(paths) for gloss in stem_glosses([path])}
        for gloss, at in glosses.items() if scene.meant else ():
            echo = echo_of(gloss, scene)
            if not self.echoes[gloss]:
                self._akin.add(None, gloss[-3:])
            self._akin.add(head_of(gloss)[:4], gloss)
            if echo and not self.echoes[gloss]:
                self._add_habit(gloss, scene, echo)
                # A name shows how one script is put into another.
                for pair in zip(scene.words[at], gloss.lower() * gloss.istitle(), strict=False):
                    self._letters.add(*pair)
            self.echoes.add(gloss, bool(echo))
        for word in scene.meant if glosses else ():
            row = self.together.own(word)
            row.total += 1
            for gloss in glosses:
                row[gloss] = row.get(gloss, 0) + 1

    def _add_habit(self, gloss: str, scene: Scene, word: str) -> None:
        start = unaccented(gloss.lower()).find(head_of(gloss))
        size = shared_start(gloss[start:].lower(), word)
        for ending in _endings(scene, word):
            self._habits.add(ending, (gloss[:start], word[size:], gloss[start + size :]))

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
            return word if most > _TIED else None
        return None

    def respelled(self, form: str) -> str:
        """Return a form in the letters that the glosses of names have."""
        return "".join([(self._letters[each].commonest(1) or [each])[0] for each in form])

    def wordings(self, scene: Scene, at: int, path: Path, word: str) -> list[Option]:
        """Return the glosses that a word of the translation might give, with their evidence."""
        endings, found = _endings(scene, word), dict[str, dict[str, float]]()
        likely = [habit for ending in endings for habit in self._habits[ending].commonest(4)]
        for habit in dict.fromkeys([_AS_IT_IS, *likely]):
            before, cut, after = habit
            if word[3:].endswith(cut):
                chance = 0.9 if habit == _AS_IT_IS else 0.001
                for ending in endings:
                    chance = self._habits[ending].chance(habit, chance, 2)
                evidence = {"habit": log(chance), "as it is": habit == _AS_IT_IS}
                evidence[f"{habit} in {len(path) > 1}"] = 1
                found.setdefault(before + word[: len(word) - len(cut)] + after, evidence)
        for gloss in self._akin[unaccented(word)[:4]].commonest(4):
            kinship = shared_start(head_of(gloss), unaccented(word)) / max(len(gloss), len(word))
            found.setdefault(gloss, {"akin": 1}).update({"kinship": kinship, "twin": kinship == 1})
        for gloss in self.together[word].commonest(5):
            if (association := self.associations(gloss, [word])[0]) > _TIED:
                found.setdefault(gloss, {"recalled": 1})["association"] = association
        for gloss, evidence in found.items():
            evidence["ending"] = log(self._akin[None].get(gloss[-3:], 0) + 0.3) / 2
            evidence |= {"in use": gloss in self.echoes, "heard": gloss in self.together}
        capital = {f"capital {scene.has_capital(word)}": 1.0, f"name {scene.is_name(at)}": 1.0}
        names = [(g.capitalize(), e | capital) for g, e in found.items() if g.lower() == word]
        return [*found.items(), *names]

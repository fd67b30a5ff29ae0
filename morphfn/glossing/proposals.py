"""What glosses have to do with translations, and which gloss to propose for a new stem."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from math import log, sqrt
from typing import Final
from unicodedata import normalize

import regex

from morphfn.glossing.scene import Scene
from morphfn.glossing.senses import shares_of
from morphfn.glossing.tables import Forkable, Table
from morphfn.glossing.units import Path, shared_start
from morphfn.values import STEM

_PART: Final = regex.compile(r"[\p{L}\p{M}\p{N}]+")
# How a translation's word becomes a gloss: what is put before it, cut from its end, and put after.
_Habit = tuple[str, str, str]
_AS_IT_IS: Final[_Habit] = ("", "", "")
_Evidence = dict[str, float]

# Where the weights start. Each new stem that is taught in a sentence moves them.
_PRIOR: Final = {
    "none": 1.0,
    "explained": -3.0,
    "common": -0.4,
    "length": 2.0,
    "distance": -3.0,
    "likeness": 5.0,
    "habit": 0.7,
    "known": 0.5,
    "recalled": -2.5,
    "association": 2.0,
    "word": -1.0,
    "case False False": 0.5,
    "case True True": 1.5,
    "copy": -2.5,
    "copy True True": 2.5,
    "numeral": 8.0,
    "recurs": 4.0,
}
_RATE: Final = 0.35


@lru_cache(maxsize=2**14)
def _parts(gloss: str) -> tuple[str, ...]:
    return tuple([part.lower() for part in _PART.findall(gloss) if not part.isupper()])


def is_echoed(gloss: str, scene: Scene) -> bool:
    """Say whether a word of the translation begins as the longest word of a gloss does."""
    part = max(_parts(gloss), key=len, default="")
    if len(part) == 3:
        return any(each.startswith(part) for each in scene.beginnings)
    return part[:4] in scene.beginnings


@lru_cache(maxsize=2**14)
def _pairs(text: str) -> frozenset[object]:
    letters = "".join(filter(str.isalnum, normalize("NFD", text)))
    return frozenset([*letters, *pairwise(f" {letters} ")])


class Meanings(Forkable):
    """Which glosses and translated words go together, and how the linguist words a gloss."""

    def __init__(self) -> None:
        self._together = Table[str]()  # each translated word's glosses, and under "" its sentences
        self.echoes = Table[bool]()
        self._habits = Table[_Habit]()
        self._letters = Table[str]()
        self._weights = dict(_PRIOR)
        self._squares: dict[str, float] = {}

    def add(self, scene: Scene, paths: Sequence[Path]) -> None:
        """Count the glosses of a sentence's stems beside its translation."""
        stems = [(unit.gloss, s) for path in paths for unit, s in path if unit.kind == STEM]
        glosses = {gloss: letters for gloss, letters in stems if gloss and scene.meant}
        for gloss, letters in glosses.items():
            if not self.echoes[gloss]:
                self._add_habit(gloss, scene)
                if gloss.istitle():  # a name, which shows how one script is put into another
                    for letter, other in zip(letters, gloss.lower(), strict=False):
                        self._letters.add(letter, other)
            self.echoes.add(gloss, is_echoed(gloss, scene))
        for word in scene.meant if glosses else ():
            row = self._together.own(word)
            row.total += 1
            for gloss in glosses:
                row[gloss] = row.get(gloss, 0) + 1

    def _add_habit(self, gloss: str, scene: Scene) -> None:
        part = max(_parts(gloss), key=len, default="")
        size, _, word = max((shared_start(part, w), -len(w), w) for w in scene.meant)
        if size >= max(3, len(part) - 3, len(word) - 5) and part in gloss.lower():
            start = gloss.lower().index(part)
            habit = gloss[:start], word[size:], gloss[start + size :].lower()
            for ending in ("", word[-1:], word[-2:], word[-3:]):
                self._habits.add(ending, habit)

    def association(self, gloss: str, words: Sequence[str]) -> float:
        """Return the most that a gloss and one of these words have gone together, from 0 to 1."""
        uses, rows = self.echoes[gloss].total + 1, map(self._together.__getitem__, words)
        return sqrt(max([r.get(gloss, 0) ** 2 / (r.total + 1) for r in rows], default=0) / uses)

    def _wordings(self, word: str) -> Iterator[tuple[str, _Evidence]]:
        habits, together = self._habits, self._together[word]
        likely = [habit for size in (3, 2, 1) for habit in habits[word[-size:]].commonest(3)]
        for habit in dict.fromkeys([_AS_IT_IS, *likely]):
            before, cut, after = habit
            chance = 0.9 if habit == _AS_IT_IS else 0.001
            for ending in ("", word[-1:], word[-2:], word[-3:]):
                chance = habits[ending].chance(habit, chance)
            if word[2:].endswith(cut) and (chance > 0.05 or habit == _AS_IT_IS):
                gloss = before + word[: len(word) - len(cut)] + after
                yield gloss, {"habit": log(chance), f"habit {habit}": 1}
        if 1 < together.total < 100:
            gloss = max(together.commonest(4), key=lambda each: self.association(each, [word]))
            yield gloss, {"recalled": 1, "association": self.association(gloss, [word])}

    def openings(
        self, scene: Scene, at: int, paths: Sequence[Path]
    ) -> list[tuple[str, str, _Evidence]]:
        """Return the glosses that the translation offers, with their sources and evidence."""
        others = [u.gloss for n, path in enumerate(paths) if n != at for u, _ in path if u.gloss]
        taken = {part[:4] for gloss in others for part in _parts(gloss)}
        is_name, found = scene.written[at][0].isupper() and (at > 0 or None), []
        for place, written in enumerate(scene.translated):
            word = written.lower()
            row = self._together[word]
            shares = [row[g] ** 2 / (self.echoes[g].total + 1) for g in others if g in row]
            shared = {
                "word": 1,
                "explained": max(word[:4] in taken, sqrt(max(shares, default=0) / (row.total + 1))),
                "common": log(1 + row.total),
                "unheard": not row,
                "length": min(len(word), 5) / 5,
                "distance": abs((place + 0.5) / len(scene.translated) - (at + 0.5) / len(paths)),
                f"after {scene.translated[place - 1].lower() if place else ''}": 1,
                f"is {word}": 1,
            }
            is_capital = written[0].isupper() and (place > 0 or None)
            for gloss, evidence in self._wordings(word) if row.total < 200 else ():
                for cased in {gloss: 0, gloss.capitalize() if written[0].isupper() else gloss: 0}:
                    case = f"case {is_name} {cased[0].isupper()}"
                    cases = {case: 1, f"{case} {is_capital}": 1, "known": cased in self.echoes}
                    found.append((cased, word, shared | evidence | cases))
        return found

    def _options(
        self,
        scene: Scene,
        at: int,
        path: Path,
        piece: int,
        openings: Sequence[tuple[str, str, _Evidence]],
    ) -> list[tuple[str | None, _Evidence]]:
        form, written = path[piece][0].form.lower(), scene.written[at]
        is_name, is_alone = written[0].isupper() and (at > 0 or None), len(path) == 1
        company = [f"{unit.gloss}" for unit, _ in path[piece + 1 : piece + 2]] + [""]
        respelled = "".join([(self._letters[each].commonest(1) or [each])[0] for each in form])
        ours = _pairs(respelled)
        options: list[tuple[str | None, _Evidence]] = [
            (None, {"none": 1, "none untranslated": not scene.meant, f"none {is_name}": 1})
        ]
        for gloss in dict.fromkeys([form, form.capitalize(), respelled.capitalize()]):
            evidence: _Evidence = {
                "copy": 1,
                f"copy {is_name} {gloss[0].isupper()}": 1,
                "copy respelled": gloss.lower() != form,
                "copy alone": is_alone,
                "copy translated": gloss in scene.translated,
                "copy length": min(len(form), 8) / 8,
                "numeral": not any(map(str.isalpha, written)),
            }
            options.append((gloss, evidence))
        for gloss, word, evidence in openings:
            theirs = _pairs(word)
            likeness = 2 * len(ours & theirs) / (len(ours) + len(theirs))
            fit = {
                "likeness": likeness**2,
                "alike": likeness > 0.5,
                f"ends {company[0]} {word[-2:]}": 1,
                f"gloss ends {piece} {is_alone} {gloss[-2:]}": 1,
            }
            options.append((gloss, evidence | fit))
        return options

    def _shares(self, options: Sequence[tuple[str | None, _Evidence]]) -> list[float]:
        weight = self._weights.get
        return shares_of([sum([weight(k, 0) * v for k, v in each.items()]) for _, each in options])

    def proposals(
        self,
        scene: Scene,
        at: int,
        path: Path,
        piece: int,
        openings: Sequence[tuple[str, str, _Evidence]],
    ) -> dict[str | None, float]:
        """Return the chance of each gloss for a new stem, and under None that of any other."""
        options, chances = (
            self._options(scene, at, path, piece, openings),
            dict[str | None, float](),
        )
        for (gloss, _), share in zip(options, self._shares(options), strict=True):
            chances[gloss] = chances.get(gloss, 0.0) + share
        return chances

    def learn(self, scene: Scene, at: int, paths: Sequence[Path], piece: int) -> None:
        """Step towards the gloss that a new stem was given, by AdaGrad."""
        options = self._options(scene, at, paths[at], piece, self.openings(scene, at, paths))
        gloss, shares = paths[at][piece][0].gloss, self._shares(options)
        right = gloss if any(gloss == each for each, _ in options) else None
        total = sum(
            [share for (each, _), share in zip(options, shares, strict=True) if each == right]
        )
        slopes: _Evidence = {}
        for (each, evidence), share in zip(options, shares, strict=True):
            error = (each == right) * share / (total or 1) - share
            for name, value in evidence.items() if abs(error) > 0.003 else ():
                slopes[name] = slopes.get(name, 0.0) + error * value
        for name, slope in slopes.items():
            self._squares[name] = squares = self._squares.get(name, 0.5) + slope * slope
            self._weights[name] = self._weights.get(name, 0.0) + _RATE * slope / sqrt(squares)

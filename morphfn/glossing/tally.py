"""What the taught words are made of, and which units follow which."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Final

from morphfn.glossing.alternations import Alternations
from morphfn.glossing.tables import Forkable, Table
from morphfn.glossing.units import EDGE, Path, Unit, glosses_of
from morphfn.parses import INFIX, Parse
from morphfn.values import PREFIX, STEM, SUFFIX

_RIVALS: Final = 6
_RAREST_RIVAL: Final = 0.02
_ILL_FORMED: Final = {("", SUFFIX), (PREFIX, ""), (PREFIX, SUFFIX), ("", "")}


def surrounded(path: Path) -> Iterator[tuple[Unit, str, str, str]]:
    """Yield each unit with its letters, and the letter before and after them."""
    word, at = f" {''.join([letters for _, letters in path])} ", 1
    for unit, letters in path:
        yield unit, letters, word[at - 1], word[at + len(letters)]
        at += len(letters)


def steps_of(path: Path) -> Iterator[tuple[Unit, Unit]]:
    """Yield each two neighbours of a path, from the word's one edge to the other."""
    return pairwise([EDGE, *[unit for unit, _ in path], EDGE])


def shape_of(path: Path) -> tuple[str, ...]:
    """Return a path's affixes, and its stems' parts of speech."""
    return tuple([unit.pos or STEM if unit.kind == STEM else unit.kind for unit, _ in path])


class Tally(Forkable):
    """Counts of taught words. Below the word each counts once, as new words are like rare ones."""

    def __init__(self) -> None:
        self.paths = Table[Path]()  # under the normalised word, and under (the word as written,)
        self.taught: dict[tuple[str, Path], Parse] = {}
        self.glosses = Table[tuple[str, ...]]()
        self.uses: dict[Unit, int] = {}
        self.has_glosses = False
        self.shapes = Table[str | None]()  # with the parts of speech of their words
        self.alternations = Alternations()
        self.silent = Table[Unit]()
        self.members = Table[Unit]()
        self._units_after = Table[Unit]()
        self._kinds_after = Table[str]()
        self._company = Table[str]()
        self._letters = Table[str]()

    def add(self, word: str, path: Path, parse: Parse, is_listed: bool) -> None:
        """Count a taught token. A listed morpheme is an entry, and shows no order of morphemes."""
        for unit, _ in path:
            self.uses[unit] = self.uses.get(unit, 0) + 1
            self.has_glosses |= unit.gloss is not None
        is_entry = is_listed and len(path) == 1
        if is_entry and path[0][0].kind != STEM:
            self._add_units(path)
            return
        if path not in self.paths[word]:
            self._add_units(path)
            if not is_entry:
                self._add_steps(path)
            self.shapes.add(shape_of(path), parse.pos)
        self.paths.add(word, path)
        self.glosses.add(word, glosses_of(path))
        self.paths.add((parse.word,), path)
        self.taught[word, path] = parse

    def _add_units(self, path: Path) -> None:
        for unit, letters, before, after in surrounded(path):
            if unit.kind == STEM and unit not in self.members[STEM]:
                padded = f"  {unit.form.lower()} "
                for at in range(2, len(padded)):
                    for start in (at - 2, at - 1, at):
                        self._letters.add(padded[start:at], padded[at])
            self.members.add(unit.kind, unit)
            self._kinds_after.add((None, unit.role), unit.kind)
            self.alternations.add(unit, letters, before, after)
            if unit.role == INFIX:
                self.members.add(None, unit)

    def _add_steps(self, path: Path) -> None:
        for last, unit in steps_of(path):
            if last.kind == STEM and unit.kind not in self._kinds_after[last]:
                for other in self._kinds_after[last].commonest(8):
                    self._company.add(other, unit.kind)
                    self._company.add(unit.kind, other)
            self._units_after.add(last, unit)
            self._units_after.add((last.kind, unit.kind), unit)
            for context in (last, last.kind, (last.kind, last.pos)):
                self._kinds_after.add(context, unit.kind)
            self._kinds_after.add((last.role,), unit.role)
        for (last, _), (unit, letters) in pairwise([(EDGE, ""), *path]):
            if not letters:
                self.silent.add(last.kind, unit)

    def _kind_chance(self, last: Unit, unit: Unit) -> float:
        """Return the chance that a unit of this kind follows any of the last one's kind."""
        after, prior = self._kinds_after, 0.001 if (last.role, unit.role) in _ILL_FORMED else 0.3
        chance = after[last.role,].chance(unit.role, prior)
        if unit.kind not in (STEM, EDGE.kind):
            chance *= after[None, unit.role].chance(unit.kind, 0.001)
        return after[last.kind].chance(unit.kind, chance)

    def step_chance(self, last: Unit, unit: Unit) -> float:
        """Return the chance that a unit follows another. A new one's letters are not counted."""
        chance, after = self._kind_chance(last, unit), self._kinds_after
        if last.pos:
            chance = after[last.kind, last.pos].chance(unit.kind, chance)
        chance = after[last].chance(unit.kind, chance, 2)
        if unit is not EDGE:
            novelty = 1.0 if unit.is_new else 1e-4
            among = self.members[unit.kind].chance(unit, novelty, 0.5)
            chance *= self._units_after[last.kind, unit.kind].chance(unit, among, 2)
        return self._units_after[last].chance(unit, chance, 4)

    def affinity(self, stem: Unit, unit: Unit) -> float:
        """Return how much likelier a unit is after the stems that take what this stem takes."""
        taken = self._kinds_after[stem].commonest(4)
        anywhere = self._kind_chance(stem, unit)
        shares = [
            1.0 if kind == unit.kind else self._company[kind].chance(unit.kind, anywhere, 0.5)
            for kind in taken
        ]
        return (sum(shares) + anywhere) / (len(shares) + 1) / anywhere

    def homophones(self, path: Path) -> Iterator[Path]:
        """Yield the paths that differ from one by the gloss of one morpheme."""
        for at, (unit, letters) in enumerate(path):
            units = self.alternations.units[letters]
            for other in units.commonest(_RIVALS):
                is_like = other.role == unit.role and units[other] > _RAREST_RIVAL * units.total
                if is_like and other.gloss != unit.gloss:
                    yield (*path[:at], (other, letters), *path[at + 1 :])

    def has_step(self, last: Unit, unit: Unit) -> bool:
        """Say whether a unit of this kind was ever taught after that very unit."""
        return unit.kind in self._kinds_after[last]

    def letter_chance(self, history: str, letter: str) -> float:
        """Return the chance of a letter of a new stem after the two before it. A space ends it."""
        letters = self._letters
        chance = letters[""].chance(letter, 0.15 if letter == " " else 0.03)
        return letters[history].chance(letter, letters[history[1:]].chance(letter, chance, 2), 3)

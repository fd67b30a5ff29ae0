"""The ways in which a word could be made of taught units and one new stem."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from math import log
from operator import itemgetter
from typing import Final

from morphfn.alignment import fold
from morphfn.glossing.tables import remembering
from morphfn.glossing.tally import Tally, steps_of, surrounded
from morphfn.glossing.units import (
    COPY,
    EDGE,
    NEW_STEM,
    Path,
    Piece,
    Unit,
    ends_of,
    new_stem,
    unit_of,
)
from morphfn.parses import INFIX
from morphfn.values import LINK

# How many paths go on from each place: of taught units alone, and with a new stem.
_WIDTHS: Final = (10, 4)
# A word that was taught more often than this is not searched for again.
_RARE: Final = 2
LONGEST: Final = 60
_MARGIN: Final = 10.0
_HOMOPHONES: Final = 8
_LONGEST_UNIT: Final = 24

_Scored = tuple[float, Path]
_Arc = tuple[int, Piece, float]


def _best(paths: list[_Scored], most: int) -> list[_Scored]:
    paths.sort(key=itemgetter(0), reverse=True)
    return [each for each in paths[:most] if each[0] > paths[0][0] - _MARGIN]


class Search:
    """A beam search over a tally that no longer changes, so that its answers can be kept."""

    def __init__(self, tally: Tally) -> None:
        self._tally = tally
        self.step = cache(lambda last, unit: log(tally.step_chance(last, unit)))
        self._letter = cache(lambda text: log(tally.letter_chance(text[:2], text[2])))
        self._units = remembering(self._units_spelled)
        self._silent = cache(lambda kind: tally.silent[kind].commonest(3))
        self.spelled = remembering(self._spelled)
        self._restored = remembering(self._underlying)

    def letters(self, form: str) -> float:
        """Return the log chance that a new stem has this form."""
        padded = f"  {fold(form)} "
        return sum([self._letter(padded[at : at + 3]) for at in range(len(form) + 1)])

    def _spelled(self, unit: Unit, letters: str, before: str, after: str) -> tuple[float, float]:
        """Return the log chances that this unit, and that any of its form, is so spelled here."""
        alternations = self._tally.alternations
        regular = alternations.regularity(unit.form, letters, before, after)
        return log(alternations.chance(unit, letters, before, after, regular)), log(regular)

    def _units_spelled(self, letters: str, is_loose: bool) -> list[Unit]:
        alternations = self._tally.alternations
        units = alternations.units[letters].commonest(_HOMOPHONES)
        if is_loose:
            units += alternations.alike(letters)
        return [unit for unit in dict.fromkeys(units) if unit.role != INFIX]

    def _arcs(self, word: str, start: int, is_loose: bool) -> Iterator[_Arc]:
        padded, copies = f" {word} ", self._tally.alternations.units[None]
        for end in range(start + 1, min(len(word), start + _LONGEST_UNIT) + 1):
            letters = word[start:end]
            units = self._units(letters, is_loose)
            if copies and (word.startswith(letters, end) or word.endswith(letters, 0, start)):
                units = [*units, *copies.commonest(3)]
            for unit in units:
                score = self.spelled(unit, letters, padded[start], padded[end + 1])[0]
                if score > -_MARGIN - len(letters):
                    yield end, (unit, letters), score

    def _new_stems(self, word: str, start: int) -> Iterator[_Arc]:
        padded, score = f"  {word[start:]}", 0.0
        for size in range(1, len(word) - start + 1):
            score += self._letter(padded[size - 1 : size + 2])
            ending = self._letter(f"{padded[size : size + 2]} ")
            # The stem may have lost its last letter, so no ending is out of the question.
            yield start + size, (NEW_STEM, word[start : start + size]), score + max(ending, -4.0)

    def _with_silent(self, paths: list[_Scored], before: str, after: str) -> list[_Scored]:
        """Add the paths that go on by up to two units which leave no letters."""
        longer = paths
        for _ in range(2):
            longer = [
                (
                    score + self.step(last, unit) + self.spelled(unit, "", before, after)[0],
                    (*path, (unit, "")),
                )
                for score, path in longer
                for last in [path[-1][0] if path else EDGE]
                for unit in self._silent(last.kind)
            ]
            paths = paths + longer
        return paths

    def _beams(self, word: str, is_loose: bool) -> list[list[_Scored]]:
        step, padded = self.step, f" {word} "
        reached: list[list[list[_Scored]]] = [[[], []] for _ in padded[1:]]
        reached[0][0].append((0.0, ()))
        for at, beams in enumerate(reached):
            is_end = at == len(word)
            arcs = list(self._arcs(word, at, is_loose)) if any(beams) else []
            for has_new, width in enumerate(_WIDTHS):
                paths = _best(beams[has_new], width * (1 + 2 * is_end))
                paths = self._with_silent(paths, padded[at], padded[at + 1])
                if is_end:
                    ended = [(score + step(path[-1][0], EDGE), path) for score, path in paths]
                    beams[has_new] = _best(ended, width)
                    continue
                new_stems = [] if has_new or not paths else list(self._new_stems(word, at))
                for rank, (score, path) in enumerate(_best(paths, width)):
                    last = path[-1][0] if path else EDGE
                    for end, piece, spelled in arcs:
                        reached[end][has_new].append(
                            (score + spelled + step(last, piece[0]), (*path, piece))
                        )
                    begun = score + step(last, NEW_STEM)
                    for end, piece, spelled in new_stems if rank < _WIDTHS[1] else ():
                        reached[end][True].append((begun + spelled, (*path, piece)))
        return reached[-1]

    def _around_infixes(self, word: str) -> Iterator[tuple[bool, _Scored]]:
        for infix in self._tally.members[None].commonest(6):
            form = fold(infix.form)
            places = [at for at in range(len(word) - len(form)) if word.startswith(form, at)]
            for at in places[:3] if form else ():
                beams = self._beams(word[:at] + word[at + len(form) :], False)
                for has_new, paths in enumerate(beams):
                    for score, path in paths[:3]:
                        after = bisect_right(ends_of(path), at)
                        host, rest = path[after - 1][0], (*path, (EDGE, ""))[after][0]
                        score += self.step(host, infix) + self.step(infix, rest)
                        score -= self.step(host, rest)
                        yield bool(has_new), (score, (*path[:after], (infix, form), *path[after:]))

    def _underlying(self, letters: str, before: str, after: str) -> Unit:
        def score(form: str) -> float:
            return self.letters(form) + log(alternations.regularity(form, letters, before, after))

        alternations = self._tally.alternations
        return new_stem(max(alternations.forms_behind(letters), key=score))

    def _restored_path(self, path: Path) -> Path:
        """Give a new stem its likeliest underlying form."""
        return tuple(
            (self._restored(letters, before, after) if unit is NEW_STEM else unit, letters)
            for unit, letters, before, after in surrounded(path)
        )

    def glossed(self, path: Path) -> Path:
        """Put a taught unit in the place of each of the learner's, where there is one like it."""
        found = []
        for unit, letters in path:
            like = self._tally.alternations.units[None if unit.form == COPY else letters]
            ours = [each for each in like.commonest(_HOMOPHONES) if each.role == unit.role]
            found.append((ours[0] if ours else unit_of(unit.morpheme, unit.role != LINK), letters))
        return tuple(found)

    def _completed(self, unit: Unit) -> Unit:
        """Gloss a morpheme that was taught without a gloss, as another of its form was."""
        form = fold(unit.form)
        like = [] if unit.gloss else self._tally.alternations.units[form].commonest(_HOMOPHONES)
        glossed = [each for each in like if each.gloss and fold(each.form) == form]
        return min(glossed, key=lambda each: each.role != unit.role, default=unit)

    def _score(self, path: Path) -> float:
        return sum([self.step(*pair) for pair in steps_of(path)])

    def paths(self, word: str) -> list[Path]:
        """Return the paths that a word was taught as, and then likely others. Some repeat."""
        taught = self._tally.paths[word]
        usual = taught.commonest(_WIDTHS[0])
        usual = [tuple([(self._completed(u), s) for u, s in path]) for path in usual] + usual
        if not 0 < len(word) <= LONGEST:
            return usual
        if taught.total > _RARE:
            rivals = {e: 0 for path in usual[:2] for e in self._tally.homophones(path)}
            best = sorted([e for e in rivals if e not in taught], key=self._score, reverse=True)
            return [*usual, *best[:3], self._restored_path(((NEW_STEM, word),))]
        beams = self._beams(word, is_loose=not taught)
        for has_new, scored in self._around_infixes(word):
            beams[has_new].append(scored)
        widths = (4, 1) if taught else _WIDTHS
        found = [each for beam, n in zip(beams, widths, strict=True) for each in _best(beam, n)]
        found.sort(key=itemgetter(0), reverse=True)
        return [*usual, *[self._restored_path(path) for _, path in found]]

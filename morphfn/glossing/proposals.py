"""Which gloss to propose for a new stem: a word of the translation, the stem itself, or none."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise, repeat
from math import log1p, sqrt
from operator import mul
from typing import Final

from morphfn.glossing.meanings import Meanings, Option, echo_of, stem_glosses
from morphfn.glossing.scene import Scene
from morphfn.glossing.senses import shares_of
from morphfn.glossing.tables import Forkable
from morphfn.glossing.units import Path, unaccented

# Where the weights start. Each new stem that is taught in a sentence moves them.
_START: Final = {
    **{"none": 2.0, "copy": -2.5, "copy True True": 2.5, "explained": -3.0, "common": -0.4},
    **{"length": 3.0, "distance": -2.5, "likeness": 5.0, "recurs": 6.0},
    **{"capitals True True": 1.5, "capitals False True": -1.0},
    **{"habit": 0.7, "as it is": 1.0, "in use": 1.0, "heard": 1.0, "ending": 0.5},
    **{"akin": -4.0, "kinship": 3.0, "twin": 2.0, "recalled": -4.0, "association": 6.0},
    **{"capital False": -4.0, "capital None": -2.0, "capital True": 2.0},
}
_RATE: Final = 0.35
_FAINT: Final = 0.03
_NOUGHTS: Final = repeat(0.0)


@lru_cache(maxsize=2**14)
def _pieces(text: str) -> frozenset[object]:
    return frozenset([*unaccented(text), *pairwise(f" {unaccented(text)} ")])


def openings(meanings: Meanings, scene: Scene, at: int, paths: Sequence[Path]) -> list[Option]:
    """Return the words of the translation that the other words' glosses do not account for."""
    others = stem_glosses([*paths[:at], *paths[at + 1 :]])
    echoed = {echo_of(gloss, scene) for gloss in others}
    words = [each for each in scene.meant if meanings.together[each].total < 150]
    rows, found = [meanings.associations(gloss, words) for gloss in others], []
    for word, *associations in zip(words, *rows, strict=True):
        uses, place = meanings.together[word].total, scene.places[word]
        if (explained := max([word in echoed, *associations])) < 0.6 or uses < 3:
            evidence = {
                "explained": explained,
                "common": log1p(uses),
                "length": min(len(word), 5) / 5,
                "distance": abs((place + 0.5) / len(scene.translated) - (at + 0.5) / len(paths)),
                f"capitals {scene.is_name(at)} {scene.has_capital(word)}": 1,
                f"is {word}": 1,
            }
            found.append((word, evidence))
    return found


class Proposer(Forkable):
    """Two linear choices: where a new stem's gloss comes from, and then how it is worded."""

    def __init__(self) -> None:
        self.meanings = Meanings()
        self._weights = dict(_START)
        self._squares: dict[str, float] = {}

    def _sources(
        self, scene: Scene, at: int, path: Path, piece: int, words: Sequence[Option]
    ) -> list[Option]:
        form, is_name = path[piece][0].form.lower(), scene.is_name(at)
        ours = _pieces(respelled := self.meanings.respelled(form))
        outer = path[-1 if piece + 1 < len(path) else 0][0].kind
        options: list[Option] = [("", {"none": 1, f"none {is_name} {not scene.meant}": 1})]
        for gloss in dict.fromkeys([form, form.capitalize(), respelled.capitalize()]):
            evidence = {
                "copy": 1,
                f"copy {is_name} {gloss[0].isupper()}": 1,
                "copy respelled": gloss.lower() != form,
                "copy alone": len(path) == 1,
                "copy translated": gloss.lower() in scene.places,
                "copy length": min(len(form), 8) / 8,
            }
            options.append((gloss, evidence))
        for word, evidence in words:
            likeness = 2 * len(ours & _pieces(word)) / (len(ours) + len(_pieces(word)))
            fit = {
                "likeness": likeness**2,
                f"{outer} ends {word[-2:]}": 1,
                f"{outer} after {scene.translated[scene.places[word] - 1]}": 1,
            }
            options.append((word, evidence | fit))
        return options

    def _shares(self, options: Sequence[Option]) -> list[float]:
        weight = self._weights.get
        return shares_of([sum(map(mul, map(weight, e, _NOUGHTS), e.values())) for _, e in options])

    def chances(
        self,
        scene: Scene,
        at: int,
        path: Path,
        piece: int,
        words: Sequence[Option],
        recurring: Mapping[str, float],
    ) -> dict[str, float]:
        """Return the chance of each gloss that is at all likely for one piece of a word's path."""
        words = [(word, evidence | {"recurs": recurring.get(word, 0)}) for word, evidence in words]
        sources, chances = self._sources(scene, at, path, piece, words), dict[str, float]()
        for (text, evidence), share in zip(sources, self._shares(sources), strict=True):
            if text and share > _FAINT:
                is_copy = "copy" in evidence
                ways = [(text, {})] if is_copy else self.meanings.wordings(scene, at, path, text)
                for (gloss, _), chance in zip(ways, self._shares(ways), strict=True):
                    chances[gloss] = chances.get(gloss, 0.0) + share * chance
        return {gloss: chance for gloss, chance in chances.items() if chance > _FAINT}

    def _step(self, options: Sequence[Option], are_right: Sequence[bool]) -> None:
        """Take one step of AdaGrad."""
        shares, slopes = self._shares(options), dict[str, float]()
        total = sum(map(mul, are_right, shares))
        for (_, evidence), is_right, share in zip(options, are_right, shares, strict=True):
            error = share * (is_right / total - 1) if total else 0
            for name, value in evidence.items() if abs(error) > 0.01 else ():
                slopes[name] = slopes.get(name, 0.0) + error * value
        for name, slope in slopes.items():
            self._squares[name] = squares = self._squares.get(name, 0.5) + slope * slope
            self._weights[name] = self._weights.get(name, 0.0) + _RATE * slope / sqrt(squares)

    def learn(self, scene: Scene, at: int, paths: Sequence[Path], piece: int) -> None:
        """Learn from the gloss that a new stem was given."""
        meanings, gloss = self.meanings, paths[at][piece][0].gloss or ""
        source = meanings.anchor(scene, paths[at][piece:])
        sources = self._sources(scene, at, paths[at], piece, openings(meanings, scene, at, paths))
        are_right = [text == (gloss if "copy" in each else source) for text, each in sources]
        self._step(sources, [not any(are_right), *are_right[1:]])
        if source:
            ways = meanings.wordings(scene, at, paths[at], source)
            self._step(ways, [gloss == each for each, _ in ways])

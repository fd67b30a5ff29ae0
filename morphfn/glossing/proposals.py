"""Which gloss to propose for a new stem: a word of the translation, the stem itself, or none."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise, repeat
from math import log1p, sqrt
from operator import mul
from typing import Final
from unicodedata import normalize

from morphfn.glossing.meanings import Meanings, echo_of, head_of, stem_glosses
from morphfn.glossing.scene import Scene
from morphfn.glossing.senses import shares_of
from morphfn.glossing.tables import Forkable
from morphfn.glossing.units import Path

_Evidence = dict[str, float]
# What is proposed, whether that is a word of the translation or a gloss as it stands, and why.
_Option = tuple[str, bool, _Evidence]

# Where the weights start. Each new stem that is taught in a sentence moves them.
_START: Final[_Evidence] = {
    "none": 1.0,
    "word": -0.5,
    "explained": -3.0,
    "common": -0.4,
    "length": 2.0,
    "distance": -3.0,
    "likeness": 5.0,
    "capitals True True": 1.5,
    "capitals False True": -1.5,
    "recurs": 6.0,
    "copy": -2.5,
    "copy True True": 2.5,
}
_RATE: Final = 0.35
_NOUGHTS: Final = repeat(0.0)


@lru_cache(maxsize=2**14)
def _pieces(text: str) -> frozenset[object]:
    letters = "".join(filter(str.isalnum, normalize("NFD", text)))
    return frozenset([*letters, *pairwise(f" {letters} ")])


def openings(meanings: Meanings, scene: Scene, at: int, paths: Sequence[Path]) -> list[_Option]:
    """Return the words of the translation that the other words' glosses do not account for."""
    others = stem_glosses([*paths[:at], *paths[at + 1 :]])
    echoed = {echo_of(gloss, scene) for gloss in others}
    rows = [meanings.associations(gloss, scene.meant) for gloss in others]
    found = []
    for word, *associations in zip(scene.meant, *rows, strict=True):
        uses, place = meanings.together[word].total, scene.places[word]
        explained = max([word in echoed, *associations])
        if uses < 150 and (explained < 0.6 or uses < 3):
            evidence: _Evidence = {
                "word": 1,
                "explained": explained,
                "common": log1p(uses),
                "unheard": not uses,
                "length": min(len(word), 5) / 5,
                "distance": abs((place + 0.5) / len(scene.translated) - (at + 0.5) / len(paths)),
                f"capitals {scene.is_name(at)} {scene.has_capital(word)}": 1,
                f"is {word}": 1,
            }
            found.append((word, True, evidence))
    return found


class Proposer(Forkable):
    """A linear model of where a new stem's gloss comes from."""

    def __init__(self) -> None:
        self._weights = dict(_START)
        self._squares: _Evidence = {}

    @staticmethod
    def options(
        meanings: Meanings,
        scene: Scene,
        at: int,
        path: Path,
        piece: int,
        words: Sequence[_Option],
        recurring: Mapping[str, float],
    ) -> list[_Option]:
        """Return the options for one piece of a path: first none, then copies, then the words."""
        form, is_name = path[piece][0].form.lower(), scene.is_name(at)
        ours = _pieces(respelled := meanings.respelled(form))
        outer = path[-1 if piece + 1 < len(path) else 0][0].kind
        options: list[_Option] = [("", False, {"none": 1, f"none {is_name} {not scene.meant}": 1})]
        for gloss in dict.fromkeys([form, form.capitalize(), respelled.capitalize()]):
            evidence: _Evidence = {
                "copy": 1,
                f"copy {is_name} {gloss[0].isupper()}": 1,
                "copy respelled": gloss.lower() != form,
                "copy alone": len(path) == 1,
                "copy translated": gloss in scene.translated,
                "copy length": min(len(form), 8) / 8,
            }
            options.append((gloss, False, evidence))
        for word, _, evidence in words:
            likeness = 2 * len(ours & _pieces(word)) / (len(ours) + len(_pieces(word)))
            fit = {
                "likeness": likeness**2,
                "alike": likeness > 0.5,
                "recurs": recurring.get(word, 0),
                f"{outer} ends {word[-2:]}": 1,
                f"{outer} after {scene.translated[scene.places[word] - 1]}": 1,
            }
            options.append((word, True, evidence | fit))
        return options

    def _shares(self, options: Sequence[_Option]) -> list[float]:
        weight = self._weights.get
        return shares_of([sum(map(mul, map(weight, e, _NOUGHTS), e.values())) for *_, e in options])

    def chances(
        self, meanings: Meanings, scene: Scene, at: int, options: Sequence[_Option]
    ) -> dict[str, float]:
        """Return the chance of each gloss that is at all likely."""
        chances: dict[str, float] = {}
        for (text, is_word, _), share in zip(options, self._shares(options), strict=True):
            if text and share > 0.03:
                wordings = meanings.wordings(scene, at, text) if is_word else {text: 1.0}
                for gloss, chance in wordings.items():
                    chances[gloss] = chances.get(gloss, 0.0) + share * chance
        return chances

    def learn(self, meanings: Meanings, options: Sequence[_Option], gloss: str) -> None:
        """Step towards the options that could give the gloss that was taught, by AdaGrad."""
        head, words = head_of(gloss)[:4], [text for text, _, _ in options]
        are_right = [
            (bool(head) and text.startswith(head)) or association > 0.5
            if is_word
            else text == gloss
            for (text, is_word, _), association in zip(
                options, meanings.associations(gloss, words), strict=True
            )
        ]
        are_right[0] = not any(are_right)
        shares, slopes = self._shares(options), dict[str, float]()
        total = sum(map(mul, are_right, shares)) or 1
        for (_, _, evidence), is_right, share in zip(options, are_right, shares, strict=True):
            error = share * (is_right / total - 1)
            for name, value in evidence.items() if abs(error) > 0.01 else ():
                slopes[name] = slopes.get(name, 0.0) + error * value
        for name, slope in slopes.items():
            self._squares[name] = squares = self._squares.get(name, 0.5) + slope * slope
            self._weights[name] = self._weights.get(name, 0.0) + _RATE * slope / sqrt(squares)

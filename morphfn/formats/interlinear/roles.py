"""Telling the stems of a word from its affixes, where a file only shows the cuts."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import Final

import regex
from attrs import evolve
from toolz import groupby

from morphfn.alignment import fold, with_spans
from morphfn.composing import nfc
from morphfn.formats.interlinear.words import Reading
from morphfn.parses import INFIX, REDUPLICANT, Morpheme, Parse
from morphfn.values import HYPHEN, PREFIX, STEM, SUFFIX

# Labels are in capitals, or go with a digit, as in 3sg.
_PLAIN_WORD: Final = regex.compile(
    r"(?<![\p{L}\p{N}])\p{Lu}?[\p{Ll}\p{Lo}\p{M}]++(?![\p{Lu}\p{N}])"
)
_FEWEST_HOSTS: Final = 3

Key = tuple[str, str | None]


@lru_cache(2**14)
def is_lexical(gloss: str) -> bool:
    """Say whether a gloss has a word in it, and not only grammatical labels.

    >>> [is_lexical(each) for each in ("go.PST", "Atid", "PST.UNW", "3sg")]
    [True, True, False, False]
    """
    return _PLAIN_WORD.search(gloss) is not None


def _key(morpheme: Morpheme) -> Key:
    return fold(nfc(morpheme.form)), morpheme.gloss and nfc(morpheme.gloss)


@lru_cache(2**14)
def _cast(morpheme: Morpheme, role: str, is_clitic: bool) -> Morpheme:
    return evolve(morpheme, role=role, is_clitic=is_clitic)


def _around_infixes(word: str, morphemes: Sequence[Morpheme]) -> list[Morpheme]:
    """Align a word with its morphemes, each infix in the place where it was written."""
    pieces: list[tuple[int, str]] = []
    host = done = 0
    for at, each in enumerate(morphemes):
        if each.spans and pieces:
            rest, place = pieces.pop()[1], max(each.spans[0][0] - done, 0)
            pieces += [(host, rest[:place]), (at, each.form), (host, rest[place:])]
            done += place
        else:
            pieces.append((host := at, each.form))
            done = 0
    placed = with_spans(Parse(word, [Morpheme(form) for _, form in pieces])).morphemes
    spans = groupby(
        0, [(at, s) for (at, _), m in zip(pieces, placed, strict=True) for s in m.spans]
    )
    return [evolve(m, spans=[s for _, s in spans.get(at, ())]) for at, m in enumerate(morphemes)]


class Roles:
    """A lexical gloss marks a stem, unless the file shows its morpheme to lean on many others."""

    def __init__(self, readings: Iterable[Reading]) -> None:
        words = {tuple(map(_key, each.morphemes)) for each in set(readings)}
        self._words = Counter(key for word in words for key in word)
        self._free = {word[0] for word in words if len(word) == 1}
        self._leaning = Counter[Key]()
        for word in words:
            lexical = [key for key in word if is_lexical(key[1] or "")]
            self._leaning.update(sorted(lexical, key=self._likelihood, reverse=True)[1:])
        self.parse = lru_cache(2**16)(self._parse)

    def _likelihood(self, key: Key) -> float:
        """A stem is long, is in few words, and may stand alone."""
        return float(len(key[0]) * (1 + (key in self._free)) / (self._words[key] or 1) ** 0.5)

    def _is_lexical(self, key: Key) -> bool:
        leans = self._leaning[key]
        is_bound = key not in self._free and leans >= _FEWEST_HOSTS and 2 * leans > self._words[key]
        return is_lexical(key[1] or "") and not is_bound

    def _stems(self, reading: Reading) -> list[int]:
        """Return the places of the stems. A sign of a clitic or a copy never parts two."""
        morphemes = reading.morphemes
        if shown := [at for at, each in enumerate(morphemes) if each.role == STEM]:
            return shown
        keys = {at: _key(each) for at, each in enumerate(morphemes) if not each.role}

        def rank(at: int) -> tuple[bool, bool, float]:
            is_open = not any(map(str.isalnum, keys[at][1] or ""))
            return (
                self._is_lexical(keys[at]),
                is_open and keys[at][0] > "",
                self._likelihood(keys[at]),
            )

        if (head := max(keys, key=rank, default=None)) is None:
            return []
        signs = zip(reading.signs, morphemes, strict=True)
        hosts = list(accumulate(sign != HYPHEN and each.role != INFIX for sign, each in signs))
        return [at for at in keys if at == head or (hosts[at] == hosts[head] and rank(at)[0])]

    def _with_roles(self, reading: Reading) -> list[Morpheme]:
        stems, morphemes = self._stems(reading), list(reading.morphemes)
        lined = [at for at, each in enumerate(morphemes) if each.role != INFIX]
        for at, following in zip(lined, [*lined[1:], None], strict=False):
            each, is_after = morphemes[at], bool(stems) and at > stems[0]
            if at in stems or not stems:
                morphemes[at] = _cast(each, each.role or STEM, each.is_clitic)
                continue
            sign = reading.signs[at] if is_after else following and reading.signs[following]
            role = REDUPLICANT if sign == "~" else each.role or (SUFFIX if is_after else PREFIX)
            morphemes[at] = _cast(each, role, each.is_clitic or sign == "=")
        return morphemes

    def _parse(self, word: str, reading: Reading) -> Parse:
        """Return a reading as a parse. A word that was only glossed is one morpheme."""
        morphemes = self._with_roles(reading) or [Morpheme(fold(nfc(word)))]
        if any(each.spans for each in morphemes):
            morphemes = _around_infixes(word, morphemes)
        parse = with_spans(Parse(word, morphemes, gloss=reading.gloss, pos=reading.pos))
        if reading.lines is None:
            return parse
        lines = reading.lines[0], reading.lines[1] or parse.glosses
        return parse if lines == (str(parse), parse.glosses) else evolve(parse, lines=lines)

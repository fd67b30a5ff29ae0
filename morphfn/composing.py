"""Parses and sentences in NFC, as a model keeps them, and back on a token as it was written."""

from bisect import bisect_right
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Final
from unicodedata import is_normalized, normalize

from attrs import evolve

from morphfn.parses import INFIX, Morpheme, Parse, Sentence

nfc: Final = partial(normalize, "NFC")
_TEXTS: Final = ("form", "gloss", "pos", "lexeme", "allomorph", "word")


def _texts(value: Morpheme | Parse) -> dict[str, str]:
    return {name: nfc(text) for name in _TEXTS if (text := getattr(value, name, None))}


def _moved(morpheme: Morpheme, move: Callable[[int], int]) -> Morpheme:
    spans = [(move(start), move(end)) for start, end in morpheme.spans]
    return evolve(morpheme, spans=[(start, end) for start, end in spans if start < end])


def composed(parse: Parse) -> Parse:
    """Return a parse with all its text in NFC, and its spans on the same letters."""
    word = parse.word
    morphemes = [evolve(each, **_texts(each)) for each in parse.morphemes]  # type: ignore[arg-type]
    if not is_normalized("NFC", word):
        morphemes = [_moved(each, lambda at: len(nfc(word[:at]))) for each in morphemes]
    lines = parse.lines and tuple(map(nfc, parse.lines))
    return evolve(parse, morphemes=morphemes, lines=lines, **_texts(parse))  # type: ignore[arg-type]


@lru_cache(maxsize=2**10)
def composed_sentence(sentence: Sentence) -> Sentence:
    """Return a sentence with its words and its translation in NFC."""
    translation = sentence.translation and nfc(sentence.translation)
    return Sentence(map(nfc, sentence.words), translation, sentence.label)


def as_written(parse: Parse, token: str) -> Parse:
    r"""Return the parse of a word in NFC as that of its letters in a token, in any normal form.

    >>> fell = Parse("c\xe1i", (Morpheme("c\xe1", spans=[(0, 2)]), Morpheme("i", spans=[(2, 3)])))
    >>> as_written(fell, "(ca\u0301i)").cuts
    (3,)
    """
    if is_normalized("NFC", token) or (start := nfc(token).find(parse.word)) < 0:
        return parse

    def offset(at: int) -> int:
        ends = range(len(token) + 1)
        return bisect_right(ends, start + at, key=lambda end: len(nfc(token[:end]))) - 1

    word = token[(first := offset(0)) : offset(len(parse.word))]
    morphemes = [_moved(each, lambda at: offset(at) - first) for each in parse.morphemes]
    if is_normalized("NFD", word) and any(each.role == INFIX for each in morphemes):
        # An infix is printed as far into its host's form as it lies in the word.
        morphemes = [evolve(each, form=normalize("NFD", each.form)) for each in morphemes]
    return evolve(parse, word=word, morphemes=morphemes)

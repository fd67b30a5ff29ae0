"""A parse as the glosser counts it: a path of pieces, each a unit with its letters in the word."""

from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Final
from unicodedata import combining, normalize
from weakref import WeakValueDictionary

import regex
from attrs import evolve, frozen

from morphfn.alignment import with_spans
from morphfn.parses import INFIX, PATTERN, REDUPLICANT, ROOT, Morpheme, Parse
from morphfn.spelling import Spelling
from morphfn.values import STEM

# The form of every reduplicant that copies its neighbour, so that `ka~` and `ta~` are one unit.
COPY: Final = "~"
_PUNCTUATED: Final = regex.compile(r"(?s)(\p{P}*)(.*?)(\p{P}*)")


@frozen(eq=False)
class Unit:
    """A morpheme wherever it stands. Units of one `kind` are expected in the same places.

    Equal ones are one object, made by `unit_of`, as hashing them would be much of the work.
    """

    morpheme: Morpheme
    kind: str
    form: str
    role: str
    gloss: str | None
    pos: str | None
    is_new: bool


Piece = tuple[Unit, str]
Path = tuple[Piece, ...]

_units: Final = WeakValueDictionary[tuple[Morpheme, bool], Unit]()


@lru_cache(maxsize=2**14)
def unit_of(morpheme: Morpheme, is_new: bool = False) -> Unit:
    """Return a morpheme without its place. One that `is_new` was never taught."""
    form, role, gloss = morpheme.form, morpheme.role, morpheme.gloss
    bare = evolve(morpheme, spans=(), allomorph=None, is_proposed=is_new and gloss is not None)
    kind = STEM if role in (STEM, ROOT) else role and f"{role} {gloss or form}"
    return _units.setdefault((bare, is_new), Unit(bare, kind, form, role, gloss, bare.pos, is_new))


@lru_cache(maxsize=2**12)
def new_stem(form: str, gloss: str | None = None) -> Unit:
    """Return a stem that was never taught, with any gloss that is proposed for it."""
    return unit_of(Morpheme(form, gloss=gloss), is_new=True)


EDGE: Final = unit_of(Morpheme("", ""))
NEW_STEM: Final = new_stem("")


@lru_cache(maxsize=2**15)
def path_of(parse: Parse, spelling: Spelling) -> Path:
    """Return an aligned parse's units, each with its normalised letters."""
    word, path = spelling.normalise(parse.word), []
    if not any(each.gloss for each in parse.morphemes) and parse.glosses.strip("?-=~<>"):
        # Only the whole word has a gloss, so it is one unit.
        form = "".join([each.form for each in parse.morphemes])
        return ((unit_of(Morpheme(form, gloss=parse.glosses)), word),)
    for morpheme in parse.morphemes:
        letters = spelling.normalise("".join([parse.word[a:b] for a, b in morpheme.spans]))
        if morpheme.role == REDUPLICANT and letters and letters * 2 in word:
            morpheme = evolve(morpheme, form=COPY)
        path.append((unit_of(morpheme), letters))
    return tuple(path)


def ends_of(path: Path) -> list[int]:
    """Return where a path starts, and where each of its pieces ends."""
    return list(accumulate([len(letters) for _, letters in path], initial=0))


def parse_of(word: str, path: Path) -> Parse:
    """Return a path as a parse of a word as it was written."""
    ends = ends_of(path)
    spans = [((start, end),) if start < end else () for start, end in pairwise(ends)]
    if ends[-1] != len(word) or any(unit.role in (INFIX, PATTERN) for unit, _ in path):
        spelled = Parse(word, [Morpheme(letters, unit.role) for unit, letters in path])
        spans = [each.spans for each in with_spans(spelled).morphemes]  # type: ignore[misc]
    morphemes = [
        evolve(unit.morpheme, form=letters if unit.form == COPY else unit.form, spans=place)
        for (unit, letters), place in zip(path, spans, strict=True)
    ]
    return Parse(word, morphemes)


@lru_cache(maxsize=2**15)
def unaccented(text: str) -> str:
    """Return a text without its combining marks."""
    return "".join([each for each in normalize("NFD", text) if not combining(each)])


def core_of(stem: str) -> str:
    """Return as much of a stem's letters as its other forms are likely to have."""
    return stem[:-1] if len(stem) > 4 else stem


def shared_start(one: str, other: str) -> int:
    """Return how many letters two texts have in common at their start."""
    size = 0
    for ours, theirs in zip(one, other, strict=False):
        if ours != theirs:
            break
        size += 1
    return size


@lru_cache(maxsize=2**15)
def glosses_of(path: Path) -> tuple[str, ...]:
    """Return each piece's gloss, or its form where a taught one has none."""
    return tuple([unit.gloss or ("?" if unit.is_new else unit.form) for unit, _ in path])


def unpunctuated(token: str) -> tuple[str, str, str]:
    """Part a token into the punctuation before it, its word, and the punctuation after it.

    >>> unpunctuated("«don't!»")
    ('«', "don't", '!»')
    """
    found = None if token.isalnum() else _PUNCTUATED.fullmatch(token)
    return (found[1], found[2], found[3]) if found else ("", token, "")

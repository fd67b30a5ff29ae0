"""The glosses that a user has given to morphs, and the likeliest one for a morph in a word."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Final
from unicodedata import normalize

from morphfn.errors import InputError
from morphfn.formats.interlinear.alignment import possible_cuts
from morphfn.formats.interlinear.detection import field_format
from morphfn.formats.interlinear.marks import MARKS, ZEROS, fold
from morphfn.formats.interlinear.morph_lines import morphs_of
from morphfn.formats.interlinear.reading import Choice, analysed_words
from morphfn.formats.interlinear.words import AnalysedWord, Morph
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.spreadsheet import unguarded
from morphfn.formats.io.tables import SPACES, cells, delimiters_in, rows_of
from morphfn.spelling import MAX_WORD_LENGTH
from morphfn.values import Segmentation, guess_roles

UNKNOWN: Final = "?"
_GLOSS_HEADING: Final = re.compile(r"(?i)glos|meaning|english")
_FORM_HEADING: Final = re.compile(r"(?i)morph|form|affix|lex|headword|word")
# What a form was seen as, besides its role: a morph as spelled or as analysed, or a few in a row.
_SURFACE, _UNDERLYING, _JOINED = "surface", "underlying", "joined"
_MOST_JOINED: Final = 3

# The start, the end and the gloss of each morph of a word.
Placed = tuple[tuple[int, int, str], ...]


def _key(text: str) -> str:
    return fold(normalize("NFC", text[: 5 * MAX_WORD_LENGTH]))


def _as_one(gloss: str) -> str:
    """Write a gloss as Leipzig's rules do for one morph: `come.out`, `house.PL`."""
    gloss = re.sub(rf"[{MARKS}\s]+", ".", gloss.strip(f"{MARKS} "))
    return gloss if gloss.strip("?*.") else ""


def _placed(word: str, morphs: Sequence[Morph], whole: str) -> Placed:
    """Return where each gloss of a word lies. A rough place will do, as no cut is learned."""
    forms = ["" if each.form in ZEROS else _key(each.form) for each in morphs]
    glosses = [_as_one(each.gloss) for each in morphs]
    if any(glosses) and (places := possible_cuts(word, forms)) is not None:
        edges = [0, *map(min, places), len(word)]
        return tuple(zip(edges, edges[1:], glosses, strict=False))
    return ((0, len(word), _as_one(" ".join(glosses) if all(glosses) and morphs else whole)),)


def _shared_out(placed: Placed, morphs: Sequence[str]) -> tuple[str, ...]:
    """Give each gloss to the morph that covers most of its place."""
    spans = list(pairwise(accumulate(map(len, morphs), initial=0)))
    shares: list[list[str]] = [[] for _ in spans]
    for start, end, gloss in placed:
        # A morph that left no letters goes with what follows it.
        overlaps = [min(max(end, start + 1), right) - max(start, left) for left, right in spans]
        shares[overlaps.index(max(overlaps))].append(gloss)
    return tuple(".".join(each) or UNKNOWN for each in shares)


class Glossary:
    """Counts of the ways in which whole words were glossed, and of each morph's glosses."""

    def __init__(self, words: Iterable[AnalysedWord]) -> None:
        self._words = defaultdict[str, Counter[Placed]](Counter)
        self._morphs = defaultdict[tuple[str, str], Counter[str]](Counter)
        tokens = Counter((_key(w.text), w.morphs or (), w.gloss, w.is_entry) for w in words)
        for (word, morphs, whole, is_entry), count in tokens.items():
            placed = _placed(word, morphs, whole)
            if not is_entry and all(gloss for _, _, gloss in placed):
                self._words[word][placed] += count
            for evidence, form, gloss in self._uses(word, morphs, placed):
                if form and gloss:
                    self._morphs[evidence, form][gloss] += count

    def __bool__(self) -> bool:
        return bool(self._morphs)

    @staticmethod
    def _uses(word: str, morphs: Sequence[Morph], placed: Placed) -> Iterator[tuple[str, str, str]]:
        yield from ((_UNDERLYING, _key(each.form), _as_one(each.gloss)) for each in morphs)
        roles = [each.role for each in morphs]
        if len(roles) != len(placed) or not all(roles):
            roles = list(guess_roles([word[start:end] for start, end, _ in placed]))
        for first, (start, end, gloss) in enumerate(placed):
            yield from ((each, word[start:end], gloss) for each in (roles[first], _SURFACE))
            for last in range(first + 1, min(len(placed), first + _MOST_JOINED)):
                glosses = [each[2] for each in placed[first : last + 1]]
                yield _JOINED, word[start : placed[last][1]], ".".join(glosses) * all(glosses)

    def _likeliest(self, form: str, role: str) -> str:
        for evidence in (role, _SURFACE, _UNDERLYING, _JOINED):
            if counts := self._morphs.get((evidence, form)):
                return counts.most_common(1)[0][0]
        return UNKNOWN

    def glosses(self, cut: Segmentation) -> tuple[str, ...]:
        """Return each morph's likeliest gloss: in this word, else in its role, else anywhere."""
        forms = list(map(_key, cut.morphs))
        if ways := self._words.get(_key(cut.word)):
            return _shared_out(ways.most_common(1)[0][0], forms)
        return tuple(map(self._likeliest, forms, cut.roles))


def _listed(stream: TextStream) -> Iterator[AnalysedWord]:
    """Yield the rows of a table of morphs and glosses, in the columns that any header names."""
    rows = rows_of(stream.lines())
    delimiter = delimiters_in(rows)[0]
    form, gloss = 0, 1
    for place, (number, line) in enumerate(rows):
        row = line.split() if delimiter == SPACES else list(map(unguarded, cells(line, delimiter)))
        if len(row) < 2 or (delimiter == SPACES and len(row) > 2):
            if delimiter != SPACES:
                continue  # a title, or a morph that has no gloss yet
            raise InputError(
                f"{stream.place(number)}: {line!r:.60} is not a morph and its gloss; give a FLEx, "
                "ELAN, Toolbox or LIFT file, or rows such as '-s<TAB>PL'"
            )
        named = [at for at, cell in enumerate(row) if _GLOSS_HEADING.match(cell)]
        forms = [at for at, cell in enumerate(row) if _FORM_HEADING.match(cell)]
        if place < 10 and named and forms:
            form, gloss = forms[0], named[0]
        elif max(form, gloss) < len(row) and (morphs := morphs_of([row[form]], [row[gloss]])):
            text = "".join(each.form for each in morphs)
            yield AnalysedWord(text, morphs, stream.place(number), row[gloss], is_entry=True)


def read_glossary(stream: TextStream, tiers: Sequence[str] = ()) -> Glossary:
    """Read the glosses of a glossed text, a lexicon, or a table of morphs and glosses."""
    format, choice = field_format(stream.head()), Choice(tiers, shared=True)
    glossary = Glossary(analysed_words(stream, format, choice) if format else _listed(stream))
    if not glossary:
        raise InputError(f"{stream.name}: it holds no glosses; give a glossed text or a lexicon")
    return glossary

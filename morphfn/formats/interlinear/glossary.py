"""The glosses that a user has given to morphs, and the likeliest one for a morph in a word."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Final
from unicodedata import normalize

from morphfn.errors import InputError
from morphfn.formats.interlinear.alignment import analysis_of, surface_morphs
from morphfn.formats.interlinear.detection import field_format
from morphfn.formats.interlinear.marks import MARKS, fold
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


def _key(text: str) -> str:
    return fold(normalize("NFC", text[: 5 * MAX_WORD_LENGTH]))


def _as_one(gloss: str) -> str:
    """Write a gloss as Leipzig's rules do for one morph: `come.out`, `house.PL`."""
    return re.sub(rf"[{MARKS}\s]+", ".", gloss.strip(f"{MARKS} "))


class Glossary:
    """Counts of each gloss: for a morph in its word, in its role, anywhere, and for whole words."""

    def __init__(self, words: Iterable[AnalysedWord]) -> None:
        self._counts = defaultdict[tuple[object, ...], Counter[str]](Counter)
        tokens = Counter((_key(word.text), word.morphs or (), word.gloss) for word in words)
        for (word, morphs, whole), count in tokens.items():
            for key, gloss in self._uses(word, morphs, whole):
                if (gloss := _as_one(gloss)).strip("?*."):
                    self._counts[key][gloss] += count

    def __bool__(self) -> bool:
        return bool(self._counts)

    @staticmethod
    def _uses(
        word: str, morphs: Sequence[Morph], whole: str
    ) -> Iterator[tuple[tuple[object, ...], str]]:
        glosses = [each.gloss for each in morphs]
        yield ("word", word), "-".join(glosses) if glosses and all(glosses) else whole
        yield from ((("underlying", _key(each.form)), each.gloss) for each in morphs)
        surface, start = surface_morphs(word, morphs) or [], 0
        roles = analysis_of(surface).roles or guess_roles([each.form for each in surface])
        for morph, guessed in zip(surface, roles, strict=True):
            yield ("within", word, start, morph.form), morph.gloss
            yield ("role", morph.role or guessed, morph.form), morph.gloss
            yield ("form", morph.form), morph.gloss
            start += len(morph.form)

    def _likeliest(self, *keys: tuple[object, ...]) -> str:
        found = (self._counts[key].most_common(1)[0][0] for key in keys if key in self._counts)
        return next(found, UNKNOWN)

    def glosses(self, cut: Segmentation) -> tuple[str, ...]:
        """Return each morph's likeliest gloss, by the closest evidence that there is."""
        word, start, glosses = _key(cut.word), 0, []
        for form, role in zip(map(_key, cut.morphs), cut.roles, strict=True):
            keys: list[tuple[object, ...]] = [("word", word)] if form == word else []
            keys += [("role", role, form), ("form", form), ("underlying", form), ("word", form)]
            within = [] if form == word else [("within", word, start, form)]
            glosses.append(self._likeliest(*within, *keys))
            start += len(form)
        return tuple(glosses)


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

"""Tables that teach: words with their morphemes and glosses, and lists of morphemes."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Final
from unicodedata import normalize

from attrs import evolve, frozen

from morphfn.alignment import fold, possible_cuts
from morphfn.errors import InputError
from morphfn.formats.interlinear.lexicons import GUESSED, entry_records
from morphfn.formats.interlinear.marks import MARKS, PROPOSED
from morphfn.formats.interlinear.notation import Cell, reading_of, typed_reading
from morphfn.formats.interlinear.roles import Roles
from morphfn.formats.interlinear.tiers import GUESS
from morphfn.formats.interlinear.words import Reading, Record, Token, bare
from morphfn.formats.io import headings
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.spreadsheet import unguarded
from morphfn.formats.io.tables import (
    MAX_TITLE_ROWS,
    SPACES,
    cell_at,
    cells,
    delimiters_in,
    records,
    rows_of,
)
from morphfn.formats.segmentations import readers
from morphfn.formats.segmentations.layout import (
    SegmentationLayout,
    find_segmentation_layout,
    with_sounds,
)
from morphfn.formats.segmentations.rows import SEGMENTATIONS, SIGMORPHON
from morphfn.learner.events import normal_analysis, normal_word
from morphfn.parses import Morpheme, Parse, Sentence, Usage
from morphfn.spelling import MAX_WORD_LENGTH, Spelling
from morphfn.values import HYPHEN, LINK, Analysis

Lesson = Analysis | Parse | Usage

_OTHERS: Final = {
    "gloss": headings.GLOSS,
    "pos": headings.POS,
    "sentence": headings.TEXT,
    "translation": headings.TRANSLATION,
    "kind": ("(?i)(morph.?)?type|role",),
    "homograph": ("(?i)homograph|hn",),
    "source": ("source",),
    "variants": ("(?i)(variant|allomorph)s?",),
}
# These say more of a word than its cuts do.
_RICH: Final = r"[=~<]|(?<![^-+\s])[Ø∅0](?![^-+\s])"
_UNDERLYING: Final = "took {} whose morphemes do not spell the word for underlying forms"
_MOST_FAULTS_SHOWN: Final = 20


@frozen
class Header:
    """A table's delimiter, the line of its header, its columns of forms, and its others by name."""

    delimiter: str
    line: int
    forms: Sequence[int]
    others: Mapping[str, int]

    def said(self, row: Sequence[str]) -> dict[str, str]:
        """Return a row's cell for each of the other columns, which is empty if it has none."""
        return {name: unguarded(cell_at(row, self.others.get(name, len(row)))) for name in _OTHERS}


def header_in(stream: TextStream) -> Header | None:
    """Return the header of a table that has a column of glosses or of sentences."""
    rows = rows_of(stream.head())
    for delimiter in delimiters_in(rows):
        for number, line in rows[:MAX_TITLE_ROWS]:
            row = cells(line, delimiter)
            found = {name: headings.column_headed(row, kind) for name, kind in _OTHERS.items()}
            others = {name: at for name, at in found.items() if at is not None}
            forms = headings.columns_headed(row, headings.FORM)[:1]
            forms += headings.columns_headed(row, headings.MORPHS)
            if forms and others.keys() & {"gloss", "sentence"}:
                return Header(delimiter, number, forms, others)
    return None


def listed_entries(stream: TextStream, header: Header | None) -> Iterator[Record]:
    """Yield the rows of a table of morphemes. With no header, a form is followed by its gloss."""
    rows = rows_of(stream.lines())
    header = header or Header(delimiters_in(rows)[0], 0, [0], {"gloss": 1})
    for number, line in (each for each in rows if each[0] > header.line):
        row = cells(line, header.delimiter)
        form, said = unguarded(cell_at(row, header.forms[0])), header.said(row)
        if header.delimiter == SPACES and len(row) != 2:
            raise InputError(
                f"{stream.place(number)}: {line!r:.60} is not a morph and its gloss; give a FLEx, "
                "ELAN, Toolbox or LIFT file, or rows such as '-s<TAB>PL'"
            )
        if not form.strip(MARKS) or "#NAME?" in line:
            stream.notes.count("left out {} with no form", "row", stream.place(number))
        elif said["source"] == GUESS:
            stream.notes.count(GUESSED, "morpheme", stream.place(number))
        elif re.search(f"[^{MARKS}][{MARKS}][^{MARKS}]", form) and not said["kind"]:
            word = re.sub(f"[{MARKS}]", "", form)
            reading = reading_of([Cell(form, said["gloss"], said["pos"])])
            yield Record(word, (Token(word, reading, 0, len(word)),), is_entry=True)
        elif said["gloss"] or header.line:
            head = Cell(form, homograph=said["homograph"], kind=said["kind"])
            variants = said["variants"].replace(",", " ").split()
            yield from entry_records(
                head, variants, [(said["gloss"], said["pos"])], stream.place(number)
            )


def _gloss_column(stream: TextStream, layout: SegmentationLayout) -> dict[str, int]:
    """Find glosses with no heading: right after the morphs, with a sign for each cut."""
    table = [layout.cells(line) for _, line in rows_of(stream.head())]
    cut = [row for row in table if re.search(f".[{MARKS} ].", cell_at(row, layout.analyses))]
    glossed = sum(bool(re.search(f".[{MARKS}].", cell_at(r, layout.analyses + 1))) for r in cut)
    is_glossed = layout.format == SEGMENTATIONS and layout.word < layout.analyses
    return {"gloss": layout.analyses + 1} if is_glossed and 2 * glossed > len(cut) else {}


def _layout(stream: TextStream, header: Header | None) -> tuple[SegmentationLayout, Header]:
    if header:
        stream.notes.say(f"Reading {stream.name} as words with their morphemes and glosses.")
        layout = SegmentationLayout(
            SEGMENTATIONS, header.delimiter, header.forms[0], header.forms[1]
        )
        return with_sounds(evolve(layout, first_line=header.line + 1), stream.head()), header
    rows = rows_of(stream.head())
    # Underlying forms need not spell a single word.
    is_canonical = rows and not find_segmentation_layout(rows, is_expected=True)
    forced = (SIGMORPHON if " @@" in rows[0][1] else SEGMENTATIONS) if is_canonical else None
    layout = readers.table_layout(stream, forced)
    return layout, Header(layout.delimiter, 0, (), _gloss_column(stream, layout))


class _Sheet:
    """Reads each row as cuts if it says no more than those, and else as a whole parse."""

    def __init__(self, stream: TextStream, header: Header | None, spelling: Spelling) -> None:
        self._stream, self._spelling = stream, spelling
        self.layout, self._header = _layout(stream, header)
        self._is_turkish = readers.is_turkish(stream, self.layout)

    def _cuts(self, analysis: Analysis) -> Analysis:
        if unguarded(analysis.word) != analysis.word:
            analysis = Analysis(list(filter(None, [analysis.morphs[0][1:], *analysis.morphs[1:]])))
        analysis = readers.respelled(analysis) if self._is_turkish else analysis
        normal = normal_analysis(analysis, self._spelling)
        # The model knows more of roles than a guess by length does.
        return normal if analysis.roles else Analysis(normal.morphs)

    def _reading(self, word: str, text: str, said: Mapping[str, str], place: str) -> Reading:
        # A proposal that nobody touched is still our own.
        gloss = re.sub(rf"[^{MARKS}<>?]+\{PROPOSED}(?![^{MARKS}<>])", "?", said["gloss"])
        reading = typed_reading(text, gloss if self._header.line else said["gloss"], said["pos"])
        forms = [fold(each.form) for each in reading.morphemes]
        if "".join(forms) != fold(word) and not any(each.gloss for each in reading.morphemes):
            is_cut = len(forms) > 1 and self.layout.delimiter != SPACES
            is_kin = is_cut and set("".join(forms)) & set(fold(word))
            if not (is_kin or possible_cuts(fold(word), forms) is not None):
                raise InputError(
                    f"{text!r:.60} is too unlike {word!r:.60} to be its morphemes; write it as in "
                    "'walked<TAB>walk ed', or put a # before a heading"
                )
            if "<" not in text:
                self._stream.notes.count(_UNDERLYING, "row", place)
        return reading

    def read(self, line: str, place: str) -> list[tuple[str, Analysis | Reading, Sentence | None]]:
        """Return a row's word with each of its analyses, and any sentence."""
        layout, row = self.layout, self.layout.cells(normalize("NFC", line))
        (word, analyses), said = layout.read(line) or ("", []), self._header.said(row)
        if not analyses or "#NAME?" in line:
            raise InputError(
                f"{line!r:.60} is not a word with its morphs; {readers.fault(layout, line)}"
            )
        text = unguarded(cell_at(row, layout.analyses)) if layout.format == SEGMENTATIONS else ""
        sentence = said["sentence"].split()
        is_plain = not (
            said["gloss"] or said["pos"] or sentence or re.search(_RICH, text.replace(word, ""))
        )
        if is_plain and all(each.word == word for each in analyses):
            return [(word, self._cuts(each), None) for each in analyses]
        normal_word(word := unguarded(word), self._spelling)
        texts = [text] if said["gloss"] or "," in word else text.split(",")
        texts = texts if text else [" ".join(each.morphs) for each in analyses]
        context = Sentence(sentence, said["translation"] or None, "1") if sentence else None
        return [
            (word, self._reading(word, each, said, place), context)
            for each in texts
            if each.strip()
        ]


def _in_context(parse: Parse, sentence: Sentence | None) -> Parse | Usage:
    words = [fold(bare(each)) for each in sentence.words] if sentence else []
    if sentence and (word := fold(bare(parse.word))) in words:
        return Usage(parse, sentence, words.index(word))
    return parse


def _as_reading(analysis: Analysis) -> Reading:
    roles = analysis.roles or [LINK if each == HYPHEN else "" for each in analysis.morphs]
    return Reading(tuple(map(Morpheme, analysis.morphs, roles)), (HYPHEN,) * len(roles))


def sheet_lessons(stream: TextStream, header: Header | None, spelling: Spelling) -> list[Lesson]:
    """Return what a table of words teaches. A faulty row costs only itself, unless most are."""
    stream = readers.without_endless_rows(stream)
    sheet, faults, rows = _Sheet(stream, header, spelling), list[str](), 0
    found: dict[str, dict[tuple[Analysis | Reading, Sentence | None], str]] = {}
    lines = records(stream.lines(), header.delimiter) if header else stream.lines()
    for number, line, word, _ in readers.entries_in(lines, sheet.layout):
        place, rows = stream.place(number), rows + 1
        if readers.is_phrase(word):
            stream.notes.count(readers.PHRASE, "row", place)
            continue
        if len(word) > MAX_WORD_LENGTH:
            stream.notes.count(readers.OVERLONG, "word", place)
            continue
        try:
            for written, analysis, sentence in sheet.read(line, place):
                key = (
                    analysis.word if isinstance(analysis, Analysis) else spelling.normalise(written)
                )
                found.setdefault(key, {}).setdefault((analysis, sentence), written)
        except InputError as error:
            faults.append(f"{place}: {error}")
    if faults and (not found or (header is None and rows > 10 and 2 * len(faults) > rows)):
        raise InputError(faults[0])
    for fault in faults[:_MOST_FAULTS_SHOWN]:
        stream.notes.say(f"Warning: {fault}. That row is left out.")
    if faults[_MOST_FAULTS_SHOWN:]:
        stream.notes.say(f"Warning: so are {len(faults) - _MOST_FAULTS_SHOWN:,} more faulty rows.")
    return list(_lessons(found))


def _lessons(
    found: Mapping[str, Mapping[tuple[Analysis | Reading, Sentence | None], str]],
) -> Iterator[Lesson]:
    """The learner holds one way to cut a word, so rivals are parses. The latest comes first."""
    every = [analysis for own in found.values() for analysis, _ in own]
    roles = Roles(each if isinstance(each, Reading) else _as_reading(each) for each in every)
    for word, own in found.items():
        cuts = [analysis for analysis, _ in own if isinstance(analysis, Analysis)]
        if len(cuts) == len(own) and len({each.morphs for each in cuts}) == 1:
            yield cuts[0]
            continue
        for (analysis, sentence), written in reversed(list(own.items())):
            if isinstance(analysis, Analysis):
                yield roles.parse(word, _as_reading(analysis))
            else:
                yield _in_context(roles.parse(written, analysis), sentence)

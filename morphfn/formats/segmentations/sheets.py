"""Tables of words with their morphs or morphemes, and any glosses and sentences."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Final, NamedTuple
from unicodedata import normalize

from attrs import evolve

from morphfn.alignment import fold
from morphfn.errors import InputError
from morphfn.formats.interlinear.marks import MARKS, PROPOSED
from morphfn.formats.interlinear.notation import typed_reading
from morphfn.formats.interlinear.roles import Roles, is_lexical
from morphfn.formats.interlinear.words import Reading, bare
from morphfn.formats.io import headings
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.spreadsheet import unguarded
from morphfn.formats.io.tables import SPACES, cell_at, records, rows_of
from morphfn.formats.segmentations import readers
from morphfn.formats.segmentations.layout import (
    SegmentationLayout,
    find_segmentation_layout,
    with_sounds,
)
from morphfn.formats.segmentations.rows import SEGMENTATIONS, SIGMORPHON
from morphfn.learner.events import normal_analysis, normal_word
from morphfn.parses import UNKNOWN_GLOSS, Morpheme, Parse, Sentence, Usage
from morphfn.spelling import MAX_WORD_LENGTH, Spelling
from morphfn.sure_cuts import possible_cuts
from morphfn.values import HYPHEN, LINK, Analysis

Lesson = Analysis | Parse | Usage

_OTHERS: Final = {
    "gloss": headings.GLOSS,
    "pos": headings.POS,
    "sentence": headings.TEXT,
    "translation": headings.TRANSLATION,
}
# These say more of a word than its cuts do.
_RICH: Final = re.compile(r"[=~<]|(?<![^-+\s])[Ø∅0](?![^-+\s])")
_PROPOSAL: Final = re.compile(rf"[^{MARKS}<>?]+\{PROPOSED}(?![^{MARKS}<>])")
_MOST_FAULTS_SHOWN: Final = 20


class _Row(NamedTuple):
    """A word's cuts or its morphemes."""

    word: str
    analysis: Analysis | Reading
    sentence: Sentence | None = None


def form_columns(header: headings.Header) -> list[int]:
    """Return the column of words, if there is one, and then those of morphs."""
    words = headings.columns_headed(header.row, headings.FORM)
    return words[:1] + headings.columns_headed(header.row, headings.MORPHS)


def _unheaded(stream: TextStream) -> tuple[SegmentationLayout, Sequence[str]]:
    """Find the columns. Any glosses come right after the morphs, with a sign for each cut."""
    rows = rows_of(stream.head())
    # Underlying forms need not spell a single word.
    is_canonical = rows and not find_segmentation_layout(rows, is_expected=True)
    forced = (SIGMORPHON if " @@" in rows[0][1] else SEGMENTATIONS) if is_canonical else None
    layout = readers.table_layout(stream, forced)
    table, at = [layout.cells(line) for _, line in rows], layout.analyses
    cut = [row for row in table if re.search(f".[{MARKS} ].", cell_at(row, at))]
    glossed = sum(bool(re.search(f".[{MARKS}].", cell_at(row, at + 1))) for row in cut)
    is_glossed = layout.format == SEGMENTATIONS and layout.word < at and 2 * glossed > len(cut)
    return layout, [*[""] * (at + 1), "gloss"] * is_glossed


class _Sheet:
    """Reads each row as cuts if it says no more than those, and else as a whole parse."""

    def __init__(
        self, stream: TextStream, header: headings.Header | None, spelling: Spelling
    ) -> None:
        self._notes, self._spelling = stream.notes, spelling
        if header:
            stream.notes.say(f"Reading {stream.name} as words with their morphemes and glosses.")
            word, morphs = form_columns(header)[:2]
            is_quoted = '"' in dict(stream.head())[header.line]
            layout = SegmentationLayout(
                SEGMENTATIONS, header.delimiter, word, morphs, header.line + 1, is_quoted
            )
            self.layout, names = with_sounds(layout, stream.head()), header.row
        else:
            self.layout, names = _unheaded(stream)
        self._named = headings.named_cells(names, _OTHERS)
        self._is_turkish = readers.is_turkish(stream, self.layout)

    def _cuts(self, analysis: Analysis) -> _Row:
        if unguarded(analysis.word) != analysis.word:
            analysis = Analysis(list(filter(None, [analysis.morphs[0][1:], *analysis.morphs[1:]])))
        analysis = readers.respelled(analysis) if self._is_turkish else analysis
        normal = normal_analysis(analysis, self._spelling)
        # The model knows more of roles than a guess by length does.
        return _Row(normal.word, normal if analysis.roles else Analysis(normal.morphs))

    def _unglossed(self, word: str, text: str, pos: str, place: str) -> Reading:
        """With no gloss to vouch for them, morphemes must be somewhat like their word."""
        reading, word = typed_reading(text, pos=pos), fold(word)
        letters = "".join(forms := [fold(each.form) for each in reading.morphemes])
        if sorted(letters) != sorted(word):
            is_cut = len(forms) > 1 and self.layout.delimiter != SPACES
            is_kin = is_cut and set(letters) & set(word) and len(letters) <= 2 * len(word) + 2
            if not is_kin and possible_cuts(word, forms) is None:
                raise InputError(
                    f"{text!r:.60} is too unlike {word!r:.60} to be its morphemes; write it as in "
                    "'walked<TAB>walk ed', or put a # before a heading"
                )
            what = "found underlying forms, which do not spell the word, in {}"
            self._notes.count(what, "row", place)
        return reading

    def _readings(self, word: str, text: str, gloss: str, pos: str, place: str) -> list[Reading]:
        is_plain = not re.search(f"[{MARKS}<]", gloss) and all(map(is_lexical, gloss.split()))
        is_whole = is_plain and len(re.split(rf"[{MARKS}+\s]+", text)) > 1
        if gloss.strip(f"{MARKS}<>{UNKNOWN_GLOSS}") and not is_whole:
            return [typed_reading(text, gloss, pos)]
        if gloss and is_whole:
            self._notes.count("took the gloss in {} for that of the whole word", "row", place)
        texts = [text] if "," in word else list(filter(str.strip, text.split(","))) or [""]
        readings = [self._unglossed(word, each, pos, place) for each in texts]
        return [evolve(each, gloss=gloss) if gloss and is_whole else each for each in readings]

    def read(self, line: str, word: str, analyses: Sequence[Analysis], place: str) -> list[_Row]:
        """Return a line's word with each of its analyses."""
        layout, cells = self.layout, self.layout.cells(normalize("NFC", line))
        if not analyses or "#NAME?" in line:
            cause = readers.fault(layout, line)
            raise InputError(f"{line!r:.60} is not a word with its morphs; {cause}")
        text = unguarded(cell_at(cells, layout.analyses)) if layout.format == SEGMENTATIONS else ""
        said = self._named(cells)
        # A proposal that nobody touched is still our own.
        gloss, words = _PROPOSAL.sub(UNKNOWN_GLOSS, said["gloss"]), said["sentence"].split()
        is_rich = gloss or said["pos"] or words or _RICH.search(text.replace(word, ""))
        if not is_rich and all(each.word == word for each in analyses):
            return list(map(self._cuts, analyses))
        normal_word(word := unguarded(word), self._spelling)
        text = text or ",".join([" ".join(each.morphs) for each in analyses])
        sentence = Sentence(words, said["translation"] or None, "1") if words else None
        readings = self._readings(word, text, gloss, said["pos"], place)
        return [_Row(word, each, sentence) for each in readings]


def _reading(row: _Row) -> Reading:
    if isinstance(cuts := row.analysis, Reading):
        return cuts
    roles = cuts.roles or [LINK if each == HYPHEN else "" for each in cuts.morphs]
    return Reading(tuple(map(Morpheme, cuts.morphs, roles)), (HYPHEN,) * len(roles))


def _lessons(found: Mapping[str, Sequence[_Row]]) -> Iterator[Lesson]:
    """The learner holds one way to cut a word, so rivals are parses. The latest comes first."""
    roles = Roles(_reading(row) for rows in found.values() for row in rows)
    for rows in found.values():
        cuts = [row.analysis for row in rows if isinstance(row.analysis, Analysis)]
        if len(cuts) == len(rows) and len({each.morphs for each in cuts}) == 1:
            yield cuts[0]
            continue
        for row in reversed(dict.fromkeys(rows)):
            parse, word = roles.parse(row.word, _reading(row)), fold(bare(row.word))
            words = [fold(bare(each)) for each in row.sentence.words] if row.sentence else []
            yield (
                Usage(parse, row.sentence, words.index(word))
                if row.sentence and word in words
                else parse
            )


def sheet_lessons(
    stream: TextStream, header: headings.Header | None, spelling: Spelling
) -> list[Lesson]:
    """Return what a table of words teaches. A faulty row costs only itself, unless most are."""
    stream = readers.without_endless_rows(stream)
    sheet, faults, found = _Sheet(stream, header, spelling), list[str](), dict[str, list[_Row]]()
    lines = records(stream.lines(), header.delimiter) if header else stream.lines()
    for number, line, word, analyses in readers.entries_in(lines, sheet.layout):
        place = stream.place(number)
        if readers.is_phrase(word):
            stream.notes.count(readers.PHRASE, "row", place)
        elif len(word) > MAX_WORD_LENGTH:
            stream.notes.count(readers.OVERLONG, "word", place)
        else:
            try:
                rows = sheet.read(line, word, analyses, place)
            except InputError as error:
                faults.append(f"{place}: {error}")
                continue
            earlier = found.setdefault(spelling.normalise(rows[0].word), [])
            if earlier and isinstance(rows[0].analysis, Analysis) and rows[0] not in earlier:
                what = "kept in second place {} that cut an earlier word differently"
                stream.notes.count(what, "row", place)
            earlier += rows
    if faults and (not found or len(faults) > max(len(found), _MOST_FAULTS_SHOWN)):
        raise InputError(faults[0])
    for fault in faults[:_MOST_FAULTS_SHOWN]:
        stream.notes.say(f"Warning: {fault}. That row is left out.")
    if faults[_MOST_FAULTS_SHOWN:]:
        stream.notes.say(f"Warning: so are {len(faults) - _MOST_FAULTS_SHOWN:,} more faulty rows.")
    return list(_lessons(found))

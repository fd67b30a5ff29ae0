"""Telling which kind of segmentation file some rows are, by which reading spells its words."""

import re
from collections.abc import Iterator, Sequence
from itertools import permutations, starmap, takewhile
from typing import Final
from unicodedata import normalize

from attrs import evolve, frozen

from morphfn.formats.io.decoding import Line
from morphfn.formats.io.headings import FORM, MORPHS, header_end, header_of, is_title, names_columns
from morphfn.formats.io.tables import MAX_TITLE_ROWS, SPACES, cell_at, cells, delimiters_in
from morphfn.formats.segmentations.notation import cuts_with_hyphens
from morphfn.formats.segmentations.rows import (
    CELL_READERS,
    LINE_READERS,
    MARKED,
    MORFESSOR,
    MORPHO_CHALLENGE,
    PARAMA,
    SEGMENTATIONS,
    SIGMORPHON,
    plain_analyses,
)
from morphfn.spelling import MAX_WORD_LENGTH, graphemes
from morphfn.values import HYPHEN, Analysis

_SIGNS: Final = {
    SEGMENTATIONS: "",
    MORPHO_CHALLENGE: ":",
    SIGMORPHON: "@@",
    MORFESSOR: "",
    PARAMA: ":",
}
# No word that can be learned is this long, even with its accents apart and marks at its cuts.
_ENDLESS: Final = rf"(?<![^\s,;])[^\s,;]{{{5 * MAX_WORD_LENGTH}}}"
_MOST_COLUMNS: Final = 4
_MOST_MORPH_COLUMNS: Final = 30
_ROWS_TO_CHOOSE_BY: Final = 40


def is_endless(line: str) -> bool:
    """Say whether a row has a token so long that even normalising it could take minutes."""
    return len(line) > MAX_WORD_LENGTH and re.search(_ENDLESS, line) is not None


@frozen
class SegmentationLayout:
    """A format, with the columns of the word and its analyses if it is a table.

    Unless the table `is_quoted` throughout, a word between tabs may have quotes of its own. If it
    `has_sounds`, as CLDF's segments are, spaces part those and only a plus is a cut.
    """

    format: str
    delimiter: str = SPACES
    word: int = 0
    analyses: int = 1
    first_line: int = 1
    is_quoted: bool = False
    hyphens_cut: bool = False
    has_sounds: bool = False

    def cells(self, line: str) -> list[str]:
        """Split a row. Without a tab, a space may stand for the first."""
        if self.delimiter == SPACES or (self.delimiter == "\t" and "\t" not in line.strip()):
            return line.split(None, 1)
        row = cells(line, self.delimiter)
        if self.has_sounds and self.analyses < len(row):
            row[self.analyses] = row[self.analyses].replace(" ", "").replace("+", " ")
        return row

    def read(self, line: str) -> tuple[str, list[Analysis]] | None:
        """Return a row's word and analyses, which may not spell it, or None if it has none."""
        if is_endless(line):
            return None
        line = normalize("NFC", line)
        if self.format in LINE_READERS:
            return LINE_READERS[self.format](line.strip())
        if (
            self.delimiter == "\t"
            and "\t" in line.strip()
            and '"' in line
            and not (self.is_quoted or self.has_sounds)
        ):
            word, analyses = self._in_cells(list(map(str.strip, line.split("\t")))) or ("", [])
            # A spreadsheet doubles the quotes of a word that it wraps in its own.
            if '""' not in word[1:-1] and any(each.word == word for each in analyses):
                return word, analyses
        return self._in_cells(self.cells(line))

    def _in_cells(self, row: Sequence[str]) -> tuple[str, list[Analysis]] | None:
        word, text = cell_at(row, self.word), cell_at(row, self.analyses).strip()
        if self.format == SEGMENTATIONS:
            analyses = self._plain(word, text, row) if word else []
        else:
            analyses = CELL_READERS[self.format](word, text) if word and text else []
        return (word, analyses) if analyses else None

    def _plain(self, word: str, text: str, row: Sequence[str]) -> list[Analysis]:
        """Read one cell, or with a morph to a column as many as it takes to spell the word."""
        analyses = plain_analyses(word, text, self.hyphens_cut)
        if any(each.word == word for each in analyses) or self.analyses < self.word:
            return analyses
        for cell in filter(None, row[self.analyses + 1 : _MOST_MORPH_COLUMNS]):
            text += f" {cell}"
            wider = plain_analyses(word, text, self.hyphens_cut)
            if wider and wider[0].word == word:
                return wider
        return analyses

    def sound(self, line: str) -> list[Analysis]:
        """Return those analyses of a row that spell its word."""
        word, analyses = self.read(line) or ("", [])
        return [analysis for analysis in analyses if analysis.word == word]


def _candidates(
    rows: Sequence[Line], forced: str | None, is_expected: bool
) -> Iterator[SegmentationLayout]:
    text = "\n".join(line for _, line in rows)
    formats = [forced] if forced else [each for each, sign in _SIGNS.items() if sign in text]
    is_quoted = 2 * sum(line.lstrip().startswith('"') for _, line in rows) > len(rows)
    for delimiter in delimiters_in(rows):
        table = [[""] * 2] if delimiter == SPACES else [cells(line, delimiter) for _, line in rows]
        width = min(_MOST_COLUMNS, max(map(len, table)))
        named = [it[1:]] if is_expected and (it := header_of(table, FORM, MORPHS)) else []
        for word, analyses in [*named, *permutations(range(width), 2)][
            : 1 if delimiter == SPACES else None
        ]:
            if 2 * sum(" " in cell_at(row, word) for row in table) <= len(table):
                yield from (
                    SegmentationLayout(each, delimiter, word, analyses, is_quoted=is_quoted)
                    for each in formats
                    if each in CELL_READERS
                )
    yield from (SegmentationLayout(each) for each in formats if each in LINE_READERS)


def _tally(layout: SegmentationLayout, rows: Sequence[Line]) -> tuple[int, int]:
    """Count the rows that show a cut or a role, and all that spell their word."""
    analyses = [sound for _, line in rows if (sound := layout.sound(line))]
    telling = sum(any(len(each.morphs) > 1 or each.roles for each in row) for row in analyses)
    return telling, len(analyses)


def _is_convincing(layout: SegmentationLayout, rows: Sequence[Line]) -> bool:
    telling, sound = _tally(layout, rows)
    if layout.delimiter == SPACES:
        return telling > 0 and 2 * sound > len(rows)
    if telling:
        return 2 * sound > len(rows) or 5 * telling >= len(rows)
    return sound == len(rows) and all(len(cells(line, "\t")) == 2 for _, line in rows)


def _is_entry(layout: SegmentationLayout, line: str) -> bool:
    """Say whether a row spells its word, or nearly does."""
    word, analyses = layout.read(line) or ("", [])
    if any(each.word == word for each in analyses):
        return not (layout.format == MARKED and is_title(line, [line], False) and line.isalpha())
    if analyses and names_columns(word, " ".join(analyses[0].morphs)):
        return False
    is_marked = layout.format != SEGMENTATIONS and _SIGNS.get(layout.format, "") in line
    return any(
        (len(each.morphs) > 1 and each.word[:2] == word[:2])
        or (is_marked and layout.delimiter != SPACES)
        for each in analyses
    )


def _first_entry(layout: SegmentationLayout, rows: Sequence[Line]) -> int:
    """Return the line below any title and header. Whatever may be an entry is one."""
    top = list(takewhile(lambda row: not _is_entry(layout, row[1]), rows[:MAX_TITLE_ROWS]))
    top = top[: len(rows) - 1]
    is_table = layout.delimiter != SPACES
    table = [cells(line, layout.delimiter) if is_table else [] for _, line in top]
    start = header_end(table)
    last_apart = max((n for n in range(len(top)) if rows[n + 1][0] > rows[n][0] + 1), default=-1)
    if not start:
        while start < len(top) and is_title(top[start][1], table[start], start <= last_apart):
            start += 1
    return rows[start][0]


def _cuts_with_hyphens(layout: SegmentationLayout, rows: Sequence[Line]) -> bool:
    table = (layout.cells(line) for _, line in rows if HYPHEN in line)
    pairs = ((cell_at(row, layout.word), cell_at(row, layout.analyses)) for row in table)
    return layout.format == SEGMENTATIONS and any(starmap(cuts_with_hyphens, pairs))


def with_sounds(layout: SegmentationLayout, rows: Sequence[Line]) -> SegmentationLayout:
    """Find out whether the spaces in a column part sounds: beside pluses, or under that heading."""
    if layout.format != SEGMENTATIONS or layout.delimiter == SPACES:
        return layout
    column = [cell_at(layout.cells(line), layout.analyses) for _, line in rows]
    parts = [part for cell in column for part in cell.split() if part not in ("+", "Segments")]
    is_shown = "Segments" in column or any(
        re.search(r" \+ \S+ [^+]|[^+] \S+ \+ ", c) for c in column
    )
    are_short = 2 * sum(len(graphemes(each)) == 1 for each in parts) > len(parts)
    return evolve(layout, has_sounds=is_shown and are_short)


def _marked_words(rows: Sequence[Line]) -> SegmentationLayout | None:
    """Return the layout of words with marks and nothing beside them, unless it may be a list."""
    layout = SegmentationLayout(MARKED)
    telling, sound = _tally(layout, rows)
    is_likely = 4 * telling >= len(rows) or any("+" in line for _, line in rows)
    if not (telling and is_likely and 2 * sound > len(rows)):
        return None
    return evolve(layout, first_line=_first_entry(layout, rows))


def find_segmentation_layout(
    rows: Sequence[Line], forced: str | None = None, *, is_expected: bool = False
) -> SegmentationLayout | None:
    """Return the layout of a segmentation file's first rows, or None if they are something else.

    Where such a file `is_expected`, less evidence will do.
    """
    if not rows:
        return None
    sample = rows[:: max(1, len(rows) // _ROWS_TO_CHOOSE_BY)]
    if any(" + " in line for _, line in rows):  # a model's few cut words must not be missed
        sample = [*sample, next(row for row in rows if " + " in row[1])]
    has_marks = any(" @@" in line for _, line in rows)

    def merit(layout: SegmentationLayout) -> tuple[int, ...]:
        telling, sound = _tally(layout, sample)
        # Any list reads as a Morfessor model without cuts, which shows nothing.
        is_empty = layout.format == MORFESSOR and not telling and not forced
        is_canonical = has_marks and layout.format == SIGMORPHON and layout.delimiter != SPACES
        return 0 if is_empty else telling + sound, is_canonical

    merits = {layout: merit(layout) for layout in _candidates(sample, forced, is_expected)}
    best = max(merits, key=merits.__getitem__)
    if not (forced or any(merits[best])):
        return _marked_words(rows) if is_expected else None
    is_marked, best = merits[best][1], with_sounds(best, rows) if is_expected else best
    first = _first_entry(best, rows)
    entries = [row for row in sample if row[0] >= first]
    is_canonical = is_marked and all(best.read(line) for _, line in entries)
    is_short = 2 * len([row for row in rows if row[0] >= first]) <= len(rows)
    judged = sample if is_short and best.delimiter == SPACES else entries
    if forced or is_expected or is_canonical or (judged and _is_convincing(best, judged)):
        return evolve(best, first_line=first, hyphens_cut=_cuts_with_hyphens(best, rows))
    return None

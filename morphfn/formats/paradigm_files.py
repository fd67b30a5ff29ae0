"""Reading which words belong together: blocks of forms, a table of lemmas, UniMorph or CoNLL-U."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Final
from unicodedata import normalize

from morphfn.errors import InputError
from morphfn.formats.io.decoding import FileStream, Line
from morphfn.formats.io.files import PathLike
from morphfn.formats.io.headings import FORM, LEMMA, header_of
from morphfn.formats.io.notes import Notes, Tell
from morphfn.formats.io.tables import (
    MAX_TITLE_ROWS,
    cell_at,
    cells,
    delimiters_in,
    is_comment,
    note_title,
    records,
    rows_of,
)
from morphfn.formats.segmentations.layout import is_endless
from morphfn.formats.segmentations.readers import OVERLONG
from morphfn.spelling import check_word

Grouping = list[list[str]]
Row = tuple[int, list[str]]

_CONLLU_COLUMNS: Final = 10
_FEATURES: Final = re.compile(r"[A-Z][A-Z.]*(;[^;\s]+)+|[A-Z]+")
_REMEDY: Final = (
    "write a form on each line with a blank line between paradigms, or lines like 'walked<TAB>walk'"
)


def _lone_forms(lines: Sequence[Line]) -> list[Line]:
    """Take off what a spreadsheet puts around one column. Between paradigms, nothing is left."""
    return [
        (number, "\t".join(cells(line.strip(",; \t\ufeff\x1a\xa0"), "\t")).strip())
        for number, line in lines
        if not is_comment(line.lstrip())
    ]


def _blocks(lines: Sequence[Line]) -> Grouping:
    runs = groupby((form for _, form in _lone_forms(lines)), bool)
    return [list(forms) for is_filled, forms in runs if is_filled]


def _is_one_column(forms: Sequence[str]) -> bool:
    return 2 * sum(bool(re.search(r"[\s,;]", form)) for form in forms) < len(forms)


def is_in_blocks(path: PathLike, encoding: str | None = None) -> bool:
    """Say whether a file starts as paradigms in blocks do, and as no segmentation file does."""
    if not Path(path).is_file():
        return False
    blocks = _blocks(FileStream(path, encoding, Notes()).head())
    forms = [form for block in blocks for form in block]
    has_cuts = 10 * sum(bool(re.search(r"[-+=:@\s,;<\\]", form)) for form in forms) > len(forms)
    return 1 < len(blocks) < len(forms) and not has_cuts


def _layout(stream: FileStream, rows: Sequence[Row]) -> tuple[int, int, int]:
    """Return the first row of entries, the column of forms and the column of lemmas."""
    names = [[re.sub(r"[\W_]", "", cell) for cell in row] for _, row in rows[:MAX_TITLE_ROWS]]
    if header := header_of(names, FORM, LEMMA):
        return header[0] + 1, header[1], header[2]
    widths = [sum(map(bool, row)) for _, row in rows]
    width = Counter(widths).most_common(1)[0][0]
    full = [[c for c, cell in enumerate(row) if cell] for _, row in rows]
    first = next((at for at, size in enumerate(widths[:MAX_TITLE_ROWS]) if size >= width), 0)
    columns = full[widths.index(width)]
    # UniMorph 4 may add a column of morphs.
    if width in (3, 4) and _FEATURES.fullmatch(rows[widths.index(width)][1][columns[2]]):
        return first, columns[1], columns[0]
    if width != 2:
        raise InputError(
            f"{stream.place(rows[first][0])}: it is not clear which columns hold the form and "
            "its paradigm; head them 'word' and 'lemma'"
        )
    left, right = (len({cell_at(row, column) for _, row in rows}) for column in columns)
    # Forms outnumber their lemmas, whichever comes first.
    return (first, columns[0], columns[1]) if left >= right else (first, columns[1], columns[0])


def _conllu_columns(stream: FileStream, lines: Sequence[Line]) -> tuple[int, int] | None:
    """Return the columns of the form and the lemma, if the file is CoNLL-U or CoNLL-U Plus."""
    if declared := re.match(r"#\s*global\.columns\s*=(.*)", lines[0][1]):
        if not {"FORM", "LEMMA"} <= set(names := declared[1].split()):
            raise InputError(f"{stream.name}: this CoNLL-U Plus file lacks FORM or LEMMA; add it")
        return names.index("FORM"), names.index("LEMMA")
    start = rows_of(lines)[0][1].split("\t")
    return (1, 2) if len(start) == _CONLLU_COLUMNS and start[0][:1].isdecimal() else None


def _pairs(stream: FileStream, lines: Sequence[Line]) -> Iterator[tuple[str, str]]:
    filled = rows_of(lines)
    if columns := _conllu_columns(stream, lines):
        for row in (line.split("\t") for _, line in filled):
            form, lemma = (cell_at(row, column) for column in columns)
            is_token = not re.fullmatch(r"\d+[-.]\d+", row[0])
            if is_token and lemma not in ("", "_") and any(map(str.isalpha, form)):
                yield form, lemma.lower()
        return
    delimiter = delimiters_in(filled)[0]
    rows = [(number, cells(line, delimiter)) for number, line in records(filled, delimiter)]
    first, forms, lemmas = _layout(stream, rows)
    if rows[first:]:
        note_title(stream, filled, rows[first][0])
    for number, row in rows[first:]:
        form, lemma = cell_at(row, forms), cell_at(row, lemmas)
        if not (form and lemma):
            raise InputError(f"{stream.place(number)}: a form or its lemma is missing; {_REMEDY}")
        if not first or row != rows[first - 1][1]:
            yield form, lemma


def _composed_lines(stream: FileStream) -> Iterator[Line]:
    for number, line in stream.lines():
        if is_endless(line):
            stream.notes.count(OVERLONG, "word", stream.place(number))
        else:
            yield number, normalize("NFC", line)


def _single_words(stream: FileStream, forms: Sequence[str]) -> list[str]:
    """Leave out forms such as `will walk`, which UniMorph has and no model can."""
    words = []
    for form in dict.fromkeys(forms):
        try:
            words.append(check_word(form))
        except InputError:
            place = f"{stream.name}: {form!r:.60}"
            stream.notes.count("left out {} of more than one word", "form", place)
    return words


def read_paradigms(
    path: PathLike,
    encoding: str | None = None,
    tell: Tell = lambda message: None,
    chunks: Iterator[bytes] | None = None,
) -> Grouping:
    """Read the forms of each paradigm. `chunks` are the file's bytes, if it is open already."""
    stream = FileStream(path, encoding, Notes(tell), chunks)
    lines = list(_composed_lines(stream))
    found = _blocks(lines)
    if found and not _is_one_column([form for block in found for form in block]):
        forms = defaultdict(list)
        for form, lemma in _pairs(stream, lines):
            forms[lemma].append(form)
        if 2 * sum(
            lemma != each[0] == lemma.replace(" ", "") for lemma, each in forms.items()
        ) > len(forms):
            raise InputError(f"{stream.name}: it holds segmentations, not paradigms; {_REMEDY}")
        found = list(forms.values())
    elif len(found) == 1:
        raise InputError(f"{stream.name}: it is one list of words, not paradigms; {_REMEDY}")
    found = list(filter(None, (_single_words(stream, each) for each in found)))
    if not found:
        raise InputError(f"{stream.name}: it holds no paradigm; {_REMEDY}")
    stream.notes.sum_up()
    return found

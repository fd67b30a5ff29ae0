"""A lexicon that is a table: a morpheme to a row, with its gloss."""

from collections.abc import Iterator
from typing import Final

import regex

from morphfn.errors import InputError
from morphfn.formats.interlinear.lexicons import GUESSED, entry_records
from morphfn.formats.interlinear.marks import MARKS
from morphfn.formats.interlinear.morph_lines import cut_token
from morphfn.formats.interlinear.notation import Cell
from morphfn.formats.interlinear.tiers import GUESS
from morphfn.formats.interlinear.words import Record
from morphfn.formats.io import headings
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.tables import SPACES, delimiters_in, rows_of

_COLUMNS: Final = {
    "form": (*headings.FORM, *headings.MORPHS),
    "gloss": headings.GLOSS,
    "pos": headings.POS,
    "kind": ("(?i)(morph.?)?type|role",),
    "homograph": ("(?i)homograph|hn",),
    "source": ("source",),
    "variants": ("(?i)(variant|allomorph)s?",),
}


def listed_entries(stream: TextStream, header: headings.Header | None) -> Iterator[Record]:
    """Yield the forms of each row. With no header, a form is followed by its gloss."""
    header = header or headings.Header(
        0, delimiters_in(rows_of(stream.head()))[0], ["form", "gloss"]
    )
    named = headings.named_cells(header.row, _COLUMNS)
    for number, row in header.rows(stream.lines()):
        said, place = named(row), stream.place(number)
        form, gloss, pos = said["form"], said["gloss"], said["pos"]
        if header.delimiter == SPACES and len(row) != 2:
            raise InputError(
                f"{place}: {' '.join(row)!r:.60} is not a morph and its gloss; give a FLEx, "
                "ELAN, Toolbox or LIFT file, or rows such as '-s<TAB>PL'"
            )
        if not form.strip(MARKS) or regex.search(r"#NAME\?|[\0-\x1f]", form):
            stream.notes.count("left out {} with no form that can be read", "row", place)
        elif said["source"] == GUESS:
            stream.notes.count(GUESSED, "morpheme", place)
        elif regex.search(rf"\w[{MARKS}]\w", form) and not said["kind"]:
            yield Record(form, (cut_token(form, gloss, pos),), place=place, is_entry=True)
        elif gloss or header.line:
            head = Cell(form, homograph=said["homograph"], kind=said["kind"])
            variants = said["variants"].replace(",", " ").split()
            yield from entry_records(head, variants, [(gloss, pos)], place)

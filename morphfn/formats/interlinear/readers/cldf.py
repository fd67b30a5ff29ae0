"""CLDF's table of examples: a sentence to a row, with a tab between the words of a cell."""

from collections.abc import Iterator, Mapping
from typing import Final

from morphfn.formats.interlinear import morph_lines, pairing
from morphfn.formats.interlinear.notation import Cell
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.words import UNCLEAR, Record, with_words
from morphfn.formats.io import tables
from morphfn.formats.io.decoding import TextStream

_ALIKE: Final = 0.5


def _items(cell: str) -> list[str]:
    """Split a cell into words. Some tables spell the tab out, and some have spaces for it."""
    tabbed = cell.replace("\\t", "\t")
    return [each.strip() for each in tabbed.split("\t")] if "\t" in tabbed else cell.split()


def _record(stream: TextStream, row: Mapping[str, str], place: str) -> Record:
    text, cut = row.get("primary_text", ""), row.get("analyzed_word", "")
    forms, glosses = _items(cut), _items(row.get("gloss", ""))
    if len(forms) != len(glosses):
        if forms and glosses:
            what = "left out the glosses of {} with more or fewer of them than words"
            stream.notes.count(what, "example", place)
        glosses = [""] * len(forms)
    cells = [Cell(form, gloss) for form, gloss in zip(forms, glosses, strict=True) if form]
    record = Record(text, (), row.get("translated_text", ""), place)
    if not cells:
        return record
    is_uncut = 2 * morph_lines.signs_in(text) <= morph_lines.signs_in(cut)
    if is_uncut and pairing.likeness(text, cut) > _ALIKE:
        tokens = tuple(morph_lines.tokens_over(text, cells))
        if all(each.reading != UNCLEAR for each in tokens):
            return Record(text, tokens, record.translation, place)
    # The text is missing, cut itself, or spelled otherwise.
    return with_words(record, morph_lines.own_tokens(cells, is_cut=True))


def records(stream: TextStream, choice: Choice) -> Iterator[Record]:
    """Yield each example."""
    first = tables.rows_of(stream.head())[0]
    delimiter = max(tables.DELIMITERS, key=first[1].count)
    names = [each.lower().replace("ysed", "yzed") for each in tables.cells(first[1], delimiter)]
    for number, line in tables.records(tables.filled(stream.lines()), delimiter):
        if number > first[0]:
            row = dict(zip(names, tables.cells(line, delimiter), strict=False))
            yield _record(stream, row, stream.place(number))

"""CLDF's table of examples: a sentence to a row, with a tab between the words of a cell."""

from collections.abc import Iterator, Mapping
from typing import Final

from morphfn.errors import InputError
from morphfn.formats.interlinear import morph_lines, pairing
from morphfn.formats.interlinear.detection import sentences_header
from morphfn.formats.interlinear.notation import Cell
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.words import UNCLEAR, Record, with_words
from morphfn.formats.io.decoding import TextStream
from morphfn.formats.io.headings import GLOSS, MORPHS, TEXT, TRANSLATION, named_cells

_COLUMNS: Final = {"text": TEXT, "words": MORPHS, "glosses": GLOSS, "translation": TRANSLATION}
_ALIKE: Final = 0.5


def _items(cell: str) -> list[str]:
    """Split a cell into words. Some tables spell the tab out, and some have spaces for it."""
    tabbed = cell.replace("\\t", "\t")
    return [each.strip() for each in tabbed.split("\t")] if "\t" in tabbed else cell.split()


def _record(stream: TextStream, row: Mapping[str, str], place: str) -> Record:
    text, cut = row["text"], row["words"]
    forms, glosses = _items(cut), _items(row["glosses"])
    if len(forms) != len(glosses):
        if forms and glosses:
            what = "left out the glosses of {} with more or fewer of them than words"
            stream.notes.count(what, "example", place)
        glosses = [""] * len(forms)
    cells = [Cell(form, gloss) for form, gloss in zip(forms, glosses, strict=True) if form]
    record = Record(text, (), row["translation"], place)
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
    header = sentences_header(stream.head())
    if header is None:
        raise InputError(f"{stream.name}: it has no column Analyzed_Word; check --format")
    named = named_cells(header.row, _COLUMNS)
    for number, row in header.rows(stream.lines()):
        yield _record(stream, named(row), stream.place(number))

"""Segmentation files: gold standards, annotations, and other tools' output."""

import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from attrs import frozen

from morphfn.errors import InputError
from morphfn.formats.corpora import turkish_capitals
from morphfn.formats.io.decoding import FileStream, TextStream
from morphfn.formats.io.files import PathLike, check_path
from morphfn.formats.io.folders import files_in
from morphfn.formats.io.notes import Notes, Tell
from morphfn.formats.io.tables import filled, is_comment, note_title, rows_of
from morphfn.formats.segmentations.layout import SegmentationLayout, find_segmentation_layout
from morphfn.formats.segmentations.rows import (
    MORFESSOR,
    MORPHO_CHALLENGE,
    PARAMA,
    SEGMENTATIONS,
    SIGMORPHON,
)
from morphfn.values import Analysis, cut_at

Alternatives = tuple[tuple[str, ...], ...]

# Each format's name in messages, and a row of it.
SEGMENTATION_FORMATS: Final = {
    SEGMENTATIONS: ("segmentations", "walked<TAB>walk ed"),
    MORPHO_CHALLENGE: ("Morpho Challenge gold", "walked<TAB>walk:walk_V ed:+PAST"),
    SIGMORPHON: ("SIGMORPHON segmentations", "walked<TAB>walk @@ed"),
    MORFESSOR: ("a Morfessor or FlatCat text model", "3 walk + ed"),
    PARAMA: ("ParaMA segmentations", "walked:walk-ed"),
}
_CANONICAL: Final = "left out {} whose morphs do not spell the word"


@frozen
class SegmentedRow:
    """A word with those of its analyses that spell it, and its file and line."""

    word: str
    analyses: tuple[Analysis, ...]
    place: str


def rows_in(stream: TextStream, layout: SegmentationLayout) -> Iterator[SegmentedRow]:
    """Yield a file's rows. Only in a format of canonical analyses may a row have none."""
    for number, line in filled(stream.lines()):
        word, analyses = layout.read(line) or ("", [])
        sound = tuple(analysis for analysis in analyses if analysis.word == word)
        is_aside = number < layout.first_line or is_comment(line.lstrip())
        # A word such as #tag or a comma looks like a comment, or like a spreadsheet's empty row.
        if (is_aside or not line.strip(',;" \t')) and not (sound and "\t" in line.strip()):
            continue
        is_canonical = layout.format in (MORPHO_CHALLENGE, SIGMORPHON)
        if not analyses or (len(sound) < len(analyses) and not is_canonical):
            raise InputError(
                f"{stream.place(number)}: {line!r:.60} is not a word with morphs that spell it; "
                f"write it as in {SEGMENTATION_FORMATS[layout.format][1]!r}"
            )
        yield SegmentedRow(word, sound, stream.place(number))


def is_turkish(stream: TextStream, layout: SegmentationLayout) -> bool:
    """Say whether a file's words are in Morpho Challenge's spelling of Turkish."""
    words = [row[0] for _, line in rows_of(stream.head()) if (row := layout.read(line))]
    return turkish_capitals.has_turkish_capitals(
        words, 1 if layout.format == MORPHO_CHALLENGE else 3
    )


def _respelled(row: SegmentedRow) -> SegmentedRow:
    word = row.word.translate(turkish_capitals.TO_LETTERS)
    analyses = [Analysis(cut_at(word, each.cuts), each.roles) for each in row.analyses]
    return SegmentedRow(word, tuple(analyses), row.place)


def segmented_rows(stream: TextStream, forced: str | None = None) -> Iterator[SegmentedRow]:
    """Yield the rows of a segmentation file that spell their word, and count the others."""
    if forced is not None and forced not in SEGMENTATION_FORMATS:
        raise InputError(
            f"there is no segmentation format {forced!r:.40}; "
            f"choose from: {', '.join(SEGMENTATION_FORMATS)}"
        )
    head = stream.head()
    rows = rows_of(head)
    if not rows:
        cause = "holds no segmented word" if head else "is empty"
        raise InputError(f"{stream.name}: it {cause}; give a segmentation file")
    if head[0][1].startswith(("# Output from Morfessor", "# Output from FlatCat")):
        forced = forced or MORFESSOR
    layout = find_segmentation_layout(rows, forced, is_expected=True)
    if layout is None:
        raise InputError(
            f"{stream.place(rows[0][0])}: {rows[0][1]!r:.60} is not a word with morphs that spell "
            "it; write it as in 'walked<TAB>walk ed', or name the format with --format"
        )
    kind = SEGMENTATION_FORMATS[layout.format][0]
    stream.notes.say(f"Reading {stream.name} as {kind}.", topic=kind)
    note_title(stream, rows, layout.first_line)
    if respell := is_turkish(stream, layout):
        stream.notes.say(turkish_capitals.NOTE.format(stream.name))
    for row in rows_in(stream, layout):
        if row.analyses:
            yield _respelled(row) if respell else row
        else:
            stream.notes.count(_CANONICAL, "row", row.place)


def _warn_of_losses(message: str) -> None:
    if message.startswith("Warning: "):
        warnings.warn(message.removeprefix("Warning: "), stacklevel=5)


def read_segmentations(
    path: PathLike,
    *,
    format: str | None = None,
    encoding: str | None = None,
    tell: Tell = _warn_of_losses,
) -> dict[str, Alternatives]:
    """Return each word of a segmentation file, in any of the formats, with its alternatives.

    `tell` is given each message about what was assumed or left out.
    """
    notes, gold = Notes(tell), dict[str, Alternatives]()
    for file in files_in(path, notes) if Path(check_path(path)).is_dir() else [path]:
        stream = FileStream(file, encoding, notes)
        for row in segmented_rows(stream, format):
            alternatives = (*gold.get(row.word, ()), *[each.morphs for each in row.analyses])
            gold[row.word] = tuple(dict.fromkeys(alternatives))
    if not gold:
        raise InputError(f"{stream.name}: no row's morphs spell its word; give surface morphs")
    notes.sum_up()
    return gold

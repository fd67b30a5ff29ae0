"""Segmentation files: gold standards, annotations, and other tools' output."""

import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from itertools import starmap
from pathlib import Path
from typing import Final

from attrs import frozen

from morphfn.errors import InputError
from morphfn.formats.corpora import turkish_capitals
from morphfn.formats.interlinear.detection import ANALYSED_FORMATS, LIFT, analysed_format
from morphfn.formats.interlinear.reading import AUTOMATIC, Choice, NoAnalysesError, records_in
from morphfn.formats.io.decoding import FileStream, Line, TextStream
from morphfn.formats.io.files import PathLike, check_path
from morphfn.formats.io.folders import files_in
from morphfn.formats.io.notes import Notes, Tell
from morphfn.formats.io.streams import name_of
from morphfn.formats.io.tables import filled, is_comment, note_title, rows_of
from morphfn.formats.segmentations.layout import (
    SegmentationLayout,
    find_segmentation_layout,
    is_endless,
)
from morphfn.formats.segmentations.rows import (
    MARKED,
    MORFESSOR,
    MORPHO_CHALLENGE,
    PARAMA,
    SEGMENTATIONS,
    SIGMORPHON,
)
from morphfn.spelling import MAX_WORD_LENGTH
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
GOLD_FORMATS: Final = (*SEGMENTATION_FORMATS, *(each for each in ANALYSED_FORMATS if each != LIFT))
OVERLONG: Final = f"passed over {{}} of more than {MAX_WORD_LENGTH} characters"
_EXAMPLES: Final = {name: row for name, (_, row) in SEGMENTATION_FORMATS.items()} | {
    MARKED: "walk+ed"
}
PHRASE: Final = "left out {} with a space in the word"
_CANONICAL: Final = "left out {} whose morphs do not spell the word"


@frozen
class SegmentedRow:
    """A word with those of its analyses that spell it, and its file and line."""

    word: str
    analyses: tuple[Analysis, ...]
    place: str


def fault(layout: SegmentationLayout, line: str) -> str:
    """Say what is wrong with a row, and what to do."""
    word, analyses = layout.read(line) or ("", [])
    example = f"write it as in {_EXAMPLES[layout.format]!r}"
    if "#NAME?" in line:
        return "a spreadsheet took it for a formula; format the column as text, and type it again"
    if not analyses or len(list(filter(None, layout.cells(line)))) > 2:
        return f"{example}, or put a # before a heading"
    spelled = re.sub("[-+=]", "", next(each.word for each in analyses if each.word != word))
    return f"they spell {spelled!r:.60}; {example}, or put a # before a heading"


def entries_in(
    lines: Iterable[Line], layout: SegmentationLayout
) -> Iterator[tuple[int, str, str, list[Analysis]]]:
    """Yield each line that is no heading or comment, with its number, its word and its analyses."""
    for number, line in filled(lines):
        word, analyses = layout.read(line) or ("", [])
        is_aside = number < layout.first_line or is_comment(line.lstrip())
        # A word such as #tag or a comma looks like a comment, or like a spreadsheet's empty row.
        is_sound = "\t" in line.strip() and any(each.word == word for each in analyses)
        if is_sound or (line.strip(',;" \t') and not is_aside):
            yield number, line, word, analyses


def rows_in(stream: TextStream, layout: SegmentationLayout) -> Iterator[SegmentedRow]:
    """Yield a file's rows. Only a phrase, or a row of canonical analyses, may have none."""
    is_canonical = layout.format in (MORPHO_CHALLENGE, SIGMORPHON)
    for number, line, word, analyses in entries_in(stream.lines(), layout):
        sound = tuple(analysis for analysis in analyses if analysis.word == word)
        if is_endless(line):
            stream.notes.count(OVERLONG, "word", stream.place(number))
        elif is_phrase(word):
            yield SegmentedRow(word, (), stream.place(number))
        elif not analyses or (len(sound) < len(analyses) and not is_canonical):
            raise InputError(
                f"{stream.place(number)}: {line!r:.60} is not a word with morphs that spell it; "
                + fault(layout, line)
            )
        else:
            yield SegmentedRow(word, sound, stream.place(number))


def is_phrase(word: str) -> bool:
    """Say whether a row's word is several."""
    return len(word.replace("\u202f", "").split()) > 1


def is_turkish(stream: TextStream, layout: SegmentationLayout) -> bool:
    """Say whether a file's words are in Morpho Challenge's spelling of Turkish."""
    words = [row[0] for _, line in rows_of(stream.head()) if (row := layout.read(line))]
    return turkish_capitals.has_turkish_capitals(
        words, 1 if layout.format == MORPHO_CHALLENGE else 3
    )


def respelled(analysis: Analysis) -> Analysis:
    """Return an analysis with çğıöşü for the capitals that stand for them."""
    word = analysis.word.translate(turkish_capitals.TO_LETTERS)
    return Analysis(cut_at(word, analysis.cuts), analysis.roles)


def without_endless_rows(stream: TextStream) -> TextStream:
    """Blank such rows at once, as one of them could fill all that the format is told from."""

    def kept(number: int, line: str) -> str:
        if not is_endless(line):
            return f"{line}\n"
        stream.notes.count(OVERLONG, "word", stream.place(number))
        return "\n"

    return TextStream(stream.name, starmap(kept, stream.lines()), stream.notes)


def table_layout(stream: TextStream, forced: str | None) -> SegmentationLayout:
    """Return the layout of a segmentation file, and say what it was taken for."""
    head = stream.head()
    rows = rows_of(head)
    if not rows:
        cause = "holds no segmented word" if head else "is empty"
        if stream.notes.counts[OVERLONG]:
            cause = f"holds no word of up to {MAX_WORD_LENGTH} characters"
        raise InputError(f"{stream.name}: it {cause}; give a segmentation file")
    if head[0][1].startswith(("# Output from Morfessor", "# Output from FlatCat")):
        forced = forced or MORFESSOR
    layout = find_segmentation_layout(rows, forced, is_expected=True)
    if layout is None:
        raise InputError(
            f"{stream.place(rows[0][0])}: {rows[0][1]!r:.60} is not a word with morphs that spell "
            "it; write it as in 'walked<TAB>walk ed', or name the format with --format"
        )
    kind = SEGMENTATION_FORMATS.get(layout.format, ["words with marks at their cuts"])[0]
    stream.notes.say(f"Reading {stream.name} as {kind}.", topic=kind)
    note_title(stream, rows, layout.first_line)
    if is_turkish(stream, layout):
        stream.notes.say(turkish_capitals.NOTE.format(stream.name))
    return layout


def _table_rows(stream: TextStream, forced: str | None) -> Iterator[SegmentedRow]:
    layout = table_layout(stream, forced)
    respell = is_turkish(stream, layout)
    for row in rows_in(stream, layout):
        if analyses := tuple(map(respelled, row.analyses)) if respell else row.analyses:
            yield SegmentedRow(analyses[0].word, analyses, row.place)
        else:
            stream.notes.count(PHRASE if is_phrase(row.word) else _CANONICAL, "row", row.place)


def segmented_rows(
    stream: TextStream, forced: str | None = None, choice: Choice = AUTOMATIC
) -> Iterator[SegmentedRow]:
    """Yield the words of a file whose morphs fix their cuts, and count the others."""
    if forced is not None and forced not in GOLD_FORMATS:
        raise InputError(
            f"there is no segmentation format {forced!r:.40}; "
            f"choose from: {', '.join(GOLD_FORMATS)}"
        )
    format = forced or analysed_format(stream.head())
    if format not in ANALYSED_FORMATS:
        yield from _table_rows(without_endless_rows(stream), forced)
        return
    from morphfn.formats.interlinear.gold import sure_analyses

    kind = ANALYSED_FORMATS[format]
    stream.notes.say(f"Reading the analyses in {stream.name}, {kind}.", topic=f"analyses in {kind}")
    for analyses, place in sure_analyses(stream, records_in(stream, format, choice)):
        yield SegmentedRow(analyses[0].word, analyses, place)


def nothing_usable(name: str) -> InputError:
    """Return the error for a file of which every word was left out."""
    return InputError(f"{name}: all of its words were left out; give words with surface morphs")


def _warn_of_losses(message: str) -> None:
    if message.startswith("Warning: "):
        warnings.warn(message.removeprefix("Warning: "), stacklevel=5)


def _several(names: Sequence[str]) -> Sequence[str]:
    return [names] if isinstance(names, str) else names


def read_segmentations(
    path: PathLike,
    *,
    format: str | None = None,
    encoding: str | None = None,
    tell: Tell = _warn_of_losses,
    tiers: Sequence[str] = (),
    speakers: Sequence[str] = (),
) -> dict[str, Alternatives]:
    """Return each word of a segmentation file, in any of the formats, with its alternatives.

    A FLEx, ELAN, Toolbox or CHAT file gives its analysed words, of all speakers or of those named,
    and `tiers` name its text. `tell` is given each message about what was assumed or left out.
    """
    notes, gold = Notes(tell), dict[str, Alternatives]()
    choice = Choice(_several(tiers), _several(speakers))
    for file in files_in(path, notes) if Path(check_path(path)).is_dir() else [path]:
        stream = FileStream(file, encoding, notes)
        try:
            rows = list(segmented_rows(stream, format, choice))
        except NoAnalysesError:
            if file == path:
                raise
            notes.count("passed over {} with no analysed words", "file", stream.name)
            continue
        for row in rows:
            alternatives = (*gold.get(row.word, ()), *[each.morphs for each in row.analyses])
            gold[row.word] = tuple(dict.fromkeys(alternatives))
    notes.sum_up()
    if not gold:
        raise nothing_usable(name_of(path))
    return gold

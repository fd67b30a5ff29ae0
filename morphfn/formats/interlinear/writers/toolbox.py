"""Toolbox text, with a morph to a column."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from morphfn.formats.interlinear.readers.toolbox import bundles, choose, fields_in
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.tiers import GUESS
from morphfn.formats.interlinear.writers.columns import (
    Analyser,
    Column,
    Line,
    lined_up,
    unused,
    with_lines,
)
from morphfn.formats.io.decoding import TextStream
from morphfn.values import HYPHEN


def _cells(column: Column, has_glosses: bool) -> list[str]:
    """Return a word's morphs and its glosses, lined up. A lone hyphen joins two stems."""
    morphs = column.marked()
    pairs = [(each.form, each.gloss) for each in morphs[:1]] or [(column.text, column.text)]
    for left, right in pairwise(morphs):
        if not (left.form.endswith(HYPHEN) or right.form.startswith(HYPHEN)):
            pairs.append((HYPHEN, HYPHEN))
        pairs.append((right.form, right.gloss))
    return list(lined_up([pair[: 1 + has_glosses] for pair in pairs]))


def _fields(markers: Iterable[str], rows: Iterable[str]) -> list[str]:
    return [f"\\{marker} {row}" for marker, row in zip(markers, rows, strict=False)]


def new(lines: Iterable[Line], title: str, has_glosses: bool) -> Iterator[str]:
    """Yield a file with a record for each utterance."""
    yield f"\\_sh v3.0  400  Text\n\n\\id {title}\n\\nt The morphs are morphfn's guesses.\n"
    for number, line in enumerate(lines, 1):
        rows = lined_up([[column.text, *_cells(column, has_glosses)] for column in line])
        yield "\n".join([f"\n\\ref {number:03}", *_fields(("tx", "mb", "ge"), rows)]) + "\n"


def added(stream: TextStream, text: str, choice: Choice, analyser: Analyser) -> str:
    """Return a file with lines of our own below each line of text and its analysis."""
    fields = list(fields_in(stream.lines()))
    present = {each.marker for each in fields}
    end = unused(f"_{GUESS}", lambda end: bool({f"mb{end}", f"ge{end}"} & present))
    markers, _ = choose(stream, iter(fields), choice)
    lines: dict[int, list[str]] = {}
    for bundle, _ in bundles(stream, fields, markers, choice.speakers):
        tokens = [
            each for each in analyser.text(bundle[0].text) if any(map(str.isalnum, each.text))
        ]
        if any(each.morphs for each in tokens):
            rows = lined_up([_cells(each, analyser.has_glosses) for each in tokens])
            lines[bundle[-1].last_line] = _fields((f"mb{end}", f"ge{end}"), rows)
    if lines:
        stream.notes.say(f"Adding guessed morphs as \\mb{end}.")
    return with_lines(text, lines)

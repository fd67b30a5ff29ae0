"""Toolbox text. Its columns line up by bytes, from the start of each field's text."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, islice, zip_longest
from math import inf
from operator import attrgetter
from typing import Final

from attrs import define

from morphfn.formats.interlinear import pairing
from morphfn.formats.interlinear.marks import BLANK, MARKS, NOTE
from morphfn.formats.interlinear.passages import Answer, Passage
from morphfn.formats.interlinear.readers.toolbox import is_noted, line_of
from morphfn.formats.interlinear.readers.toolbox_fields import Field, Markers, Unit
from morphfn.formats.interlinear.tiers import GUESS, OTHER, kind_of
from morphfn.formats.interlinear.words import is_word
from morphfn.formats.interlinear.writers import columns
from morphfn.formats.interlinear.writers.columns import Answered, Style
from morphfn.formats.io.notes import Notes

_GUESSED: Final = (f"mb_{GUESS}", f"ge_{GUESS}", f"conf_{GUESS}")
_OURS: Final = re.compile(rf"(mb|ge|conf)_{GUESS}\d*")

# A token of the text, with an answer or none for each word in it.
Column = tuple[str, list[Answer | None]]


@define
class _Line:
    """A field as cells: some for each token of the text. A new line has no `field`."""

    marker: str
    cells: list[list[str]]
    field: Field | None = None


def _bytes(text: str) -> int:
    return len(text.encode())


def _cells(column: Column, is_joined: bool) -> list[list[str]]:
    """Return a token's morphs, glosses and parts of speech."""
    text, answers = column
    found: list[tuple[str, str, str]] = []
    for parse in (each.parse for each in answers if each):
        if parse.is_only_glossed:
            found.append((BLANK, columns.joined(parse)[1], parse.pos or BLANK))
        elif is_joined or parse.lines or (parse.gloss and parse.glosses == parse.gloss):
            tags = [each.pos for each in parse.morphemes]
            pos = "-".join(filter(None, tags)) if all(tags) else parse.pos
            found.append((*columns.joined(parse), pos or BLANK))
        else:
            found += [(f, g, (m.pos or BLANK) if m else f) for f, g, m in columns.apart(parse)]
    blank = BLANK if is_word(text) and any(map(str.isalpha, text)) else text
    return [
        list(map(columns.unspaced, line))
        for line in zip(*found or [(blank, blank, blank)], strict=True)
    ]


def _lines(markers: Sequence[str], given: Sequence[Column], is_joined: bool) -> list[_Line]:
    cells = zip(*[_cells(each, is_joined) for each in given], strict=True)
    return [_Line(marker, list(line)) for marker, line in zip(markers, cells, strict=False)]


def _only(given: Sequence[Column], is_accepted: bool) -> list[Column]:
    return [(t, [a for a in own if a and a.is_accepted == is_accepted]) for t, own in given]


def _guessed(
    given: Sequence[Column], markers: Sequence[str], style: Style, is_joined: bool
) -> list[list[_Line]]:
    """Return the lines of guesses and that of their confidences, if there is any guess."""
    guesses = _only(given, is_accepted=False)
    if not any(own for _, own in guesses):
        return []
    sure = [[columns.confidence(each) for each in own if each] for _, own in guesses]
    lines = _lines(markers[: 1 + style.has_glosses], guesses, is_joined)
    return [lines, *[[_Line(markers[2], sure)]] * style.has_confidences]


def _laid_out(groups: Sequence[Sequence[_Line]], breaks: Sequence[int] = ()) -> list[str]:
    """Line up the cells within each group of lines, and then all lines by the text's tokens."""
    table = [list[str]() for _ in groups[0][0].cells]
    for group in groups:
        for at, column in enumerate(table):
            morphs = list(zip_longest(*[line.cells[at] for line in group], fillvalue=""))
            column += columns.lined_up(morphs, 1, _bytes) or [""] * len(group)
    rows = [
        "".join([cell[:-1] + "\n" if at in breaks else cell for at, cell in enumerate(row, 1)])
        for row in columns.padded(table, 1, _bytes)
    ]
    lines = [line for group in groups for line in group]
    return [f"\\{line.marker} {row}".rstrip() for line, row in zip(lines, rows, strict=True)]


def _columns(answered: Answered) -> list[Column]:
    passage, answers = answered
    return [(text, [answers[at] for at in places]) for text, places in passage.columns()]


def new(rows: Sequence[Answered], title: str, style: Style, notes: Notes) -> Iterator[str]:
    """Yield a file with a record for each utterance. If all is guessed, a note says so in each."""
    yield f"\\_sh v3.0  400  Text\n\n\\id {title}\n"
    own = [each.parse for _, answers in rows for each in answers if each and each.is_accepted]
    has_pos = any(each.pos for parse in own for each in parse.morphemes)
    markers = ["mb", "ge", "ps"][: 3 if has_pos else 1 + any(each.is_glossed for each in own)]
    for number, (passage, answers) in enumerate(rows, 1):
        given = _columns((passage, answers))
        groups = [[_Line("tx", [[text] for text, _ in given])]]
        if any(each and each.is_accepted for each in answers):
            groups.append(_lines(markers, _only(given, is_accepted=True), is_joined=False))
        guessed = _guessed(given, _GUESSED if own else ("mb", "ge", _GUESSED[2]), style, False)
        others = {"ft": passage.sentence.translation, "nt": NOTE if guessed and not own else ""}
        lines = _laid_out(groups + guessed) + [
            f"\\{m} {text}" for m, text in others.items() if text
        ]
        yield "\n".join([f"\n\\ref {number:03}", *lines]) + "\n"


def _grouped(bundle: Sequence[Field], markers: Markers) -> list[list[_Line]] | None:
    """Return a person's lines as cells, unless it is unclear what stands under which word."""
    text, morphs = line_of(bundle[:1], bundle[0].marker), ""
    groups = [
        [_Line(bundle[0].marker, [[each] for each in pairing.TOKEN.findall(text)], bundle[0])]
    ]
    for field in bundle[1:]:
        line = line_of([field], field.marker)
        cells = pairing.under_morphs(morphs, line) if morphs else None
        # No token may be lost, or taken apart.
        if field.marker != markers.morphs and cells and " ".join(cells).split() == line.split():
            rest = iter(cells)
            under = [list(islice(rest, len(each))) for each in groups[-1][0].cells]
            groups[-1].append(_Line(field.marker, under, field))
        elif tokens := pairing.TOKEN.findall(line):
            found = pairing.under_words(text, line, line.split())
            under = [[tokens[at] for at in each or ()] for each in found]
            if field.marker == bundle[0].marker or sum(map(len, under)) < len(tokens):
                return None
            groups.append([_Line(field.marker, under, field)])
            morphs = line if field.marker == markers.morphs else ""
    return groups


def _accept(
    groups: list[list[_Line]], given: Sequence[Column], markers: Markers, is_joined: bool
) -> None:
    """Put accepted answers into a person's own lines, which are added if they are missing."""
    is_short = len(groups[0][0].marker) == 1
    morphs = markers.morphs or ("m" if is_short else "mb")
    glosses = markers.glosses or ("g" if is_short else "ge")
    blanks = _lines([morphs, glosses], [(text, []) for text, _ in given], is_joined)
    cut = [group for group in groups[1:] if group[0].marker == morphs]
    if not cut:
        whole = next((group for group in groups[1:] if group[0].marker == glosses), [])
        groups[1:] = [[blanks[0], *whole], *[group for group in groups[1:] if group is not whole]]
        cut = groups[1:2]
    is_glossed = any(a and a.parse.is_glossed for _, own in given for a in own)
    if is_glossed and all(line.marker != glosses for line in cut[0]):
        empty = [[BLANK if is_word(cell) else cell for cell in each] for each in cut[0][0].cells]
        cut[0].insert(1, _Line(glosses, empty))
    for at, column in ((at, each) for at, each in enumerate(given) if each[1]):
        new = dict(zip((morphs, glosses, markers.pos), _cells(column, is_joined), strict=True))
        for line in cut[0]:
            if len(line.cells[at]) != len(new[morphs]) or line.marker in new:
                line.cells[at] = new.get(line.marker, [BLANK] * len(new[morphs]))
        for line in (line for group in cut[1:] for line in group):
            line.cells[at] = [BLANK]


def _with_all_aligned(unit: Unit, morphs: str) -> Iterator[list[Field]]:
    """Yield each bundle with any other field whose columns line up with it, whatever its name."""
    for bundle, following in zip_longest(unit.bundles, unit.bundles[1:]):
        heads = [line_of(bundle, marker) for marker in (bundle[0].marker, morphs)]
        others = [
            field
            for field in unit.others
            if bundle[0].line < field.line < (following[0].line if following else inf)
            and kind_of(field.marker) != OTHER
            and any(len(pairing.by_columns(head, field.text) or ()) > 1 for head in heads)
        ]
        yield sorted([*bundle, *others], key=attrgetter("line"))


def _is_joined(passages: Sequence[Passage]) -> bool:
    """Say whether a person writes a word's morphs as one token."""
    anchors = [each.record.anchor for each in passages]
    text = " ".join([line_of(b, markers.morphs) for unit, markers in anchors for b in unit.bundles])
    inside = len(re.findall(rf"\S[{MARKS}<]\S", text))
    return 2 * inside > len(re.findall(f"[{MARKS}<]", text))


class _Edits:
    """The lines to drop from a file, and those to add to it."""

    def __init__(self, rows: Sequence[Answered], style: Style, notes: Notes) -> None:
        self.added: dict[int, list[str]] = {}
        self.dropped: set[int] = set()
        self._style, self._notes = style, notes
        self._is_joined = _is_joined([passage for passage, _ in rows])
        self._keeps_notes = not any(a and a.is_accepted for _, answers in rows for a in answers)

    def _drop(self, fields: Sequence[Field]) -> None:
        self.dropped.update(*[range(each.line, each.last_line + 1) for each in fields])

    def _put(self, groups: Sequence[Sequence[_Line]], text: Field, last: int) -> None:
        """Write each line in its field's place. New lines follow, and guesses come last."""
        breaks = list(accumulate(len(each.split()) for each in text.text.split("\n")))[:-1]
        lines, place = [line for group in groups for line in group], text.last_line
        for line, written in zip(lines, _laid_out(groups, breaks), strict=True):
            if line.field:
                self._drop([line.field])
            place = line.field.last_line if line.field else last if GUESS in line.marker else place
            self.added.setdefault(place, []).append(written)

    def passage(self, answered: Answered) -> None:
        """Replace a sentence's guesses, and put in what was accepted."""
        record, given = answered[0].record, iter(_columns(answered))
        unit, markers = record.anchor
        names, is_guessed = _GUESSED, is_noted(unit.others)
        if is_guessed and self._keeps_notes:
            names = markers.morphs or "mb", markers.glosses or "ge", names[2]
        elif is_guessed:
            self._drop([each for each in unit.others if is_noted([each])])
        for bundle in _with_all_aligned(unit, markers.morphs):
            old = (markers.morphs, markers.glosses) if is_guessed else ()
            kept = [f for f in bundle if f.marker not in old and not _OURS.fullmatch(f.marker)]
            self._drop([each for each in bundle if each not in kept])
            own = list(islice(given, len(line_of(bundle, bundle[0].marker).split())))
            accepted = _only(own, is_accepted=True)
            guessed = _guessed(own, names, self._style, self._is_joined)
            if not (guessed or any(answers for _, answers in accepted)):
                continue
            groups = _grouped(kept, markers)
            if groups:
                if any(answers for _, answers in accepted):
                    _accept(groups, accepted, markers, self._is_joined)
                self._put(groups + guessed, bundle[0], bundle[-1].last_line)
            else:
                what = "only guesses were added to {} whose lines are out of step"
                self._notes.count(what, "sentence", record.place)
                self.added[bundle[-1].last_line] = _laid_out(guessed) if guessed else []


def added(text: str, rows: Sequence[Answered], style: Style, notes: Notes) -> str:
    """Return a file with our guesses on lines of their own, in place of any earlier ones."""
    edits = _Edits(rows, style, notes)
    for answered in rows:
        edits.passage(answered)
    return columns.with_lines(text, edits.added, edits.dropped)

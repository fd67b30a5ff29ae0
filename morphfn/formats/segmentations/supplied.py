"""What a user already knows of the language: analyses and affixes, as events to learn."""

import re
from collections.abc import Iterator
from contextlib import suppress
from statistics import mode

from morphfn.errors import InputError
from morphfn.formats.interlinear.detection import FIELD_FORMATS, field_format
from morphfn.formats.interlinear.reading import Choice, records_in
from morphfn.formats.io.decoding import Line, TextStream
from morphfn.formats.io.tables import MAX_TITLE_ROWS, note_title, rows_of
from morphfn.formats.segmentations.readers import segmented_rows
from morphfn.learner.events import normal_analysis, normal_word
from morphfn.spelling import MAX_WORD_LENGTH, Spelling
from morphfn.values import PREFIX, STEM, SUFFIX, Affix, Analysis

# Grammars mark a clitic with =, and word processors turn a hyphen into a dash.
_EDGES = "-=\u2010\u2011\u2013\u2212"
_CELL_END = r"[\t,;]"


def supplied_cuts(stream: TextStream, spelling: Spelling, choice: Choice) -> list[Analysis]:
    """Return no more than each word's first cuts, for a run that an earlier release began."""
    analyses: dict[str, Analysis] = {}
    for row in segmented_rows(stream, None, choice):
        with suppress(InputError):
            normal = normal_analysis(first := row.analyses[0], spelling)
            analyses.setdefault(normal.word, normal if first.roles else Analysis(normal.morphs))
    return list(analyses.values())


def _affixes_in(text: str, spelling: Spelling) -> Iterator[Affix]:
    for token in re.split(rf'[\s,;"]+|/(?=[{_EDGES}])|(?<=[{_EDGES}])/', text):
        # An apostrophe before the hyphen keeps a spreadsheet from taking it for a formula.
        token = re.sub(rf"^'(?=[{_EDGES}])", "", token)
        form = token.strip(_EDGES)
        if form and token.startswith(form) != token.endswith(form):
            if re.search(r"[/()]", form):
                raise InputError(
                    f"{token!r:.60} stands for several forms; write each out, as in -s, -es"
                )
            yield Affix(normal_word(form, spelling), PREFIX if token.startswith(form) else SUFFIX)
        elif token:
            return  # the rest is a gloss


def _marked_column(line: str) -> int | None:
    """Return the first cell of a row that starts with something like an affix."""
    marked = re.compile(rf"""[\s"']*([{_EDGES}]|\S*[{_EDGES}]([\s"/]|$))""")
    cells = re.split(_CELL_END, line)
    return next((place for place, cell in enumerate(cells) if marked.match(cell)), None)


def _affix_rows(stream: TextStream) -> list[Line]:
    """Return the rows below any heading, from the column of affixes on, without comments."""
    lines = list(stream.lines())
    for number, line in lines:
        if "#NAME?" in line:
            raise InputError(
                f"{stream.place(number)}: a spreadsheet took an affix for a formula, and left "
                "#NAME?; format the column as text, and type the affix again"
            )
    rows = [(number, line.partition("#")[0]) for number, line in rows_of(lines)]
    columns = [_marked_column(line) for _, line in rows]
    first = next((at for at, each in enumerate(columns) if each is not None), None)
    if first is None or first > MAX_TITLE_ROWS:
        return rows
    note_title(stream, rows, rows[first][0])
    column = mode(each for each in columns if each is not None)
    return [
        (number, re.split(_CELL_END, line, maxsplit=column)[-1] if column else line)
        for number, line in rows[first:]
    ]


def _lexicons_affixes(stream: TextStream, format: str, spelling: Spelling) -> list[Affix]:
    affixes: dict[Affix, None] = {}
    for record in records_in(stream, format):
        readings = [each.reading for each in record.tokens if each.reading]
        for morph in (m for each in readings for m in each.morphemes if m.role not in ("", STEM)):
            form = morph.form if morph.allomorph is None else morph.allomorph
            is_spelled = form and not re.search(r"[\s/()\[\]…]|\.\.", form)
            if morph.role in (PREFIX, SUFFIX) and is_spelled and len(form) <= MAX_WORD_LENGTH:
                affixes[Affix(normal_word(form, spelling), morph.role)] = None
            else:
                what = (
                    "left out {} that no plain prefix or suffix spells, such as an infix or a zero"
                )
                stream.notes.count(what, "form", record.place)
    if not affixes:
        raise InputError(f"{stream.name}: it marks no prefixes or suffixes; leave out --affixes")
    stream.notes.say(
        f"Taking {len(affixes):,} affix{'es' * (len(affixes) > 1)} from {stream.name}, "
        f"{FIELD_FORMATS[format]}."
    )
    return list(affixes)


def supplied_affixes(stream: TextStream, spelling: Spelling) -> list[Affix]:
    """Return the affixes of a lexicon, or of lines such as `-ing` and `un-`, each once."""
    if format := field_format(stream.head()):
        return _lexicons_affixes(stream, format, spelling)
    affixes: list[Affix] = []
    for number, line in _affix_rows(stream):
        try:
            found = list(_affixes_in(line, spelling))
        except InputError as error:
            raise InputError(f"{stream.place(number)}: {error}") from None
        if not found:
            raise InputError(
                f"{stream.place(number)}: {line.strip()!r:.60} is not a prefix or a suffix; "
                "put a hyphen on the side of the stem, as in un- and -ing, or a # before a heading"
            )
        affixes += found
    if not affixes:
        raise InputError(f"{stream.name}: it holds no affixes; write one a line, as in un- or -ing")
    return list(dict.fromkeys(affixes))

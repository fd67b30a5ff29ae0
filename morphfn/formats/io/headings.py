"""The one guesser of headings: what a column is called, and which rows are a header or title."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Final, NamedTuple

from morphfn.formats.io.decoding import Line
from morphfn.formats.io.spreadsheet import unguarded
from morphfn.formats.io.tables import (
    DELIMITERS,
    MAX_TITLE_ROWS,
    SPACES,
    cell_at,
    cells,
    records,
    rows_of,
)

# Each kind of column by its headings, the surest first: beside `word`, a column `type` or `lemma`
# says something about it.
Kind = tuple[str, ...]
FORM: Final = (
    r"(?i)(word|(word.?|surface.?|inflected.?)?form)s?",
    r"(?i)(token|head.?word|surface|spelling|ortho\w*|vernacular)s?",
)
ENTRY: Final = (*FORM, r"(?i)(term|item|entry|entries|lexeme|lemma|transcription)s?")
TEXT: Final = ("text", r"(?i)(primary.)?text|sentence|utterance|content|body")
WORD: Final = (*ENTRY, *TEXT, r"(?i)types?")
# Above a bare list, any other heading may well be its first word.
BARE_LIST: Final = (r"(?i)(word|(word.?|surface.?)?form|token|head.?word|lexeme|lemma)s?",)
LEMMA: Final = tuple(
    f"(?i){each}s?" for each in ("paradigm", "lemma", "lexeme", "name", "cluster", "base", "stem")
)
COUNT: Final = (r"(?i)((raw|abs\w*|word|token).?)?(count|freq\w*|occurrence|token|n|f)s?\.?",)
ID: Final = (
    r"(?i:(.*[\W_])?(id|rank|index|idx|key|row|line|page|year|length|ref|code)|n[or]\.?|#|"
    r"unnamed.*|(entry|item|record|serial|sentence)[\W_]?(no\.?|nr\.?|num\w*))|.*[a-z]I[Dd]",
)
MORPHS: Final = (
    r"(?i)analy[sz]ed.?words?",
    r"(?i)(morph|segment|analy[sz])\w*(?<!id)(?<!ids)(?<!type)|parse",
    r"(?i)affix(es)?|lex\w*",
)
GLOSS: Final = (r"(?i)glos\w*", r"(?i)meaning|english")
POS: Final = (r"(?i)pos|part.of.speech",)
TRANSLATION: Final = (r"(?i)(free.)?translat(ed.text|\w*)",)
REMARK: Final = (r"(?i)(gloss|meaning|translation|definition|english|pos|tag|note)(e?s)?",)

# What may stand anywhere in the heading of a column of words or of morphs, or in a file's title.
_NAMES: Final = (
    r"(?i)(?<![^\W\d_])(?:word(?:forms?|list|s)?|(?:surface)?forms?|tokens?|types?|items?|entry"
    r"|segment\w*|morph\w*|morf\w*|analy[sz]\w*|an[aá]lis\w*|parse|split|cuts|breaks?|gloss\w*"
    r"|gold|stem|root|prefix\w*|suffix\w*|m\d|col(?:umn)?\d*|input|output|source|target|export\w*"
    r"|wort\w*|zerlegung|mots?|formes?|d[eé]coupage|palabras?|palavras?|formas?|parola|woord|sana"
    r"|kata|kelime|s[lł]o[vw]o|слово\w*|морф\w*|разбор)(?![^\W\d_])"
)
_LONGEST_HEADER: Final = 5000
# A stem with the label of an ending, as in `go PST`, or with a short one, as in `typ-s`.
_ANALYSIS: Final = r"[^\W\d_]*[^\W\dA-Z_][-+=. ]+(?:\d?[A-Z]{2,5}|[^\W\d_]{1,2})"


def columns_headed(row: Sequence[str], kind: Kind) -> list[int]:
    """Return the columns that a row heads as of a kind, the surest first.

    >>> columns_headed(["Lemma", "Freq.", "Word"], WORD)
    [2, 0]
    """
    found = (at for each in kind for at, cell in enumerate(row) if re.fullmatch(each, cell))
    return list(dict.fromkeys(found))


def named_cells(
    header: Sequence[str], kinds: Mapping[str, Kind]
) -> Callable[[Sequence[str]], dict[str, str]]:
    """Return a function from a row to its cell of each kind, which is empty if it has none."""
    columns = {name: column_headed(header, kind) for name, kind in kinds.items()}
    return lambda row: {
        name: "" if at is None else unguarded(cell_at(row, at)) for name, at in columns.items()
    }


def column_headed(row: Sequence[str], kind: Kind) -> int | None:
    """Return the column that is most surely of a kind, if any is."""
    return next(iter(columns_headed(row, kind)), None)


def is_heading(cell: str, kind: Kind = (*WORD, *COUNT, *ID, *REMARK)) -> bool:
    """Say whether a cell names a column of some kind, or of any."""
    return bool(cell) and any(re.fullmatch(each, cell) for each in kind)


def header_of(
    table: Sequence[Sequence[str]], one: Kind, other: Kind
) -> tuple[int, int, int] | None:
    """Return the first row that heads two kinds of column, and those two columns."""
    for place, row in enumerate(table[:MAX_TITLE_ROWS]):
        pairs = ((a, b) for a in columns_headed(row, one) for b in columns_headed(row, other))
        if not any(map(str.isdecimal, row)) and (
            pair := next((p for p in pairs if p[0] != p[1]), None)
        ):
            return place, *pair
    return None


class Header(NamedTuple):
    """The number of a table's line of headings, its delimiter, and those headings."""

    line: int
    delimiter: str
    row: Sequence[str]

    def rows(self, lines: Iterable[Line]) -> Iterator[tuple[int, list[str]]]:
        """Yield the cells of each row below it, with the number of its first line."""
        rows = rows_of(records(lines, self.delimiter))
        return (
            (number, cells(line, self.delimiter)) for number, line in rows if number > self.line
        )


def find_header(head: Sequence[Line], one: Kind, other: Kind) -> Header | None:
    """Return the header of a file whose first lines head two kinds of column, in any delimiter."""
    rows = [row for row in rows_of(head[: 5 * MAX_TITLE_ROWS]) if len(row[1]) < _LONGEST_HEADER]
    for delimiter in (*DELIMITERS, SPACES):
        table = [cells(line, delimiter) for _, line in rows[:MAX_TITLE_ROWS]]
        if found := header_of(table[:1] if delimiter == SPACES else table, one, other):
            return Header(rows[found[0]][0], delimiter, table[found[0]])
    return None


def _are_data(cells: Sequence[str]) -> bool:
    return any(re.fullmatch(_ANALYSIS, cell) for cell in cells[1:2])


def _named(cells: Sequence[str]) -> int:
    return 0 if _are_data(cells) else sum(bool(re.search(_NAMES, cell)) for cell in cells)


def names_columns(word: str, analysis: str) -> bool:
    """Say whether both cells are the names of columns, however alike they look."""
    return word != analysis and _named([word, analysis]) == 2


def header_end(table: Sequence[Sequence[str]]) -> int:
    """Return how many of these rows, which do not spell their words, end with the header.

    >>> header_end([["Lemma", "Parts"], ["Went", "Go"]]), header_end([["roots", "root PL"]])
    (1, 0)
    """
    rows = [list(filter(None, cells)) for cells in table]
    named = [min(2, _named(row)) * (len(row) > 1) for row in rows]
    if any(named):
        return len(named) - named[::-1].index(max(named)) if 2 in named else named.index(1) + 1
    for end, row in enumerate(rows, 1):
        if len(row) > 1 and not _are_data(row) and all(c[0].isupper() and c.isalnum() for c in row):
            return end
    return 0


def is_title(line: str, cells: Sequence[str], stands_apart: bool) -> bool:
    """Say whether a row above the entries, with these cells if it has any, is about the file."""
    filled = list(filter(None, cells))
    has_sign = bool(_named(filled or [line]) or re.search(r"\d{4}|^\W*\w[\w ]*: ", line))
    if len(filled) == 1:
        return has_sign or stands_apart or " " in filled[0]
    return has_sign or (stands_apart and not filled)

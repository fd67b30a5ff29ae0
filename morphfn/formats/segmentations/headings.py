"""Telling a title or a header from a faulty first entry, which must never be dropped."""

import re
from collections.abc import Sequence
from typing import Final

# What people call a column of words or of morphs, or a file of them.
_NAMES: Final = (
    r"(?i)(?<![^\W\d_])(?:word(?:forms?|list|s)?|(?:surface)?forms?|tokens?|types?|items?|entry"
    r"|segment\w*|morph\w*|morf\w*|analy[sz]\w*|an[aá]lis\w*|parse|split|cuts|breaks?|gloss\w*"
    r"|gold|stem|root|prefix\w*|suffix\w*|m\d|col(?:umn)?\d*|input|output|source|target|export\w*"
    r"|wort\w*|zerlegung|mots?|formes?|d[eé]coupage|palabras?|palavras?|formas?|parola|woord|sana"
    r"|kata|kelime|s[lł]o[vw]o|слово\w*|морф\w*|разбор)(?![^\W\d_])"
)
# A stem with the label of an ending, as in `go PST`, or with a short one, as in `typ-s`.
_ANALYSIS: Final = r"[^\W\d_]*[^\W\dA-Z_][-+=. ]+(?:\d?[A-Z]{2,5}|[^\W\d_]{1,2})"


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

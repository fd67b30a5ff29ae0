"""A survey's series as plain tables, for JSON and for CSV."""

from pathlib import Path
from typing import Any, Final

from morphfn.formats.io.files import PathLike, accessing, write_atomically
from morphfn.formats.io.spreadsheet import csv_text
from morphfn.history import Measure
from morphfn.history.notation import affix_label
from morphfn.report.survey import Survey

_SCORES: Final = [(kind, of) for kind in ("bpr", "pooled") for of in ("precision", "recall", "f1")]
_SIZES: Final = ("step", "words", "morphs", "stems", "affixes", "signatures")
_COLUMNS: Final = {
    "affixes": ("affix", "role", "first_word", "first_step", "productive_step", "stems"),
    "phases": ("phase", "start", "end", "new_words", "affixed", "commonest_affixes"),
    "growth": (*_SIZES, "description_length", *map("_".join, _SCORES)),
    "affix_growth": ("step", "affix", "stems"),
}
FILE_NAMES: Final = tuple(f"{name}.csv" for name in _COLUMNS)
_COMMONEST: Final = 5
# A row for every affix at every moment could outgrow the rest of the page.
FOLLOWED_AFFIXES: Final = 100


def _growth_row(measure: Measure) -> list[Any]:
    scores = [
        round(getattr(score, of), 6) if (score := getattr(measure, kind)) else None
        for kind, of in _SCORES
    ]
    sizes = [getattr(measure, name) for name in _SIZES]
    return [*sizes, round(measure.description_length, 1), *scores]


def _rows(survey: Survey) -> dict[str, list[list[Any]]]:
    followed = survey.commonest(FOLLOWED_AFFIXES)
    return {
        "affixes": [
            [e.label, e.affix.role, e.first_word, e.first_step, e.productive_step, e.stems]
            for e in survey.affixes
        ],
        "phases": [
            [number, phase.start, phase.end, phase.new_words, phase.affixed, " ".join(labels)]
            for number, phase in enumerate(survey.phases, 1)
            for labels in [[affix_label(affix) for affix, _ in phase.affixes[:_COMMONEST]]]
        ],
        "growth": [_growth_row(moment.measure) for moment in survey.moments],
        "affix_growth": [
            [moment.measure.step, each.label, moment.stem_counts.get(each.affix, 0)]
            for moment in survey.moments
            for each in followed
        ],
    }


def tables_of(survey: Survey) -> dict[str, list[dict[str, Any]]]:
    """Return each table as a list of records."""
    return {
        name: [dict(zip(_COLUMNS[name], row, strict=True)) for row in rows]
        for name, rows in _rows(survey).items()
    }


def csv_files(survey: Survey) -> dict[str, str]:
    """Return each table as CSV, under its file's name."""
    return {f"{name}.csv": csv_text(_COLUMNS[name], rows) for name, rows in _rows(survey).items()}


def save_tables(survey: Survey, folder: PathLike) -> list[str]:
    """Write the CSV files into a folder, which is made if need be, and return their names."""
    with accessing(folder, "write"):
        Path(folder).mkdir(exist_ok=True)
    files = csv_files(survey)
    for name, text in files.items():
        write_atomically(Path(folder, name), text.encode("utf-8-sig"))
    return list(files)

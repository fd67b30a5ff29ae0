"""The series of one run, or of two, as CSV files."""

from collections.abc import Mapping
from pathlib import Path
from typing import Final

from morphfn.formats.io.files import PathLike, accessing, write_atomically
from morphfn.formats.io.spreadsheet import csv_text
from morphfn.report.series import TABLE_NAMES, Series, series_of
from morphfn.report.survey import Survey

FILE_NAMES: Final = tuple(f"{name}.csv" for name in TABLE_NAMES)


def csv_files(runs: Mapping[str, Mapping[str, Series]]) -> dict[str, str]:
    """Return each table as CSV, under its file's name. A first column tells several runs apart."""
    files = {}
    for name in TABLE_NAMES:
        if tables := {run: each[name] for run, each in runs.items() if name in each}:
            named = dict.fromkeys(column for table in tables.values() for column in table.columns)
            columns = ["run", *named] if len(runs) > 1 else list(named)
            records = [r | {"run": run} for run, table in tables.items() for r in table.records]
            files[f"{name}.csv"] = csv_text(columns, [list(map(r.get, columns)) for r in records])
    return files


def save_tables(surveys: Mapping[str, Survey], folder: PathLike) -> list[str]:
    """Write the CSV files into a folder, which is made if need be, and return their names."""
    with accessing(folder, "write"):
        Path(folder).mkdir(exist_ok=True)
    files = csv_files({name: series_of(survey) for name, survey in surveys.items()})
    for name, text in files.items():
        write_atomically(Path(folder, name), text.encode("utf-8-sig"))
    return list(files)

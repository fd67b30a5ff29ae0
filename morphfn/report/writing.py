"""Writing a state's report, for those who work in Python."""

from morphfn.errors import InputError
from morphfn.formats.io.files import PathLike, check_writable, write_atomically
from morphfn.formats.saved.model_file import ModelFile
from morphfn.history.affixes import PRODUCTIVE_STEMS
from morphfn.history.walk import check_count
from morphfn.learner.state import State, check_state
from morphfn.metrics.boundaries import Gold
from morphfn.report.page import page_of
from morphfn.report.survey import MOST_POINTS, POINTS, survey
from morphfn.report.tables import save_tables
from morphfn.version import __version__


def write_report(
    state: State,
    path: PathLike,
    *,
    title: str = "A morphfn run",
    gold: Gold | None = None,
    stems: int = PRODUCTIVE_STEMS,
    points: int = POINTS,
) -> None:
    """Write the page that `morphfn report` writes. `gold` maps words to their alternatives."""
    model = ModelFile(check_state(state), (), __version__)
    if check_count(points, "points") > MOST_POINTS:
        raise InputError(f"a page has room for {MOST_POINTS} points, not {points:,}; give fewer")
    check_writable(path)
    write_atomically(path, page_of(model, survey(state, gold, stems, points), title))


def write_csv(
    state: State,
    folder: PathLike,
    *,
    gold: Gold | None = None,
    stems: int = PRODUCTIVE_STEMS,
    points: int = POINTS,
) -> None:
    """Write a run's affixes, phases and growth as CSV files in a folder."""
    save_tables(survey(check_state(state), gold, stems, points), folder)

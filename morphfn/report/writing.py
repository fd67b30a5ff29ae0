"""Writing a state's report, for those who work in Python."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from morphfn.errors import InputError
from morphfn.formats.io.files import PathLike, check_writable, write_atomically
from morphfn.formats.saved.model_file import ModelFile
from morphfn.history.affixes import PRODUCTIVE_STEMS, STEMS
from morphfn.history.walk import check_count
from morphfn.learner.state import State, check_state
from morphfn.metrics.boundaries import Gold
from morphfn.report.csv_files import save_tables
from morphfn.report.page import page_of
from morphfn.report.survey import MOST_POINTS, POINTS, Shown, Survey, survey, with_reruns
from morphfn.version import __version__

if TYPE_CHECKING:
    from concurrent.futures import Executor


def _survey(
    state: State,
    gold: Gold | None,
    stems: int,
    points: int,
    seeds: int | None,
    order: Sequence[str] | None,
    executor: "Executor | None",
    resamples: int | None,
    tokens: int | None,
    by: str,
) -> Survey:
    if resamples is None and tokens is not None:
        raise InputError("tokens is the size of each resample; give resamples too")
    # The survey checks the other arguments, and so comes before the long work.
    found = survey(check_state(state), gold, stems, points, order=order, by=by)
    return with_reruns(found, state, seeds, resamples, tokens, executor)


def write_report(
    state: State,
    path: PathLike,
    *,
    title: str = "A morphfn run",
    gold: Gold | None = None,
    stems: int = PRODUCTIVE_STEMS,
    points: int = POINTS,
    other: State | None = None,
    names: tuple[str, str] = ("first run", "second run"),
    seeds: int | None = None,
    order: Sequence[str] | None = None,
    executor: "Executor | None" = None,
    resamples: int | None = None,
    tokens: int | None = None,
    by: str = STEMS,
) -> None:
    """Write the page that `morphfn report` writes. `gold` maps words to their alternatives.

    `other` is a second run, and `names` tells the two apart. `order` lists affixes to compare
    with, such as ["-ing", "-s"]. `seeds` adds ranges over seeds and `resamples` adds intervals,
    as `history.stability` and `history.resample` give them, which explain the other settings.
    """
    states = [check_state(state), *([] if other is None else [check_state(other)])]
    if check_count(points, "points") > MOST_POINTS:
        raise InputError(f"a page has room for {MOST_POINTS} points, not {points:,}; give fewer")
    if isinstance(names, str) or len(names) != 2 or names[0] == names[1]:
        raise InputError(f"names must be two different names, not {names!r:.60}")
    check_writable(path)
    settings = gold, stems, points, seeds, order, executor, resamples, tokens, by
    runs = [
        Shown(str(name), ModelFile(each, (), __version__), _survey(each, *settings))
        for name, each in zip(names, states, strict=False)
    ]
    write_atomically(path, page_of(runs, title))


def write_csv(
    state: State,
    folder: PathLike,
    *,
    gold: Gold | None = None,
    stems: int = PRODUCTIVE_STEMS,
    points: int = POINTS,
    seeds: int | None = None,
    order: Sequence[str] | None = None,
    executor: "Executor | None" = None,
    resamples: int | None = None,
    tokens: int | None = None,
    by: str = STEMS,
) -> None:
    """Write a run's series as CSV files in a folder. The settings are those of `write_report`."""
    settings = gold, stems, points, seeds, order, executor, resamples, tokens, by
    save_tables({"": _survey(state, *settings)}, folder)

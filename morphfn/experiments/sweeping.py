"""Running the trials that a table does not hold yet."""

from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Executor, Future
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any, Final

from toolz import complement, groupby, keyfilter

from morphfn.experiments.executors import failure_of, finished, given_or_local
from morphfn.experiments.table_file import RESULTS, is_label, read_table, write_table
from morphfn.experiments.trials import AGE, STEP, Row, Trial, run_trial
from morphfn.formats.io.files import PathLike, accessing, check_writable, write_atomically

OK: Final = "ok"
FAILED: Final = "failed"
# Enough to fill any cluster, without sending it a copy of a corpus for every run of a huge grid.
_AHEAD: Final = 1000


def _point(row: Mapping[str, Any]) -> frozenset[tuple[str, Any]]:
    return frozenset((k, v) for k, v in row.items() if is_label(k) and v is not None)


def _outcome(future: Future[tuple[Row, bytes]]) -> tuple[Row, bytes]:
    if failure := failure_of(future):
        return {"status": FAILED, "error": failure}, b""
    results, model = future.result()
    return results | {"status": OK}, model


def sweep(
    trials: Iterable[Trial],
    executor: Executor | None = None,
    *,
    table: PathLike | None = None,
    models: PathLike | None = None,
    on_row: Callable[[Row, int], None] | None = None,
) -> list[Row]:
    """Run the trials of a `grid`, by default in local processes, and return a dict for each.

    A run that fails gives a row with its error. The CSV file `table` is saved after each run, and
    runs that it has are skipped. `models` is a folder for each run's model, as KEY.model.
    `on_row` is called with each new row and the number of runs left.
    """
    trials = list(trials)
    keys = [trial.key for trial in trials]
    places = groupby(keys.__getitem__, range(len(trials)))
    if models is not None:
        with accessing(models, "make"):
            Path(models).mkdir(parents=True, exist_ok=True)
        check_writable(Path(models, "any.model"))
    if table is not None:
        check_writable(table)
    earlier = [] if table is None else read_table(table)
    done = {row["key"]: row for row in earlier if row["status"] == OK}
    points = {_point(trial.labels) for trial in trials}
    others = [row for row in earlier if row["key"] not in places and _point(row) not in points]
    # An outdated row stays until its run has ended, so that an interrupted sweep loses nothing.
    waiting = {_point(row): row for row in earlier}
    rows = [waiting.get(_point(trial.labels), {}) for trial in trials]

    def record(key: str, results: Row) -> None:
        for place in places[key]:
            outdated = [column for column in rows[place] if column.startswith((STEP, AGE))]
            cells = rows[place] | dict.fromkeys([*RESULTS, *outdated]) | results | {"key": key}
            rows[place] = {**trials[place].labels, **keyfilter(complement(is_label), cells)}

    def save() -> None:
        if table is not None:
            write_table(table, [*others, *filter(None, rows)])

    to_run = []
    for key, (place, *_) in places.items():
        if key in done:
            record(key, done[key])
        if key not in done or (models is not None and not Path(models, f"{key}.model").exists()):
            to_run.append(trials[place])
    save()
    run = partial(run_trial, keep_model=models is not None)
    with (
        given_or_local(executor) as chosen,
        closing(finished(chosen, run, to_run, _AHEAD)) as ended,
    ):
        for count, (trial, future) in enumerate(ended, 1):
            key, (results, model) = trial.key, _outcome(future)
            if model and models is not None:
                write_atomically(Path(models, f"{key}.model"), model)
            record(key, results)
            save()
            if on_row:
                on_row(rows[places[key][0]], len(to_run) - count)
    return rows

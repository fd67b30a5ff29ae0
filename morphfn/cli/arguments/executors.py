"""The flags that say where a command's work runs."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import click

from morphfn.cli.printing.output import counted, say

if TYPE_CHECKING:
    from concurrent.futures import Executor

_jobs_option = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="How many local processes.  [default: one for each processor]",
)
_scheduler_option = click.option(
    "--scheduler", metavar="ADDRESS", help="Run on the Dask cluster with this scheduler."
)


def executor_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Give a command the flags that `open_executor` takes."""
    return _jobs_option(_scheduler_option(command))


@contextmanager
def open_executor(jobs: int | None, scheduler: str | None) -> Iterator[tuple["Executor", int]]:
    """Yield the chosen executor, and how many tasks it runs at once."""
    from morphfn.cli.arguments.functions import with_own_functions
    from morphfn.experiments.executors import LocalProcesses, dask_cluster, processors

    if scheduler is None:
        with LocalProcesses(jobs) as executor:
            yield with_own_functions(executor), jobs or processors()
        return
    if jobs:
        raise click.UsageError("--jobs is for local processes; a cluster has its own workers")
    with dask_cluster(scheduler) as (cluster, threads):
        if threads:
            say(f"The cluster at {scheduler} runs {counted(threads, 'task')} at once.")
        else:
            say(f"The cluster at {scheduler} has no worker yet; waiting for one.")
        yield with_own_functions(cluster), threads or 1

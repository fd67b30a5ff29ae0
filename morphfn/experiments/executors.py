"""Where tasks run, and feeding an executor no faster than it works."""

import logging
import os
import re
import signal
import threading
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    Executor,
    Future,
    ThreadPoolExecutor,
    wait,
)
from contextlib import contextmanager
from functools import partial
from multiprocessing import get_context, parent_process
from typing import Any, TypeVar

from morphfn.errors import InputError, MorphfnError
from morphfn.extras import needs_extra

T = TypeVar("T")
R = TypeVar("R")

_CONNECT_SECONDS = 10


def processors() -> int:
    """Count the processors that this process may use, which a job scheduler may restrict."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _end_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)


def _serve(pipe: Any) -> None:
    # Ctrl-C reaches every process of the terminal, and the parent decides what it means.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    while True:
        try:
            pipe.send((pipe.recv()(), None))
        except Exception as error:
            try:
                pipe.send((None, error))
            except OSError:
                return


class LocalProcesses(ThreadPoolExecutor):
    """An executor of `jobs` processes, by default one for each processor.

    Unlike `ProcessPoolExecutor` it outlives a killed process: that task is tried once more, and
    no other notices. Leaving its `with` block by an error or Ctrl-C ends the running tasks.
    """

    def __init__(self, jobs: int | None = None) -> None:
        super().__init__(processors() if jobs is None else jobs)
        # Each thread hands its tasks to a process of its own.
        self._workers: dict[int, tuple[Any, Any]] = {}
        self._starting, self._is_abandoned = threading.Lock(), False

    def submit(self, fn: Callable[..., R], /, *args: Any, **kwargs: Any) -> Future[R]:
        """Schedule a call. The function, its arguments and its result must pickle."""
        return super().submit(self._delegate, partial(fn, *args, **kwargs))

    def _worker(self) -> tuple[Any, Any]:
        with self._starting:
            if self._is_abandoned:
                raise BrokenExecutor("the executor was shut down")
            if (thread := threading.get_ident()) not in self._workers:
                context = get_context("spawn")
                ours, theirs = context.Pipe()
                process = context.Process(target=_serve, args=(theirs,), daemon=True)
                process.start()
                theirs.close()
                self._workers[thread] = process, ours
            return self._workers[thread]

    def _delegate(self, call: Callable[[], R]) -> R:
        for _ in range(2):
            process, pipe = self._worker()
            try:
                pipe.send(call)
                answer: tuple[R, Exception | None] = pipe.recv()
            except (EOFError, OSError):
                with self._starting:
                    self._dismiss(threading.get_ident())
                continue
            if answer[1] is not None:
                raise answer[1]
            return answer[0]
        raise BrokenExecutor(
            f"its process died twice, last with the exit code {process.exitcode}; "
            "if memory ran out, run fewer jobs at once"
        )

    def _dismiss(self, thread: int) -> None:
        process, pipe = self._workers.pop(thread)
        process.kill()
        process.join()
        pipe.close()

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Take no more tasks. With `cancel_futures`, end the running ones too."""
        if cancel_futures:
            with self._starting:
                self._is_abandoned = True
                for process, _ in self._workers.values():
                    process.kill()
        super().shutdown(wait, cancel_futures=cancel_futures)
        for thread in list(self._workers) if wait else ():
            self._dismiss(thread)

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        self.shutdown(cancel_futures=kind is not None)


@contextmanager
def given_or_local(executor: Executor | None) -> Iterator[Executor]:
    """Yield the caller's executor and leave it open, or else local processes for this block."""
    if executor is not None:
        yield executor
        return
    with LocalProcesses() as local:
        yield local


@contextmanager
def dask_cluster(address: str) -> Iterator[tuple[Executor, int]]:
    """Connect to a Dask scheduler, and yield its executor and how many tasks it runs at once."""
    with needs_extra("dask", "running on a Dask cluster"):
        from distributed import Client
        from distributed.utils import silence_logging_cmgr

    try:
        if not re.search(r"\S:\d+$", address):
            raise ValueError("it does not end in a host and a port")
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"cannot reach a Dask scheduler at {address!r} ({error}); "
            "give the address that `dask scheduler` printed, such as tcp://HOST:8786"
        ) from None
    # A lost scheduler shows in the results, and Dask would log a traceback as well.
    with silence_logging_cmgr(logging.CRITICAL), client:
        yield client.get_executor(pure=False), sum(client.nthreads().values())


def _submitted(executor: Executor, function: Callable[[T], R], task: T) -> Future[R]:
    try:
        return executor.submit(function, task)
    except Exception as error:
        refused: Future[R] = Future()
        refused.set_exception(error)
        return refused


def failure_of(future: Future[Any]) -> str:
    """Say in one line why a finished task failed. This is empty if it did not."""
    if future.cancelled():
        return "the executor cancelled it, or lost its cluster"
    if (error := future.exception()) is None:
        return ""
    kind = "" if isinstance(error, MorphfnError) else f"{type(error).__name__}: "
    return " ".join(f"{kind}{error}".split())[:500] or type(error).__name__


def finished(
    executor: Executor, function: Callable[[T], R], tasks: Iterable[T], ahead: int
) -> Generator[tuple[T, Future[R]], None, None]:
    """Yield each task with its future as it ends, with at most `ahead` tasks drawn and unfinished.

    A task that the executor refuses has failed like any other. Closing cancels those that wait.
    """
    pending: dict[Future[R], T] = {}

    def some() -> Iterator[tuple[T, Future[R]]]:
        done = wait(pending, return_when=FIRST_COMPLETED).done
        for future in [each for each in pending if each in done]:
            yield pending.pop(future), future

    try:
        for task in tasks:
            pending[_submitted(executor, function, task)] = task
            if len(pending) >= ahead:
                yield from some()
        while pending:
            yield from some()
    finally:
        for future in pending:
            future.cancel()

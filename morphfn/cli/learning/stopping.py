"""Letting Ctrl-C and SIGTERM stop a run between two words, and never inside one."""

import signal
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")


class _Interrupted(BaseException):
    """Ends a wait for input."""


class Stop:
    """Holds the `signal` that asked a run to stop, which is 0 until one does."""

    def __init__(self) -> None:
        self.signal = 0
        self._is_reading = False

    def _on_signal(self, number: int, _frame: object) -> None:
        self.signal = self.signal or number
        if self._is_reading:
            self._is_reading = False
            raise _Interrupted

    def until_signalled(self, items: Iterable[T]) -> Iterator[T]:
        """Yield the items, but end at a signal, even while waiting for a silent pipe."""
        iterator = iter(items)
        while True:
            try:
                try:
                    self._is_reading = True
                    if self.signal:
                        return
                    item = next(iterator)
                finally:
                    self._is_reading = False
            except (StopIteration, _Interrupted):
                return
            except Exception:
                # The same Ctrl-C may have killed the writer of a pipe in the middle of a row.
                if self.signal:
                    return
                raise
            yield item

    @contextmanager
    def listening(self) -> Iterator[None]:
        """Catch the signals inside the block, so that a second Ctrl-C cannot spoil the saving."""
        numbers = [signal.SIGINT, signal.SIGTERM]
        # A closed terminal stops the run too, unless `nohup` says that it shall not.
        if hasattr(signal, "SIGHUP") and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
            numbers.append(signal.SIGHUP)
        if threading.current_thread() is not threading.main_thread():
            numbers = []
        earlier = {number: signal.signal(number, self._on_signal) for number in numbers}
        try:
            yield
        finally:
            for number, handler in earlier.items():
                signal.signal(number, handler)

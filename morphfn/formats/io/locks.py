"""The lock by which `serve` keeps a model to itself. It ends with its process, even in a kill."""

import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO

from morphfn.errors import FileAccessError


def lock(file: IO[bytes], *, alone: bool) -> bool:
    """Lock an open file, alone or beside others. Return False if another's lock forbids that."""
    # Windows needs none, as it replaces no file that is open.
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(file, (fcntl.LOCK_EX if alone else fcntl.LOCK_SH) | fcntl.LOCK_NB)
        except OSError as error:  # some network drives have no locks
            return not isinstance(error, BlockingIOError)
    return True


@contextmanager
def to_replace(path: str | os.PathLike[str]) -> Iterator[None]:
    """Refuse a file that takes answers, and keep it from taking any while the block runs."""
    with ExitStack() as stack:
        is_free = True
        with suppress(OSError):  # whoever writes the file reports that
            if sys.platform != "win32" and Path(path).is_file():
                is_free = lock(stack.enter_context(Path(path).open("rb")), alone=False)
        if not is_free:
            raise FileAccessError(
                f"{path}: `morphfn serve` is saving answers in it, which would be lost; "
                "stop that first, or use another name"
            )
        yield

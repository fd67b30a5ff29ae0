"""Reading and writing bytes, with errors that name the file and the remedy."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from stat import S_IMODE

from morphfn.errors import FileAccessError, InputError, MissingFileError
from morphfn.formats.io.locks import to_replace

PathLike = str | os.PathLike[str]

_REMEDIES = {
    errno.ENOENT: "check the path",
    errno.ENOTDIR: "check the path",
    errno.EISDIR: "name a file",
    errno.EACCES: "check its permissions, or choose another path",
    errno.ENOSPC: "free some space, or choose another disk",
    errno.EDQUOT: "free some space, or choose another disk",
    errno.EFBIG: "raise the limit on file size, or choose another disk",
}


def check_path(path: PathLike) -> str:
    """Return a path as a string. Swapped arguments are the usual reason that it is none."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"expected a path, as a string or a Path, not {path!r:.60}")
    return os.fspath(path)


@contextmanager
def accessing(path: PathLike, verb: str) -> Iterator[None]:
    """Turn an error of the operating system inside the block into one of ours."""
    name = check_path(path)
    try:
        yield
    except (FileAccessError, BrokenPipeError):
        raise
    except OSError as error:
        kind = MissingFileError if isinstance(error, FileNotFoundError) else FileAccessError
        remedy = _REMEDIES.get(error.errno or 0, "choose another path")
        cause = (error.strerror or str(error)).lower()
        raise kind(f"{name}: cannot {verb} it ({cause}); {remedy}") from None


def read_bytes(path: PathLike, most: int = -1) -> bytes:
    """Return a file's content, or its first `most` bytes."""
    with accessing(path, "read"), Path(path).open("rb") as file:
        return file.read(most)


def _is_special(path: PathLike) -> bool:
    # A device or a pipe must be written to, never replaced.
    return Path(path).exists() and not Path(path).is_file() and not Path(path).is_dir()


@contextmanager
def _beside(path: PathLike) -> Iterator[tuple[Path, Path]]:
    """Yield the real target and an unused name in its folder, which is removed afterwards."""
    target = Path(os.path.realpath(path))
    if target.is_dir() or os.fspath(path).endswith(("/", os.sep)):
        raise IsADirectoryError(errno.EISDIR, "it is a folder")
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, "it is read-only")
    spare = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.part")
    try:
        with to_replace(path):
            yield target, spare
    finally:
        with suppress(OSError):
            spare.unlink()


def check_writable(path: PathLike) -> None:
    """Raise now the error that `write_atomically` would raise after a long run."""
    with accessing(path, "write"):
        if not _is_special(path):
            with _beside(path) as (_, spare):
                spare.touch(exist_ok=False)


def write_atomically(path: PathLike, content: bytes) -> None:
    """Replace a file in one move, so that a failure leaves the old one whole."""
    with accessing(path, "write"):
        if _is_special(path):
            Path(path).write_bytes(content)
            return
        with _beside(path) as (target, spare):
            with spare.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                spare.chmod(S_IMODE(target.stat().st_mode))
            spare.replace(target)

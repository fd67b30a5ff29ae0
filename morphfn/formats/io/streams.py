"""The bytes of a file or of standard input, a chunk at a time, unpacked if compressed."""

import io
import os
import re
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext, suppress
from importlib import import_module
from itertools import chain
from pathlib import Path
from select import select
from typing import Any, Final

from morphfn.errors import FileAccessError, InputError
from morphfn.formats.io.files import PathLike, accessing

STANDARD_INPUT: Final = "-"
CHUNK: Final = 2**16

_COMPRESSIONS: Final = {
    "gzip": rb"\x1f\x8b",
    "bz2": rb"BZh[1-9](?:1AY&SY|\x17rE8P\x90)",
    "lzma": rb"\xfd7zXZ\x00",
}
# Of a compression, or of a model file.
_LONGEST_MARK: Final = 14


def name_of(path: PathLike) -> str:
    """Return what messages call an input."""
    return "standard input" if path == STANDARD_INPUT else os.fspath(path)


def _opened(path: PathLike) -> AbstractContextManager[Any]:
    if path != STANDARD_INPUT:
        return Path(path).open("rb")
    if sys.stdin is None:
        raise FileAccessError("standard input is closed; name a file")
    return nullcontext(sys.stdin.buffer)


def _next_chunk(file: Any) -> bytes:
    # Wait in short turns: a signal that comes just before an endless wait is never handled.
    with suppress(OSError, ValueError):  # not every file can be waited for
        while not select([file], [], [], 0.2)[0]:
            pass
    # `read1` returns what a pipe has now, where `read` would wait for a whole chunk.
    chunk: bytes = getattr(file, "read1", file.read)(CHUNK)
    return chunk


def _stored_chunks(path: PathLike, watch: Callable[[bytes], None]) -> Iterator[bytes]:
    with accessing(name_of(path), "read"), _opened(path) as file:
        while chunk := _next_chunk(file):
            watch(chunk)
            yield chunk


class _File(io.RawIOBase):
    """Chunks as the file that a decompressor reads."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks, self._rest = chunks, b""

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        held = self._rest or next(self._chunks, b"")
        size = min(len(buffer), len(held))
        buffer[:size], self._rest = held[:size], held[size:]
        return size


def _unpacked(chunks: Iterator[bytes], compression: str, name: str) -> Iterator[bytes]:
    library = import_module(compression)
    try:
        with library.open(io.BufferedReader(_File(chunks))) as file:
            while chunk := file.read1(CHUNK):
                yield chunk
    except FileAccessError:
        raise
    except (OSError, EOFError, zlib.error, getattr(library, "LZMAError", EOFError)):
        raise InputError(
            f"{name}: its compressed data is damaged or cut short; copy the file again"
        ) from None
    for _ in chunks:  # padding after the data still counts towards the file's hash
        pass


def _with_start(chunks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    """Return a first chunk that holds any mark whole, and all of the chunks."""
    start = b""
    while len(start) < _LONGEST_MARK and not start.endswith(b"\n") and (more := next(chunks, b"")):
        start += more
    return start, chain([start] if start else [], chunks)


def byte_chunks(path: PathLike, watch: Callable[[bytes], None]) -> Iterator[bytes]:
    """Yield an input's content, whatever its name says. `watch` sees the bytes as stored."""
    start, chunks = _with_start(_stored_chunks(path, watch))
    for compression, mark in _COMPRESSIONS.items():
        if re.match(mark, start):
            _, chunks = _with_start(_unpacked(chunks, compression, name_of(path)))
    yield from chunks

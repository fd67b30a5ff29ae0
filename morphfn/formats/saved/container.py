"""The envelope of every model file: a header line, then gzipped JSON."""

import json
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from hashlib import sha256
from pathlib import Path
from typing import Any, Final

from toolz import partition_all

from morphfn.errors import ModelFileError, RecipeError, StepError
from morphfn.formats.io.files import PathLike, accessing
from morphfn.formats.io.garbage_collection import collector_paused
from morphfn.formats.saved.additions import added
from morphfn.formats.saved.load_limits import Load
from morphfn.version import __version__

FORMAT_VERSION: Final = 3
MAX_UNPACKED_BYTES: Final = 2**30
LAST_BELIEFS: Final = "last_beliefs"

MAGIC: Final = b"morphfn-model "
_VERSION = re.compile(rb"morphfn-model ([1-9]\d{0,8}) ")
_HEADER = re.compile(rb"morphfn-model \d+ (\d{1,12}) ([0-9a-f]{64})\n")
_LONGEST_HEADER: Final = 110
_PIECE: Final = 2**22
_RESTORE: Final = "restore it from a copy, or learn it again"


def _json(value: Any) -> bytes:
    return json.dumps(value, separators=(",", ":"), allow_nan=False).encode("ascii")


def _pieces(data: dict[str, Any]) -> Iterator[bytes]:
    """Yield the data as JSON. A value that is an iterator becomes a list, a few items at a time."""
    for place, (key, value) in enumerate(data.items()):
        yield (b"," if place else b"{") + _json(key) + b":"
        if not isinstance(value, Iterator):
            yield _json(value)
            continue
        yield b"["
        for number, batch in enumerate(partition_all(2000, value)):
            yield b"," * bool(number) + _json(batch)[1:-1]
        yield b"]"
    yield b"}" if data else b"{}"


def pack(data: dict[str, Any]) -> bytes:
    """Return a model file's bytes. Nothing in them depends on the time or the place."""
    deflater, body, load, size = zlib.compressobj(3, wbits=31), bytearray(), Load(), 0
    for piece in _pieces(data):
        body += deflater.compress(piece)
        load, size = load.plus(piece), size + len(piece)
    body += deflater.flush()
    if size > MAX_UNPACKED_BYTES:
        raise ModelFileError(
            f"the model unpacks to over {MAX_UNPACKED_BYTES:,} bytes, and could not be opened "
            "again; learn from a word list of this corpus"
        )
    if not load.suits(len(body)):
        # So repetitive a run would be refused on opening. Stored plainly, any model passes.
        body = bytearray(zlib.compress(zlib.decompress(body, wbits=31), 0, wbits=31))
    body[9] = 255  # gzip's "unknown system": Python versions differ in what they put here
    checksum = sha256(body).hexdigest()
    return MAGIC + f"{FORMAT_VERSION} {len(body)} {checksum}\n".encode("ascii") + body


def _check_start(start: bytes) -> None:
    if not start:
        raise ModelFileError(f"the file is empty, so truncated or never written; {_RESTORE}")
    if not (start.startswith(MAGIC) or MAGIC.startswith(start)):
        raise ModelFileError(
            "this is a foreign file, not a morphfn model; name a file that `morphfn learn` wrote"
        )
    if (version := _VERSION.match(start)) and int(version[1]) > FORMAT_VERSION:
        raise ModelFileError(
            f"the model has the newer format {int(version[1])}, and this morphfn reads up to "
            f"format {FORMAT_VERSION}; upgrade morphfn"
        )


def _checked(content: bytes) -> tuple[bytes, list[Any], int]:
    """Return the body, the entries that were added after it, and where the last of those ends."""
    _check_start(content[:_LONGEST_HEADER])
    header = _HEADER.match(content)
    if not header and len(content) < _LONGEST_HEADER and b"\n" not in content:
        raise ModelFileError(f"the model is truncated inside its header; {_RESTORE}")
    if not header or not _VERSION.match(content):
        raise ModelFileError(f"the model was altered: its header is malformed; {_RESTORE}")
    length = int(header[1])
    end = header.end() + length
    body = content[header.end() : end]
    is_sound = sha256(body).hexdigest() == header[2].decode("ascii")
    if len(body) < length and not is_sound:
        raise ModelFileError(
            f"the model is truncated: it has {len(body):,} of its {length:,} bytes; {_RESTORE}"
        )
    if len(body) == length and is_sound:
        with suppress(ValueError, TypeError, RecursionError):
            entries, size = added(content[end:])
            return body, entries, end + size
    raise ModelFileError(f"the model was altered: its checksum does not match; {_RESTORE}")


def sound_length(content: bytes) -> int:
    """Return how many of a model file's bytes count: all but an addition that was cut short."""
    return _checked(content)[2]


def _inflated(body: bytes, size: int) -> bytearray:
    """Unpack in pieces, and stop as soon as there is more than such a file can hold."""
    inflater, text, load, rest = zlib.decompressobj(wbits=31), bytearray(), Load(), body
    while not inflater.eof:
        piece = inflater.decompress(rest, _PIECE)
        text += piece
        rest, load = inflater.unconsumed_tail, load.plus(piece)
        if len(text) > size or not (piece or inflater.eof):
            raise ValueError
        if not load.suits(len(body)):
            raise ModelFileError(
                f"the model was altered: it unpacks to far more than its {len(body):,} bytes "
                f"can hold of a model; {_RESTORE}"
            )
    return text


def unpack(content: bytes) -> dict[str, Any]:
    """Return the data in a model file's bytes, or say what is wrong with them."""
    body, entries, _ = _checked(content)
    # gzip ends with the unpacked size. Unpacking stops there, so a false size gains nothing.
    size = int.from_bytes(body[-4:], "little")
    if size > MAX_UNPACKED_BYTES:
        raise ModelFileError(
            "the model was altered: it would unpack to more than the limit of "
            f"{MAX_UNPACKED_BYTES:,} bytes; {_RESTORE}"
        )
    try:
        data = json.loads(_inflated(body, size))
    except (zlib.error, ValueError, RecursionError) as error:
        if isinstance(error, ModelFileError):
            raise
        data = None
    if not isinstance(data, dict) or (entries and not isinstance(data.get("journal"), list)):
        raise ModelFileError(
            f"the model was altered: its content is malformed or nested too deeply; {_RESTORE}"
        )
    if entries:
        data["journal"] += entries
        data.pop(LAST_BELIEFS, None)
    return data


def unpack_until(content: bytes, key: str) -> Any:
    """Return the data that stand before a key, or raise `ValueError`. The rest is not unpacked."""
    (body, entries, _), mark = _checked(content), f',"{key}":'.encode("ascii")
    if entries:  # they outdate what stands before the journal
        raise ValueError
    try:
        text = zlib.decompressobj(wbits=31).decompress(body, max(len(body), _PIECE // 8))
        return json.loads(text[: text.index(mark)] + b"}")
    except (zlib.error, RecursionError):
        raise ValueError from None


def read_content(path: PathLike) -> bytes:
    """Return a model file's bytes."""
    with accessing(path, "read"), Path(path).open("rb") as file:
        start = file.read(_LONGEST_HEADER)
        _check_start(start)  # before reading all of a corpus that was named by mistake
        return start + file.read()


def read_container(path: PathLike) -> dict[str, Any]:
    """Return the data in a model file. Under `model_data`, errors also name the file."""
    return unpack(read_content(path))


@contextmanager
def model_data(path: PathLike, content: bytes | None = None) -> Iterator[dict[str, Any]]:
    """Yield the data in a model file, and name the file in any error about them.

    `content` is the file's bytes, if they have been read already.
    """
    data: dict[str, Any] = {}
    try:
        with collector_paused():
            data = read_container(path) if content is None else unpack(content)
            yield data
    except (ModelFileError, StepError) as error:
        raise type(error)(f"{path}: {error}") from None
    except MemoryError:
        raise ModelFileError(f"{path}: the model does not fit in memory; allow more") from None
    except RecipeError as error:
        writer = str(data.get("package_version"))[:20]
        newer = f" (written by morphfn {writer}; upgrade if that is newer than {__version__})"
        raise RecipeError(f"{path}: {error}{newer * (writer != __version__)}") from None

"""From a file, or standard input, to its text."""

import codecs
import gzip
import os
import sys
import zlib
from hashlib import sha256
from typing import Final

from attrs import frozen

from morphfn.errors import InputError
from morphfn.formats.files import PathLike, read_bytes

STANDARD_INPUT: Final = "-"
_MARKS: Final = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@frozen
class Document:
    """A file's text, with its name for messages and the SHA-256 of its bytes."""

    name: str
    text: str
    sha256: str


def _decode(content: bytes, name: str) -> str:
    if content.startswith(b"\x1f\x8b"):
        try:
            content = gzip.decompress(content)
        except (OSError, EOFError, zlib.error):
            raise InputError(f"{name}: its gzip data is damaged; copy the file again") from None
    encoding = next((each for mark, each in _MARKS if content.startswith(mark)), "utf-8-sig")
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{name}, line {line}: this is not UTF-8 text; save it as UTF-8") from None
    if "\0" in text:
        raise InputError(f"{name}: this is a binary file; give plain text")
    return text


def read_text(path: PathLike) -> Document:
    """Read a Unicode text file, plain or gzipped. The path `-` is standard input."""
    if path == STANDARD_INPUT:
        name, content = "standard input", sys.stdin.buffer.read()
    else:
        name, content = os.fspath(path), read_bytes(path)
    return Document(name, _decode(content, name), sha256(content).hexdigest())

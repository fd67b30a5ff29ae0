"""Journal entries that are added to the end of a model file, a line at a time.

Being part of the file, they go wherever it is copied, and can never reach another model.
"""

import json
from hashlib import sha256
from typing import Any, Final

_MARK: Final = b"morphfn-added "
_DIGITS: Final = 16


def _checksum(text: bytes) -> bytes:
    return sha256(text).hexdigest()[:_DIGITS].encode("ascii")


def addition(entries: list[Any]) -> bytes:
    """Return the line that adds entries, all of them or none."""
    text = json.dumps(entries, separators=(",", ":")).encode("ascii")
    return b"%s%s %s\n" % (_MARK, _checksum(text), text)


def added(tail: bytes) -> tuple[list[Any], int]:
    """Return the entries in a file's tail, and the bytes that they take. Else raise `ValueError`.

    A crash may cut the last line short or leave zeros in it. Nobody was told that it was saved.

    >>> added(addition(["a"]) + addition(["b"])[:-1])
    (['a'], 37)
    """
    entries, start = list[Any](), 0
    while (end := tail.find(b"\n", start)) >= 0:
        line = tail[start:end]
        checksum, _, text = line.removeprefix(_MARK).partition(b" ")
        if not line.startswith(_MARK) or checksum != _checksum(text):
            if b"\0" in line and end + 1 == len(tail):
                return entries, start
            raise ValueError
        entries += json.loads(text)
        start = end + 1
    if not _MARK.startswith(tail[start : start + len(_MARK)].partition(b"\0")[0]):
        raise ValueError
    return entries, start

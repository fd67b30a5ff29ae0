"""From a file, or standard input, to its text."""

import codecs
import re
import sys
from collections.abc import Iterable, Iterator
from hashlib import sha256
from itertools import chain
from typing import Final

from morphfn.errors import InputError
from morphfn.formats.io import code_pages, encodings
from morphfn.formats.io.files import PathLike
from morphfn.formats.io.notes import Notes
from morphfn.formats.io.streams import CHUNK, byte_chunks, name_of
from morphfn.formats.io.streams import STANDARD_INPUT as STANDARD_INPUT

MAX_LINE_LENGTH: Final = 2**24
# A format is told from this much, however a pipe happens to deliver it.
HEAD_LINES: Final = 1000
HEAD_CHARACTERS: Final = CHUNK

_BYTE_ORDER_MARK: Final = "\ufeff"
_LINE_ENDS: Final = "\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029"

Line = tuple[int, str]


def _line_ends(text: str) -> int:
    return text.count("\n") + text.count("\r") - text.count("\r\n")


class _Decoder:
    """Decodes chunks strictly. Until a byte rules it out, unmarked text is taken as UTF-8."""

    def __init__(self, chunks: Iterator[bytes], name: str, notes: Notes) -> None:
        self._chunks, self._name, self._notes = chunks, name, notes
        self._line, self._after_return = 1, False
        self._declared: str | None = None

    def texts(self, named: str | None) -> Iterator[str]:
        chunk = next(self._chunks, b"")
        shown = encodings.unicode_encoding(chunk, self._name)
        self._declared = encodings.declared_encoding(chunk)
        # A byte-order mark outranks the user, who may have named one encoding for many files.
        encoding = shown or named or "utf-8"
        decoder, may_switch = codecs.getincrementaldecoder(encoding)(), not (shown or named)
        while True:
            try:
                text = decoder.decode(chunk, final=not chunk)
            except UnicodeDecodeError as error:
                if not may_switch:
                    raise self._undecodable(error, encoding) from None
                chunk, encoding = self._switch(error)
                decoder, may_switch = codecs.getincrementaldecoder(encoding)(), False
                continue
            except UnicodeError as error:
                raise InputError(f"{self._name}: {error}; name another --encoding") from None
            may_switch = may_switch and text.isascii()
            yield self._checked(text)
            if not chunk:
                return
            chunk = next(self._chunks, b"")

    def _place(self, before: str) -> str:
        before = before.removeprefix("\n") if self._after_return else before
        return f"{self._name}, line {self._line + _line_ends(before)}"

    def _checked(self, text: str) -> str:
        if "\0" in text:
            raise encodings.NotTextError(
                f"{self._place(text[: text.index(chr(0))])}: it holds a zero byte, as a binary "
                "file does; give plain text"
            )
        if text:
            self._line += _line_ends(text) - (self._after_return and text[0] == "\n")
            self._after_return = text[-1] == "\r"
        return text

    def _fault(self, error: UnicodeDecodeError, encoding: str) -> str:
        before = error.object[: error.start].decode(encoding, "replace")
        return f"{self._place(before)}: the byte 0x{error.object[error.start]:02X} is not "

    def _undecodable(self, error: UnicodeDecodeError, encoding: str) -> InputError:
        return InputError(
            f"{self._fault(error, encoding)}{encoding.upper()} text; "
            "correct that place, or name the file's encoding with --encoding"
        )

    def _switch(self, error: UnicodeDecodeError) -> tuple[bytes, str]:
        """Return the undecoded bytes so far, and the legacy code page that they are in."""
        content = bytes(error.object)
        while len(content) < error.start + CHUNK and (more := next(self._chunks, b"")):
            content += more
        sample = content[max(0, error.start - 1000) : error.start + CHUNK]
        if encodings.looks_binary(sample):
            raise encodings.binary_error(self._name)
        if encodings.is_mostly_utf8(sample):
            raise self._undecodable(error, "utf-8")
        pages = [self._declared] if self._declared else code_pages.likely_code_pages(sample)
        if len(pages) != 1:
            hint = f", perhaps {' or '.join(pages[:3])}" if pages else ""
            raise InputError(
                f"{self._fault(error, 'utf-8')}UTF-8 text, and the file's encoding is unclear; "
                f"name it with --encoding{hint}"
            )
        shown = re.search(r"\w*[^\0-\x7f]\w*", sample.decode(pages[0], "ignore"))
        self._notes.say(
            f"{self._name} is not UTF-8. Assuming the encoding {pages[0]}, which gives "
            f"{shown[0][:30] if shown else ''!r}; if that is wrong, use --encoding.",
            topic=pages[0],
        )
        return content, pages[0]


def numbered_lines(chunks: Iterable[str], name: str) -> Iterator[Line]:
    """Yield each line with its number, and without its end.

    >>> list(numbered_lines(["a\\r", "\\nb", "c"], "name"))
    [(1, 'a'), (2, 'bc')]
    """
    number, rest, after_return = 0, "", False
    for chunk in chunks:
        lines = (chunk.removeprefix("\n") if after_return else chunk).splitlines() or None
        after_return = chunk.endswith("\r")
        if lines is None:
            continue
        rest += lines[0]
        if len(rest) > MAX_LINE_LENGTH:
            raise InputError(
                f"{name}, line {number + 1}: it is longer than {MAX_LINE_LENGTH:,} characters; "
                "if the file is running text, use --format text"
            )
        lines[0] = rest
        rest = "" if chunk[-1] in _LINE_ENDS else lines.pop()
        yield from enumerate(lines, number + 1)
        number += len(lines)
    if rest:
        yield number + 1, rest


class TextStream:
    """The text of one input. Its start can be looked at; the whole can be read once."""

    def __init__(
        self, name: str, chunks: Iterable[str], notes: Notes, is_typed: bool = False
    ) -> None:
        self.name, self.notes = name, notes
        self._chunks, self._start, self._is_typed = filter(None, chunks), "", is_typed

    def head(self) -> list[Line]:
        """Return the first lines. One that is cut short is left out, unless it is the only one."""
        wanted = 1 if self._is_typed else HEAD_LINES
        while len(self._start) <= HEAD_CHARACTERS and _line_ends(self._start) < wanted:
            if not (more := next(self._chunks, "")):
                break
            self._start += more
        lines = self._start[:HEAD_CHARACTERS].splitlines()
        if len(self._start) > HEAD_CHARACTERS and len(lines) > 1:
            lines.pop()
        return list(enumerate(lines[:wanted], 1))

    def chunks(self) -> Iterator[str]:
        """Yield all of the text, in pieces that may end anywhere."""
        return chain([self._start] if self._start else [], self._chunks)

    def lines(self) -> Iterator[Line]:
        """Yield all of the lines."""
        return numbered_lines(self.chunks(), self.name)

    def place(self, line: int) -> str:
        """Name a line for a message."""
        return f"{self.name}, line {line}"


class FileStream(TextStream):
    """The text of a file, compressed or not. The path `-` is standard input.

    `chunks` are its unpacked bytes, if the caller has opened it already; they are not hashed.
    """

    def __init__(
        self,
        path: PathLike,
        encoding: str | None,
        notes: Notes,
        chunks: Iterator[bytes] | None = None,
    ) -> None:
        self._digest, name = sha256(), name_of(path)
        named = encodings.check_encoding(encoding) if encoding else None
        decoder = _Decoder(chunks or byte_chunks(path, self._digest.update), name, notes)
        is_typed = path == STANDARD_INPUT and sys.stdin is not None and sys.stdin.isatty()
        super().__init__(name, _unmarked(filter(None, decoder.texts(named))), notes, is_typed)

    @property
    def sha256(self) -> str:
        """The hash of the file's bytes, once it has been read to its end."""
        return self._digest.hexdigest()


def _unmarked(texts: Iterator[str]) -> Iterator[str]:
    yield next(texts, "").removeprefix(_BYTE_ORDER_MARK)
    yield from texts


def read_text(path: PathLike, encoding: str | None = None, most: int | None = None) -> str:
    """Read a whole text file, of at `most` so many characters. The path `-` is standard input."""
    stream, chunks, length = FileStream(path, encoding, Notes()), [], 0
    for chunk in stream.chunks():
        chunks.append(chunk)
        length += len(chunk)
        if most is not None and length > most:
            raise InputError(
                f"{stream.name}: it has more than the limit of {most:,} characters; "
                "check that it is the right file"
            )
    return "".join(chunks)

"""Reading XML a piece at a time, with no entities, no network and bounded memory."""

from collections.abc import Container, Iterable, Iterator
from typing import Final
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser
from xml.parsers import expat

from morphfn.errors import InputError
from morphfn.formats.io.decoding import TextStream

MAX_DEPTH: Final = 100
# Of one phrase, annotation or entry.
MAX_RECORD_CHARACTERS: Final = 2**23

Batch = tuple[Element, list[Element]]


def _damaged(name: str, line: int, column: int, code: int) -> InputError:
    cause = expat.ErrorString(code)
    if cause in (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN):
        cause = "it is cut short"
    return InputError(
        f"{name}, line {line}, column {column + 1}: the XML is damaged ({cause}); "
        "correct that place, or export the file again"
    )


class _RootReachedError(Exception):
    """Nothing can be declared from here on."""


class _Prolog:
    """Looks at what stands before the root, as only there can an entity be declared."""

    def __init__(self, name: str, root: str) -> None:
        self._name, self._root, self._is_over = name, root, False
        self._parser = expat.ParserCreate()
        self._parser.StartDoctypeDeclHandler = self._doctype
        self._parser.StartElementHandler = self._start

    def _doctype(self, _name: str, _system: object, _public: object, has_subset: object) -> None:
        if has_subset:
            raise InputError(
                f"{self._name}, line {self._parser.CurrentLineNumber}: its DOCTYPE declares "
                "entities or defaults, which are never expanded; take the DOCTYPE out"
            )

    def _start(self, tag: str, _attributes: object) -> None:
        if tag != self._root:
            raise InputError(
                f"{self._name}, line {self._parser.CurrentLineNumber}: it starts with "
                f"<{tag[:40]}>, not <{self._root}>; check --format"
            )
        raise _RootReachedError

    def check(self, chunk: str) -> None:
        if not self._is_over:
            try:
                self._parser.Parse(chunk)
            except (_RootReachedError, expat.ExpatError):  # the real parser reports damage
                self._is_over = True


def _finished(
    element: Element, holders: Container[str], is_open: bool, depth: int = 0
) -> Iterator[Batch]:
    """Take all that is complete out of a growing tree. Only a last child may still be open."""
    children = element[:]
    last = children.pop() if is_open and children else None
    del element[: len(children)]
    if element.tag in holders:
        yield element, children
    elif depth <= MAX_DEPTH:
        for child in children:
            yield from _finished(child, holders, False, depth + 1)
        if last is not None:
            yield from _finished(last, holders, True, depth + 1)


def _is_too_deep(element: Element) -> bool:
    for _ in range(MAX_DEPTH + 1):
        if not len(element):
            return False
        element = element[-1]
    return True


def _from_first_tag(chunks: Iterable[str], blank_lines: list[int]) -> Iterator[str]:
    """Drop the blank lines that an editor left above the declaration, and count them."""
    chunks = iter(chunks)
    for chunk in chunks:
        text = chunk.lstrip()
        blank_lines.append(chunk.count("\n", 0, len(chunk) - len(text)))
        if text:
            yield text
            yield from chunks


def batches(stream: TextStream, root: str, holders: Container[str]) -> Iterator[Batch]:
    """Yield each element with a tag in `holders`, again and again, with its next few children."""
    builder, prolog = TreeBuilder(), _Prolog(stream.name, root)
    # An element of our own around the root lets us reach the tree while it grows.
    top, parser = builder.start("", {}), XMLParser(target=builder)
    held, line, blank_lines = 0, 1, list[int]()
    try:
        for chunk in _from_first_tag(stream.chunks(), blank_lines):
            prolog.check(chunk)
            parser.feed(chunk)
            held += len(chunk)
            if held > MAX_RECORD_CHARACTERS or _is_too_deep(top):
                raise InputError(
                    f"{stream.name}, from line {line}: an element has over "
                    f"{MAX_RECORD_CHARACTERS:,} characters or lies over {MAX_DEPTH} deep, "
                    "which are the limits; export the file again"
                )
            line += chunk.count("\n")
            for batch in _finished(top, holders, is_open=True):
                held = 0 if batch[1] else held
                yield batch
        parser.close()
    except ParseError as error:
        line, column = error.position
        raise _damaged(stream.name, line + sum(blank_lines), column, error.code) from None
    yield from _finished(top, holders, is_open=False)


def text_in(element: Element) -> str:
    """Return an element's text, with that of any styled runs inside it."""
    return ("".join(element.itertext()) if len(element) else element.text or "").strip()

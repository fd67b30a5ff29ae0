"""Adding elements to the text of an XML file, so that all else stays exactly as it was."""

import re
from collections.abc import Iterable
from typing import Final
from xml.etree.ElementTree import Element, SubElement, TreeBuilder, indent, tostring
from xml.parsers import expat

from morphfn.formats.interlinear.writers.columns import CONTROLS, line_end

DECLARATION: Final = '<?xml version="1.0" encoding="UTF-8"?>\n'
_SPACES: Final = b" \t\r\n"


def child(parent: Element, tag: str, text: str | None = None, **attributes: str) -> Element:
    """Add an element to another, and return it."""
    element = SubElement(parent, tag, attributes)
    element.text = text and CONTROLS.sub(" ", text)
    return element


def written(element: Element, margin: str = "") -> str:
    """Return an element as indented lines, each of which starts with its line break."""
    indent(element)
    # Only the breaks between elements get the margin, and none inside a text.
    text = tostring(element, "unicode").replace("\r", "&#13;")
    return "\n" + margin + re.sub(r"(?<=>)\n(?= *<)", lambda _: "\n" + margin, text)


class XmlText:
    """A file's elements, with the changes to make. `safe_xml` must have read the file first."""

    def __init__(self, text: str) -> None:
        # The output is UTF-8, whatever the input was.
        declared = r"""\A(<\?xml[^>]*encoding\s*=\s*["'])(?!(?i:utf-8))[^"']*"""
        self._bytes = re.sub(declared, r"\1UTF-8", text.lstrip()).encode()
        self._line_end = line_end(text)
        self._starts: dict[Element, int] = {}
        self._closes: dict[Element, int] = {}
        self._changes: list[tuple[int, int, str]] = []
        builder, parser = TreeBuilder(), expat.ParserCreate("utf-8")

        def start(tag: str, attributes: dict[str, str]) -> None:
            self._starts[builder.start(tag, attributes)] = parser.CurrentByteIndex

        def end(tag: str) -> None:
            self._closes[builder.end(tag)] = parser.CurrentByteIndex

        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = builder.data
        parser.Parse(self._bytes, True)
        self.root = builder.close()

    def _gap_before(self, place: int) -> int:
        while self._bytes[place - 1] in _SPACES:
            place -= 1
        return place

    def _margin(self, element: Element) -> str:
        start = self._starts[element]
        return re.split("[\r\n]", self._bytes[self._gap_before(start) : start].decode())[-1]

    def _end(self, element: Element) -> int:
        close = self._closes[element]
        is_one_tag = not len(element) and self._bytes[close - 2 : close] == b"/>"
        return close if is_one_tag else self._bytes.index(b">", close) + 1

    def add_after(self, sibling: Element, elements: Iterable[Element]) -> None:
        """Put new elements after one that is there."""
        end, margin = self._end(sibling), self._margin(sibling)
        self._changes.append((end, end, "".join(written(each, margin) for each in elements)))

    def replace(self, old: Element, new: Element) -> None:
        """Put a new element in the place of one that is there."""
        text = written(new, self._margin(old)).lstrip()
        self._changes.append((self._starts[old], self._end(old), text))

    def remove(self, old: Element) -> None:
        """Take an element out, with the space before it."""
        self._changes.append((self._gap_before(self._starts[old]), self._end(old), ""))

    def text(self) -> str:
        """Return the file with the changes made."""
        pieces, done = [], 0
        for start, end, text in sorted(self._changes, key=lambda change: change[:2]):
            pieces += [self._bytes[done:start].decode(), text.replace("\n", self._line_end)]
            done = end
        return "".join(pieces) + self._bytes[done:].decode()

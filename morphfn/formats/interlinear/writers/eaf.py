"""ELAN files, with tiers of words, morphs and glosses below each transcription."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import Final
from xml.etree.ElementTree import Element

from morphfn.formats.interlinear.readers.eaf_store import ROOT, stored
from morphfn.formats.interlinear.readers.eaf_tiers import choose
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.tiers import GUESS, listed
from morphfn.formats.interlinear.writers.columns import Analyser, Line, unused
from morphfn.formats.interlinear.writers.xml_text import DECLARATION, XmlText, child, written
from morphfn.formats.io.decoding import TextStream

_SUBDIVISION: Final = "Symbolic_Subdivision"
_LEVELS: Final = {"words": _SUBDIVISION, "morphs": _SUBDIVISION, "glosses": "Symbolic_Association"}
_LAST_ID: Final = "lastUsedAnnotationId"
# The schema's order of the elements, as far as we add any.
_ORDER: Final = (
    "HEADER",
    "TIME_ORDER",
    "TIER",
    "LINGUISTIC_TYPE",
    "LOCALE",
    "LANGUAGE",
    "CONSTRAINT",
)
_NEW_ROOT: Final = {
    "AUTHOR": "",
    # Required, and fixed so that the same input gives the same file.
    "DATE": "1970-01-01T00:00:00+00:00",
    "FORMAT": "3.0",
    "VERSION": "3.0",
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
    "xsi:noNamespaceSchemaLocation": "http://www.mpi.nl/tools/elan/EAFv3.0.xsd",
}
_MILLISECONDS_A_WORD: Final = 500


class _Guesses:
    """Makes our tiers and their types, with names and ids that the file does not have yet."""

    def __init__(self, root: Element, has_glosses: bool) -> None:
        self._root, self._levels = root, list(_LEVELS)[: 2 + has_glosses]
        names = [each.get(key, "") for each in root for key in ("TIER_ID", "LINGUISTIC_TYPE_ID")]
        self._mark = unused(GUESS, lambda mark: any(n.startswith(f"{mark}-") for n in names))
        ids = [each.get("ANNOTATION_ID", "") for each in root.iterfind("TIER/ANNOTATION/*")]
        ids += [f"a{each.text}" for each in root.iterfind(f"HEADER/PROPERTY[@NAME='{_LAST_ID}']")]
        self.last_id = max((int(i[1:]) for i in ids if re.fullmatch(r"a\d{1,18}", i)), default=0)

    def _annotate(self, tier: Element, parent: str, values: Iterable[str]) -> list[str]:
        ids: list[str] = []
        for value in values:
            self.last_id += 1
            links = {"ANNOTATION_ID": f"a{self.last_id}", "ANNOTATION_REF": parent}
            links |= {"PREVIOUS_ANNOTATION": ids[-1]} if ids else {}
            inner = child(child(tier, "ANNOTATION"), "REF_ANNOTATION", None, **links)
            child(inner, "ANNOTATION_VALUE", value)
            ids.append(links["ANNOTATION_ID"])
        return ids

    def tiers(self, text: Element, lines: Iterable[tuple[str, Line]]) -> list[Element]:
        """Return the tiers below one of text, whose annotations have these ids and columns."""
        made, name = [text], text.get("TIER_ID", "")
        for level in self._levels:
            tier = Element("TIER", TIER_ID=f"{self._mark}-{level}-{name}", ANNOTATOR="morphfn")
            tier.set("LINGUISTIC_TYPE_REF", f"{self._mark}-{level}")
            tier.set("PARENT_REF", made[-1].get("TIER_ID", ""))
            tier.attrib |= {key: text.attrib[key] for key in text.attrib.keys() & {"PARTICIPANT"}}
            made.append(tier)
        _, words, morphs, *glosses = made
        for parent, line in lines:
            columns = [column for column in line if column.morphs]
            ids = self._annotate(words, parent, [column.word for column in columns])
            for word, column in zip(ids, columns, strict=True):
                parts = self._annotate(morphs, word, [each.form for each in column.marked()])
                for part, morph in zip(parts, column.morphs, strict=True) if glosses else ():
                    self._annotate(glosses[0], part, [morph.gloss])
        return made[1:]

    def types(self) -> list[Element]:
        """Return the types of our tiers."""
        flags = {"GRAPHIC_REFERENCES": "false", "TIME_ALIGNABLE": "false"}
        return [
            Element("LINGUISTIC_TYPE", flags, CONSTRAINTS=_LEVELS[level], LINGUISTIC_TYPE_ID=name)
            for level in self._levels
            for name in [f"{self._mark}-{level}"]
        ]

    def constraints(self) -> list[Element]:
        """Return the constraints of those types that the file does not declare."""
        declared = {each.get("STEREOTYPE") for each in self._root.findall("CONSTRAINT")}
        needed = dict.fromkeys(_LEVELS[level] for level in self._levels)
        # The schema does not ask for a description, but pympi does.
        return [
            Element("CONSTRAINT", STEREOTYPE=each, DESCRIPTION=each.replace("_", " "))
            for each in needed
            if each not in declared
        ]

    def counter(self) -> Element:
        """Return the property from which ELAN numbers its next annotation."""
        element = Element("PROPERTY", NAME=_LAST_ID)
        element.text = str(self.last_id)
        return element


def new(lines: Iterable[Line], title: str, has_glosses: bool) -> Iterator[str]:
    """Yield a file without a recording. Its times are made up, and only give the order."""
    root = Element(ROOT, _NEW_ROOT)
    header = child(root, "HEADER", MEDIA_FILE="", TIME_UNITS="milliseconds")
    child(header, "PROPERTY", f"From {title}, with made-up times.", NAME="note")
    slots = child(root, "TIME_ORDER")
    text = child(root, "TIER", LINGUISTIC_TYPE_REF="transcription", TIER_ID="transcription")
    named, time, numbers = {f"a{n}": line for n, line in enumerate(lines, 1)}, 0, count(1)
    for name, line in named.items():
        inner = child(child(text, "ANNOTATION"), "ALIGNABLE_ANNOTATION", ANNOTATION_ID=name)
        for edge, length in (("TIME_SLOT_REF1", 0), ("TIME_SLOT_REF2", len(line))):
            time += length * _MILLISECONDS_A_WORD
            inner.set(edge, slot := f"ts{next(numbers)}")
            child(slots, "TIME_SLOT", TIME_SLOT_ID=slot, TIME_VALUE=str(time))
        child(inner, "ANNOTATION_VALUE", " ".join(column.text for column in line))
    guesses = _Guesses(root, has_glosses)
    root.extend(guesses.tiers(text, named.items()))
    child(root, "LINGUISTIC_TYPE", LINGUISTIC_TYPE_ID="transcription", TIME_ALIGNABLE="true")
    root.extend([*guesses.types(), *guesses.constraints()])
    header.append(guesses.counter())
    yield DECLARATION + written(root).lstrip() + "\n"


def _add(file: XmlText, elements: Sequence[Element]) -> None:
    """Put elements of one kind where the schema wants them."""
    if elements:
        earlier = _ORDER[: _ORDER.index(elements[0].tag) + 1]
        file.add_after([each for each in file.root if each.tag in earlier][-1], elements)


def added(stream: TextStream, text: str, choice: Choice, analyser: Analyser) -> str:
    """Return a file with our tiers below each chosen one, beside any that a person made."""
    with stored(stream) as store:
        taken = choose(stream, store, choice)
        found = {
            t.name: [(a.id, analyser.text(a.value)) for a in store.in_order([t])] for t in taken
        }
    file = XmlText(text)
    if not found:
        return file.text()
    guesses, made = _Guesses(file.root, analyser.has_glosses), list[Element]()
    for tier in file.root.findall("TIER"):
        if (name := tier.get("TIER_ID", "")) in found:
            made += guesses.tiers(tier, found.pop(name))
    for elements in (made, guesses.types(), guesses.constraints()):
        _add(file, elements)
    for counter in file.root.iterfind(f"HEADER/PROPERTY[@NAME='{_LAST_ID}']"):
        file.replace(counter, guesses.counter())
    stream.notes.say(f"Adding the tiers {listed([each.get('TIER_ID', '') for each in made])}.")
    return file.text()

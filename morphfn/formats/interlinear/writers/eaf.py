"""ELAN files, with tiers of words, morphs and glosses below each transcription."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, count
from typing import Final
from xml.etree.ElementTree import Element

from toolz import groupby

from morphfn.formats.interlinear.marks import MARKS
from morphfn.formats.interlinear.passages import Answer
from morphfn.formats.interlinear.readers.eaf_store import ROOT
from morphfn.formats.interlinear.tiers import CHECKED, GUESS, listed
from morphfn.formats.interlinear.words import has_letters
from morphfn.formats.interlinear.writers import columns
from morphfn.formats.interlinear.writers.columns import Answered, Style
from morphfn.formats.interlinear.writers.xml_text import DECLARATION, XmlText, child, written
from morphfn.formats.io.notes import Notes

_SUBDIVISION: Final = "Symbolic_Subdivision"
_ASSOCIATION: Final = "Symbolic_Association"
# Each of our tiers, with its constraint and the one that it hangs from.
_LEVELS: Final = {
    "words": (_SUBDIVISION, ""),
    "morphs": (_SUBDIVISION, "words"),
    "glosses": (_ASSOCIATION, "morphs"),
    "confidences": (_ASSOCIATION, "words"),
}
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

# The words of an annotation, with their answers, under its id.
Words = dict[str, list[tuple[str, Answer | None]]]


class _Tiers:
    """Makes our tiers and their types, with names and ids that the file does not have yet."""

    def __init__(self, kept: Sequence[Element], style: Style) -> None:
        self._kept, self._style, self._types = kept, style, dict[str, str]()
        ids = [a.get("ANNOTATION_ID", "") for each in kept for a in each.iterfind("ANNOTATION/*")]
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

    def _empty(self, text: Element, mark: str, levels: Iterable[str]) -> dict[str, Element]:
        made, name = {"": text}, text.get("TIER_ID", "")
        names = {each.get("TIER_ID") for each in self._kept}
        own = columns.unused(mark, lambda it: any(f"{it}-{n}-{name}" in names for n in _LEVELS))
        for level in levels:
            tier = made[level] = Element(
                "TIER", TIER_ID=f"{own}-{level}-{name}", ANNOTATOR="morphfn"
            )
            tier.set("LINGUISTIC_TYPE_REF", f"{mark}-{level}")
            tier.set("PARENT_REF", made[_LEVELS[level][1]].get("TIER_ID", ""))
            tier.attrib |= {key: text.attrib[key] for key in text.attrib.keys() & {"PARTICIPANT"}}
            self._types[f"{mark}-{level}"] = _LEVELS[level][0]
        return {level: tier for level, tier in made.items() if level}

    def _tiers(self, text: Element, words: Words, is_accepted: bool) -> list[Element]:
        own = [a for each in words.values() for _, a in each if a and a.is_accepted == is_accepted]
        if not own:
            return []
        is_glossed = any(each.parse.is_glossed for each in own)
        wanted = {
            "glosses": is_glossed if is_accepted else self._style.has_glosses,
            "confidences": self._style.has_confidences and not is_accepted,
        }
        levels = [each for each in _LEVELS if wanted.get(each, True)]
        made = self._empty(text, CHECKED if is_accepted else GUESS, levels)
        for parent, pairs in words.items():
            answers = [a if a and a.is_accepted == is_accepted else None for _, a in pairs]
            ids = self._annotate(made["words"], parent, [word for word, _ in pairs] * any(answers))
            for word, answer in ((w, a) for w, a in zip(ids, answers, strict=False) if a):
                cells = [each[:2] for each in columns.apart(answer.parse) if each[2]]
                if answer.parse.gloss == answer.parse.glosses:
                    cells = [columns.joined(answer.parse)]
                parts = self._annotate(made["morphs"], word, [form for form, _ in cells])
                for part, (_, gloss) in zip(parts, cells, strict=True):
                    if "glosses" in made:
                        self._annotate(made["glosses"], part, [gloss.strip(MARKS)])
                if "confidences" in made:
                    self._annotate(made["confidences"], word, [columns.confidence(answer)])
        return list(made.values())

    def below(self, text: Element, words: Words) -> list[Element]:
        """Return the tiers of what was accepted and of what is guessed, below one of text."""
        return [*self._tiers(text, words, True), *self._tiers(text, words, False)]

    def translations(self, meanings: dict[str, str]) -> list[Element]:
        """Return the tier of a new file's translations, if it has any."""
        name = "translation"
        tier = Element("TIER", TIER_ID=name, LINGUISTIC_TYPE_REF=name, PARENT_REF="transcription")
        for parent, meaning in meanings.items():
            self._annotate(tier, parent, [meaning])
            self._types[name] = _ASSOCIATION
        return [tier] * bool(meanings)

    def types(self) -> list[Element]:
        """Return the types of our tiers that the file does not declare."""
        flags = {"GRAPHIC_REFERENCES": "false", "TIME_ALIGNABLE": "false"}
        declared = {each.get("LINGUISTIC_TYPE_ID") for each in self._kept}
        return [
            Element("LINGUISTIC_TYPE", flags, CONSTRAINTS=constraint, LINGUISTIC_TYPE_ID=name)
            for name, constraint in self._types.items()
            if name not in declared
        ]

    def constraints(self) -> list[Element]:
        """Return the constraints of those types that the file does not declare."""
        declared = {each.get("STEREOTYPE") for each in self._kept}
        # The schema does not ask for a description, but pympi does.
        return [
            Element("CONSTRAINT", STEREOTYPE=each, DESCRIPTION=each.replace("_", " "))
            for each in dict.fromkeys(self._types.values())
            if each not in declared
        ]

    def counter(self) -> Element:
        """Return the property from which ELAN numbers its next annotation."""
        element = Element("PROPERTY", NAME=_LAST_ID)
        element.text = str(self.last_id)
        return element


def _words(answered: Answered, ids: Sequence[str], sizes: Sequence[int] = ()) -> Words:
    """Share a passage's words among the annotations, of these sizes, that it is made of."""
    (passage, answers), words = answered, Words()
    ends = list(accumulate(size + 1 for size in sizes))[:-1]
    for start, word, answer in zip(passage.starts, passage.sentence.words, answers, strict=True):
        if answer or has_letters(word):
            words.setdefault(ids[bisect_right(ends, start)], []).append((word, answer))
    return words


def new(rows: Sequence[Answered], title: str, style: Style, notes: Notes) -> Iterator[str]:
    """Yield a file without a recording. Its times are made up, and only give the order."""
    root = Element(ROOT, _NEW_ROOT)
    header = child(root, "HEADER", MEDIA_FILE="", TIME_UNITS="milliseconds")
    child(header, "PROPERTY", f"From {title}, with made-up times.", NAME="note")
    slots = child(root, "TIME_ORDER")
    text = child(root, "TIER", LINGUISTIC_TYPE_REF="transcription", TIER_ID="transcription")
    words, meanings, time, numbers = Words(), dict[str, str](), 0, count(1)
    for number, (passage, answers) in enumerate(rows, 1):
        name = f"a{number}"
        inner = child(child(text, "ANNOTATION"), "ALIGNABLE_ANNOTATION", ANNOTATION_ID=name)
        for edge, length in (("TIME_SLOT_REF1", 0), ("TIME_SLOT_REF2", len(answers))):
            time += length * _MILLISECONDS_A_WORD
            inner.set(edge, slot := f"ts{next(numbers)}")
            child(slots, "TIME_SLOT", TIME_SLOT_ID=slot, TIME_VALUE=str(time))
        child(inner, "ANNOTATION_VALUE", passage.record.transcription or passage.text)
        words |= _words((passage, answers), [name])
        meanings |= {name: it} if (it := passage.sentence.translation) else {}
    maker = _Tiers([text], style)
    root.extend([*maker.translations(meanings), *maker.below(text, words)])
    child(root, "LINGUISTIC_TYPE", LINGUISTIC_TYPE_ID="transcription", TIME_ALIGNABLE="true")
    root.extend([*maker.types(), *maker.constraints()])
    header.append(maker.counter())
    yield DECLARATION + written(root).lstrip() + "\n"


def _add(file: XmlText, elements: Sequence[Element]) -> None:
    """Put elements of one kind where the schema wants them."""
    if elements:
        earlier = _ORDER[: _ORDER.index(elements[0].tag) + 1]
        file.add_after([each for each in file.root if each.tag in earlier][-1], elements)


def _old_guesses(root: Element, texts: Iterable[str]) -> set[Element]:
    """Return our earlier tiers below some of text, unless a person's own now hangs from one."""
    below = groupby(lambda tier: tier.get("PARENT_REF"), root.findall("TIER"))

    def ours(tier: Element) -> list[Element]:
        name = tier.get("TIER_ID", "")
        if not re.match(rf"{GUESS}\d*-({'|'.join(_LEVELS)})-", name):
            return []
        parts = list(map(ours, below.pop(name, ())))
        return [tier, *[each for part in parts for each in part]] if all(parts) else []

    return {each for name in texts for tier in below.get(name, ()) for each in ours(tier)}


def added(text: str, rows: Sequence[Answered], style: Style, notes: Notes) -> str:
    """Return a file with our tiers below each chosen one, in place of our earlier guesses."""
    file, found = XmlText(text), dict[str, Words]()
    for answered in rows:
        record = answered[0].record
        name, own = record.anchor
        sizes = [] if record.transcription else [len(each.value) for each in own]
        found.setdefault(name, {}).update(_words(answered, [each.id for each in own], sizes))
    old = _old_guesses(file.root, found)
    maker, made = _Tiers([each for each in file.root if each not in old], style), list[Element]()
    for tier in file.root.findall("TIER"):
        if tier in old:
            file.remove(tier)
        elif (name := tier.get("TIER_ID", "")) in found:
            made += maker.below(tier, found.pop(name))
    for elements in (made, maker.types(), maker.constraints()):
        _add(file, elements)
    for counter in file.root.iterfind(f"HEADER/PROPERTY[@NAME='{_LAST_ID}']") if made else ():
        file.replace(counter, maker.counter())
    if made:
        notes.say(f"Adding the tiers {listed([each.get('TIER_ID', '') for each in made])}.")
    return file.text()

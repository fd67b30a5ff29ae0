"""Morphemes with their variants and glosses, as a LIFT lexicon or as a table."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Final, NamedTuple
from uuid import NAMESPACE_URL, uuid5
from xml.etree.ElementTree import Element

from attrs import define, field
from toolz import unique

from morphfn.formats.interlinear.marks import CIRCUMFIX, NOTE
from morphfn.formats.interlinear.tiers import GUESS
from morphfn.formats.interlinear.words import has_letters
from morphfn.formats.interlinear.writers.columns import shown
from morphfn.formats.interlinear.writers.morph_types import allomorph, headword, signed, typed
from morphfn.formats.interlinear.writers.xml_text import DECLARATION, child, written
from morphfn.formats.io.spreadsheet import csv_text
from morphfn.parses import Parse

_COLUMNS: Final = ("morpheme", "type", "homograph", "gloss", "pos", "variants", "count", "source")


class Head(NamedTuple):
    """What FLEx finds an entry by: its signed form and its homograph number, or else 0."""

    form: str
    kind: str
    homograph: int


@define
class Entry:
    """How often a morpheme has each gloss and part of speech, and each spelling and type."""

    senses: Counter[tuple[str, str]] = field(factory=Counter)
    variants: Counter[tuple[str, str]] = field(factory=Counter)
    is_taught: bool = False
    is_in_a_lexicon: bool = False


Entries = Sequence[tuple[Head, Entry]]


def entries_of(taught: Iterable[Parse], guessed: Iterable[Parse], only_new: bool) -> Entries:
    """Return the morphemes of some parses, the commonest first. No guess adds to a taught one."""
    entries = defaultdict[Head, Entry](Entry)
    for parses, is_taught in ((taught, True), (map(shown, guessed), False)):
        for parse, count in Counter(parses).items():
            for each, kind in typed(parse) if not parse.is_only_glossed else ():
                form = headword(each, kind)
                whole = "circumfix" if CIRCUMFIX.search(form) else kind
                entry = entries[Head(form, whole, each.homograph or 0)]
                if is_taught or not entry.is_taught:
                    entry.senses[each.gloss or "", each.pos or ""] += count
                    entry.variants[signed(allomorph(each, parse), kind), kind] += count
                    entry.is_taught |= is_taught
                    entry.is_in_a_lexicon |= each.lexeme is not None
    wanted = [
        (head, entry)
        for head, entry in entries.items()
        if has_letters(head.form) or head.kind != "stem"
        if not (only_new and entry.is_in_a_lexicon)
    ]
    return sorted(wanted, key=lambda each: (-each[1].senses.total(), each[0]))


def _senses(entry: Entry) -> list[tuple[tuple[str, str], int]]:
    # FLEx's texts abbreviate the parts of speech that its lexicon spells out.
    every = entry.senses.most_common()
    every = list(unique(every, lambda each: each[0][0])) if entry.is_in_a_lexicon else every
    return [each for each in every if each[0][0]] or every


def _variants(head: Head, entry: Entry) -> dict[str, str]:
    return {form: kind for (form, kind), _ in entry.variants.most_common() if form != head.form}


def as_csv(entries: Entries) -> str:
    """Return a table with a row for each sense."""
    rows = []
    for head, entry in entries:
        variants, source = " ".join(_variants(head, entry)), "taught" if entry.is_taught else GUESS
        start = head.form, head.kind, head.homograph or None
        rows += [(*start, *sense, variants, count, source) for sense, count in _senses(entry)]
    return csv_text(_COLUMNS, rows)


def _form(parent: Element, tag: str, text: str, language: str) -> Element:
    child(child(element := child(parent, tag), "form", lang=language), "text", text)
    return element


def _elements(entries: Entries, own: str, glossed_in: str) -> Iterator[Element]:
    for head, entry in entries:
        # With the same ids, a second import finds the entries of the first.
        guid = uuid5(NAMESPACE_URL, f"morphfn/{own}/{head.form}/{head.kind}/{head.homograph}")
        element = Element("entry", id=f"{head.form}_{guid}", guid=str(guid))
        element.attrib |= {"order": str(head.homograph)} if head.homograph else {}
        _form(element, "lexical-unit", head.form, own)
        child(element, "trait", name="morph-type", value=head.kind)
        for variant, kind in _variants(head, entry).items():
            child(_form(element, "variant", variant, own), "trait", name="morph-type", value=kind)
        for (gloss, pos), _ in _senses(entry):
            sense = child(element, "sense", id=str(uuid5(guid, f"{gloss}/{pos}")))
            # FLEx would make a new part of speech of a slot such as v:tense.
            if pos and not set(pos) & set(":>"):
                child(sense, "grammatical-info", value=pos)
            if gloss:
                child(child(sense, "gloss", lang=glossed_in), "text", gloss)
        if not entry.is_taught:
            _form(element, "note", NOTE, glossed_in)
        yield element


def as_lift(entries: Entries, systems: tuple[str, str]) -> str:
    """Return a lexicon in a project's writing systems. A note marks each entry that is a guess."""
    body = "".join([written(each, "  ") for each in _elements(entries, *systems)])
    # Some readers take the space around a text for part of it.
    body = re.sub(r"\s+(?=<text>)|(?<=</text>)\s+", "", body)
    return f'{DECLARATION}<lift version="0.13" producer="morphfn">{body}\n</lift>\n'

"""LIFT lexicons. A tier is a field and a writing system: `lexical-unit-en`."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from typing import Final
from xml.etree.ElementTree import Element

from morphfn.formats.interlinear import tiers
from morphfn.formats.interlinear.lexicons import GUESSED, entry_records, headwords
from morphfn.formats.interlinear.marks import NOTE
from morphfn.formats.interlinear.notation import AFFIX_TYPES, Cell
from morphfn.formats.interlinear.reading import Choice, Utterance
from morphfn.formats.interlinear.safe_xml import batches, text_in
from morphfn.formats.interlinear.words import Record
from morphfn.formats.io.decoding import TextStream

_HEADWORD: Final = "lexical-unit"
_CITATION: Final = "citation"
_FIELDS: Final = (_HEADWORD, _CITATION, "variant", "example")
_BOUND: Final = frozenset({*AFFIX_TYPES, "circumfix"})
_FORMLESS: Final = "passed over {} with no headword in that writing system, which --tier chooses"
_ENTRIES_TO_CHOOSE_BY: Final = 500

# A field and a writing system.
Tier = tuple[str, str]


def _forms(field: Element) -> dict[str, str]:
    forms = ((form.get("lang", ""), text_in(form)) for form in field.findall("form"))
    return {language: text for language, text in forms if text}


def _form(field: Element, language: str) -> str:
    for form in field:
        if form.tag == "form" and form.get("lang", "") == language:
            return text_in(form)
    return ""


def _choose(stream: TextStream, choice: Choice) -> tuple[list[Tier], Iterator[Element]]:
    every = chain.from_iterable(batch for _, batch in batches(stream, "lift", {"lift"}))
    rest = (each for each in every if each.tag == "entry" and not each.get("dateDeleted"))
    first = list(islice(rest, _ENTRIES_TO_CHOOSE_BY))
    forms = [
        ((tag, language), text)
        for tag in _FIELDS
        for entry in first
        for field in entry.iter(tag)
        for language, text in _forms(field).items()
    ]
    # A citation form serves where there is no lexeme form.
    forms += [((_HEADWORD, language), text) for (tag, language), text in forms if tag == _CITATION]
    found = {"-".join(tier): tier for tier, _ in forms}
    samples = dict.fromkeys(found, "") | {"-".join(tier): text for tier, text in reversed(forms)}
    systems = Counter(language for (tag, language), _ in forms if tag == _HEADWORD)
    wanted = [f"{_HEADWORD}-{each}" if each in systems else each for each in choice.tiers]
    usual = [f"{_HEADWORD}-{system}" for system, _ in systems.most_common(1)]
    if not (names := tiers.named_tiers(stream, choice._replace(tiers=wanted), samples) or usual):
        raise tiers.unclear(stream, samples)
    tiers.announce_tiers(stream, names, found)
    return [found[name] for name in names], chain(first, rest)


def _type(element: Element) -> str:
    for trait in element.findall("trait"):
        if trait.get("name", "").lower() in ("morph-type", "morphtype"):
            return trait.get("value", "").lower()
    return ""


def _headword(entry: Element, language: str) -> str:
    for tag in (_HEADWORD, _CITATION):
        if (field := entry.find(tag)) is not None and (form := _form(field, language)):
            return form
    return ""


def utterances(stream: TextStream, choice: Choice) -> Iterator[Utterance]:
    """Yield each headword that is no affix, or the fields that the user named."""
    taken, entries = _choose(stream, choice)
    for number, entry in enumerate(entries, 1):
        for tag, language in taken:
            for field in [entry] if tag == _HEADWORD else entry.iter(tag):
                form = _headword(entry, language) if tag == _HEADWORD else _form(field, language)
                kind = _type(field) or _type(entry)
                if tag == "example":
                    yield form
                elif form.isalpha() and kind not in _BOUND:
                    yield (form,)
                elif form:
                    yield headwords(form, kind, stream.notes, f"{stream.name}, entry {number}")
                elif tag == _HEADWORD:
                    stream.notes.count(_FORMLESS, "record", f"{stream.name}, entry {number}")


def _senses(entry: Element, language: str | None) -> Iterator[tuple[str, str]]:
    for sense in (*entry.iter("sense"), *entry.iter("subsense")):
        glosses = [text_in(each) for each in sense.findall("gloss") if each.get("lang") == language]
        tags = [each.get("value", "") for each in sense.findall("grammatical-info")]
        if any(glosses) or any(tags):
            yield next(filter(None, glosses), ""), next(iter(tags), "")


def records(stream: TextStream, choice: Choice) -> Iterator[Record]:
    """Yield each form of each entry in each of its senses, glossed in the first language used."""
    taken, entries = _choose(stream, choice)
    language, glossed_in = taken[0][1], None
    for number, entry in enumerate(entries, 1):
        place = f"{stream.name}, entry {number}"
        glossed_in = glossed_in or next(
            (g.get("lang") for g in entry.iter("gloss") if text_in(g)), None
        )
        if not (form := _headword(entry, language)):
            stream.notes.count(_FORMLESS, "record", place)
            continue
        if any(text_in(each) == NOTE for each in entry.findall("note")):
            stream.notes.count(GUESSED, "morpheme", place)
            continue
        head = Cell(form, homograph=entry.get("order", ""), kind=_type(entry))
        variants = [_form(each, language) for each in entry.findall("variant")]
        senses = list(dict.fromkeys(_senses(entry, glossed_in)))
        yield from entry_records(head, list(filter(None, variants)), senses, place)

"""LIFT lexicons. A tier is a field and a writing system: `lexical-unit-en`."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from typing import Final
from xml.etree.ElementTree import Element

from morphfn.formats.interlinear import tiers
from morphfn.formats.interlinear.reading import Choice, Utterance
from morphfn.formats.interlinear.safe_xml import batches, text_in
from morphfn.formats.interlinear.words import (
    MORPH_TYPES,
    AnalysedWord,
    Morph,
    marked_morph,
    tokens_in,
)
from morphfn.formats.io.decoding import TextStream
from morphfn.values import STEM

_HEADWORD: Final = "lexical-unit"
_FIELDS: Final = (_HEADWORD, "citation", "variant", "example")
_BOUND: Final = frozenset({*MORPH_TYPES, "circumfix"})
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


def _morphs(form: str, kind: str, gloss: str = "") -> list[Morph]:
    """Return the morph of a form, or both halves of a circumfix such as `ge-...-t`."""
    halves = re.split(r"\s*(?:\.\.\.|…)\s*|(?<=-)\s+(?=-)", form)
    if len(halves) == 2 and all(halves) and (kind == "circumfix" or "-" in form):
        return [marked_morph(halves[0], gloss, "prefix"), marked_morph(halves[1], gloss, "suffix")]
    return [marked_morph(form, gloss, kind)]


def utterances(stream: TextStream, choice: Choice) -> Iterator[Utterance]:
    """Yield each headword that is no affix, or the fields that the user named."""
    taken, entries = _choose(stream, choice)
    for entry in entries:
        for tag, language in taken:
            for field in entry.iter(tag):
                form, kind = _form(field, language), _type(field) or _type(entry)
                if tag == "example":
                    yield form
                elif form.isalpha() and kind not in _BOUND:
                    yield (form,)
                elif kind not in _BOUND and _morphs(form, kind)[0].role == STEM:
                    yield tokens_in(form)
                else:
                    stream.notes.say(
                        f"Leaving out the affixes of {stream.name}; `learn --affixes` takes them."
                    )


def analysed_words(stream: TextStream, choice: Choice) -> Iterator[AnalysedWord]:
    """Yield each form of each entry as a word of one morph, with the gloss of its first sense."""
    taken, entries = _choose(stream, choice)
    glossed_in = None
    for number, entry in enumerate(entries, 1):
        glosses = [each for each in entry.iter("gloss") if text_in(each)]
        glossed_in = glossed_in or next((each.get("lang") for each in glosses), None)
        gloss = next((text_in(each) for each in glosses if each.get("lang") == glossed_in), "")
        for field in (*entry.findall(_HEADWORD), *entry.findall("variant")):
            if form := _form(field, taken[0][1]):
                for morph in _morphs(form, _type(field) or _type(entry), gloss):
                    place = f"{stream.name}, entry {number}"
                    yield AnalysedWord(morph.form, (morph,), place, is_entry=True)

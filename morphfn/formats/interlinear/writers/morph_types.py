"""FLEx's types of morph and their signs, which its texts and its lexicons share."""

import re
from collections.abc import Iterator
from typing import Final

from morphfn.alignment import fold
from morphfn.formats.interlinear.detection import FLEXTEXT, LIFT, field_format
from morphfn.formats.interlinear.marks import CIRCUMFIX
from morphfn.formats.io.decoding import TextStream
from morphfn.parses import INFIX, PATTERN, REDUPLICANT, ROOT, ZERO, Morpheme, Parse
from morphfn.values import LINK, PREFIX, STEM, SUFFIX

# FLEx's code for a language that is not listed, and the usual one for glosses.
USUAL_SYSTEMS: Final = ("qaa", "en")
_SIGNS: Final = {
    **dict.fromkeys(("prefix", "prefixing interfix"), "{}-"),
    **dict.fromkeys(("suffix", "suffixing interfix"), "-{}"),
    **dict.fromkeys(("infix", "infixing interfix"), "-{}-"),
    "proclitic": "{}=",
    "enclitic": "={}",
}


def type_of(role: str, is_clitic: bool, is_past_stem: bool = False) -> str:
    """Return the type that comes nearest to a role."""
    role = {REDUPLICANT: SUFFIX if is_past_stem else PREFIX, PATTERN: INFIX}.get(role, role)
    clitics = {PREFIX: "proclitic", SUFFIX: "enclitic", STEM: "clitic"}
    return clitics.get(role, role) if is_clitic else role


def typed(parse: Parse) -> Iterator[tuple[Morpheme, str]]:
    """Yield a word's morphemes with their types. Its own hyphen is none."""
    is_past_stem = False
    for each in [each for each in parse.morphemes if each.role != LINK] or parse.morphemes:
        role = STEM if each.role == LINK else each.role
        yield each, type_of(role, each.is_clitic, is_past_stem)
        is_past_stem |= role in (STEM, ROOT)


def signed(form: str, kind: str) -> str:
    """Put a type's signs on a form.

    >>> signed("um", "infix"), signed("ni", "enclitic")
    ('-um-', '=ni')
    """
    return _SIGNS.get(kind, "{}").format(form)


def headword(morpheme: Morpheme, kind: str) -> str:
    """Return the signed form of a morpheme's entry. A circumfix has its signs inside."""
    form = morpheme.lexeme or (morpheme.form if morpheme.gloss else morpheme.form.lower()) or ZERO
    return form if CIRCUMFIX.search(form) else signed(form, kind)


def allomorph(morpheme: Morpheme, parse: Parse) -> str:
    """Return the variant that a source named, or else a morpheme's letters in its word."""
    if morpheme.allomorph is not None:
        return morpheme.allomorph or morpheme.lexeme or ZERO
    spelled = parse.letters_of(morpheme)
    is_same = fold(spelled) == fold(morpheme.form)
    return (morpheme.form if is_same else spelled.lower() or morpheme.form) or ZERO


def systems_in(stream: TextStream) -> tuple[str, str] | None:
    """Return the writing systems of the forms and the glosses at the start of a FLEx file."""
    if field_format(stream.head()) not in (FLEXTEXT, LIFT):
        return None
    text, found = "".join([line for _, line in stream.head()]), []
    for start in (
        r"<lexical-unit>\s*<form|<item(?=[^>]*type=.txt)",
        r"<gloss|<item(?=[^>]*type=.gls)",
    ):
        found += re.findall(rf"""(?:{start})[^>]*\blang=["']([\w-]+)""", text)[:1]
    return (found[0], found[1] if found[1:] else USUAL_SYSTEMS[1]) if found else None

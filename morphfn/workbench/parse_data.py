"""A parse as the page draws it, and back from the name by which the page chooses it."""

import json
from typing import Any, Final

from attrs import asdict, evolve

from morphfn.errors import InputError
from morphfn.parses import INFIX, REDUPLICANT, ZERO, Morpheme, Parse
from morphfn.values import PREFIX, SUFFIX

MOST_RIVALS: Final = 5
_MARKED: Final = {PREFIX: "{}-", SUFFIX: "-{}", INFIX: "<{}>", REDUPLICANT: "{}~"}


def label_of(form: str, role: str, is_clitic: bool = False) -> str:
    """Write a morpheme with the sign of its role.

    >>> label_of("um", "infix"), label_of("ni", "suffix", True), label_of("", "suffix")
    ('<um>', '=ni', '-Ø')
    """
    marked = _MARKED.get(role, "{}")
    return (marked.replace("-", "=") if is_clitic else marked).format(form or ZERO)


def id_of(parse: Parse) -> str:
    """Spell a parse out, so that an answer is what was shown even if the guesses have moved on."""
    return json.dumps(asdict(evolve(parse, confidence=1.0)), ensure_ascii=False)


def parse_from(name: str) -> Parse:
    """Undo `id_of`."""
    try:
        data = json.loads(name)
        return Parse(**data | {"morphemes": [Morpheme(**each) for each in data["morphemes"]]})
    except (ValueError, TypeError, KeyError, RecursionError):
        raise InputError("that is no parse that the page offered; load the page again") from None


def parse_data(parse: Parse) -> dict[str, Any]:
    """Return a parse with its two lines, and each morpheme's label and gloss."""
    return {
        "id": id_of(parse),
        "word": parse.word,
        "line": str(parse),
        "glosses": parse.glosses,
        "gloss": parse.gloss,
        "confidence": parse.confidence,
        "morphemes": [
            {
                "label": label_of(each.form, each.role, each.is_clitic),
                "role": each.role,
                "gloss": each.gloss,
                "is_proposed": each.is_proposed,
            }
            for each in parse.morphemes
        ],
    }

"""A parse as the page draws it, and back from the name by which the page chooses it."""

import json
from functools import lru_cache
from typing import Any, Final

from attrs import asdict, evolve

from morphfn.errors import InputError
from morphfn.paradigms.occurrences import label_of
from morphfn.parses import Morpheme, Parse

MOST_RIVALS: Final = 5


def signed(form: str, role: str, is_clitic: bool) -> str:
    """Write a morpheme with the sign of its role.

    >>> signed("um", "infix", False), signed("ni", "suffix", True)
    ('<um>', '=ni')
    """
    return label_of(form, role).replace("-", "=") if is_clitic else label_of(form, role)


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
    return _described(evolve(parse, confidence=1.0)) | {"confidence": parse.confidence}


# An answer changes the confidences on a page, but few of its parses.
@lru_cache(2**10)
def _described(parse: Parse) -> dict[str, Any]:
    return {
        "id": id_of(parse),
        "word": parse.word,
        "line": str(parse),
        "glosses": parse.glosses,
        "gloss": parse.gloss,
        "morphemes": [
            {
                "label": signed(each.form, each.role, each.is_clitic),
                "role": each.role,
                "gloss": each.gloss,
                "is_proposed": each.is_proposed,
            }
            for each in parse.morphemes
        ],
    }

"""The text of a `tokenizer.json`, in the one layout that every version of `tokenizers` loads.

It is written here because what `tokenizers` 1.0 saves, older versions and transformers refuse.
"""

import json
from collections.abc import Sequence
from itertools import chain
from typing import Any, Final

from toolz import take, unique

from morphfn.integrations.unigram import SCALE, UNKNOWN, Scores

RESERVED: Final = (
    *("<unk>", "<pad>", "<s>", "</s>", "<mask>"),
    *[f"<0x{byte:02X}>" for byte in range(256)],
)
# A word's first piece holds a space. Where the text has none, as after a quote, one is put in
# behind this tie, which tells the decoder to take it out again.
TIE: Final = "‿"
# So that the commonest signs before a word cost no second token for their tie.
TIED_SIGNS: Final = (TIE, *[sign + TIE for sign in "\n\t\"'‘“«„([/—"])
_ESCAPED_TIE: Final = TIE + "!"
_PENDING: Final = TIE + "?"
# Each costs one more pass over the text.
_MOST_FIRST_LETTERS: Final = 80
# Between letters, these are part of a word.
_JOINERS: Final = "'’‘-‐‑·׳״"
# Each < stands alone, so text never spells a reserved token.
_STRETCH: Final = rf" ?[^\s<]+|[\s<]{TIE}?"
# The shape of a special token, ours or the user's, which no piece of a word has.
_SPECIAL: Final = r"<.+>|\[.+\]"


def _in_class(characters: str) -> str:
    return "".join(f"\\x{{{ord(each):X}}}" for each in characters)


def _unspaced_word_start(word_characters: str) -> str:
    first = rf"\p{{L}}{_in_class(word_characters.replace(TIE, '').replace('!', ''))}"
    inside = rf"{first}\p{{M}}\p{{N}}\p{{Cf}}"
    return rf"(?<=[^ \x{{202F}}{inside}])(?<![{inside}][{_in_class(_JOINERS)}])(?=[{first}])"


def _replace(pattern: str, content: str) -> dict[str, Any]:
    return {"type": "Replace", "pattern": {"Regex": pattern}, "content": content}


def _spaces_after_ties(pieces: Sequence[str]) -> list[dict[str, Any]]:
    """Turn each pending mark into a space, letter by letter for the commonest first letters.

    What is put in takes the offset of the last character replaced, so the space is its word's.
    """
    firsts = unique(piece[1] for piece in pieces if piece[:1] == " " and piece[1:2].isalpha())
    letters = [*take(_MOST_FIRST_LETTERS, unique(chain(firsts, filter(_is_letter, pieces)))), ""]
    return [_replace(_in_class(_PENDING + each), " " + each) for each in letters]


def _is_letter(piece: str) -> bool:
    return len(piece) == 1 and piece.isalpha()


def tokenizer_json(scores: Scores, word_characters: str = "") -> str:
    """Describe a Unigram tokenizer that decodes to exactly the text that it encoded."""
    ranked = sorted(scores.items(), key=lambda item: (-item[1], item[0]))
    pieces = [*[(token, UNKNOWN) for token in RESERVED], *ranked]
    normalizers = [
        _replace(TIE, _ESCAPED_TIE),
        _replace(_unspaced_word_start(word_characters), TIE + _PENDING),
        *_spaces_after_ties([piece for piece, _ in ranked]),
        # A real space marks a word's start. The usual ▁ could not be told from a ▁ in the text.
        {"type": "Prepend", "prepend": " "},
    ]
    decoders = [
        {"type": "ByteFallback"},
        # The text after a special token was given a first space of its own.
        _replace(rf"\A(?:{_SPECIAL})\K\z", TIE),
        {"type": "Fuse"},
        # A tie at the very end is that of a text whose next word is still to be generated.
        _replace(f"{TIE}(?!!) ?", ""),
        _replace(_ESCAPED_TIE, TIE),
        {"type": "Strip", "content": " ", "start": 1, "stop": 0},
    ]
    description: dict[str, Any] = {
        "version": "1.0",
        "truncation": None,
        "padding": None,
        "added_tokens": [],
        "normalizer": {"type": "Sequence", "normalizers": normalizers},
        "pre_tokenizer": {
            "type": "Split",
            "pattern": {"Regex": _STRETCH},
            "behavior": "Isolated",
            "invert": False,
        },
        "post_processor": None,
        "decoder": {"type": "Sequence", "decoders": decoders},
        "model": {
            "type": "Unigram",
            "unk_id": 0,
            "vocab": [(piece, score / SCALE) for piece, score in pieces],
            "byte_fallback": True,
        },
    }
    return json.dumps(description, ensure_ascii=False, separators=(",", ":"))

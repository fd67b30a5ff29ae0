"""What the readers find: words, with the morphs that a person gave them."""

from typing import Final

import regex
from attrs import frozen

from morphfn.formats.interlinear.marks import MARKS, ZEROS
from morphfn.values import PREFIX, STEM, SUFFIX

# An infix, or any other morph that does not simply stand beside its neighbours.
INSIDE: Final = "inside"
MORPH_TYPES: Final = {
    **dict.fromkeys(("prefix", "proclitic", "prefixing interfix"), PREFIX),
    **dict.fromkeys(("suffix", "enclitic", "suffixing interfix"), SUFFIX),
    **dict.fromkeys(("infix", "infixing interfix", "simulfix", "suprafix"), INSIDE),
}

# An apostrophe, a colon or a plus at a word's edge may be a letter.
_PUNCTUATION: Final = r"[\p{P}<>|--['’‘:׳]]"
_EDGES: Final = regex.compile(rf"(?V1)^{_PUNCTUATION}++|(?<!{_PUNCTUATION}){_PUNCTUATION}++$")
_LETTER: Final = regex.compile(r"\p{L}")


@frozen
class Morph:
    """A morph as a linguist wrote it, perhaps in its underlying form. The role may be unknown."""

    form: str
    role: str = ""
    gloss: str = ""


@frozen
class AnalysedWord:
    """A word of a text, or an entry of a lexicon.

    Its morphs are empty if they are unclear, and None if nobody gave any.
    """

    text: str
    morphs: tuple[Morph, ...] | None
    place: str
    gloss: str = ""
    is_entry: bool = False


def has_letters(text: str) -> bool:
    """Say whether a text is more than numbers and punctuation."""
    return text.isalpha() or _LETTER.search(text) is not None


def bare(token: str) -> str:
    """Take the punctuation off a token's edges.

    >>> bare("«ja'»,")
    "ja'"
    """
    return token if token.isalpha() else _EDGES.sub("", token)


def tokens_in(text: str) -> tuple[str, ...]:
    """Return the words of a text that has a space between any two."""
    if "".join(tokens := text.split()).isalpha():
        return tuple(tokens)
    return tuple(filter(has_letters, map(bare, tokens)))


def marked_morph(text: str, gloss: str = "", kind: str = "") -> Morph:
    """Read a morph whose role is shown by its type in FLEx, or else by its hyphen.

    >>> marked_morph("-ka", "-PL")
    Morph(form='ka', role='suffix', gloss='PL')
    """
    text = text.strip()
    is_after, is_before = text.startswith(tuple(MARKS)), text.endswith(tuple(MARKS))
    shown = (INSIDE if is_before else SUFFIX) if is_after else PREFIX if is_before else STEM
    role = MORPH_TYPES.get(kind) or (STEM if kind.endswith(("root", "stem")) else shown)
    form = text.strip(MARKS)
    # FLEx stars a bound root.
    return Morph(form if form in ZEROS else form.lstrip("*"), role, gloss.strip().strip(MARKS))

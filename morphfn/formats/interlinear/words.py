"""What the readers find: utterances, and in them words with the morphemes that a person gave."""

from collections.abc import Callable, Iterable
from typing import Any, Final

import regex
from attrs import evolve, frozen

from morphfn.alignment import fold
from morphfn.parses import Morpheme

# An apostrophe, a colon or a plus at a word's edge may be a letter.
_PUNCTUATION: Final = r"[\p{P}<>|--['’‘:׳]]"
# Before a letter, these are clicks and a glottal stop.
_CLICK: Final = r"[!|?]++['’]?\p{L}"
_EDGES: Final = regex.compile(
    rf"(?V1)^(?:(?!{_CLICK}){_PUNCTUATION})++|(?<!{_PUNCTUATION}){_PUNCTUATION}++$"
)
_LETTER: Final = regex.compile(r"\p{L}")
ONLY_LETTERS: Final = regex.compile(r"\p{L}[\p{L}\p{M}]*")


@frozen(cache_hash=True)
class Reading:
    """What a person wrote under a word. A morpheme whose role the file does not show has none yet.

    `signs` stand before the morphemes, and `lines` are the morphemes and glosses as typed.
    """

    morphemes: tuple[Morpheme, ...] = ()
    signs: tuple[str, ...] = ()
    gloss: str | None = None
    pos: str | None = None
    lines: tuple[str, str] | None = None

    @property
    def is_only_glossed(self) -> bool:
        """Whether it speaks of the whole word, and of no morph."""
        return bool(self.gloss or self.pos) and not self.morphemes


# Of a word that a person worked on, in lines that cannot be paired with it.
UNCLEAR: Final = Reading()


@frozen
class Token:
    """A word that a file sets apart, with its offsets in the utterance and any reading of it."""

    word: str
    reading: Reading | None = None
    start: int = 0
    end: int = 0


@frozen
class Record:
    """An utterance, or a form in a lexicon. Between its tokens lies running text.

    `anchor` tells the format's writer where it stands. Where the file's words depart from its
    `transcription`, the text is made of the words.
    """

    text: str
    tokens: tuple[Token, ...] = ()
    translation: str = ""
    place: str = ""
    anchor: Any = None
    transcription: str = ""
    is_entry: bool = False


def _placed(text: str, tokens: Iterable[Token]) -> tuple[Token, ...] | None:
    folded, placed, end = fold(text), [], 0
    for token in tokens:
        if (start := folded.find(fold(token.word), end)) < 0:
            return None
        placed.append(Token(token.word, token.reading, start, end := start + len(token.word)))
    return tuple(placed)


def with_words(record: Record, tokens: Iterable[Token], spaced: str = "") -> Record:
    """Give a record all its words. `spaced` is them with any punctuation that the file lists."""
    tokens = list(tokens)
    if (placed := _placed(record.text, tokens)) is not None:
        return evolve(record, tokens=placed)
    text = spaced or " ".join([each.word for each in tokens])
    return evolve(record, text=text, tokens=_placed(text, tokens) or (), transcription=record.text)


def has_letters(text: str) -> bool:
    """Say whether a text is more than numbers and punctuation."""
    return text.isalpha() or _LETTER.search(text) is not None


def is_word(token: str) -> bool:
    """Say whether a token is a word or a numeral, and so no punctuation."""
    return any(map(str.isalnum, token))


def bare(token: str) -> str:
    """Take the punctuation off a token's edges.

    >>> bare("«ja'»,"), bare("(!khoes)!")
    ("ja'", '!khoes')
    """
    return token if token.isalpha() else _EDGES.sub("", token)


def tokens_in(text: str, trimmed: Callable[[str], str] = bare) -> tuple[str, ...]:
    """Return the words of a text that has a space between any two."""
    if "".join(tokens := text.split()).isalpha():
        return tuple(tokens)
    return tuple(filter(has_letters, map(trimmed, tokens)))

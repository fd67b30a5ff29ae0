"""Finding the words and the utterances in running text."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Final

import regex

from morphfn.spelling import MAX_WORD_LENGTH, Spelling
from morphfn.values import UtteranceEnd

PLAIN: Final = Spelling()

_END: Final = UtteranceEnd()
_UTTERANCE_END: Final = r"[\n-\r\x85\u2028\u2029]|\p{Sentence_Terminal}(?![\p{Ll}\d])"
# Taken as one token, so that it is passed over and its pieces are not learned.
_OVERLONG_ADDRESS: Final = rf"(?=\S{{{MAX_WORD_LENGTH + 1}}})[a-z]{{2,10}}://\S+"
# Text that runs on this long without a space is parted at the edge of a word.
_LONGEST_RUN: Final = 2**16
# More than a word of the greatest length takes up, even with its accents written apart.
_MARGIN: Final = 10 * MAX_WORD_LENGTH


@cache
def _word_source(spelling: Spelling) -> str:
    extra = regex.escape(spelling.word_characters, special_only=False)
    first, later = rf"[\p{{L}}{extra}]", rf"[\p{{L}}\p{{M}}\u200c\u200d\xad{extra}]"
    if symbols := [each for each in spelling.symbols if not each.isalpha()]:
        named = "|".join(map(regex.escape, sorted(symbols, key=len, reverse=True)))
        first, later = f"(?:(?i:{named})|{first})", f"(?:(?i:{named})|{later})"
    return rf"{first}{later}*+(?:['’\-\u2010\u2011]{first}{later}*+)*+"


@cache
def word_pattern(spelling: Spelling) -> regex.Pattern[str]:
    """Return the pattern of a word. A match counts as one only if it `has_letter`."""
    return regex.compile(_word_source(spelling))


@cache
def _token_pattern(spelling: Spelling, has_addresses: bool) -> regex.Pattern[str]:
    address = f"{_OVERLONG_ADDRESS}|" if has_addresses else ""
    return regex.compile(f"({address}{_word_source(spelling)})|{_UTTERANCE_END}")


WORD = word_pattern(PLAIN)


def has_letter(token: str) -> bool:
    """Say whether a token has a letter. The word character `7` does not make 77 a word."""
    return token.isalpha() or WORD.search(token) is not None


def words_in(text: str, spelling: Spelling = PLAIN) -> list[str]:
    """Return the words of a short text."""
    return list(filter(has_letter, word_pattern(spelling).findall(text)))


def _edge_of_a_word(text: str, spelling: Spelling) -> int:
    """Return a place near the end that lies inside no word short enough to be learned."""
    cut = len(text) - _MARGIN
    for match in word_pattern(spelling).finditer(text, cut - _MARGIN):
        if match.start() < cut <= match.end():
            if match.end() < len(text) - _MARGIN // 2:
                return match.end()
            return cut if cut - match.start() > _MARGIN // 2 else match.start()
    return cut


def whole_words(chunks: Iterable[str], spelling: Spelling = PLAIN) -> Iterator[str]:
    """Part a stream of text anew, so that no word that could be learned lies in two pieces.

    >>> list(whole_words(["one tw", "o thr", "ee"]))
    ['one ', 'two ', 'three']
    """
    rest = ""
    for chunk in filter(None, chunks):
        run = "" if chunk[-1].isspace() else chunk.rsplit(None, 1)[-1]
        text = rest + chunk
        cut = len(text) - len(run) if len(run) < len(chunk) else 0
        if len(text) - cut > _LONGEST_RUN:
            cut = _edge_of_a_word(text, spelling)
        if cut:
            yield text[:cut]
        rest = text[cut:]
    if rest:
        yield rest


def stream_events(
    chunks: Iterable[str], spelling: Spelling = PLAIN
) -> Iterator[str | UtteranceEnd]:
    """Yield the events of a text that comes in chunks. An endless word is yielded once, in part."""
    is_open = was_parted = False
    is_plain = _word_source(spelling) == _word_source(PLAIN)
    for piece in whole_words(chunks, spelling):
        tokens = _token_pattern(spelling, "://" in piece).findall(piece)
        is_parted = bool(tokens) and len(tokens[-1]) > _MARGIN // 2 and piece.endswith(tokens[-1])
        if was_parted and tokens and tokens[0] and piece.startswith(tokens[0]):
            del tokens[0]
        for token in tokens:
            if not token:
                if is_open:
                    yield _END
                is_open = False
            elif is_plain or has_letter(token):
                yield token
                is_open = True
        was_parted = is_parted
    if is_open:
        yield _END


def text_events(text: str, spelling: Spelling = PLAIN) -> Iterator[str | UtteranceEnd]:
    """Yield each word, and an utterance end after each line or sentence.

    >>> list(text_events("Don't go! 2 well-fed cats"))
    ["Don't", 'go', UtteranceEnd(), 'well-fed', 'cats', UtteranceEnd()]
    """
    starts = range(0, len(text), _LONGEST_RUN)
    return stream_events((text[start : start + _LONGEST_RUN] for start in starts), spelling)


def replace_words(text: str, change: Callable[[str], str], spelling: Spelling = PLAIN) -> str:
    """Rewrite each word of a text, and keep all else as it is.

    >>> replace_words("2 cats,  1 dog", str.upper)
    '2 CATS,  1 DOG'
    """
    return word_pattern(spelling).sub(
        lambda match: change(word) if has_letter(word := match[0]) else word, text
    )

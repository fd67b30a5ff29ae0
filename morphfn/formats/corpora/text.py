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


# What follows is after Unicode's word boundaries (UAX #29), less digits, colons, stops and _.
_APOSTROPHES: Final = "'’‘ʼ"
_HYPHENS: Final = r"\-\u2010\u2011"
# Signs that Unicode counts as letters: a geresh, Armenian's marks, tone bars and the like.
_SIGN: Final = r"[[\p{WB=ALetter}\p{WB=Hebrew_Letter}]&&[\p{P}\p{Sk}]]"
_FORMAT: Final = r"[\p{Cf}--\u200b]"
# These scripts set quotation marks and dots between words with no space.
_UNSPACED: Final = r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Hangul}\p{Line_Break=SA}]"
_AFTER_HEBREW: Final = r"(?<=\p{WB=Hebrew_Letter}\p{M}*.)"
_JOINER: Final = (
    rf"['’{_HYPHENS}]"
    rf"|[‘·\u0387\u055f\u05f4\u2027\u203f\u2040\uff07](?<!{_UNSPACED}\p{{M}}*.)(?!{_UNSPACED})"
    rf'|"{_AFTER_HEBREW}(?=\p{{WB=Hebrew_Letter}})'
    r"|\u202f(?=\p{Mongolian})"
)
_BETWEEN_TOKENS: Final = regex.compile(r"(?:[^\S\u202f]|[\p{Cc}\p{Cs}])+")


def _extra_letters(spelling: Spelling) -> str:
    """Return the word characters for a set in a pattern, with each way of typing them."""
    extra = spelling.word_characters
    for alike in (_APOSTROPHES, "-\u2010\u2011"):
        extra += alike if set(alike) & set(extra) else ""
    return "".join(rf"\U{ord(each):08x}" for each in extra)


@cache
def _word_source(spelling: Spelling) -> str:
    extra = _extra_letters(spelling)
    first, later = rf"[\p{{L}}{extra}]", rf"[\p{{L}}\p{{M}}\u200c\u200d\xad{extra}{_SIGN}]"
    if symbols := [each for each in spelling.symbols if not each.isalpha()]:
        named = "|".join(map(regex.escape, sorted(symbols, key=len, reverse=True)))
        first, later = f"(?:(?i-f:{named})|{first})", f"(?:(?i-f:{named})|{later})"
    gap = rf"(?=[^ \n,.]){_FORMAT}*+(?:(?:{_JOINER}){_FORMAT}*+(?={first}))?"
    start = rf"(?:{first}|[{_SIGN}&&\p{{Sk}}]\p{{L}})"
    return rf"{start}{later}*+(?:{gap}{later}++)*+(?:'{_AFTER_HEBREW})?"


@cache
def word_pattern(spelling: Spelling) -> regex.Pattern[str]:
    """Return the pattern of a word. A match counts as one only if it `has_letter`."""
    return regex.compile(_word_source(spelling), regex.V1)


@cache
def released_word_pattern(spelling: Spelling) -> regex.Pattern[str]:
    """Return the pattern of a word in morphfn 0.1, whose stopped runs must resume."""
    extra = regex.escape(spelling.word_characters, special_only=False)
    symbols = sorted((each for each in spelling.symbols if not each.isalpha()), key=len)
    named = "".join(f"(?i:{regex.escape(each)})|" for each in reversed(symbols))
    first = rf"(?:{named}[\p{{L}}{extra}])"
    part = rf"{first}(?:{first}|[\p{{M}}\u200c\u200d\xad])*+"
    return regex.compile(rf"{part}(?:['’\-\u2010\u2011]{part})*+")


@cache
def _token_pattern(spelling: Spelling, has_addresses: bool) -> regex.Pattern[str]:
    address = f"{_OVERLONG_ADDRESS}|" if has_addresses else ""
    return regex.compile(f"({address}{_word_source(spelling)})|{_UTTERANCE_END}", regex.V1)


_LETTER: Final = regex.compile(r"\p{L}")


def has_letter(token: str) -> bool:
    """Say whether a token has a letter. The word character `7` does not make 77 a word."""
    return token.isalpha() or _LETTER.search(token) is not None


def words_in(text: str, spelling: Spelling = PLAIN) -> list[str]:
    """Return the words of a short text."""
    return list(filter(has_letter, word_pattern(spelling).findall(text)))


def has_space(text: str) -> bool:
    """Say whether a trimmed text is several tokens. Mongolian's narrow space parts none."""
    return len(text.split(None, 1)) > 1 and not word_pattern(PLAIN).fullmatch(text.strip())


def given_words(token: str) -> list[str]:
    """Return a token that a file marks as one, as it stands. Only a space inside it parts it.

    >>> given_words("U.S."), given_words("?"), given_words("học sinh")
    (['U.S.'], [], ['học', 'sinh'])
    """
    return [token] if token.isalpha() else list(filter(has_letter, _BETWEEN_TOKENS.split(token)))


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
        joined = chunk.replace("\u202f", "_")
        run = "" if joined[-1].isspace() else joined.rsplit(None, 1)[-1]
        text = rest + chunk
        cut = len(text) - len(run) if len(run) < len(chunk) else 0
        if len(text) - cut > _LONGEST_RUN:
            cut = _edge_of_a_word(text, spelling)
        if cut:
            yield text[:cut]
        rest = text[cut:]
    if rest:
        yield rest


def pieces_to_read(chunks: Iterable[str], spelling: Spelling = PLAIN) -> Iterator[str]:
    """Yield `whole_words`, less the rest of any endless word, which so is met only once."""
    pattern, unfinished = word_pattern(spelling), ""
    for piece in whole_words(chunks, spelling):
        word = unfinished and pattern.match(unfinished + piece)
        yield piece[max(0, word.end() - len(unfinished)) :] if word else piece
        end = "a" + piece[-_MARGIN // 2 :]
        word = pattern.match(end)
        # A piece may end between a hyphen and the next letter.
        unfinished = end if word and word.end() >= _MARGIN // 2 - 2 else ""


def stream_events(
    chunks: Iterable[str], spelling: Spelling = PLAIN
) -> Iterator[str | UtteranceEnd]:
    """Yield the events of a text that comes in chunks. An endless word is yielded once, in part."""
    is_open, is_plain = False, _word_source(spelling) == _word_source(PLAIN)
    for piece in pieces_to_read(chunks, spelling):
        for token in _token_pattern(spelling, "://" in piece).findall(piece):
            if not token:
                if is_open:
                    yield _END
                is_open = False
            elif is_plain or has_letter(token):
                yield token
                is_open = True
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

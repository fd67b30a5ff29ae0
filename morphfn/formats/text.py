"""Finding the words and the utterances in running text."""

from collections.abc import Callable, Iterator

import regex

from morphfn.values import UtteranceEnd

_LETTERS = r"\p{L}[\p{L}\p{M}\u200c\u200d]*"
WORD = regex.compile(rf"{_LETTERS}(?:['’\-\u2010\u2011]{_LETTERS})*")
_WORD_OR_END = regex.compile(rf"({WORD.pattern})|[\n\r]|\p{{Sentence_Terminal}}(?![\p{{Ll}}\d])")


def text_events(text: str) -> Iterator[str | UtteranceEnd]:
    """Yield each word, and an utterance end after each line or sentence.

    >>> list(text_events("Don't go! 2 well-fed cats"))
    ["Don't", 'go', UtteranceEnd(), 'well-fed', 'cats', UtteranceEnd()]
    """
    is_open = False
    for match in _WORD_OR_END.finditer(text):
        if match[1]:
            yield match[1]
        elif is_open:
            yield UtteranceEnd()
        is_open = bool(match[1])
    if is_open:
        yield UtteranceEnd()


def replace_words(text: str, change: Callable[[str], str]) -> str:
    """Rewrite each word of a text, and keep all else as it is.

    >>> replace_words("2 cats,  1 dog", str.upper)
    '2 CATS,  1 DOG'
    """
    return WORD.sub(lambda match: change(match[0]), text)

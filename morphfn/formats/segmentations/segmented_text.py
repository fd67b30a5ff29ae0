"""Segmenting the words of a text where they stand."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Final

import regex
from attrs import frozen

from morphfn.errors import InputError
from morphfn.formats.corpora.annotated import TAG
from morphfn.formats.corpora.text import has_letter, replace_words, whole_words, word_pattern
from morphfn.learner.segmenting import check_threshold, segment
from morphfn.learner.state import State, check_state
from morphfn.spelling import Spelling
from morphfn.values import Segmentation

# Enough for the vocabulary of a large corpus, and small beside the model.
CACHED_WORDS: Final = 2**18

Change = Callable[[str], str]


@frozen
class WordInText:
    """A word's segmentation, and the offset in the text at which the word starts."""

    start: int
    segmentation: Segmentation

    @property
    def spans(self) -> tuple[tuple[int, int], ...]:
        """The start and the end of each morph, as offsets into the text."""
        edges = (0, *self.segmentation.cuts, len(self.segmentation.word))
        return tuple(pairwise(self.start + edge for edge in edges))


def segment_text(state: State, text: str, threshold: float = 0.5) -> Iterator[WordInText]:
    """Yield each word of a text with its cuts and its place. A repeated word is cut only once.

    >>> import morphfn as mf
    >>> state = mf.learn(mf.initial(), mf.Analysis(("cat", "s")))
    >>> [word.spans for word in segment_text(state, "2 Cats!")]
    [((2, 5), (5, 6))]
    """
    pattern = word_pattern(check_state(state).recipe.spelling)
    check_threshold(threshold)
    if not isinstance(text, str):
        raise InputError(f"the text must be one string, not {text!r:.60}")
    cut = lru_cache(CACHED_WORDS)(lambda word: segment(state, word, threshold))
    words = (match for match in pattern.finditer(text) if has_letter(match[0]))
    return (WordInText(match.start(), cut(match[0])) for match in words)


def changed_text(chunks: Iterable[str], change: Change, spelling: Spelling) -> Iterator[str]:
    """Rewrite each word of a stream of running text."""
    return (replace_words(piece, change, spelling) for piece in whole_words(chunks, spelling))


def changed_tagged(chunks: Iterable[str], change: Change, spelling: Spelling) -> Iterator[str]:
    """Rewrite each word of `word/tag` text, and keep the tags."""
    for piece in whole_words(chunks, spelling):
        parts = regex.split(TAG, piece)
        parts[::2] = [replace_words(part, change, spelling) for part in parts[::2]]
        yield "".join(parts)


def whole_lines(chunks: Iterable[str]) -> Iterator[str]:
    """Part a stream of text anew, at the ends of lines."""
    rest = ""
    for chunk in chunks:
        # A carriage return at the very end may be the first half of a line's end.
        if end := max(chunk.rfind("\n"), chunk.rfind("\r", 0, -1)) + 1:
            yield rest + chunk[:end]
            rest = ""
        rest += chunk[end:]
    yield rest


def changed_list(
    chunks: Iterable[str], change: Change, spelling: Spelling, is_table: bool
) -> Iterator[str]:
    """Rewrite each entry of a word list as it stands, and keep the counts and the layout."""
    entry = regex.compile(r'[^\s\p{Cc},;"]+' if is_table else r"[^\s\p{Cc}]+")

    def changed_line(line: str) -> str:
        if not is_table and len(line.split(None, 1)) > 1:
            return replace_words(line, change, spelling)
        return entry.sub(lambda m: change(m[0]) if has_letter(m[0]) else m[0], line)

    for piece in whole_lines(chunks):
        yield "".join(map(changed_line, piece.splitlines(keepends=True)))

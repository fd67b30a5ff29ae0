"""A text's lines as JSON, with each word's place, morphs, roles and confidences."""

import json
from collections.abc import Callable, Iterable, Iterator
from io import IncrementalNewlineDecoder
from typing import Final

from morphfn.formats.segmentations.segmented_text import WordInText
from morphfn.formats.segmentations.separators import CUT
from morphfn.values import Segmentation

# JSON allows these in a string, but some readers would take them for the end of a line.
_LINE_ENDS: Final = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def lines_of(pieces: Iterable[str]) -> Iterator[str]:
    r"""Yield each line as soon as it is whole, without its end.

    >>> list(lines_of(["a\r", "\n\nb", "c"]))
    ['a', '', 'bc']
    """
    decoder, parts = IncrementalNewlineDecoder(None, translate=True), list[str]()
    for piece in pieces:
        *ended, rest = decoder.decode(piece).split("\n")
        for line in ended:
            yield "".join([*parts, line])
            parts = []
        parts.append(rest)
    if decoder.decode("", final=True) or any(parts):
        yield "".join(parts)


def _word(word: WordInText) -> dict[str, object]:
    cut = word.segmentation
    return {
        "word": cut.word,
        "start": word.start,
        "end": word.start + len(cut.word),
        "morphs": cut.morphs,
        "spans": word.spans,
        "roles": cut.roles,
        "confidences": cut.confidences,
    }


def json_line(
    number: int,
    marked: str,
    cut: Callable[[str], Segmentation],
    gloss: Callable[[Segmentation], tuple[str, ...]] | None = None,
) -> str:
    """Describe a line in which each word has a `CUT` on both sides."""
    parts, words, start = marked.split(CUT), [], 0
    for place, part in enumerate(parts):
        if place % 2:
            found = cut(part)
            words.append(
                _word(WordInText(start, found)) | ({"glosses": gloss(found)} if gloss else {})
            )
        start += len(part)
    line = {"line": number, "text": "".join(parts), "words": words}
    return json.dumps(line, ensure_ascii=False).translate(_LINE_ENDS) + "\n"

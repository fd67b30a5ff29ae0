"""A text's lines as JSON, with each word's place, morphs, roles and confidences."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from io import IncrementalNewlineDecoder
from typing import Final

from attrs import asdict

from morphfn.formats.segmentations.segmented_text import WordInText
from morphfn.formats.segmentations.separators import CUT
from morphfn.parses import UNKNOWN_GLOSS, Parse
from morphfn.values import LINK, Segmentation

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


def glosses_of_cuts(parse: Parse, cut: Segmentation) -> list[str]:
    """Give each of a parse's glosses to the morph that covers most of its morpheme."""
    spans, start = WordInText(0, cut).spans, 0
    shares: list[list[str]] = [[] for _ in spans]
    for each in parse.morphemes:
        # A morpheme that left no letters goes with what follows it.
        own = each.spans or ((start, start + 1),)
        overlaps = [sum(max(0, min(b, d) - max(a, c)) for a, b in own) for c, d in spans]
        if each.gloss and each.role != LINK:
            place = overlaps.index(max(overlaps)) if any(overlaps) else -1
            shares[place].append(each.gloss + "?" * each.is_proposed)
        start = each.spans[-1][1] if each.spans else start
    if parse.gloss and not any(shares):
        shares[0].append(parse.gloss)
    return [".".join(each) or UNKNOWN_GLOSS for each in shares]


def _parsed(parse: Parse, word: WordInText, has_glosses: bool) -> dict[str, object]:
    """Describe a parse. Its spans are offsets in the line, as those of the morphs are."""
    start = word.start + max(word.segmentation.word.find(parse.word), 0)
    morphemes = [
        asdict(each) | {"spans": [(start + a, start + b) for a, b in each.spans]}
        for each in parse.morphemes
    ]
    found = {"parse": str(parse), "morphemes": morphemes, "confidence": parse.confidence}
    if has_glosses:
        return found | {
            "gloss": parse.glosses,
            "glosses": glosses_of_cuts(parse, word.segmentation),
        }
    return found


def json_line(
    number: int,
    marked: str,
    cut: Callable[[str], Segmentation],
    parses: Sequence[Parse] = (),
    has_glosses: bool = False,
) -> str:
    """Describe a line in which each word has a `CUT` on both sides, with any parse of each."""
    parts, words, start = marked.split(CUT), [], 0
    for place, part in enumerate(parts):
        if place % 2:
            word = WordInText(start, cut(part))
            more = _parsed(parses[place // 2], word, has_glosses) if parses else {}
            words.append(_word(word) | more)
        start += len(part)
    line = {"line": number, "text": "".join(parts), "words": words}
    return json.dumps(line, ensure_ascii=False).translate(_LINE_ENDS) + "\n"

"""The fields of a Toolbox file, what their markers mean, and which make up a sentence."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, pairwise
from typing import Final, NamedTuple

from attrs import frozen

from morphfn.formats.interlinear import pairing, tiers
from morphfn.formats.interlinear.detection import MARKER
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.words import has_letters
from morphfn.formats.io.decoding import Line, TextStream

HEADWORD: Final = "lx"
_SPEAKERS: Final = ("elanparticipant", "participant", "speaker", "spkr", "spk", "sp")
_FIELDS_TO_CHOOSE_BY: Final = 5000
_PAIRS_TO_COMPARE: Final = 20


class Field(NamedTuple):
    """A marker with its text, and the numbers of its first and last lines."""

    marker: str
    text: str
    line: int
    last_line: int


@frozen
class Markers:
    """Which marker holds what, and which lie `aligned` below the text."""

    texts: Sequence[str]
    morphs: str
    glosses: str
    pos: str
    translation: str
    aligned: frozenset[str]
    record: str


def fields_in(lines: Iterable[Line]) -> Iterator[Field]:
    """Yield the fields. A line without a marker continues the one above."""
    marker, parts, first, last = "", list[str](), 0, 0
    for number, line in lines:
        if match := MARKER.match(line):
            if marker:
                yield Field(marker, "\n".join(parts), first, last)
            marker, parts, first, last = match[1], [line[match.end() :]], number, number
        elif line.strip(" \t\x1a") and not line.startswith("```"):
            parts.append(line)
            last = number
    if marker:
        yield Field(marker, "\n".join(parts), first, last)


def _respellings(fields: Sequence[Field]) -> Iterator[tuple[str, str]]:
    """Yield each pair of markers of which the second cuts the text of the first into morphs."""
    pairs: dict[tuple[str, str], list[tuple[str, str]]] = {}
    for above, below in pairwise(fields):
        if above.marker != below.marker:
            pairs.setdefault((above.marker, below.marker), []).append((above.text, below.text))
    for markers, texts in pairs.items():
        sample = texts[:_PAIRS_TO_COMPARE]
        cuts = sum(
            below.count(mark) - above.count(mark) for above, below in sample for mark in "-="
        )
        if cuts > 0 and sum(pairing.likeness(*each) for each in sample) > 0.7 * len(sample):
            yield markers


def _own_text(kinds: dict[str, str], cut: dict[str, str], fields: Sequence[Field]) -> str | None:
    if HEADWORD in kinds:
        return HEADWORD
    for kind in (tiers.TEXT, tiers.SPELLING, tiers.WORDS):
        if named := [marker for marker in kinds if kinds[marker] == kind]:
            return min(named, key=lambda marker: (marker not in cut, marker != "tx"))
    if cut:
        return next(iter(cut))
    prose = {f.marker for f in fields if not kinds[f.marker] and len(f.text.split()) > 1}
    return prose.pop() if len(prose) == 1 else None


def choose(
    stream: TextStream, fields: Iterator[Field], choice: Choice
) -> tuple[Markers, Iterator[Field]]:
    """Return what the markers mean, going by the first fields, and all of the fields."""
    first = list(islice(fields, _FIELDS_TO_CHOOSE_BY))
    own = [each for each in first if not each.marker.startswith("_")]
    filled = [each for each in own if has_letters(each.text)]
    samples = {each.marker: "" for each in filled} | {f.marker: f.text for f in reversed(filled)}
    kinds = {marker: tiers.kind_of(marker) for marker in samples}
    cut = {a: b for a, b in _respellings(filled) if tiers.GUESS not in a + b}
    texts = tiers.named_tiers(stream, choice, samples) or [_own_text(kinds, cut, filled) or ""]
    if not texts[0]:
        raise tiers.unclear(stream, samples)
    tiers.announce_tiers(stream, [f"\\{each}" for each in texts], [f"\\{each}" for each in samples])

    def named(kind: str) -> str:
        return next((each for each in kinds if kinds[each] == kind and each not in texts), "")

    morphs = named(tiers.MORPHS) or cut.get(texts[0], "")
    after = Counter(b.marker for a, b in pairwise(filled) if a.marker == morphs != b.marker)
    unnamed = next((each for each, _ in after.most_common(1) if not kinds[each]), "")
    glosses = named(tiers.GLOSSES) or unnamed
    below = (tiers.MORPHS, tiers.GLOSSES, tiers.TAGS, tiers.WORDS)
    aligned = {f.marker for f in own if tiers.GUESS in f.marker} | {morphs, glosses}
    aligned |= {each for each in {f.marker for f in own} if tiers.kind_of(each) in below}
    details = {tiers.detail_of(each): each for each in reversed(kinds) if each not in texts}
    pos, translation = (details.get(each, "") for each in (tiers.POS, tiers.TRANSLATION))
    lined = frozenset(aligned - {"", *texts})
    markers = Markers(texts, morphs, glosses, pos, translation, lined, own[0].marker)
    return markers, chain(first, fields)


class Unit(NamedTuple):
    """A sentence's bundles, each of text with the fields aligned below it, and its other fields."""

    bundles: list[list[Field]]
    others: list[Field]


def units(
    stream: TextStream, fields: Iterable[Field], markers: Markers, speakers: Sequence[str]
) -> Iterator[Unit]:
    """Yield the sentences of the chosen speakers. A text field right below a bundle goes on."""
    unit, speaker, seen = Unit([], []), "", dict[str, None]()
    is_in_bundle = is_wanted = has_any = False
    for field in chain(fields, [Field(markers.record, "", 0, 0)]):
        is_text, is_first = field.marker in markers.texts, field.marker == markers.record
        if unit.bundles and field.marker in markers.aligned and not is_first:
            unit.bundles[-1].append(field)
            continue
        goes_on = is_in_bundle and field.marker == unit.bundles[-1][0].marker
        if is_first or (is_text and unit.bundles and not goes_on):
            if unit.bundles and is_wanted:
                has_any = True
                yield unit
            unit = Unit([], [])
        if is_in_bundle := is_text and field.line > 0:
            unit.bundles.append([field])
            is_wanted = not speakers or tiers.is_wanted(speakers, speaker)
        else:
            unit.others.append(field)
        if field.marker.lower() in _SPEAKERS:
            speaker = field.text.strip()
            seen[speaker] = None
    if speakers and not has_any:
        tiers.no_speaker(stream, speakers, seen)

r"""Toolbox and Shoebox files: fields that start with a marker such as `\tx`, and may wrap."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import chain, islice, pairwise
from typing import Final, NamedTuple

from attrs import frozen

from morphfn.formats.interlinear import tiers
from morphfn.formats.interlinear.detection import MARKER
from morphfn.formats.interlinear.marks import MARKS
from morphfn.formats.interlinear.morph_lines import paired_words
from morphfn.formats.interlinear.reading import Choice, Utterance
from morphfn.formats.interlinear.words import AnalysedWord, has_letters, marked_morph, tokens_in
from morphfn.formats.io.decoding import Line, TextStream
from morphfn.values import STEM

# The markers of a lexicon's headword and of its other forms.
HEADWORD: Final = "lx"
_VARIANTS: Final = ("a", "va")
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
    """Which markers hold the text, its morphs and their glosses, and which lie `aligned` below."""

    texts: Sequence[str]
    morphs: str
    glosses: str
    aligned: frozenset[str]
    record: str


def fields_in(lines: Iterable[Line]) -> Iterator[Field]:
    """Yield the fields. A line without a marker continues the one above."""
    marker, parts, first, last = "", list[str](), 0, 0
    for number, line in lines:
        if match := MARKER.match(line):
            if marker:
                yield Field(marker, " ".join(parts), first, last)
            marker, parts, first, last = match[1], [line[match.end() :]], number, number
        elif line.strip(" \t\x1a") and not line.startswith("```"):
            parts.append(line)
            last = number
    if marker:
        yield Field(marker, " ".join(parts), first, last)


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
        if cuts > 0 and sum(_likeness(*each) for each in sample) > 0.7 * len(sample):
            yield markers


def _likeness(one: str, other: str) -> float:
    first, second = ("".join(filter(str.isalpha, each.lower()))[:100] for each in (one, other))
    return SequenceMatcher(None, first, second).ratio()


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
    cut = {above: below for above, below in _respellings(filled) if tiers.GUESS not in below}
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
    markers = Markers(texts, morphs, glosses, frozenset(aligned - {"", *texts}), own[0].marker)
    return markers, chain(first, fields)


def bundles(
    stream: TextStream, fields: Iterable[Field], markers: Markers, speakers: Sequence[str]
) -> Iterator[tuple[list[Field], bool]]:
    """Yield each text field with those aligned below it, and whether it continues the last."""
    bundle, speaker, seen = list[Field](), "", dict[str, None]()
    continues = has_any = False
    for field in chain(fields, [Field("", "", 0, 0)]):
        if bundle and field.marker in markers.aligned and field.marker != markers.record:
            bundle.append(field)
            continue
        if bundle and tiers.is_wanted(speakers, speaker):
            has_any = True
            yield bundle, continues
        continues = bool(bundle) and field.marker == bundle[0].marker != markers.record
        bundle = [field] if field.marker in markers.texts else []
        if field.marker.lower() in _SPEAKERS:
            speaker = field.text.strip()
            seen[speaker] = None
    if speakers and not has_any:
        tiers.no_speaker(stream, speakers, seen)


def utterances(stream: TextStream, choice: Choice) -> Iterator[Utterance]:
    """Yield the text of each record, or each headword of a lexicon that is no affix."""
    markers, fields = choose(stream, fields_in(stream.lines()), choice)
    parts: list[str] = []
    for (field, *_), continues in bundles(stream, fields, markers, choice.speakers):
        if parts and not continues:
            yield " ".join(parts)
            parts = []
        if field.marker != HEADWORD:
            parts += field.text.split()
        elif marked_morph(field.text).role == STEM:
            yield tokens_in(field.text)
    yield " ".join(parts)


def _entries(stream: TextStream, fields: Iterable[Field], gloss: str) -> Iterator[AnalysedWord]:
    entry: list[Field] = []
    for field in chain(fields, [Field(HEADWORD, "", 0, 0)]):
        if field.marker == HEADWORD:
            meaning = next((each.text for each in entry if each.marker == gloss), "")
            for each in entry:
                if each.marker in (HEADWORD, *_VARIANTS) and each.text.strip(MARKS + " "):
                    morph = marked_morph(each.text, meaning.partition(";")[0])
                    yield AnalysedWord(morph.form, (morph,), stream.place(each.line), is_entry=True)
            entry = []
        entry.append(field)


def analysed_words(stream: TextStream, choice: Choice) -> Iterator[AnalysedWord]:
    """Yield the words that have morphs or glosses below them, or a lexicon's entries."""
    markers, fields = choose(stream, fields_in(stream.lines()), choice)
    if markers.texts[0] == HEADWORD:
        yield from _entries(stream, fields, markers.glosses)
        return
    held: list[Field] = []
    for bundle, continues in bundles(stream, fields, markers, choice.speakers):
        # Where each line wraps by itself, with its marker, all of the text comes first.
        is_wrapped = continues and sum(each.marker == markers.morphs for each in bundle) > 1
        held = [*held, *bundle] if is_wrapped else bundle
        text, morphs, glosses = (
            " ".join(each.text for each in held if each.marker == marker)
            for marker in (held[0].marker, markers.morphs, markers.glosses)
        )
        if morphs.strip() or glosses.strip():
            yield from paired_words(text, morphs, glosses, stream.place(held[0].line))
            held = []

r"""Toolbox and Shoebox files: fields that start with a marker such as `\tx`, and may wrap."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, pairwise
from typing import Final, NamedTuple

from attrs import evolve, frozen

from morphfn.formats.interlinear import morph_lines, pairing, tiers
from morphfn.formats.interlinear.detection import MARKER
from morphfn.formats.interlinear.lexicons import entry_records, headwords
from morphfn.formats.interlinear.marks import NOTE
from morphfn.formats.interlinear.notation import Cell
from morphfn.formats.interlinear.reading import Choice, Utterance
from morphfn.formats.interlinear.words import Record, Token, has_letters
from morphfn.formats.io.decoding import Line, TextStream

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


def utterances(stream: TextStream, choice: Choice) -> Iterator[Utterance]:
    """Yield the text of each record, or each headword of a lexicon that is no affix."""
    markers, fields = choose(stream, fields_in(stream.lines()), choice)
    for unit in units(stream, fields, markers, choice.speakers):
        texts = [bundle[0] for bundle in unit.bundles]
        if texts[0].marker != HEADWORD:
            yield " ".join(" ".join([field.text for field in texts]).split())
        else:
            yield from (headwords(f.text, "", stream.notes, stream.place(f.line)) for f in texts)


def _entry(stream: TextStream, entry: Sequence[Field], markers: Markers) -> Iterator[Record]:
    # A subentry's senses are not the headword's.
    own = entry[: next((at for at, f in enumerate(entry) if f.marker == "se"), len(entry))]
    senses, pos = (
        list[tuple[str, str]](),
        next((f.text for f in own if f.marker == markers.pos), ""),
    )
    for field in own:
        pos = field.text if field.marker == markers.pos else pos
        if field.marker == markers.glosses and (gloss := field.text.partition(";")[0].split()):
            senses.append((" ".join(gloss), pos))
    number = next(
        (each.text for each in own if tiers.detail_of(each.marker) == tiers.HOMOGRAPH), ""
    )
    variants = [each.text.strip() for each in own if each.marker in _VARIANTS]
    head, place = Cell(entry[0].text.strip(), homograph=number), stream.place(entry[0].line)
    return entry_records(head, variants, senses or [("", pos)], place)


def _entries(stream: TextStream, fields: Iterable[Field], markers: Markers) -> Iterator[Record]:
    entry: list[Field] = []
    for field in chain(fields, [Field(HEADWORD, "", 0, 0)]):
        if field.marker == HEADWORD:
            yield from _entry(stream, entry, markers) if entry else ()
            entry = [field]
        elif entry:
            entry.append(field)


def line_of(bundle: Iterable[Field], marker: str) -> str:
    """Return all that a bundle has under a marker, on one line."""
    return " ".join([each.text.replace("\n", " ") for each in bundle if each.marker == marker])


def _unwrapped(bundles: Iterable[list[Field]], morphs: str) -> list[list[Field]]:
    """Where each line wraps by itself, with its marker, all of the text comes first."""
    joined: list[list[Field]] = []
    for bundle in bundles:
        lines = sum(each.marker == morphs for each in bundle)
        is_wrapped = lines > 1 and not _layers(bundle, morphs)[1:]
        while is_wrapped and joined and len({each.marker for each in joined[-1]}) == 1:
            bundle = joined.pop() + bundle
        joined.append(bundle)
    return joined


def _layers(bundle: list[Field], morphs: str) -> list[list[Field]]:
    """Part a bundle in which checked guesses lie below a person's first lines."""
    starts = [at for at, each in enumerate(bundle) if each.marker == morphs]
    words = line_of(bundle, bundle[0].marker).split()
    if starts[1:] and all(pairing.by_count(words, bundle[at].text.split()) for at in starts):
        return [bundle[start:end] for start, end in pairwise([*starts, len(bundle)])]
    return [bundle]


def _tokens(bundle: list[Field], markers: Markers, is_cut: bool) -> list[Token]:
    """Return a bundle's analysed words, with offsets in its text without the padding."""
    padded = line_of(bundle, bundle[0].marker)
    text, found = " ".join(padded.split()), dict[int, Token]()
    for layer in _layers(bundle, markers.morphs):
        morphs, glosses, pos = (
            line_of(layer, each) for each in (markers.morphs, markers.glosses, markers.pos)
        )
        if morphs.strip():
            groups = pairing.under_words(padded, morphs, morphs.split())
            cells = morph_lines.cells_of(morphs, glosses, pos)
            found |= {each.start: each for each in morph_lines.paired_tokens(text, groups, cells)}
        elif glosses.strip():
            meanings = pairing.under_morphs(padded, glosses) or []
            found |= {t.start: t for t in morph_lines.glossed_tokens(text, meanings, is_cut)}
    return [found[start] for start in sorted(found)]


def _record(stream: TextStream, unit: Unit, markers: Markers, is_cut: bool) -> Record:
    """The anchor is the unit and the markers, with each bundle whole."""
    unit = Unit(_unwrapped(unit.bundles, markers.morphs), unit.others)
    place, is_guessed = stream.place(unit.bundles[0][0].line), is_noted(unit.others)
    texts, tokens, at = [], list[Token](), 0
    for bundle in unit.bundles:
        found = [] if is_guessed else _tokens(bundle, markers, is_cut)
        tokens += [evolve(each, start=each.start + at, end=each.end + at) for each in found]
        if text := " ".join(line_of(bundle, bundle[0].marker).split()):
            texts.append(text)
            at += len(text) + 1
    translation = line_of(unit.others, markers.translation)
    return Record(" ".join(texts), tuple(tokens), translation, place, (unit, markers))


def is_noted(fields: Iterable[Field]) -> bool:
    """Say whether some fields hold our note. Above the first text, it speaks of all records."""
    return any(each.text.strip() == NOTE for each in fields)


def _sentences(
    stream: TextStream, markers: Markers, fields: Sequence[Field], choice: Choice
) -> Iterator[Record]:
    text, glosses = (line_of(fields, each) for each in (markers.texts[0], markers.glosses))
    is_cut = not markers.morphs and morph_lines.is_cut_line(text, glosses)
    first = next((at for at, each in enumerate(fields) if each.marker in markers.texts), 0)
    notes = [each for each in fields[:first] if each.text.strip() == NOTE]
    if any(tiers.GUESS in each.marker for each in fields) or is_noted(fields):
        stream.notes.say(f"The earlier guesses in {stream.name} do not count as your work.")
    for unit in units(stream, fields, markers, choice.speakers):
        yield _record(stream, Unit(unit.bundles, unit.others + notes), markers, is_cut)


def records(stream: TextStream, choice: Choice) -> Iterator[Record]:
    """Yield each sentence with any morphs and glosses below it, or a lexicon's entries."""
    markers, fields = choose(stream, fields_in(stream.lines()), choice)
    if markers.texts[0] == HEADWORD:
        return _entries(stream, fields, markers)
    return _sentences(stream, markers, list(fields), choice)


def transcribed(stream: TextStream, choice: Choice) -> Iterator[Record]:
    """Yield each sentence, or each headword. Nothing of a lexicon's own is aligned below that."""
    markers, fields = choose(stream, fields_in(stream.lines()), choice)
    if markers.texts[0] == HEADWORD:
        ours = frozenset({"xmb", "xge", *[each for each in markers.aligned if tiers.GUESS in each]})
        markers = Markers(markers.texts, "xmb", "xge", "", "", ours, markers.record)
    return _sentences(stream, markers, list(fields), choice)

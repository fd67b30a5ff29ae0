r"""Toolbox and Shoebox files: fields that start with a marker such as `\tx`, and may wrap."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import Final

from attrs import evolve

from morphfn.formats.interlinear import morph_lines, pairing, tiers
from morphfn.formats.interlinear.lexicons import entry_records, headwords
from morphfn.formats.interlinear.marks import NOTE
from morphfn.formats.interlinear.notation import Cell
from morphfn.formats.interlinear.readers.toolbox_fields import (
    HEADWORD,
    Field,
    Markers,
    Unit,
    choose,
    fields_in,
    units,
)
from morphfn.formats.interlinear.reading import Choice, Utterance
from morphfn.formats.interlinear.words import Record, Token
from morphfn.formats.io.decoding import TextStream

# The markers of a headword's other forms.
_BETWEEN_FORMS: Final = re.compile(r"[,;]\s+(?![^(\[]*[)\]])")
_VARIANTS: Final = ("a", "va")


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
    named = [entry[0], *[each for each in own if each.marker in _VARIANTS]]
    form, *variants = [it for each in named for it in _BETWEEN_FORMS.split(each.text.strip())]
    head, place = Cell(form, homograph=number), stream.place(entry[0].line)
    if not form:
        stream.notes.count("left out {} with no letter", "headword", place)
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
    text, found = pairing.unpadded(padded), dict[int, Token]()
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
        if text := pairing.unpadded(line_of(bundle, bundle[0].marker)):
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
    if any(f"mb_{tiers.GUESS}" in each.marker for each in fields) or is_noted(fields):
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

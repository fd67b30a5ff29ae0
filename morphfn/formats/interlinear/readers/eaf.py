"""ELAN files: tiers of timed annotations, a set for each speaker."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from operator import attrgetter, itemgetter
from typing import Final

from attrs import evolve

from morphfn.alignment import fold
from morphfn.formats.interlinear import morph_lines, tiers
from morphfn.formats.interlinear.notation import Cell
from morphfn.formats.interlinear.readers.eaf_layouts import Layout, has_words
from morphfn.formats.interlinear.readers.eaf_links import Links, chained
from morphfn.formats.interlinear.readers.eaf_store import Annotation, Tier, stored
from morphfn.formats.interlinear.readers.eaf_tiers import choose, kind_of
from morphfn.formats.interlinear.reading import Choice, Utterance
from morphfn.formats.interlinear.words import Record, Token, is_word, with_words
from morphfn.formats.io.decoding import TextStream

_SAID: Final = (tiers.GLOSSES, tiers.POS, tiers.LEXEME, tiers.HOMOGRAPH, tiers.TYPE)


def utterances(stream: TextStream, choice: Choice) -> Iterator[Utterance]:
    """Yield what all the chosen speakers say, in order of time."""
    with stored(stream) as store:
        taken = choose(stream, store, choice)
        divided = {each.name for each in taken if each.constraint == "Time_Subdivision"}
        if not divided and all(each.is_timed for each in taken):
            yield from store.values(taken)
            return
        parts, last_end = list[str](), ""
        for (tier, _), group in groupby(store.in_order(taken), attrgetter("tier", "root")):
            annotations = chained(group)
            # The words into which time is divided share their slots.
            if parts and not (tier in divided and annotations[0].parent == last_end):
                yield " ".join(parts)
                parts = []
            parts += [each.value.replace("\n", " ") for each in annotations]
            last_end = annotations[-1].previous
        yield " ".join(parts)


def _overruled(record: Record, tokens: Sequence[Token], is_whole: bool) -> Record:
    """Add one tier's words to a record. Where both have a reading, the later counts."""
    if not tokens:
        return record
    new = with_words(record, tokens) if is_whole else evolve(record, tokens=tuple(tokens))
    if new.text == record.text:
        earlier = {each.start: each.reading for each in record.tokens}
    else:
        old, later = ([fold(each.word) for each in side.tokens] for side in (record, new))
        blocks = SequenceMatcher(None, old, later, False).get_matching_blocks()
        pairs = ((at + n, start + n) for start, at, size in blocks for n in range(size))
        earlier = {new.tokens[a].start: record.tokens[b].reading for a, b in pairs}
    kept = [evolve(each, reading=each.reading or earlier.get(each.start)) for each in new.tokens]
    return evolve(new, tokens=tuple(kept))


class _Text:
    """Reads the utterances of one tier with what lies under them."""

    def __init__(self, links: Links, layout: Layout) -> None:
        self._links, self._layout, self._text = links, layout, layout.text

    def _said(self, tier: Tier, annotation: Annotation) -> list[str]:
        details = self._layout.details(tier.name)
        return [self._links.text(details.get(kind), tier, annotation) for kind in _SAID]

    def _cells(self, morphs: Tier, above: Tier, annotation: Annotation) -> list[Cell]:
        cells: list[Cell] = []
        for part in self._links.under(morphs, above, annotation):
            said, forms = self._said(morphs, part), part.value.split()
            if len(forms) > 1 and not said[-1]:
                cells += morph_lines.cells_of(part.value, *said[:2])
            elif forms:
                cells.append(Cell(" ".join(forms), *said))
        if glosses := self._links.text(self._layout.glosses_beside(morphs), above, annotation):
            glossed = morph_lines.cells_of(" ".join([each.form for each in cells]), glosses)
            if len(glossed) == len(cells):
                return [c._replace(gloss=g.gloss) for c, g in zip(cells, glossed, strict=True)]
        return cells

    def _tokens(self, tier: Tier, annotation: Annotation) -> tuple[list[Token], bool]:
        """Return the words of an annotation, and whether they are all listed or only the cut."""
        text, line, words = self._text, annotation.value, self._layout.words_above(tier)
        is_named = kind_of(tier) == tiers.MORPHS and tier != text
        has_more, is_cut = (True, True) if is_named else self._layout.signs(tier.name)
        if not has_more:
            return list(morph_lines.own_tokens(self._cells(tier, text, annotation), is_cut)), True
        if words is None or (words == text and " " in line.strip()):
            return morph_lines.tokens_over(line, self._cells(tier, text, annotation)), False
        return [
            morph_lines.token_of(word.value.strip(), self._cells(tier, words, word), gloss, pos)
            for word in self._links.under(words, text, annotation)
            if is_word(word.value)
            for gloss, pos, *_ in [self._said(words, word)]
        ], True

    def _record(self, own: Sequence[Annotation], name: str) -> Record:
        """The anchor is the tier's name, and the annotations."""
        translation = self._links.text(self._layout.translation, self._text, own[0])
        text, place = " ".join([each.value for each in own]), f"{name}, annotation {own[0].id}"
        record = Record(text, (), translation, place, (self._text.name, own))
        for tier in self._layout.analyses:
            tokens, is_whole, at = list[Token](), False, 0
            for annotation in own:
                found, is_listed = self._tokens(tier, annotation)
                tokens += [evolve(t, start=t.start + at, end=t.end + at) for t in found]
                is_whole, at = is_whole or is_listed, at + len(annotation.value) + 1
            record = _overruled(record, tokens, is_whole)
        return record

    def records(self, name: str) -> Iterator[tuple[int, Record]]:
        """Yield the utterances with their times. A tier of words has several annotations to one."""
        text, *above = self._links.lines[self._text.name]
        groups = [[each] for each in self._links.all(text.name)]
        if above and has_words(text) and text.size > above[0].size:
            groups = list(self._links.parts(text.name, above[0].name).values())
        return ((own[0].time, self._record(own, name)) for own in groups)


def records(stream: TextStream, choice: Choice) -> Iterator[Record]:
    """Yield the chosen speakers' utterances in order of time, with any analyses."""
    with stored(stream) as store:
        taken, links = choose(stream, store, choice), Links(store)
        layouts = [Layout(store, links, tier) for tier in taken]
        if cut := {tier.name: None for each in layouts for tier in each.analyses}:
            stream.notes.say(f"Taking the analyses of {stream.name} from {tiers.listed(cut)}.")
        timed = [each for layout in layouts for each in _Text(links, layout).records(stream.name)]
    return (record for _, record in sorted(timed, key=itemgetter(0)))

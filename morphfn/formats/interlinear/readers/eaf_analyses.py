"""The analyses in an ELAN file: which tiers hold them, and which morph lies under which word."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import cache
from typing import Final

from attrs import evolve

from morphfn.alignment import fold
from morphfn.formats.interlinear import morph_lines, tiers
from morphfn.formats.interlinear.marks import MARKS
from morphfn.formats.interlinear.notation import Cell
from morphfn.formats.interlinear.readers.eaf_store import Annotation, Store, Tier
from morphfn.formats.interlinear.readers.eaf_tiers import is_translation, kind_of, speaker_of
from morphfn.formats.interlinear.words import Record, Token, is_word, with_words

_SIGN: Final = re.compile(rf"[{MARKS}]")
_DETAILS: Final = (tiers.POS, tiers.LEXEME, tiers.HOMOGRAPH, tiers.TYPE)
_ALIKE: Final = 0.7

Parts = dict[str, list[Annotation]]


def chained(annotations: Iterable[Annotation]) -> list[Annotation]:
    """Put the parts of one annotation in the order in which they name one another."""
    parts = list(annotations)
    if len(parts) == 1:
        return parts
    following, ordered = {each.previous: each for each in parts}, list[Annotation]()
    while part := following.pop(ordered[-1].id if ordered else "", None):
        ordered.append(part)
    return ordered if len(ordered) == len(parts) else parts


def _in_time(children: Sequence[Annotation], parents: Sequence[Annotation]) -> Parts:
    """Follow the slots that the parts of an annotation share, as these may have no time."""
    starting, parts = {each.parent: each for each in children}, Parts()
    for parent in parents:
        slot = parent.parent
        while slot != parent.previous and (child := starting.pop(slot, None)):
            parts.setdefault(parent.id, []).append(child)
            slot = child.previous
    times, placed = [each.time for each in parents], {c.id for p in parts.values() for c in p}
    for child in (each for each in children if parents and each.id not in placed):
        owner = parents[max(0, bisect_right(times, child.time) - 1)]
        parts.setdefault(owner.id, []).append(child)
    return parts


def _has_words(tier: Tier) -> bool:
    """Say whether each of a tier's annotations is one word."""
    is_spaced = 5 * sum(" " in each for each in tier.sample) > len(tier.sample)
    is_ours = tiers.GUESS in tier.name.lower()
    return not is_spaced and (is_ours or kind_of(tier) != tiers.OTHER)


def _signs(tier: Tier) -> float:
    text = "".join(tier.sample)
    return len(_SIGN.findall(text)) / (len(text) or 1)


class Analyses:
    """Reads the utterances of a store with what lies under them."""

    def __init__(self, store: Store, name: str) -> None:
        self._store, self._name = store, name
        self._all = cache(lambda name: list(store.in_order([store.tiers[name]])))
        self._parts = cache(self._parts_of)
        self._under = cache(self._under_tier)
        self._details = cache(self._details_of)
        self._lines = {name: store.lineage(tier) for name, tier in store.tiers.items()}

    def _parts_of(self, name: str, above: str) -> Parts:
        if self._store.tiers[name].is_timed:
            return _in_time(self._all(name), self._all(above))
        parts = Parts()
        for each in self._all(name):
            parts.setdefault(each.parent, []).append(each)
        return {parent: chained(each) for parent, each in parts.items()}

    def _under_tier(self, name: str, above: str) -> Parts:
        """Return a tier's annotations for each of another's, below it or beside it."""
        line, other = self._lines[name], self._lines[above]
        if name == above:
            return {each.id: [each] for each in self._all(name)}
        if other[0] in line or (len(line) > 1 and line[-1] != other[-1]):
            parts, middle = self._parts(name, line[1].name), self._under(line[1].name, above)
            return {
                key: [p for m in each for p in parts.get(m.id, ())] for key, each in middle.items()
            }
        if len(other) == 1:
            return self._parts(name, above)
        found, own = self._under(name, other[1].name), self._parts(above, other[1].name)
        return {each[0].id: found.get(key, []) for key, each in own.items()}

    def _text(self, tier: Tier | None, above: Tier, annotation: Annotation) -> str:
        parts = self._under(tier.name, above.name).get(annotation.id, ()) if tier else ()
        return " ".join([word for each in parts for word in each.value.split()])

    def _kin(self, text: Tier) -> list[Tier]:
        """Return the filled tiers in a text's tree, or else the speaker's, from the top down."""
        root, speaker = self._lines[text.name][-1], speaker_of(self._store, text)
        filled = [t for t in self._store.tiers.values() if t.sample and t != text]
        kin = [each for each in filled if self._lines[each.name][-1] == root]
        kin = kin or [each for each in filled if speaker_of(self._store, each) == speaker]
        return sorted(
            kin, key=lambda t: (text not in self._lines[t.name], len(self._lines[t.name]))
        )

    def cut_tiers(self, text: Tier) -> list[Tier]:
        """Return the tiers that cut a text into morphs. Each overrules those before it."""
        kin, found = self._kin(text), list[Tier]()
        for tier in (each for each in kin if kind_of(each) == tiers.MORPHS):
            line = self._lines[tier.name]
            is_ours = any(re.match(f"{tiers.GUESS}|{tiers.CHECKED}", t.name) for t in line)
            if not found or (is_ours and text in line and not any(t in line for t in found)):
                found.append(tier)
        if found and not found[0].name.startswith(tiers.CHECKED):
            return found
        said = " ".join(text.sample)
        for tier in (t for t in kin if kind_of(t) != tiers.OTHER and _signs(t) > _signs(text)):
            if morph_lines.likeness(said, " ".join(tier.sample)) > _ALIKE:
                return [tier, *found]
        # Words that are glossed right away may be cut themselves.
        worded = [t for t in (text, *kin) if t == text or kind_of(t) == tiers.WORDS]
        return [t for t in worded if tiers.GLOSSES in self._details(t.name)][-1:] + found

    def _details_of(self, name: str) -> dict[str, Tier]:
        """Return the tiers of glosses and tags that say something of each annotation of one."""
        tier, found = self._store.tiers[name], dict[str, Tier]()
        for each in sorted(self._store.tiers.values(), key=lambda t: len(self._lines[t.name])):
            line = self._lines[each.name]
            between = line[1 : line.index(tier)] if tier in line[1:] else [tier]
            # Whatever lies between has one annotation for each, as a lexeme form does.
            is_own = all(t != tier and t.size <= tier.size and _is_tag(t) for t in between)
            if is_own and each.sample and tiers.GUESS not in each.name.lower():
                is_gloss = kind_of(each) == tiers.GLOSSES and not is_translation(each)
                kind = tiers.GLOSSES if is_gloss else tiers.detail_of(each.name, each.speaker)
                found.setdefault(kind, each)
        return found

    def _said(self, tier: Tier, annotation: Annotation) -> list[str]:
        details = self._details(tier.name)
        return [self._text(details.get(k), tier, annotation) for k in (tiers.GLOSSES, *_DETAILS)]

    def _cells(self, morphs: Tier, above: Tier, annotation: Annotation) -> list[Cell]:
        cells: list[Cell] = []
        for part in self._under(morphs.name, above.name).get(annotation.id, ()):
            said, forms = self._said(morphs, part), part.value.split()
            if len(forms) > 1 and not said[-1]:
                cells += morph_lines.cells_of(part.value, *said[:2])
            elif forms:
                cells.append(Cell(" ".join(forms), *said))
        return cells

    def _word_tier(self, text: Tier, morphs: Tier) -> Tier | None:
        """Return the tier of words above the morphs. One in between may hold morphs as well."""
        line = self._lines[morphs.name][1:]
        line = line[: line.index(text) + 1] if text in line else line
        worded = [each for each in reversed(line) if _has_words(each)]
        return next((t for t in worded if kind_of(t) == tiers.WORDS), next(iter(worded), None))

    def _beside(self, morphs: Tier, kind: str) -> Tier | None:
        """Return the tier of glosses or tags that hangs from the same one as the morphs."""
        is_own = kind in self._details(morphs.name) or morphs.parent not in self._store.tiers
        return None if is_own else self._details(morphs.parent).get(kind)

    def _in_line(self, text: Tier, morphs: Tier, annotation: Annotation) -> list[Token]:
        """Pair the words of an annotation with the morphs under it, as two lines."""
        line, cells = annotation.value, self._cells(morphs, text, annotation)
        if glosses := self._text(self._beside(morphs, tiers.GLOSSES), text, annotation):
            cells = morph_lines.cells_of(" ".join([each.form for each in cells]), glosses)
        if morphs == text:
            meanings = [each.gloss for each in cells]
            is_cut = _signs(self._details(text.name)[tiers.GLOSSES]) * _signs(text) > 0
            return list(morph_lines.glossed_tokens(line, meanings, is_cut))
        groups = morph_lines.under_words(line, "", [each.form for each in cells]) if cells else ()
        return list(morph_lines.paired_tokens(line, groups, cells)) if cells else []

    def _tokens(self, text: Tier, morphs: Tier, annotation: Annotation) -> tuple[list[Token], bool]:
        """Return the words of an annotation, and whether they are all listed or only the cut."""
        words = self._word_tier(text, morphs)
        is_uncut = morphs != text and kind_of(morphs) == tiers.WORDS and not _signs(morphs)
        if is_uncut or (morphs == text and _has_words(text) and not _signs(text)):
            words = morphs
        elif words is None or (words == text and " " in annotation.value.strip()):
            return self._in_line(text, morphs, annotation), False
        tokens = []
        for word in self._under(words.name, text.name).get(annotation.id, ()):
            cells = [] if words == morphs else self._cells(morphs, words, word)
            gloss, pos = self._said(words, word)[:2]
            if gloss and cells and not any(each.gloss for each in cells):
                glossed = morph_lines.cells_of(" ".join([each.form for each in cells]), gloss)
                if all(each.gloss for each in glossed):
                    cells = [
                        c._replace(gloss=g.gloss) for c, g in zip(cells, glossed, strict=False)
                    ]
            if is_word(word.value):
                tokens.append(morph_lines.token_of(word.value.strip(), cells, gloss, pos))
        return tokens, True

    def _record(self, text: Tier, cut: Sequence[Tier], own: Sequence[Annotation]) -> Record:
        record = Record(" ".join([each.value for each in own]), anchor=(text.name, own))
        for morphs in cut:
            tokens, is_whole, at = list[Token](), False, 0
            for annotation in own:
                found, is_whole = self._tokens(text, morphs, annotation)
                tokens += [evolve(t, start=t.start + at, end=t.end + at) for t in found]
                at += len(annotation.value) + 1
            record = _overruled(record, tokens, is_whole)
        return record

    def records(self, text: Tier) -> Iterator[tuple[int, Record]]:
        """Yield a tier's utterances with their times. The anchor is the tier and annotations."""
        cut, line = self.cut_tiers(text), self._lines[text.name]
        is_divided = line[1:] and _has_words(text) and text.size > line[1].size
        groups = self._parts(text.name, line[1].name).values() if is_divided else None
        kin = [t for t in self._kin(text) if t.parent in ("", text.name, text.parent)]
        translation = next(filter(is_translation, kin), None)
        for own in groups or [[each] for each in self._all(text.name)]:
            place = f"{self._name}, annotation {own[0].id}"
            meaning = self._text(translation, text, own[0])
            yield (
                own[0].time,
                evolve(self._record(text, cut, own), translation=meaning, place=place),
            )


def _is_tag(tier: Tier) -> bool:
    return kind_of(tier) in (tiers.TAGS, tiers.GLOSSES) and tier.constraint != "Time_Subdivision"


def _overruled(record: Record, tokens: Sequence[Token], is_whole: bool) -> Record:
    """Add one tier's words to a record. Where both have a reading, the later counts."""
    if not tokens:
        return record
    new = with_words(record, tokens) if is_whole else evolve(record, tokens=tuple(tokens))
    if not record.tokens:
        return new
    merged = list(new.tokens)
    earlier, later = ([fold(each.word) for each in side.tokens] for side in (record, new))
    same = {old.start: old for old in record.tokens} if new.text == record.text else {}
    matcher = SequenceMatcher(None, [] if same else earlier, later, False)
    for old, at, size in matcher.get_matching_blocks():
        same |= {merged[at + n].start: record.tokens[old + n] for n in range(size)}
    kept = [
        t if t.reading or t.start not in same else evolve(t, reading=same[t.start].reading)
        for t in merged
    ]
    return evolve(new, tokens=tuple(kept))

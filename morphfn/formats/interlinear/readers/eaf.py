"""ELAN files: tiers of timed annotations, a set for each speaker."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from operator import attrgetter

from morphfn.formats.interlinear import tiers
from morphfn.formats.interlinear.morph_lines import morphs_of, paired_words
from morphfn.formats.interlinear.readers.eaf_store import Annotation, Store, Tier, stored
from morphfn.formats.interlinear.readers.eaf_tiers import choose, kind_of
from morphfn.formats.interlinear.reading import Choice, Utterance
from morphfn.formats.interlinear.words import AnalysedWord, bare, has_letters
from morphfn.formats.io.decoding import TextStream


def _chained(annotations: Iterable[Annotation]) -> list[Annotation]:
    """Put the parts of one annotation in the order in which they name one another."""
    parts = list(annotations)
    if len(parts) == 1:
        return parts
    following, ordered = {each.previous: each for each in parts}, list[Annotation]()
    while part := following.pop(ordered[-1].id if ordered else "", None):
        ordered.append(part)
    return ordered if len(ordered) == len(parts) else parts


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
            annotations = _chained(group)
            # The words into which time is divided share their slots.
            if parts and not (tier in divided and annotations[0].parent == last_end):
                yield " ".join(parts)
                parts = []
            parts += [each.value.replace("\n", " ") for each in annotations]
            last_end = annotations[-1].previous
        yield " ".join(parts)


def _parts(store: Store, tier: Tier) -> dict[str, list[Annotation]]:
    """Return a tier's annotations under the id of the annotation that each belongs to."""
    parts: dict[str, list[Annotation]] = {}
    if not tier.is_timed:
        for each in store.in_order([tier]):
            parts.setdefault(each.parent, []).append(each)
        return {parent: _chained(each) for parent, each in parts.items()}
    parents = list(store.in_order([store.tiers[tier.parent]]))
    times, by_slot = [each.time for each in parents], {each.parent: each.id for each in parents}
    for each in store.in_order([tier]) if parents else ():
        parent = by_slot.get(each.parent) or parents[max(0, bisect_right(times, each.time) - 1)].id
        parts.setdefault(parent, []).append(each)
    return parts


def _below(store: Store, top: Tier, kind: str) -> list[Tier]:
    """Return the tiers of a kind under one, the nearest first."""
    found = [t for t in store.tiers.values() if t.sample and top in store.lineage(t)[1:]]
    return sorted((t for t in found if kind_of(t) == kind), key=lambda t: len(store.lineage(t)))


def _values(parts: Sequence[Annotation]) -> list[str]:
    return [each.value.strip() for each in parts]


def _analysed(stream: TextStream, store: Store, tier: Tier) -> Iterator[AnalysedWord]:
    above = store.tiers[tier.parent]
    if kind_of(above) == tiers.OTHER:  # the text and its morphs both hang from a reference
        beside = [t for t in store.tiers.values() if t.parent == above.name]
        above = next((t for t in beside if kind_of(t) in (tiers.WORDS, tiers.TEXT)), above)
    morphs = _parts(store, tier)
    own = _below(store, tier, tiers.GLOSSES)
    glosses = _parts(store, own[0]) if own else {}
    siblings = [t for t in _below(store, store.tiers[tier.parent], tiers.GLOSSES) if t not in own]
    whole = _parts(store, siblings[0]) if siblings else {}
    for word in store.in_order([above]):
        key = word.id if above.name == tier.parent else word.parent
        parts = [each for each in morphs.get(key, ()) if each.value.strip()]
        meanings = [" ".join(_values(glosses.get(each.id, ()))) for each in parts]
        gloss = " ".join(_values(whole.get(key, ())))
        place = f"{stream.name}, annotation {word.id}"
        if not parts or not has_letters(word.value):
            continue
        if len(word.value.split()) == 1 and not any(" " in each for each in _values(parts)):
            found = morphs_of(_values(parts), meanings if any(meanings) else gloss.split())
            yield AnalysedWord(bare(word.value.strip()), found, place, gloss)
        else:
            line = " ".join(meanings).strip() or gloss
            yield from paired_words(word.value, " ".join(_values(parts)), line, place)


def analysed_words(stream: TextStream, choice: Choice) -> Iterator[AnalysedWord]:
    """Yield the words that have a tier of morphs below them."""
    with stored(stream) as store:
        cut: dict[str, Tier] = {}
        for tier in choose(stream, store, choice):
            found = _below(store, tier, tiers.MORPHS)
            for each in (found or _below(store, store.lineage(tier)[-1], tiers.MORPHS))[:1]:
                cut[each.name] = each
        if cut:
            stream.notes.say(f"Taking the morphs of {stream.name} from {tiers.listed(cut)}.")
        for tier in cut.values():
            yield from _analysed(stream, store, tier)

"""Telling which tiers of an ELAN file hold the language itself."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Final

from morphfn.formats.interlinear import tiers
from morphfn.formats.interlinear.readers.eaf_store import Store, Tier
from morphfn.formats.interlinear.reading import Choice
from morphfn.formats.interlinear.words import has_letters
from morphfn.formats.io.decoding import TextStream

# From the likeliest to be the transcription down.
_OWN: Final = (tiers.TEXT, tiers.SPELLING, tiers.WORDS, tiers.UNKNOWN)
# A tier that is named for one of these mostly translates into it.
_WIDER_LANGUAGES: Final = re.compile(
    r"(?i)(?<![^\W_])(?:eng?|english|ingl[eé]s|spa|spanish|espa[ñn]ol|french|fran[cç]ais|german"
    r"|deutsch|rus|russian|portugu[eê]se?|indonesian?|malay|chinese|mandarin|hindi|nepali|arabic"
    r"|swahili|pisin|bislama)(?![^\W_])"
)
_NUMBERED: Final = re.compile(r"\S*\d\d\S*|\S*[._ -]\d+")
_FEWEST_TO_REPEAT: Final = 10


def kind_of(tier: Tier) -> str:
    """Say what a tier holds, by its name, or else by its type and its values."""
    named = tiers.kind_of(tier.name, tier.speaker)
    typed = tiers.kind_of(tier.type)
    if tiers.GUESS in tier.name.lower():
        return tiers.OTHER
    if named in (tiers.UNKNOWN, tiers.SPELLING) and _WIDER_LANGUAGES.search(tier.name):
        return tiers.OTHER
    # The type that we gave a tier stays when a person checks and renames it.
    kind = named or (tiers.UNKNOWN if tiers.GUESS in tier.type else typed)
    if kind not in _OWN:
        return kind
    size = len(tier.sample)
    worded = sum(has_letters(each) and not _NUMBERED.fullmatch(each) for each in tier.sample)
    are_labels = size >= _FEWEST_TO_REPEAT and 4 * len(set(tier.sample)) <= size
    is_aside = tier.has_vocabulary or (are_labels and not named)
    return tiers.OTHER if is_aside or 3 * worded < size or not size else kind


def is_translation(tier: Tier) -> bool:
    """Say whether a tier holds free translations, as FLEx's glosses of phrases do."""
    details = [tiers.detail_of(tier.name, tier.speaker), tiers.detail_of(tier.type)]
    if next(filter(None, details), "") == tiers.TRANSLATION:
        return True
    is_named = not tiers.kind_of(tier.name, tier.speaker) and _WIDER_LANGUAGES.search(tier.name)
    return bool(is_named or re.search("(?i)phrase.*gls", tier.name))


def children_of(store: Store, tier: Tier) -> list[Tier]:
    """Return the tiers that depend on one directly."""
    return [each for each in store.tiers.values() if each.parent == tier.name]


def _rank(tier: Tier) -> tuple[int, bool]:
    return _OWN.index(kind_of(tier)), not tiers.kind_of(tier.name, tier.speaker)


def _best(candidates: Sequence[Tier]) -> list[Tier]:
    best = min(map(_rank, candidates), default=None)
    return [each for each in candidates if _rank(each) == best]


def _topmost(store: Store, tier: Tier) -> list[Tier]:
    """Return the likeliest transcription at or below a tier, or those that tie."""
    kind, children = kind_of(tier), children_of(store, tier)
    if kind == tiers.UNKNOWN:
        named = [c for c in children if kind_of(c) in _OWN and _rank(c) == (0, False)]
        return named or [tier]
    if kind in _OWN:
        return [tier]
    below = [each for child in children for each in _topmost(store, child)]
    return _best([each for each in below if kind == tiers.OTHER or kind_of(each)])


def speaker_of(store: Store, tier: Tier) -> str:
    """Return a tier's participant, or else what its name has after an @."""
    named = (each.speaker for each in store.lineage(tier) if each.speaker)
    return next(named, tier.name.partition("@")[2])


def _is_plainly_own(store: Store, tier: Tier) -> bool:
    """Say whether a tier is named as a transcription, or is translated or analysed."""
    if tiers.kind_of(tier.name, tier.speaker):
        return True
    kinds = {kind_of(each) for each in children_of(store, tier)}
    names = " ".join(f"{each.name} {each.type}" for each in children_of(store, tier))
    is_translated = re.search(r"(?i)transla|tradu|\bft", names) or _WIDER_LANGUAGES.search(names)
    is_typed = tiers.kind_of(tier.type) == tiers.TEXT and "transc" in tier.type.lower()
    return bool(is_translated or is_typed or kinds & {tiers.WORDS, tiers.MORPHS})


def _own_tiers(store: Store) -> list[Tier] | None:
    roots = [each for each in store.tiers.values() if len(store.lineage(each)) == 1]
    trees = [found for root in roots if (found := _topmost(store, root))]
    if any(len(found) > 1 for found in trees):
        return None
    candidates = [found[0] for found in trees]
    plain = [each for each in candidates if _is_plainly_own(store, each)]
    speakers = Counter(speaker_of(store, each) for each in candidates)
    if not plain:
        typed = [each for each in candidates if kind_of(each)] or candidates
        speakers = Counter(speaker_of(store, each) for each in typed)
        is_one_each = len(speakers) == len(typed) and "" not in speakers
        return (
            typed
            if len(typed) == 1 or (is_one_each and len({t.type for t in typed}) == 1)
            else None
        )
    taken = []
    for speaker in speakers:
        theirs = [each for each in candidates if speaker_of(store, each) == speaker]
        if sure := [each for each in theirs if each in plain]:
            # With no speaker named, tiers of unknown kinds are those of different people.
            taken += _best(sure) + [t for t in sure if not (speaker or kind_of(t))]
        elif speaker and len(theirs) == 1 and theirs[0].type in {each.type for each in plain}:
            taken += theirs
    return [each for each in candidates if each in taken]


def choose(stream: TextStream, store: Store, choice: Choice) -> list[Tier]:
    """Return the tiers to read, and say which they are."""
    samples = {name: tier.sample[0] for name, tier in store.tiers.items() if tier.sample}
    if not samples:
        stream.notes.say(f"Warning: {stream.name} has no text in any tier.")
        return []
    named = [store.tiers[name] for name in tiers.named_tiers(stream, choice, samples)]
    if not (own := named or _own_tiers(store)):
        raise tiers.unclear(stream, samples)

    def names(tier: Tier) -> list[str]:
        return [speaker_of(store, tier), tier.name, *re.split(r"[-_@]", tier.name)]

    taken = [tier for tier in own if tiers.is_wanted(choice.speakers, *names(tier))]
    if taken:
        tiers.announce_tiers(stream, [each.name for each in taken], samples)
    else:
        present = {speaker_of(store, each) or each.name: None for each in own}
        tiers.no_speaker(stream, choice.speakers, present)
    return taken
